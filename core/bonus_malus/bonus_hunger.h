#pragma once

#include "core/bonus_malus/linear_scale.h"
#include "core/common/refusal.h"

// Straub (1969), section 2.2: the insurer's yearly result when drivers keep small claims to themselves.
namespace credence {

struct BonusHungerOptions : DriverPortfolio {
  double assumed = 0;  // τ
  double actual;       // t
  int years = 10;
  double interest = 0;
  std::vector<double> thresholds;  // further values of t to tabulate
};

struct BonusHungerResult {
  double kappa;
  double meanClaim;
  double shareReported;
  std::vector<double> results;  // for each policy
  double total;
  std::optional<int> criticalYear;
  double reserve;
  std::vector<double> optimalThresholds;
  std::vector<std::vector<double>> resultsByThreshold;
  Warnings warnings;
};

BonusHungerResult bonusHunger(const BonusHungerOptions& options);

}  // namespace credence
