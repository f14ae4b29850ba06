#pragma once

#include "core/loading/compound.h"

namespace credence {

// The total loss given min(total, retention), and in the second step min(total, secondRetention).
ConditionedLoss givenStopLoss(const Compound& loss, double retention, std::optional<double> secondRetention,
                              double aversion, Warnings& warnings);

}  // namespace credence
