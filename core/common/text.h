#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// Pieces of the sentences in refusals and warnings.
namespace credence {

// Up to `digits` significant digits, but never fewer than the whole part has: 1250000, 0.0163.
std::string numberText(double value, int digits = 6);

// "1 risk", "7 risks".
std::string counted(std::size_t count, std::string_view noun);

// In quotation marks, and shortened where it is long.
std::string inQuotes(std::string_view text, std::size_t longest = 60);

// "a, b and c", or "a, b, c and 4 more" where `total` exceeds what is shown.
std::string listed(const std::vector<std::string>& items, std::size_t total);
inline std::string listed(const std::vector<std::string>& items) { return listed(items, items.size()); }

}  // namespace credence
