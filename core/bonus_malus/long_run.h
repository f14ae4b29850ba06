#pragma once

#include <vector>

#include "core/bonus_malus/scale.h"

namespace credence {

// The shares of the classes in the long run. Refers to the scale.
class LongRun {
 public:
  // Refuses a scale in which they depend on where a driver starts.
  explicit LongRun(const Scale& scale);

  std::vector<double> shares(double frequency) const;

  // Do drivers cycle through the classes, so that the shares hold only on average over years?
  bool cycles() const;

 private:
  const Scale& scale_;
  std::vector<std::size_t> recurrent_;  // the classes that drivers keep coming back to
  std::vector<std::size_t> placeOf_;    // of a class among those
};

}  // namespace credence
