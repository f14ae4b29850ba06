#pragma once

#include <vector>

#include "core/numerics/distribution.h"

// The structure distribution of the claim frequency θ: gamma, lognormal or discrete. Claims are Poisson.
namespace credence {

inline constexpr double kHighestFrequency = 100;

void requireValidPrior(const Distribution& prior);

// Frequencies with weights that sum to 1, for integrating over the prior. A smaller `step` follows
// steeper functions of ln θ.
Discrete priorNodes(const Distribution& prior, double step);

// What is known of θ after some claims in some years.
class Posterior {
 public:
  Posterior(const Distribution& prior, int years, int claims);

  // Both are undefined where the prior rules the claims out.
  double mean() const;
  double median() const;

  double meanDistanceFrom(double level) const;

 private:
  // The integrals of 1 and θ under a lognormal prior's posterior, up to a constant, over a stretch of ln θ.
  struct Mass {
    double probability = 0;
    double moment = 0;
  };

  void integrateLognormal(const Lognormal& prior);
  double logDensity(double logTheta) const;
  Mass massBetween(double from, double to) const;
  Mass massBelow(double logTheta) const;

  double years_;
  double claims_;
  Distribution closedForm_;  // gamma or discrete; or the lognormal prior itself
  double peak_ = 0;
  std::vector<double> edges_;
  std::vector<Mass> below_;  // at each edge
};

}  // namespace credence
