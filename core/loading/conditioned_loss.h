#pragma once

#include <vector>

#include "core/loading/principle.h"

namespace credence {

// A loss, split by the two variables that premiums may depend on. Sorted by the second, then the first.
struct ConditionedLoss {
  std::vector<Event> events;
  std::vector<double> first;
  std::vector<double> second;

  void add(const Event& event, double firstValue, double secondValue = 0) {
    events.push_back(event);
    first.push_back(firstValue);
    second.push_back(secondValue);
  }
};

struct Outcomes {
  std::vector<double> probability;
  std::vector<double> loss;
  std::vector<double> first;
  std::vector<double> second;  // may be left out, for a fixed premium
};

void requireValid(const Outcomes& outcomes);

ConditionedLoss conditioned(const Outcomes& outcomes, double aversion);

// Sorts the events, and unites those that agree in both variables.
ConditionedLoss sortedAndUnited(const ConditionedLoss& loss, double aversion);

}  // namespace credence
