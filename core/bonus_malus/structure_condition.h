#pragma once

#include <vector>

#include "core/common/refusal.h"

// Bühlmann (1964), section 11: does a gamma prior pay off, though the true structure is another?
namespace credence {

struct StructureConditionOptions {
  double shape;
  double rate;
  double trueMean;
  double trueVariance;
  int years = 10;
};

// The true structures for which the prior pays in every year: a variance up to `maxVariance` for each mean.
struct PayingRegion {
  std::vector<double> mean;
  std::vector<double> maxVariance;
};

struct StructureConditionResult {
  double value;
  double bound;
  bool holds;
  double maxYears;
  double priorMean;
  double priorVariance;
  std::vector<double> errorWithPrior;
  std::vector<double> errorWithoutPrior;
  PayingRegion region;
  Warnings warnings;
};

StructureConditionResult structureCondition(const StructureConditionOptions& options);

}  // namespace credence
