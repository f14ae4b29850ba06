#pragma once

#include <optional>
#include <vector>

#include "core/table/roles/field_profile.h"
#include "core/table/rows/entries.h"

namespace credence {

// A sheet may part a period's losses by peril or status, and write the whole premium beside each part.
// Counts it once where `chosen` says so, and asks where it looks so and nothing is chosen.
void settleRepeatedWeights(Entries& entries, const std::vector<FieldProfile>& profiles,
                           std::optional<RepeatedWeights> chosen, Warnings& doubts);

}  // namespace credence
