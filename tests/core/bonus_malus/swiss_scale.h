#pragma once

#include <algorithm>

#include "core/bonus_malus/scale.h"

namespace credence {

inline ScaleOptions swissScale() {
  return {{60, 60, 60, 80, 80, 80, 100, 100, 100, 100, 100, 100, 140, 140, 140, 200, 200, 200, 280, 280, 280},
          9,
          1,
          3};
}

// The rule written out again, with classes counted from 0, for the simulations.
inline int nextSwissClass(int current, int claims) {
  return claims == 0 ? std::max(current - 1, 0) : std::min(current + 3 * claims, 20);
}

}  // namespace credence
