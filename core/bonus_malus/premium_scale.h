#pragma once

#include <optional>
#include <vector>

#include "core/bonus_malus/rule_risk.h"
#include "core/common/refusal.h"

// Bühlmann (1964): the optimal premium after n years with s claims.
namespace credence {

struct PremiumScaleOptions {
  Distribution prior;
  LossFunction loss = LossFunction::Squared;
  int years = 10;
  int claims = 4;
  std::optional<ScaleOptions> scale;  // a practical scale to compare with
  std::vector<double> levels;         // to choose the best step from; by default the scale's
  std::optional<double> base;  // the frequency that a level of 100 stands for; by default the prior's mean
};

using YearsByClaims = std::vector<std::vector<double>>;

struct PremiumScaleResult {
  double mean;
  double variance;
  YearsByClaims premiums;
  YearsByClaims relativities;                      // over the premium of a new driver
  std::optional<std::vector<double>> credibility;  // by year, for a gamma prior under squared loss
  std::optional<YearsByClaims> steps;
  std::optional<RuleRisk> risk;
  Warnings warnings;
};

PremiumScaleResult premiumScale(const PremiumScaleOptions& options);

}  // namespace credence
