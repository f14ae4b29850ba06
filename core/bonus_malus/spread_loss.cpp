#include "core/bonus_malus/spread_loss.h"

#include <algorithm>
#include <numeric>

#include "core/bonus_malus/bonus_malus.h"
#include "core/common/checks.h"
#include "core/common/text.h"

namespace credence {

SpreadLossResult spreadLoss(const SpreadLossOptions& options) {
  const std::size_t years = options.losses.size();
  requireCount("the length of losses", years, 1, kMostYears);
  if (options.premiums.size() != years) {
    refuseOption("the length of premiums", options.premiums.size(),
                 "that of the losses, " + std::to_string(years));
  }
  for (const double loss : options.losses) requireWithin("losses", loss, -1e30, 1e30);
  for (const double premium : options.premiums) requireWithin("premiums", premium, 1e-30, 1e30);
  requireWithin("loading", options.loading, 1e-6, 1e6);
  requireNonNegative("floor", options.floor);
  if (options.ceiling < options.floor)
    refuseOption("ceiling", options.ceiling, "at least the floor of " + numberText(options.floor));
  requireCount("window", options.window, 1, kMostYears);

  SpreadLossResult result{};
  for (int end = 1; end <= static_cast<int>(years); ++end) {
    const auto latest = [&](const std::vector<double>& values) {
      return std::accumulate(values.begin() + std::max(end - options.window, 0), values.begin() + end, 0.0);
    };
    result.burningCost.push_back(latest(options.losses) / latest(options.premiums));
    result.loaded.push_back(options.loading * result.burningCost.back());
    result.rates.push_back(std::clamp(result.loaded.back(), options.floor, options.ceiling));
  }
  result.rate = result.rates.back();
  if (static_cast<int>(years) < options.window) {
    result.warnings.push_back({"short-history", "The rate rests on " + counted(years, "year") +
                                                    " instead of " + std::to_string(options.window) +
                                                    ". Add earlier years if you have them."});
  }
  return result;
}

}  // namespace credence
