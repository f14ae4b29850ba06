#include "core/bonus_malus/prior.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/common/checks.h"
#include "core/common/undefined.h"
#include "core/numerics/quadrature.h"
#include "core/numerics/solve.h"
#include "core/numerics/special_functions.h"

namespace credence {
namespace {

void normalise(std::vector<double>& weights) {
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  for (double& weight : weights) weight /= total;
}

Discrete updated(Discrete prior, int years, int claims) {
  std::vector<double>& weights = prior.probabilities;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    weights[i] = std::log(weights[i]) - years * prior.values[i] +
                 (claims == 0 ? 0 : claims * std::log(prior.values[i]));
  }
  const double highest = *std::max_element(weights.begin(), weights.end());
  for (double& weight : weights) weight = std::exp(weight - highest);
  normalise(weights);
  return prior;
}

}  // namespace

void requireValidPrior(const Distribution& prior) {
  constexpr int kMostValues = 200;
  requireValid("prior", prior);
  if (const auto* gamma = std::get_if<Gamma>(&prior)) requireWithin("prior.shape", gamma->shape, 0.01, 1e6);
  if (const auto* lognormal = std::get_if<Lognormal>(&prior))
    requireWithin("prior.sdlog", lognormal->sdlog, 1e-4, 3);
  if (const auto* discrete = std::get_if<Discrete>(&prior)) {
    requireCount("the number of prior.values", discrete->values.size(), 1, kMostValues);
  }
  requireWithin("the prior's mean frequency", meanOf(prior), 1e-9, kHighestFrequency);
}

// The trapezoid rule in the normal score of θ, which converges exponentially for smooth functions.
Discrete priorNodes(const Distribution& prior, double step) {
  if (const auto* discrete = std::get_if<Discrete>(&prior)) return *discrete;
  const auto* lognormal = std::get_if<Lognormal>(&prior);
  const auto frequencyAt = [&](double z) {
    return lognormal != nullptr ? std::exp(lognormal->meanlog + lognormal->sdlog * z)
                                : quantile(prior, normalCdf(z));
  };
  step /= std::clamp(std::log(frequencyAt(1.5) / frequencyAt(0.5)), 1.0, 4.0);
  const double highest = lognormal != nullptr ? 6.5 + lognormal->sdlog : 7.2;
  Discrete nodes;
  for (int i = 0; i * step - 6.5 <= highest; ++i) {
    const double z = i * step - 6.5;
    nodes.values.push_back(frequencyAt(z));
    nodes.probabilities.push_back(std::exp(-z * z / 2));
  }
  normalise(nodes.probabilities);
  return nodes;
}

Posterior::Posterior(const Distribution& prior, int years, int claims) : years_(years), claims_(claims) {
  if (const auto* gamma = std::get_if<Gamma>(&prior)) {
    closedForm_ = Gamma{gamma->shape + claims, gamma->rate + years};
  } else if (const auto* discrete = std::get_if<Discrete>(&prior)) {
    closedForm_ = updated(*discrete, years, claims);
  } else {
    closedForm_ = prior;
    if (years > 0) integrateLognormal(std::get<Lognormal>(prior));
  }
}

double Posterior::logDensity(double logTheta) const {
  const auto& prior = std::get<Lognormal>(closedForm_);
  const double z = (logTheta - prior.meanlog) / prior.sdlog;
  return claims_ * logTheta - years_ * std::exp(logTheta) - z * z / 2 - peak_;
}

// The density of ln θ is log-concave, so panels are laid outwards from its mode until it has died away.
void Posterior::integrateLognormal(const Lognormal& prior) {
  const double variance = prior.sdlog * prior.sdlog;
  const auto slope = [&](double x) {
    return claims_ - years_ * std::exp(x) - (x - prior.meanlog) / variance;
  };
  const double mode = findRoot(slope, std::min(prior.meanlog, -std::log(years_)) - variance - 1,
                               std::max(prior.meanlog, std::log((claims_ + 1) / years_)) + 1, 30);
  peak_ = logDensity(mode);
  const auto width = [&](double x) {
    return std::min(1 / std::sqrt(years_ * std::exp(x) + 1 / variance), 1.0);
  };
  constexpr double kNegligible = -30;
  edges_ = {mode};
  while (logDensity(edges_.back()) > kNegligible) edges_.push_back(edges_.back() - width(edges_.back()));
  std::reverse(edges_.begin(), edges_.end());
  while (logDensity(edges_.back()) + edges_.back() - mode > kNegligible)
    edges_.push_back(edges_.back() + width(edges_.back()));
  below_ = {{}};
  for (std::size_t i = 1; i < edges_.size(); ++i) {
    const Mass panel = massBetween(edges_[i - 1], edges_[i]);
    below_.push_back({below_.back().probability + panel.probability, below_.back().moment + panel.moment});
  }
}

Posterior::Mass Posterior::massBetween(double from, double to) const {
  Mass mass;
  for (const auto& [x, weight] : gaussNodes(from, to)) {
    const double density = weight * std::exp(logDensity(x));
    mass = {mass.probability + density, mass.moment + density * std::exp(x)};
  }
  return mass;
}

Posterior::Mass Posterior::massBelow(double logTheta) const {
  const double x = std::clamp(logTheta, edges_.front(), edges_.back());
  const std::size_t edge = std::upper_bound(edges_.begin(), edges_.end(), x) - edges_.begin() - 1;
  const Mass rest = massBetween(edges_[edge], x);
  return {below_[edge].probability + rest.probability, below_[edge].moment + rest.moment};
}

double Posterior::mean() const {
  return edges_.empty() ? meanOf(closedForm_) : below_.back().moment / below_.back().probability;
}

double Posterior::median() const {
  if (edges_.empty()) return std::isnan(mean()) ? kUndefined : quantile(closedForm_, 0.5);
  const double half = below_.back().probability / 2;
  const std::size_t edge =
      std::find_if(below_.begin(), below_.end(), [&](Mass m) { return m.probability > half; }) -
      below_.begin();
  return std::exp(findRoot([&](double x) { return massBelow(x).probability - half; }, edges_[edge - 1],
                           edges_[edge], 40));
}

double Posterior::meanDistanceFrom(double level) const {
  if (edges_.empty()) return mean() + level - 2 * limitedMean(closedForm_, level);
  const Mass below = massBelow(std::log(level));
  return mean() - level + 2 * (level * below.probability - below.moment) / below_.back().probability;
}

}  // namespace credence
