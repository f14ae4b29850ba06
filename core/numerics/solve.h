#pragma once

#include <functional>

namespace credence {

using RealFunction = std::function<double(double)>;

// A root between `low` and `high`. Where the sign does not change, the end that is nearer to being one.
double findRoot(const RealFunction& f, double low, double high, int bits = 51);

struct Extremum {
  double at;
  double value;
};

// A local extremum between `low` and `high`, located to about eight digits.
Extremum findMinimum(const RealFunction& f, double low, double high);
Extremum findMaximum(const RealFunction& f, double low, double high);

}  // namespace credence
