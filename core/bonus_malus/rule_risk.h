#pragma once

#include <optional>
#include <vector>

#include "core/bonus_malus/optimal_rule.h"
#include "core/bonus_malus/scale.h"

// Bühlmann (1964), sections 5 and 6: the expected error of a rule, added up over its first years.
// The own mean does not exist in the first year, and takes the optimal rule's premium there.
namespace credence {

struct ByRule {
  double optimal = 0;
  double ownMean = 0;
  double scale = 0;  // undefined without a practical scale
};

struct RuleColumns {
  std::vector<double> optimal;
  std::vector<double> ownMean;
  std::vector<double> scale;
};

struct RuleRisk {
  ByRule portfolio;    // W(N)
  RuleColumns byYear;  // its terms
  std::vector<double> frequency;
  RuleColumns byFrequency;  // V_θ(N)
};

// A level of 100 stands for the frequency `base`. Nothing where the prior reaches so many claims that the
// sums would take too long.
std::optional<RuleRisk> ruleRisk(OptimalRule& rule, const std::optional<Scale>& scale, double base,
                                 int years);

}  // namespace credence
