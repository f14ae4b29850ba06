#include "core/loading/conditioned_loss.h"

#include <map>

#include "core/common/checks.h"

namespace credence {

void requireValid(const Outcomes& outcomes) {
  constexpr int kMostOutcomes = 100'000;
  const std::size_t count = outcomes.probability.size();
  requireCount("the number of outcomes", count, 1, kMostOutcomes);
  for (const auto& [column, name] :
       {std::pair{&outcomes.loss, "loss"}, {&outcomes.first, "first"}, {&outcomes.second, "second"}}) {
    const std::string option = std::string("outcomes.") + name;
    if (column->size() != count && (column != &outcomes.second || !column->empty())) {
      refuseOption("the length of " + option, column->size(),
                   "that of the probabilities, " + std::to_string(count));
    }
    for (const double value : *column) requireWithin(option, value, -1e30, 1e30);
  }
  requireProbabilities("outcomes.probability", outcomes.probability, "of the outcomes");
}

ConditionedLoss conditioned(const Outcomes& outcomes, double aversion) {
  ConditionedLoss loss;
  for (std::size_t i = 0; i < outcomes.loss.size(); ++i) {
    loss.add({outcomes.probability[i], outcomes.loss[i]}, outcomes.first[i],
             outcomes.second.empty() ? 0 : outcomes.second[i]);
  }
  return sortedAndUnited(loss, aversion);
}

ConditionedLoss sortedAndUnited(const ConditionedLoss& loss, double aversion) {
  std::map<std::pair<double, double>, std::vector<Event>> byValues;
  for (std::size_t i = 0; i < loss.events.size(); ++i) {
    if (loss.events[i].probability > 0) byValues[{loss.second[i], loss.first[i]}].push_back(loss.events[i]);
  }
  ConditionedLoss united;
  for (const auto& [values, events] : byValues)
    united.add(unionOf(events, aversion), values.second, values.first);
  return united;
}

}  // namespace credence
