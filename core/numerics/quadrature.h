#pragma once

#include <array>
#include <utility>

namespace credence {

// The points and weights of the seven-point Gauss–Legendre rule.
std::array<std::pair<double, double>, 7> gaussNodes(double from, double to);

}  // namespace credence
