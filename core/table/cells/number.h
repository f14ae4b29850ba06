#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "core/table/sheet/words.h"

// One cell as a number, as people write them: 1'234.50, (1 234,5) €, 68.3 %, 1E-3, a dash for 0.
namespace credence {

struct WrittenNumber {
  double value;
  bool percent = false;
  std::string_view currency = {};
};

// Digits and at most one decimal mark, which nearly all cells are. Up to 15 digits and a power of ten are
// both exact as doubles, so their quotient is correctly rounded.
inline bool parsePlain(std::string_view text, char decimal, double& value) {
  constexpr std::array<double, 16> kPowers = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                              1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
  if (text.empty() || text.size() >= kPowers.size()) return false;
  std::int64_t digits = 0;
  std::size_t i = 0;
  for (; i < text.size() && isDigit(text[i]); ++i) digits = digits * 10 + (text[i] - '0');
  if (i == text.size()) {
    value = static_cast<double>(digits);
    return true;
  }
  if (i == 0 || text[i] != decimal) return false;
  const std::size_t decimals = text.size() - ++i;
  for (; i < text.size() && isDigit(text[i]); ++i) digits = digits * 10 + (text[i] - '0');
  value = static_cast<double>(digits) / kPowers[decimals];
  return i == text.size();
}

// `text` is trimmed. `decimal` is '.' or ','; the other one may group thousands.
std::optional<WrittenNumber> parseNumber(std::string_view text, char decimal);

// With `decimal`, or else with the other mark.
std::optional<WrittenNumber> parseEitherWay(std::string_view text, char decimal = '.');

// With either decimal mark.
bool looksNumeric(std::string_view text);

// "NA", "n/a" and the like. A spreadsheet's errors, "#N/A" too, are not among them.
bool isMissingMark(std::string_view text);

bool isSpreadsheetError(std::string_view text);

}  // namespace credence
