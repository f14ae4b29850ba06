#pragma once

#include "core/table/blocks/frame.h"
#include "core/table/roles/interpret.h"
#include "core/table/rows/entries.h"

namespace credence {

// The frame, the layout and the roles.
void describeReading(const Frame& frame, const Interpretation& found, const Brief& brief,
                     TableDescription& description);

// The headings above the figures and the notes below them, as rows of the sheet that was given.
std::vector<std::uint32_t> rowsAround(const Frame& frame, const Records& records);

// From those rows and the figures' own signs.
Heading headingOf(const Frame& frame, const std::vector<std::uint32_t>& around, const Entries& entries,
                  const Survey& survey, DateOrder order);

}  // namespace credence
