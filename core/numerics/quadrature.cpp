#include "core/numerics/quadrature.h"

#include <boost/math/quadrature/gauss.hpp>

namespace credence {

std::array<std::pair<double, double>, 7> gaussNodes(double from, double to) {
  using Rule = boost::math::quadrature::gauss<double, 7>;
  const double middle = (from + to) / 2;
  const double half = (to - from) / 2;
  std::array<std::pair<double, double>, 7> nodes;
  for (std::size_t i = 0; i < Rule::abscissa().size(); ++i) {
    nodes[3 + i] = {middle + half * Rule::abscissa()[i], half * Rule::weights()[i]};
    nodes[3 - i] = {middle - half * Rule::abscissa()[i], half * Rule::weights()[i]};
  }
  return nodes;
}

}  // namespace credence
