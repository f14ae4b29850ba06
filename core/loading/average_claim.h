#pragma once

#include "core/loading/compound.h"

namespace credence {

// The total loss given the year's average claim, 0 without claims. The count and the average are not
// independent, as Straub's example (ii) takes them to be, so this works from their joint distribution.
ConditionedLoss givenAverage(const Compound& loss, double aversion, Warnings& warnings);

}  // namespace credence
