#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "core/bonus_malus/prior.h"

namespace credence {

enum class LossFunction { Squared, Absolute };

inline double errorUnder(LossFunction loss, double difference) {
  return loss == LossFunction::Squared ? difference * difference : std::abs(difference);
}

// The premium of least posterior loss (Bühlmann 1964, section 7), computed when first asked for.
class OptimalRule {
 public:
  OptimalRule(Distribution prior, LossFunction loss) : prior_(std::move(prior)), loss_(loss) {}

  double premium(std::size_t years, std::size_t claims) {
    if (known_.size() <= years) known_.resize(years + 1);
    if (known_[years].size() <= claims) known_[years].resize(claims + 1);
    std::optional<double>& known = known_[years][claims];
    if (!known) {
      const Posterior posterior(prior_, static_cast<int>(years), static_cast<int>(claims));
      known = loss_ == LossFunction::Squared ? posterior.mean() : posterior.median();
    }
    return *known;
  }

  const Distribution& prior() const { return prior_; }
  LossFunction loss() const { return loss_; }

 private:
  Distribution prior_;
  LossFunction loss_;
  std::vector<std::vector<std::optional<double>>> known_;
};

}  // namespace credence
