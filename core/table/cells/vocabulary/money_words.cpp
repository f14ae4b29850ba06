#include "core/table/cells/vocabulary/money_words.h"

#include <algorithm>
#include <array>
#include <vector>

#include "core/table/cells/number.h"
#include "core/table/cells/vocabulary/header_ideas.h"

namespace credence {
namespace {

struct CurrencyName {
  const char* code;
  std::string_view sign;
  std::string_view words;
};

constexpr auto kCurrencyNames = std::to_array<CurrencyName>({
    {"GBP", "£", "gbp pound pounds sterling tgbp kgbp"},
    {"EUR", "€", "eur euro euros teur keur meur"},
    {"CHF", "Fr.", "chf sfr franken franchi tchf kchf mchf"},
    {"USD", "US$", "usd tusd kusd musd"},
    {"BRL", "R$", "brl reais"},
    {"INR", "₹", "inr rupees"},
    {"$", "$", "dollar dollars"},
});

constexpr std::string_view kThousands =
    "thousand thousands tsd tausend tchf teur tusd tgbp kchf keur kusd kgbp milliers migliaia milhares "
    "duizend duizenden";
constexpr std::string_view kMillions =
    "million millions mio mln mn mchf meur musd millionen milioni millones milhoes miljoen";
constexpr std::string_view kBillions = "billion billions bn mrd mld milliarden milliards miliardi miljard";

}  // namespace

std::string currencyIn(std::string_view text) {
  const std::vector<std::string> words = wordsOf(text);
  for (std::size_t at = 0; at + 3 <= text.size(); ++at) {
    const bool alone =
        (at == 0 || !isLetter(text[at - 1])) && (at + 3 == text.size() || !isLetter(text[at + 3]));
    std::string code(text.substr(at, 3));
    if (alone && std::all_of(code.begin(), code.end(), isUpper) && looksNumeric(code + " 1")) return code;
  }
  for (const CurrencyName& name : kCurrencyNames) {
    if (text.find(name.sign) != std::string_view::npos ||
        std::any_of(words.begin(), words.end(),
                    [&](const std::string& word) { return isAmong(word, name.words); }))
      return name.code;
  }
  return "";
}

double unitIn(std::string_view text) {
  const std::vector<std::string> words = wordsOf(text);
  const bool money = !currencyIn(text).empty();
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    const bool announced = i > 0 && isAmong(words[i - 1], "in en x");
    const bool afterFigure = i > 0 && isDigit(words[i - 1][0]) && words[i - 1].size() != 4;
    if ((announced && word == "1000") ||
        (announced && word == "1" && i + 1 < words.size() && words[i + 1] == "000"))
      return 1e3;
    if (afterFigure) continue;  // "a limit of 5 million" is an amount
    if (word.size() == 2 && !money && !announced && words.size() > 1) continue;  // MN may be Minnesota
    if (isAmong(word, "lakh lakhs lacs")) return 1e5;
    if (isAmong(word, "crore crores")) return 1e7;
    if (word == "000" || isAmong(word, kThousands) || (money && word == "k")) return 1e3;
    if (isAmong(word, kMillions) || (money && word == "m")) return 1e6;
    if (isAmong(word, kBillions)) return 1e9;
  }
  return 1;
}

bool saysOnlyUnit(std::string_view text) {
  constexpr std::string_view kOthers =
      "in en x of de di us k m s 000 1000 percent prozent pct number no anzahl";
  const std::vector<std::string> words = wordsOf(text);
  if (words.empty()) return text.find('%') != std::string_view::npos || !currencyIn(text).empty();
  if (words.size() == 1 && words[0] == "000") return true;
  return !looksNumeric(text) && std::all_of(words.begin(), words.end(), [&](const std::string& word) {
    return isAmong(word, kOthers) || unitIn(word) > 1 || !currencyIn(word).empty();
  });
}

bool onlyQualifies(std::string_view text) {
  using enum Idea;
  if (saysOnlyUnit(text)) return true;
  const HeaderIdeas found = ideasOf(text);
  constexpr Ideas kQualifiers = {Gross, Net,    Earned, Written, Variant, Amount,
                                 Count, Number, Rate,   Total,   Average};
  return found.ideas.has(Aside) ||
         (!found.ideas.empty() && found.otherWords == 0 && found.ideas.without(kQualifiers).empty());
}

bool isScaledAmount(std::string_view text) {
  const std::size_t digit = text.find_last_of("0123456789");
  if (digit == std::string_view::npos || !looksNumeric(text.substr(0, digit + 1))) return false;
  const std::vector<std::string> words = wordsOf(text.substr(digit + 1));
  return !words.empty() && words.size() <= 2 &&
         (isAmong(words[0], "k m mm mi mil mila b bi lakh lakhs cr crore") || unitIn(words[0]) > 1);
}

}  // namespace credence
