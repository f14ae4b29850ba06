#pragma once

#include "core/structure/variance_components.h"

namespace credence {

// Adds a warning where a few large losses make most of the within variance.
void warnOfDominantClaims(const Portfolio& portfolio, const RiskMoments& risks, Warnings& warnings);

}  // namespace credence
