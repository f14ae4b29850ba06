#pragma once

#include <vector>

#include "core/common/refusal.h"

// Spread-loss reinsurance (Bühlmann 1964, section 3 B): the rate follows the latest years' burning cost.
namespace credence {

struct SpreadLossOptions {
  std::vector<double> losses;  // oldest first
  std::vector<double> premiums;
  double loading = 100.0 / 75;
  double floor = 0.03;
  double ceiling = 0.08;
  int window = 5;
};

// Each entry is for the year after the one it ends with.
struct SpreadLossResult {
  double rate;
  std::vector<double> burningCost;
  std::vector<double> loaded;
  std::vector<double> rates;
  Warnings warnings;
};

SpreadLossResult spreadLoss(const SpreadLossOptions& options);

}  // namespace credence
