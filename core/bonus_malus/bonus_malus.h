#pragma once

#include <optional>
#include <vector>

#include "core/bonus_malus/scale.h"
#include "core/common/refusal.h"
#include "core/numerics/distribution.h"

// A practical scale as a Markov chain.
namespace credence {

inline constexpr int kMostYears = 200;

struct BonusMalusOptions {
  ScaleOptions scale;
  std::optional<double> frequency;
  std::optional<Distribution> prior;
  int years = 20;
  std::vector<int> history;  // one driver's claims, year by year
};

// From the first year up to the one after the history.
struct DriverPath {
  std::vector<int> classes;
  std::vector<double> levels;
};

// In the long run, for a driver of each frequency.
struct ScaleResponse {
  std::vector<double> frequency;
  std::vector<double> meanLevel;
  std::vector<double> efficiency;
};

struct BonusMalusResult {
  std::vector<double> levels;
  std::vector<double> stationary;
  double meanLevel;
  double efficiency;  // with a prior, for a change in all frequencies alike
  std::vector<double> meanLevelByYear;
  std::vector<std::vector<double>> sharesByYear;
  std::vector<double> relativities;  // each level over the mean level
  std::optional<std::vector<double>> optimalRelativities;
  ScaleResponse response;
  DriverPath path;
  Warnings warnings;
};

BonusMalusResult bonusMalus(const BonusMalusOptions& options);

}  // namespace credence
