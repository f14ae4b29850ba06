#pragma once

#include <vector>

#include "core/table/rows/entries.h"

namespace credence {

// Asks about figures that were kept, but may add up or repeat others. `doubtfulRows` holds those that are
// named like a total, and gets the rest.
void askAboutDoubleCounting(Entries& entries, const std::vector<bool>& keptByChoice, const Brief& brief,
                            std::vector<int>& doubtfulRows);

}  // namespace credence
