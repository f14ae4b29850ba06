#pragma once

#include <limits>

namespace credence {

// In a result, both of these leave the engine as null.
inline constexpr double kUndefined = std::numeric_limits<double>::quiet_NaN();
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

}  // namespace credence
