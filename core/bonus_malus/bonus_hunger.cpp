#include "core/bonus_malus/bonus_hunger.h"

#include <cmath>
#include <numeric>

#include "core/bonus_malus/bonus_malus.h"
#include "core/common/checks.h"

namespace credence {
namespace {

std::vector<double> resultsAt(const LinearScale& scale, const std::vector<LinearPremium>& premiums,
                              double actual) {
  const double reported = scale.frequency() * scale.claims().survival(actual);
  const double paid = scale.frequency() * scale.claims().above(actual);
  std::vector<double> results;
  for (std::size_t n = 0; n < premiums.size(); ++n) {
    const double result = premiums[n].fixed + premiums[n].perClaim * n * reported - paid;
    results.push_back(std::abs(result) < 1e-13 * paid ? 0
                                                      : result);  // rounding must not make a year negative
  }
  return results;
}

}  // namespace

BonusHungerResult bonusHunger(const BonusHungerOptions& options) {
  constexpr int kMostThresholds = 100;
  const LinearScale scale(options);
  requireCount("years", options.years, 1, kMostYears);
  requireNonNegative("assumed", options.assumed);
  requireNonNegative("actual", options.actual);
  requireWithin("interest", options.interest, -0.5, 10);
  requireCount("the number of thresholds", options.thresholds.size(), 0, kMostThresholds);
  if (scale.claims().survival(options.assumed) < 1e-100) {
    refuseOption("assumed", options.assumed, "a threshold that some claims exceed");
  }

  std::vector<LinearPremium> premiums;
  premiums.reserve(options.years);
  for (int n = 0; n < options.years; ++n) premiums.push_back(scale.premiumAfter(n, options.assumed));
  BonusHungerResult result{.kappa = scale.kappa(options.assumed),
                           .meanClaim = scale.claims().mean(),
                           .shareReported = scale.claims().survival(options.actual),
                           .results = resultsAt(scale, premiums, options.actual),
                           .optimalThresholds = LinearScale::costsOfReporting(premiums, options.interest)};
  result.total = std::accumulate(result.results.begin(), result.results.end(), 0.0);
  for (int year = options.years; year > 0 && result.results[year - 1] < 0; --year) {
    result.criticalYear = year - 1;
    result.reserve -= result.results[year - 1];
  }
  for (const double threshold : options.thresholds) {
    requireNonNegative("thresholds", threshold);
    result.resultsByThreshold.push_back(resultsAt(scale, premiums, threshold));
  }
  return result;
}

}  // namespace credence
