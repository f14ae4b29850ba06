#include "core/table/sheet/words.h"

#include <array>

#include "core/table/sheet/byte_scan.h"

namespace credence {
namespace {

// No-break, figure, thin, zero-width, narrow and ideographic spaces, direction marks and a stray byte-order
// mark.
constexpr std::array<std::string_view, 11> kWideSpaces = {"\u00A0", "\u2002", "\u2003", "\u2007",
                                                          "\u2009", "\u200B", "\u200E", "\u200F",
                                                          "\u202F", "\u3000", "\uFEFF"};

bool isNarrowSpace(char c) { return static_cast<unsigned char>(c) <= ' '; }

std::size_t trailingSpace(std::string_view text) {
  if (text.empty() || isVisibleAscii(text.back())) return 0;
  if (isNarrowSpace(text.back())) return 1;
  for (const std::string_view space : kWideSpaces) {
    if (text.ends_with(space)) return space.size();
  }
  return 0;
}

}  // namespace

std::size_t leadingSpace(std::string_view text) {
  if (text.empty() || isVisibleAscii(text.front())) return 0;
  if (isNarrowSpace(text.front())) return 1;
  for (const std::string_view space : kWideSpaces) {
    if (text.starts_with(space)) return space.size();
  }
  return 0;
}

std::string_view trimmedOfAnySpace(std::string_view text) {
  while (const std::size_t length = leadingSpace(text)) text.remove_prefix(length);
  while (const std::size_t length = trailingSpace(text)) text.remove_suffix(length);
  return text;
}

std::string folded(std::string_view text) {
  constexpr std::string_view kPlainLetters = "aaaaaaaceeeeiiiidnooooo*ouuuuyts";  // for U+00C0 … U+00DF
  std::string result(text);
  char* write = result.data();
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool pair = i + 1 < text.size();
    if (pair && text[i] == '\xC3') {
      *write++ = kPlainLetters[static_cast<unsigned char>(text[++i]) % kPlainLetters.size()];
    } else if (pair && text[i] == '\xCC') {
      ++i;  // a combining accent
    } else {
      *write++ = isUpper(text[i]) ? static_cast<char>(text[i] - 'A' + 'a') : text[i];
    }
  }
  result.resize(write - result.data());
  return result;
}

std::string squeezed(std::string_view text) {
  std::string kept;
  while (!text.empty()) {
    const std::size_t space = leadingSpace(text);
    if (space == 0) kept += text.front();
    text.remove_prefix(space == 0 ? 1 : space);
  }
  return folded(kept);
}

std::vector<std::string> wordsOf(std::string_view text) {
  std::vector<std::string> words;
  words.reserve(4);
  std::size_t start = 0;
  const auto endAt = [&](std::size_t end) {
    if (end > start) words.push_back(folded(text.substr(start, end - start)));
    if (!words.empty() && words.back().empty()) words.pop_back();
    start = end;
  };
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char before = i > 0 ? text[i - 1] : ' ';
    const char after = i + 1 < text.size() ? text[i + 1] : ' ';
    const bool hump = isUpper(text[i]) && (isLower(before) || (isUpper(before) && isLower(after)));
    const bool accented = (text[i] == '\xC3' || text[i] == '\xCC') && i + 1 < text.size();
    // The signs for times and for divided by stand among the accented letters.
    const bool parts = accented ? folded(text.substr(i, 2)) == "*" : !isAlphanumeric(text[i]);
    if (parts || hump || isDigit(text[i]) != isDigit(before)) endAt(i);
    i += accented ? 1 : 0;
    if (parts) start = i + 1;
  }
  endAt(text.size());
  return words;
}

bool isAmong(std::string_view word, std::string_view list) {
  if (word.empty()) return false;
  for (std::size_t at = findByte(list, word[0]); at + word.size() <= list.size();
       at = findByte(list, word[0], at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ') &&
        list.substr(at, word.size()) == word)
      return true;
  }
  return false;
}

bool consumePrefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

bool consumeSuffix(std::string_view& text, std::string_view suffix) {
  if (!text.ends_with(suffix)) return false;
  text.remove_suffix(suffix.size());
  return true;
}

std::vector<std::string_view> splitAt(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

}  // namespace credence
