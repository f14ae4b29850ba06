#pragma once

#include <optional>
#include <vector>

#include "core/table/roles/field_profile.h"
#include "core/table/rows/entries.h"

namespace credence {

// A sheet may give each period together with all before it. Takes those off where `chosen` says so, and asks
// where it looks so and nothing is chosen.
void settleRunningTotals(Entries& entries, const std::vector<FieldProfile>& profiles,
                         std::optional<RunningTotals> chosen, Warnings& doubts);

}  // namespace credence
