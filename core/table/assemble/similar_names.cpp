#include "core/table/assemble/similar_names.h"

#include <algorithm>
#include <array>

#include "core/common/text.h"

namespace credence {
namespace {

// "Ａ" is "A".
std::string narrowed(std::string_view name) {
  std::string narrow;
  for (std::size_t i = 0; i < name.size(); ++i) {
    const bool wide =
        name[i] == '\xEF' && i + 2 < name.size() && (name[i + 1] == '\xBC' || name[i + 1] == '\xBD');
    const int code = wide ? (name[i + 1] == '\xBC' ? 0x20 : 0x60) + (name[i + 2] & 0x3F) : 0;
    narrow += code > 0x20 && code < 0x7F ? static_cast<char>(code) : name[i];
    i += code > 0x20 && code < 0x7F ? 2 : 0;
  }
  return narrow;
}

// Equal for names that differ only in case, accents, spacing, punctuation the spelling of a firm's form, or a
// last word such as "continued".
std::uint64_t looseHash(std::string_view name) {
  using Spelling = std::pair<std::string_view, std::string_view>;
  constexpr auto kForms = std::to_array<Spelling>({{"continued", ""},
                                                   {"contd", ""},
                                                   {"fortsetzung", ""},
                                                   {"limited", "ltd"},
                                                   {"incorporated", "inc"},
                                                   {"corporation", "corp"},
                                                   {"company", "co"},
                                                   {"aktiengesellschaft", "ag"}});
  const bool ascii = std::all_of(name.begin(), name.end(), [](char c) { return c >= ' '; });
  const std::string narrow = ascii ? "" : squeezed(narrowed(name));
  if (!ascii) name = narrow;
  std::string loose;
  for (std::size_t i = 0; i < name.size(); ++i) {
    const char c = name[i];
    // "1.1" and "11" are two codes.
    const bool mark = (c == '.' || c == ',' || c == '-' || c == '\'') && i > 0 &&
                      !(isDigit(name[i - 1]) && i + 1 < name.size());
    if (c == '(' || c == ')') continue;
    if (c == '&')
      loose += "and";
    else if (c != ' ' && !mark)
      loose += isLetter(c) ? static_cast<char>(c | ' ') : c;
  }
  for (const auto& [full, brief] : kForms) {
    if (loose.ends_with(full)) loose.replace(loose.size() - full.size(), full.size(), brief);
  }
  std::uint64_t hash = 14695981039346656037U;  // FNV-1a
  for (const char c : loose) hash = (hash ^ c) * 1099511628211U;
  return hash;
}

// Codes such as policy numbers have no spaces or accents, and letters of one case.
bool areCodes(const std::vector<std::string_view>& names) {
  bool lower = false;
  bool upper = false;
  for (const std::string_view name : names) {
    for (const char c : name) {
      if (!isVisibleAscii(c)) return false;
      lower = lower || isLower(c);
      upper = upper || isUpper(c);
    }
  }
  return !(lower && upper);
}

void warnOfSpellings(const std::vector<std::string_view>& names, const std::vector<bool>& used,
                     Warnings& warnings) {
  if (areCodes(names)) return;
  std::vector<std::uint64_t> hashes(names.size());
  LabelIndex seen;
  std::vector<std::uint32_t> firstName = {kBlank};
  std::vector<std::string> pairs;
  std::size_t count = 0;
  for (std::uint32_t i = 0; i < names.size(); ++i) {
    if (!used[i]) continue;
    hashes[i] = looseHash(names[i]);
    const std::uint32_t found = seen.add({reinterpret_cast<const char*>(&hashes[i]), sizeof(std::uint64_t)});
    if (found == firstName.size()) {
      firstName.push_back(i);
    } else if (++count <= 3) {
      pairs.push_back(inQuotes(names[firstName[found]]) + " / " + inQuotes(names[i]));
    }
  }
  if (count > 0) {
    warnings.push_back(
        {"similar-names", "Some names are probably one client's: " + listed(pairs, count) +
                              ". They were priced as separate clients. Spell them alike if they are one."});
  }
}

void warnOfPaddedNames(const LabelColumn& risk, Warnings& warnings) {
  if (risk.unevenlyPadded == kNone) return;
  warnings.push_back(
      {"padded-names", "The name " + inQuotes(risk.index.texts()[risk.unevenlyPadded]) +
                           " is written with different spacing around it. Spaces at the ends were "
                           "ignored, so it is one client."});
}

}  // namespace

void warnOfSimilarNames(const LabelColumn& risk, const std::vector<bool>& used, Warnings& warnings) {
  warnOfSpellings(risk.index.texts(), used, warnings);
  warnOfPaddedNames(risk, warnings);
}

}  // namespace credence
