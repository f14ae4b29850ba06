#include "core/bonus_malus/bonus_game.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/common/checks.h"
#include "core/common/undefined.h"
#include "core/numerics/solve.h"

namespace credence {
namespace {

class Game {
 public:
  explicit Game(const BonusGameOptions& options)
      : scale_(options), options_(options), grid_(scale_.claims().thresholds()) {}

  // With a threshold equal to the cost of reporting, a year's claims cost the insurer their excess over it.
  BonusGameResult againstBestReply(const std::vector<double>& assumed) const {
    std::vector<LinearPremium> premiums;
    premiums.reserve(assumed.size());
    for (int n = 0; n < options_.years; ++n) premiums.push_back(scale_.premiumAfter(n, assumed[n]));
    BonusGameResult play{0, assumed, LinearScale::costsOfReporting(premiums, 0)};
    std::vector<double>& actual = play.insuredThresholds;
    if (!options_.insuredVaries)
      actual.assign(actual.size(), std::accumulate(actual.begin(), actual.end(), 0.0) / actual.size());
    for (int n = 0; n < options_.years; ++n)
      play.value += premiums[n].fixed - scale_.frequency() * scale_.claims().excess(actual[n]);
    return play;
  }

  BonusGameResult withOneThreshold() const {
    const auto playAt = [&](double assumed) {
      return againstBestReply(std::vector<double>(options_.years, assumed));
    };
    return playAt(bestThreshold([&](double assumed) { return playAt(assumed).value; }));
  }

  // Each year's premium is made as high as it can be for the claims reported before it, and the drivers
  // reply, until neither moves: a saddle point. For Poisson counts the first round reaches it.
  BonusGameResult withYearlyThresholds() const {
    constexpr int kMostRounds = 100;
    std::vector<double> reportedBefore(options_.years);
    BonusGameResult best{-kInfinity};
    for (int round = 0; round < kMostRounds; ++round) {
      std::vector<double> assumed;
      assumed.reserve(options_.years);
      for (int n = 0; n < options_.years; ++n) {
        assumed.push_back(bestThreshold([&](double threshold) {
          const LinearPremium premium = scale_.premiumAfter(n, threshold);
          return premium.fixed + premium.perClaim * reportedBefore[n];
        }));
      }
      const BonusGameResult play = againstBestReply(assumed);
      const bool settled = std::abs(play.value - best.value) <= 1e-12 * yearlyLoss();
      if (play.value > best.value) best = play;
      if (settled) return best;
      const double damping = round == 0 ? 1 : 0.7;
      double reported = 0;
      for (int n = 0; n < options_.years; ++n) {
        reportedBefore[n] += damping * (reported - reportedBefore[n]);
        reported += scale_.frequency() * scale_.claims().survival(play.insuredThresholds[n]);
      }
    }
    best.warnings.push_back(
        {"not-converged",
         "The two sides' thresholds did not settle. The insurer can be sure of this "
         "value, but slightly more may be possible. A smooth claim size settles better."});
    return best;
  }

  double yearlyLoss() const { return scale_.frequency() * scale_.claims().mean(); }

 private:
  double bestThreshold(const RealFunction& payoff) const {
    std::vector<double> values(grid_.size());
    std::transform(grid_.begin(), grid_.end(), values.begin(), payoff);
    const std::size_t best = std::max_element(values.begin(), values.end()) - values.begin();
    if (scale_.claims().isList()) return grid_[best];  // the payoff is flat between two claims
    const Extremum peak =
        findMaximum(payoff, grid_[best == 0 ? 0 : best - 1], grid_[std::min(best + 1, grid_.size() - 1)]);
    const bool noBetterThanZero = peak.value <= values[0] + 1e-14 * std::abs(values[0]);
    return noBetterThanZero ? 0 : peak.at;
  }

  LinearScale scale_;
  const BonusGameOptions& options_;
  std::vector<double> grid_;
};

}  // namespace

BonusGameResult bonusGame(const BonusGameOptions& options) {
  constexpr int kLongestGame = 100;
  requireCount("years", options.years, 1, kLongestGame);
  const Game game(options);
  BonusGameResult result = options.insurerVaries ? game.withYearlyThresholds() : game.withOneThreshold();
  if (std::abs(result.value) < 1e-12 * game.yearlyLoss())
    result.value = 0;  // the fair game, but for rounding
  return result;
}

}  // namespace credence
