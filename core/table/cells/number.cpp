#include "core/table/cells/number.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>

#include "core/table/sheet/words.h"

namespace credence {
namespace {

constexpr std::string_view kCurrencyCodes =
    "AED ARS AUD BGN BRL CAD CHF CLP CNY COP CZK DEM DKK EGP EUR FRF GBP HKD HUF IDR ILS INR ISK JPY KES KRW "
    "MAD MXN MYR NGN NOK NZD PHP PLN QAR RMB RON RUB SAR SEK SGD THB TND TRY TWD UAH USD VND XAF XOF ZAR "
    "chf eur gbp usd Euro euros";

// Longer signs come before those that they contain.
constexpr std::array<std::string_view, 25> kCurrencySigns = {
    "US$", "AU$", "CA$", "NZ$", "HK$",  "A$",   "C$",  "R$", "S$",  "$",  "€",  "£", "¥",
    "₹",   "₩",   "₽", "₪",   "SFr.", "sFr.", "Fr.", "Fr", "kr.", "kr", "zł", "Kč"};

constexpr std::array<std::string_view, 4> kDashes = {"-", "−", "–", "—"};
constexpr std::array<std::string_view, 7> kFootnoteMarks = {"*", "†", "‡", "¹", "²", "³", "⁴"};
constexpr std::array<std::string_view, 6> kApostrophes = {"'", "’", "‘", "ʼ", "´", "`"};

template <std::size_t N>
std::string_view takeFront(std::string_view& text, const std::array<std::string_view, N>& options) {
  for (const std::string_view option : options) {
    if (!text.empty() && text.front() == option.front() && consumePrefix(text, option)) return option;
  }
  return {};
}

template <std::size_t N>
std::string_view takeBack(std::string_view& text, const std::array<std::string_view, N>& options) {
  for (const std::string_view option : options) {
    if (!text.empty() && text.back() == option.back() && consumeSuffix(text, option)) return option;
  }
  return {};
}

std::string_view takeCurrency(std::string_view& text) {
  const std::size_t front = std::find_if_not(text.begin(), text.end(), isLetter) - text.begin();
  const std::size_t back = std::find_if_not(text.rbegin(), text.rend(), isLetter) - text.rbegin();
  if (const std::string_view code = text.substr(0, front); isAmong(code, kCurrencyCodes)) {
    text.remove_prefix(front);
    return code;
  }
  if (const std::string_view code = text.substr(text.size() - back); isAmong(code, kCurrencyCodes)) {
    text.remove_suffix(back);
    return code;
  }
  // Rand, rupees and ringgit. "R12" may be a name, so the rand needs a space or a grouped figure.
  const bool grouped = text.find_first_of(" ,.") != std::string_view::npos && !text.starts_with("R$");
  if (const std::string_view code = text.substr(0, front);
      isAmong(code, "Rs RM") || (code == "R" && (grouped || text == "R0"))) {
    text.remove_prefix(front);
    if (code == "Rs") consumePrefix(text, ".");
    return code;
  }
  const std::string_view sign = takeFront(text, kCurrencySigns);
  return sign.empty() ? takeBack(text, kCurrencySigns) : sign;
}

struct Decoration {
  int signs = 0;
  bool negative = false;
  double divisor = 1;
  std::string_view currency;
};

bool isDash(std::string_view text) {
  return text == "--" || std::find(kDashes.begin(), kDashes.end(), text) != kDashes.end();
}

// "12.–" is twelve francs, not minus twelve.
bool takeWholeUnitsMark(std::string_view& text) {
  std::string_view rest = text;
  if (takeBack(rest, kDashes).empty()) return false;
  takeBack(rest, kDashes);
  if (!consumeSuffix(rest, ".") && !consumeSuffix(rest, ",")) return false;
  if (rest.empty() || !isDigit(rest.back())) return false;
  text = rest;
  return true;
}

// Takes one sign, bracket pair, currency or per cent sign off the ends of `text`.
bool takeDecoration(std::string_view& text, Decoration& found) {
  if (takeWholeUnitsMark(text) || !takeBack(text, kFootnoteMarks).empty()) return true;
  if (found.currency.empty()) {
    found.currency = takeCurrency(text);
    if (!found.currency.empty()) return true;
  }
  if (found.divisor == 1) {
    found.divisor = consumeSuffix(text, "%") ? 100 : consumeSuffix(text, "‰") ? 1000 : 1;
    if (found.divisor != 1) return true;
  }
  if (isDash(text)) return false;
  const bool brackets = text.size() > 2 && text.front() == '(' && text.back() == ')';
  if (brackets) text = text.substr(1, text.size() - 2);
  if (brackets || !takeFront(text, kDashes).empty() || !takeBack(text, kDashes).empty()) {
    found.negative = true;
  } else if (!consumePrefix(text, "+")) {
    return false;
  }
  return ++found.signs == 1;
}

constexpr std::size_t kLongestNumber = 80;

// A number without its thousands separators, and with a decimal point.
struct Plain {
  std::array<char, kLongestNumber> text;
  std::size_t size = 0;

