#pragma once

#include <vector>

#include "core/table/roles/field_profile.h"
#include "core/table/rows/entries.h"

// What is set against a premium is taken for a loss ratio. These warn where it is none.
namespace credence {

void warnOfCountsOverPremium(Entries& entries, const std::vector<FieldProfile>& profiles, const Brief& brief);

// A section without a premium may not be covered, or its premium may be missing.
void warnOfPartialWeights(Entries& entries);

// A blank part of the losses is 0, but "n/a" may not be.
void warnOfPartialLosses(Entries& entries);

// Losses in another unit than the premium, or with an accountant's minus sign.
void warnOfOddLossRatios(Entries& entries, const std::vector<FieldProfile>& profiles, const Brief& brief);

}  // namespace credence
