#pragma once

#include <optional>
#include <span>
#include <string_view>

// Periods that are labelled by how long ago they were.
namespace credence {

// 2 for "N-2", "Year -2" or "2 years ago"; 0 for "N" or "Current year".
std::optional<int> yearsBackIn(std::string_view text);

// Such labels are periods only where one is an earlier year, and no other is a year of the calendar.
bool countBack(std::span<const std::string_view> labels);

}  // namespace credence