  void add(char c) { text[size++] = c; }
};

std::size_t takeDigits(std::string_view& text, Plain& plain) {
  std::size_t count = 0;
  for (; count < text.size() && isDigit(text[count]); ++count) plain.add(text[count]);
  text.remove_prefix(count);
  return count;
}

// A kind of thousands separator, or 0.
char takeGroupMark(std::string_view& text, char decimal) {
  if (text.empty() || text[0] == decimal) return 0;
  const char other = decimal == '.' ? ',' : '.';
  if (text[0] == other) {
    text.remove_prefix(1);
    return other;
  }
  if (!takeFront(text, kApostrophes).empty()) return '\'';
  const std::size_t space = leadingSpace(text);
  text.remove_prefix(space);
  return space > 0 ? ' ' : 0;
}

// Groups of three after a first of one to three, or India's 12,34,567.
bool takeWholePart(std::string_view& text, char decimal, Plain& plain) {
  const std::size_t first = takeDigits(text, plain);
  std::size_t last = 3;
  char kind = 0;
  while (const char mark = takeGroupMark(text, decimal)) {
    if (first == 0 || first > 3 || plain.text[0] == '0' || (kind != 0 && mark != kind)) return false;
    const bool afterThree = kind != 0 && last == 3;
    kind = mark;
    last = takeDigits(text, plain);
    if (last != 3 && (last != 2 || mark != ',' || afterThree || first == 3)) return false;
  }
  return last == 3;
}

std::optional<double> parseDigits(std::string_view text, char decimal) {
  Plain plain;
  if (!takeWholePart(text, decimal, plain)) return {};
  for (std::size_t i = 0; i < text.size(); ++i) plain.add(i == 0 && text[0] == decimal ? '.' : text[i]);
  if (plain.size == 0 || (!isDigit(plain.text[0]) && plain.text[0] != '.')) return {};
  double value = 0;
  if (parsePlain({plain.text.data(), plain.size}, '.', value)) return value;
  const char* end = plain.text.data() + plain.size;
  const auto parsed = fast_float::from_chars(plain.text.data(), end, value);
  if (parsed.ptr != end) return {};
  return value;
}

}  // namespace

std::optional<WrittenNumber> parseNumber(std::string_view text, char decimal) {
  if (text.empty() || text.size() > kLongestNumber) return {};
  // Most cells are plain figures or words. Each dash but "-" starts with the byte E2.
  if (double plain = 0; parsePlain(text, decimal, plain)) return WrittenNumber{plain};
  if (text.size() == 3 && isAmong(text, "nil Nil NIL")) return WrittenNumber{0};
  if (std::none_of(text.begin(), text.end(), [](char c) { return isDigit(c) || c == '-' || c == '\xE2'; }))
    return {};
  if (text.size() > 1 && text[0] == '\'') text.remove_prefix(1);  // a spreadsheet's mark for text
  Decoration found;
  while (!text.empty() && !(isDigit(text.front()) && isDigit(text.back())) && takeDecoration(text, found)) {
    text = trimmed(text);
  }
  if (found.signs > 1) return {};
  const std::optional<double> size = isDash(text) ? 0.0 : parseDigits(text, decimal);
  if (!size) return {};
  const double value = (found.negative ? 0 - *size : *size) / found.divisor;
  return WrittenNumber{value, found.divisor != 1, found.currency};
}

std::optional<WrittenNumber> parseEitherWay(std::string_view text, char decimal) {
  const std::optional<WrittenNumber> number = parseNumber(text, decimal);
  return number ? number : parseNumber(text, decimal == '.' ? ',' : '.');
}

bool looksNumeric(std::string_view text) { return parseEitherWay(text).has_value(); }

bool isMissingMark(std::string_view text) {
  return text.size() <= 7 &&
         isAmong(squeezed(text), "na n/a n.a. n.a nan null none . k.a. n.d. n/d \\n <na> missing");
}

bool isSpreadsheetError(std::string_view text) {
  return text.starts_with('#') && (text.ends_with('!') || text.ends_with('?') || text.ends_with('#') ||
                                   text == "#N/A" || text == "#NV" || text == "#NOT CALCULATED");
}

}  // namespace credence
