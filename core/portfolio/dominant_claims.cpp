#include "core/portfolio/dominant_claims.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include "core/common/text.h"

namespace credence {

void warnOfDominantClaims(const Portfolio& portfolio, Values means, Warnings& warnings) {
  // "A few" is one observation in 30, and five at most. Under normal ratios so few hardly ever make half.
  const std::size_t few = std::min<std::size_t>(portfolio.observationCount() / 30, 5);
  if (few == 0) return;

  std::vector<double> largest(few, 0.0);  // falling
  double total = 0;
  for (std::size_t j = 0; j < portfolio.riskCount(); ++j) {
    for (std::size_t i = portfolio.riskStart[j]; i < portfolio.riskStart[j + 1]; ++i) {
      const double deviation = portfolio.ratio[i] - means[j];
      const double square = portfolio.weight[i] * deviation * deviation;
      total += square;
      if (square <= largest.back() || deviation < 0) continue;
      largest.back() = square;
      std::sort(largest.begin(), largest.end(), std::greater<>());
    }
  }
  const double share = std::accumulate(largest.begin(), largest.end(), 0.0) / total;
  if (total == 0 || share < 0.5) return;
  warnings.push_back({"large-claims", "Large claims dominate: " + std::to_string(few) + " of " +
                                          counted(portfolio.observationCount(), "observation") +
                                          (few == 1 ? " makes " : " make ") +
                                          numberText(std::round(100 * share)) +
                                          "% of the variance within risks, which hides real differences. "
                                          "Try trimming large claims."});
}

}  // namespace credence
