#pragma once

#include <cmath>

#include "core/numerics/special_functions.h"

namespace credence {

struct Poisson {
  double mean;
};

struct NegativeBinomial {  // its variance is mean + mean²/size
  double mean;
  double size;
};

inline double chanceOf(Poisson counts, int k) {
  return std::exp((k == 0 ? 0 : k * std::log(counts.mean)) - counts.mean - logGamma(k + 1));
}

inline double chanceOf(NegativeBinomial counts, int k) {
  const auto [mean, size] = counts;
  return std::exp(logGamma(size + k) - logGamma(size) - logGamma(k + 1) - size * std::log1p(mean / size) +
                  (k == 0 ? 0 : k * std::log(mean / (mean + size))));
}

}  // namespace credence
