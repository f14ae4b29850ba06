#include "core/common/text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

namespace credence {

std::string numberText(double value, int digits) {
  if (std::isnan(value)) return "undefined";
  if (std::isinf(value)) return value > 0 ? "infinity" : "minus infinity";
  const double size = std::abs(value);
  const bool whole = size >= std::pow(10.0, digits - 1) && size < 1e16;
  std::array<char, 40> buffer{};
  std::snprintf(buffer.data(), buffer.size(), whole ? "%.*f" : "%.*g", whole ? 0 : digits, value);
  return buffer.data();
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string inQuotes(std::string_view text, std::size_t longest) {
  if (text.size() <= longest) return "“" + std::string(text) + "”";
  std::size_t end = longest;
  while (end > 0 && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) --end;  // keep UTF-8 whole
  return "“" + std::string(text.substr(0, end)) + "…”";
}

std::string listed(const std::vector<std::string>& items, std::size_t total) {
  constexpr std::size_t kMostShown = 5;
  const std::size_t shown = std::min(items.size(), kMostShown);
  std::string text;
  for (std::size_t i = 0; i < shown; ++i) {
    if (i > 0) text += i + 1 == total ? " and " : ", ";
    text += items[i];
  }
  if (total > shown) text += " and " + std::to_string(total - shown) + " more";
  return text;
}

}  // namespace credence
