#pragma once

#include "core/bonus_malus/linear_scale.h"
#include "core/common/refusal.h"

// Straub (1969), section 2.3: the insurer picks the thresholds that it assumes, the drivers those they use.
namespace credence {

struct BonusGameOptions : DriverPortfolio {
  int years = 10;
  bool insurerVaries = false;
  bool insuredVaries = false;
};

struct BonusGameResult {
  double value;  // the sum of the yearly results that the insurer can be sure of
  std::vector<double> insurerThresholds;
  std::vector<double> insuredThresholds;
  Warnings warnings;
};

BonusGameResult bonusGame(const BonusGameOptions& options);

}  // namespace credence
