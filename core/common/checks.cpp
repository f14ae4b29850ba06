#include "core/common/checks.h"

#include <cmath>
#include <string>

#include "core/common/refusal.h"
#include "core/common/text.h"

namespace credence {

void refuseOption(std::string_view option, double value, std::string_view allowed) {
  throw Refusal{
      .code = "invalid-option",
      .message = inQuotes(option) + " is " + numberText(value) + ". It must be " + std::string(allowed) + ".",
      .value = numberText(value),
      .option = std::string(option)};
}

void requireFinite(std::string_view option, double value) {
  if (!std::isfinite(value)) refuseOption(option, value, "a finite number");
}

void requirePositive(std::string_view option, double value) {
  requireFinite(option, value);
  if (value <= 0) refuseOption(option, value, "greater than 0");
}

void requireNonNegative(std::string_view option, double value) {
  requireFinite(option, value);
  if (value < 0) refuseOption(option, value, "0 or more, not negative");
}

void requireWithin(std::string_view option, double value, double lowest, double highest) {
  if (std::isnan(value) || value < lowest || value > highest) {
    refuseOption(option, value, "from " + numberText(lowest) + " to " + numberText(highest));
  }
}

void requireCount(std::string_view option, double value, int lowest, int highest) {
  if (value != std::floor(value) || value < lowest || value > highest) {
    refuseOption(option, value,
                 "a whole number from " + numberText(lowest) + " up to the limit of " + numberText(highest));
  }
}

void requireProbabilities(std::string_view option, std::span<const double> probabilities,
                          std::string_view whose) {
  constexpr double kRounding = 1e-6;
  double sum = 0;
  for (const double probability : probabilities) {
    if (!std::isfinite(probability) || probability < 0) {
      refuseOption(option, probability, "a probability from 0 to 1, not negative");
    }
    sum += probability;
  }
  if (std::abs(sum - 1) <= kRounding) return;
  throw Refusal{.code = "probabilities-sum",
                .message = "The probabilities " +
                           (whose.empty() ? "in " + inQuotes(option) : std::string(whose)) + " sum to " +
                           numberText(sum, 8) + ". Change them so that they sum to 1.",
                .value = numberText(sum, 8),
                .option = std::string(option)};
}

}  // namespace credence
