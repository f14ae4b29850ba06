#pragma once

#include <vector>

#include "core/numerics/distribution.h"

namespace credence {

// A claim size with a finite mean, quick to ask about any threshold even where it is a long list of claims.
class ClaimSize {
 public:
  explicit ClaimSize(Distribution distribution);

  double mean() const { return mean_; }
  double survival(double x) const;  // H(x)
  double excess(double x) const;    // E[(Y − x)⁺]
  double limited(double x) const;   // E[min(Y, x)]

  // E[Y; Y > x], which is H(x)·E(x).
  double above(double x) const { return excess(x) + x * survival(x); }

  bool isList() const { return !values_.empty(); }

  // Rising thresholds from 0 that claims can exceed, to search among.
  std::vector<double> thresholds() const;

 private:
  std::size_t firstAbove(double x) const;

  Distribution distribution_;
  double mean_;
  std::vector<double> values_;
  std::vector<double> tailChance_;
  std::vector<double> tailMean_;
};

}  // namespace credence
