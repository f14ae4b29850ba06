#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/layout/header.h"

namespace credence {

struct HeaderCell {
  std::uint32_t column;
  std::string upper;  // carried rightwards over merged cells
  std::string lower;
  bool figures;

  Meaning meaning() const { return meaningOf(lower.empty() ? upper : lower); }
};

// One for each column that is in use.
std::vector<HeaderCell> headerCells(const Sheet& sheet, const Header& header);

// The first cells below a header, without totals.
std::vector<std::string_view> firstValues(const Sheet& sheet, const Header& header, std::uint32_t column);

bool allCalendarPeriods(const std::vector<std::string_view>& values);

}  // namespace credence
