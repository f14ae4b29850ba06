#pragma once

#include <vector>

#include "core/table/rows/labels.h"

namespace credence {

// Names that are probably one client's. `used` marks the labels that are priced.
void warnOfSimilarNames(const LabelColumn& risk, const std::vector<bool>& used, Warnings& warnings);

}  // namespace credence
