#pragma once

#include <span>
#include <string>
#include <string_view>

// Named checks of options. Each throws a Refusal that gives the option, its value and what is allowed.
namespace credence {

// `allowed` completes the sentence "It must be …".
[[noreturn]] void refuseOption(std::string_view option, double value, std::string_view allowed);

void requireFinite(std::string_view option, double value);
void requirePositive(std::string_view option, double value);
void requireNonNegative(std::string_view option, double value);
void requireWithin(std::string_view option, double value, double lowest, double highest);

// For options that set a size: a whole number up to a stated limit.
void requireCount(std::string_view option, double value, int lowest, int highest);

// None negative, and summing to 1 within rounding. `whose` completes "The probabilities …".
void requireProbabilities(std::string_view option, std::span<const double> probabilities,
                          std::string_view whose = {});

}  // namespace credence
