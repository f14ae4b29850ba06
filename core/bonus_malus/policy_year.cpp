#include "core/bonus_malus/policy_year.h"

#include <tuple>

namespace credence {
namespace {

using State = std::vector<double>;

// One classical Runge–Kutta step of `length` from `time`. `slope(time, state, into)` fills in the derivative.
template <class Slope>
State rungeKuttaStep(const State& state, double time, double length, Slope slope) {
  State next = state;
  State probe = state;
  State change(state.size());
  for (const auto& [at, weight, reach] :
       {std::tuple{0.0, 1.0, 0.5}, {0.5, 2.0, 0.5}, {0.5, 2.0, 1.0}, {1.0, 1.0, 0.0}}) {
    slope(time + at * length, probe, change);
    for (std::size_t i = 0; i < state.size(); ++i) {
      next[i] += weight / 6 * length * change[i];
      probe[i] = state[i] + reach * length * change[i];
    }
  }
  return next;
}

}  // namespace

PolicyYear::PolicyYear(const Scale& scale, std::size_t from, const std::vector<double>& nextCosts,
                       double frequency, const ClaimSize& claims)
    : frequency_(frequency), claims_(&claims), costs_(1) {
  for (std::size_t k = 0; k <= scale.lastCount(from); ++k)
    costs_[0].push_back(nextCosts[scale.next(from, k)]);
  const int steps = static_cast<int>(6 + 16 * frequency);
  const auto slope = [&](double /*time*/, const State& costs, State& change) {
    for (std::size_t k = 0; k + 1 < costs.size(); ++k)
      change[k] = frequency * claims.limited(costs[k + 1] - costs[k]);
  };
  for (int step = 0; step < steps; ++step)
    costs_.push_back(rungeKuttaStep(costs_.back(), 0, 1.0 / steps, slope));
}

double PolicyYear::threshold(std::size_t reports, double yearLeft) const {
  if (reports + 1 >= costs_[0].size()) return 0;
  const double place = std::clamp(yearLeft, 0.0, 1.0) * (costs_.size() - 1);
  const std::size_t step = std::min(static_cast<std::size_t>(place), costs_.size() - 2);
  const auto gap = [&](std::size_t at) { return costs_[at][reports + 1] - costs_[at][reports]; };
  return gap(step) + (place - step) * (gap(step + 1) - gap(step));
}

YearOutcome PolicyYear::outcome() const {
  const std::size_t counts = costs_[0].size();
  State state(counts + 2);  // the chances, then the expected reports and their amount
  state[0] = 1;
  const auto slope = [&](double time, const State& now, State& change) {
    std::fill(change.begin(), change.end(), 0);
    for (std::size_t k = 0; k < counts; ++k) {
      if (now[k] < 1e-12) continue;
      const double gap = threshold(k, 1 - time);
      const double share = claims_->survival(gap);
      const double reports = frequency_ * now[k] * share;
      change[k] -= reports;
      change[std::min(k + 1, counts - 1)] += reports;
      change[counts] += reports;
      change[counts + 1] += frequency_ * now[k] * (claims_->excess(gap) + gap * share);
    }
  };
  const double steps = costs_.size() - 1.0;
  for (int step = 0; step < steps; ++step) state = rungeKuttaStep(state, step / steps, 1 / steps, slope);
  return {{state.begin(), state.begin() + counts}, state[counts], state[counts + 1]};
}

}  // namespace credence
