#include "core/table/cells/vocabulary/remarks.h"

#include <algorithm>
#include <optional>
#include <string>

#include "core/table/cells/number.h"
#include "core/table/cells/vocabulary/header_ideas.h"
#include "core/table/cells/vocabulary/money_words.h"

namespace credence {
namespace {

using enum Idea;

constexpr std::size_t kLongest = 1000;

constexpr std::string_view kWithin =
    "incl include includes included including largest biggest thereof inkl inklusive enthalt enthalten davon "
    "darin grosster dont compris inclus inclut incluso inclusi incluye incluido inclui inclusief "
    "waarvan";
constexpr std::string_view kWithout =
    "ex exc excl exclude excludes excluded excluding without ohne exkl exklusive hors sans escluso esclusi "
    "senza excluye excluido sin exclui sem exclusief zonder";
constexpr std::string_view kBeyond =
    "not isn aren hasn haven plus further additional nicht zuzuglich zzgl non pas nao niet";
constexpr std::string_view kFurther =
    "additional extra further adjustment nachpramie nachbeitrag regolazione regularisation";
constexpr std::string_view kOfWholeYear =
    "annual yearly annuelle jahrespramie payable collected billed due adjusted zahlbar zahlweise "
    "zahlungsweise fallig fractionnement frazionamento";
constexpr std::string_view kImprint =
    "capital kapital stammkapital grundkapital capitale kapitaal vat tva mwst ust iva siren siret rcs tel "
    "phone telephone telefon fax iban";

std::vector<std::string_view> sentencesOf(std::string_view text) {
  constexpr std::size_t kLongestAbbreviation = 4;
  std::vector<std::string_view> sentences;
  std::size_t from = 0;
  for (std::size_t at = 0; at + 2 < text.size(); ++at) {
    const bool stop = text[at] == '.' && text[at + 1] == ' ' && isUpper(text[at + 2]) &&
                      at - text.rfind(' ', at) > kLongestAbbreviation + 1;
    if (!stop && text[at] != ';' && text[at] != '\n') continue;
    sentences.push_back(text.substr(from, at - from));
    from = at + 1;
  }
  sentences.push_back(text.substr(from));
  return sentences;
}

bool anySentence(std::string_view text, bool (*test)(std::string_view)) {
  const std::vector<std::string_view> sentences = sentencesOf(text.substr(0, kLongest));
  return std::any_of(sentences.begin(), sentences.end(), test);
}

// Through its marks, and through a space before just three digits.
std::size_t endOfFigure(std::string_view text, std::size_t at) {
  const auto digitsAt = [&](std::size_t from) {
    return std::min(text.find_first_not_of("0123456789", from), text.size()) - std::min(from, text.size());
  };
  const bool mayGroup = digitsAt(at) <= 3;
  for (at += digitsAt(at); at < text.size(); at += digitsAt(at)) {
    const std::string_view rest = text.substr(at);
    const std::size_t space = leadingSpace(rest);
    const std::size_t mark = rest.starts_with("’") ? 3 : rest.find_first_of(".,'/-:") == 0 ? 1 : space;
    if (mark == 0 || digitsAt(at + mark) == 0 || (space > 0 && (digitsAt(at + mark) != 3 || !mayGroup)))
      break;
    at += mark;
  }
  return at;
}

double scaleOf(std::string_view after) {
  const std::vector<std::string> words = wordsOf(after.substr(0, after.find_first_of(",;()")));
  if (words.empty() || isDigit(words[0][0])) return 1;
  return isAmong(words[0], "k mil mila") ? 1e3 : words[0] == "m" ? 1e6 : unitIn(words[0]);
}

// "Policy no.", "Contrat n°", "Polis".
bool endsAsNumberDoes(std::string_view before) {
  const std::vector<std::string> words = wordsOf(before);
  return !words.empty() && (words.back().starts_with("n°") || words.back() == "n" ||
                            ideasOf(words.back()).ideas.anyOf({Id, Number, Client}));
}

struct Figure {
  double size;
  bool bare;  // digits alone, as a telephone's or a policy's number is
};

std::optional<Figure> figureAt(std::string_view text, std::size_t from, std::size_t to) {
  constexpr std::size_t kCurrency = 4;
  const std::string_view digits = text.substr(from, to - from);
  const std::string_view before = text.substr(0, from).substr(from - std::min(from, kCurrency));
  const std::string_view after = text.substr(to);
  const bool money = !currencyIn(before).empty() || !currencyIn(after.substr(0, kCurrency + 1)).empty();
  const double scale = scaleOf(after);
  const bool inCode =
      (from > 0 && (isLetter(text[from - 1]) || text[from - 1] == '#')) ||
      (from > 1 && isAlphanumeric(text[from - 2]) && text.find_first_of("-/", from - 1) < from) ||
      (!after.empty() && isLetter(after[0]) && scale == 1);
  if (!money && scale == 1 && (digits[0] == '0' || endsAsNumberDoes(text.substr(0, from)))) return {};
  // Without a word for its size, a mark before three digits groups thousands.
  const char decimal = scale == 1 && digits.size() > 4 && digits[digits.size() - 4] == '.' ? ',' : '.';
  const std::optional<WrittenNumber> number = parseEitherWay(digits, decimal);
  const bool plain = std::all_of(digits.begin(), digits.end(), isDigit);
  if (!number || (inCode && !money) || after.starts_with('%') ||
      (plain && number->value > 1900 && number->value < 2100))
    return {};
  const bool bare = !money && scale == 1 && (plain || number->value < 1000);
  if (bare && number->value < 1000) return {};
  return Figure{number->value * scale, bare};
}

using Words = std::vector<std::string>;

// Each word with the next, for terms such as "sum insured".
Ideas ideasIn(const Words& words) {
  Ideas ideas;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i].size() > 2)
      ideas.add(ideasOf(words[i] + " " + (i + 1 < words.size() ? words[i + 1] : "")).ideas);
  }
  return ideas;
}

bool says(const Words& words, std::string_view list) {
  return std::any_of(words.begin(), words.end(),
                     [&](const std::string& word) { return isAmong(word, list); });
}

Words wordsAround(std::string_view sentence, std::size_t from, std::size_t to) {
  Words near = wordsOf(sentence.substr(0, from));
  near.erase(near.begin(), near.end() - std::min<std::ptrdiff_t>(std::ssize(near), 4));
  const Words after = wordsOf(sentence.substr(to));
  near.insert(near.end(), after.begin(), after.begin() + std::min<std::ptrdiff_t>(std::ssize(after), 2));
  return near;
}

class Sentence {
 public:
  explicit Sentence(std::string_view text) : words_(wordsOf(text)), ideas_(ideasIn(words_)) {}

  bool speaksOfLosses() const { return namesLosses() || ideas_.anyOf({Events, Head}); }

  // Where losses are named, only the words next to the amount can make it something else.
  bool placesElsewhere(const Words& near) const {
    if (speaksOfLosses() && (says(words_, kWithout) || says(words_, kBeyond))) return false;
    if (says(words_, kWithin)) return true;
    if (changesFigures()) return false;
    constexpr Ideas kOtherMoney = {Aside, SumInsured, Average};
    if (namesLosses()) return ideasIn(near).anyOf(kOtherMoney);
    if (ideas_.has(Premium) && says(words_, kFurther)) return false;
    return says(words_, kImprint) || ideas_.anyOf(kOtherMoney) ||
           ideas_.anyOf({Total, Premium, Exposure, Units, Plan});
  }

 private:
  bool changesFigures() const { return ideas_.anyOf({Recovery, Unreported, Refund, Capped}); }
  bool namesLosses() const {
    return changesFigures() || ideas_.anyOf({Loss, Claim, Claims, Incurred, Paid, Outstanding});
  }

  Words words_;
  Ideas ideas_;
};

// "Half a million", "forty thousand". Only its order of size matters.
double amountInWords(std::string_view sentence) {
  constexpr std::string_view kNumbers =
      "a one two three four five six seven eight nine ten twenty thirty forty fifty hundred eine einer halbe "
      "halben zwei drei un une demi deux trois mezzo medio meio half";
  const Words words = wordsOf(sentence);
  for (std::size_t i = 1; i < words.size(); ++i) {
    if (isAmong(words[i - 1], kNumbers) && words[i].size() > 3 && unitIn(words[i]) > 1)
      return std::max(unitIn(words[i]), 1e5);
  }
  return 0;
}

bool excludesLosses(std::string_view sentence) {
  const Words words = wordsOf(sentence);
  const auto namesLosses = [&](std::size_t first, std::size_t end) {
    const Words near(words.begin() + first, words.begin() + std::min(end, words.size()));
    const Ideas ideas = ideasIn(near);
    return ideas.anyOf({Head, Loss, Claims, Outstanding}) && !ideas.anyOf({Side, Expense, Aside}) &&
           !says(near, "nil zero declined rejected");
  };
  // "Claims are our 60 % share".
  if (says(words, "share anteil") && namesLosses(0, words.size()) &&
      sentence.find('%') != std::string_view::npos)
    return true;
  for (std::size_t i = 0; i < words.size(); ++i) {
    // "Large losses are not included", "excludes the warehouse fire".
    const bool follows =
        words[i] == "excluded" || (i > 0 && isAmong(words[i - 1], kBeyond) && isAmong(words[i], kWithin));
    if ((follows && namesLosses(i - std::min<std::size_t>(i, 4), i)) || ideasOf(words[i]).ideas.has(Capped) ||
        ((follows || isAmong(words[i], kWithout)) && namesLosses(i + 1, i + 4)))
      return true;
  }
  return false;
}

}  // namespace

std::vector<NamedAmount> amountsIn(std::string_view text) {
  std::vector<NamedAmount> amounts;
  for (const std::string_view part : sentencesOf(text.substr(0, kLongest))) {
    std::optional<Sentence> sentence;
    if (const double size = amountInWords(part); size > 0) {
      sentence.emplace(part);
      if (sentence->speaksOfLosses() && !sentence->placesElsewhere(wordsOf(part)))
        amounts.push_back({size, true});
    }
    for (std::size_t from = 0, to = 0;
         (from = part.find_first_of("0123456789", to)) != std::string_view::npos;) {
      to = endOfFigure(part, from);
      const std::optional<Figure> figure = figureAt(part, from, to);
      if (!figure) continue;
      if (!sentence) sentence.emplace(part);
      const bool ofLosses = sentence->speaksOfLosses();
      if ((ofLosses || !figure->bare) && !sentence->placesElsewhere(wordsAround(part, from, to)))
        amounts.push_back({figure->size, ofLosses});
    }
  }
  return amounts;
}

bool saysPremiumsAreTaxed(std::string_view text) {
  return anySentence(text, [](std::string_view sentence) {
    const Words words = wordsOf(sentence);
    return (says(words, kWithin) || says(words, "inclusive")) && !says(words, kWithout) &&
           !says(words, kBeyond) && ideasIn(words).among({Premium, Tax}) == Ideas{Premium, Tax};
  });
}

bool saysPremiumsAreInstalments(std::string_view text) {
  return anySentence(text, [](std::string_view sentence) {
    const Words words = wordsOf(sentence);
    const Ideas ideas = ideasIn(words);
    return ideas.has(Premium) && ideas.anyOf({Instalment, PartOfYear}) && !ideas.anyOf({Paid, Year}) &&
           !says(words, kOfWholeYear) && std::none_of(sentence.begin(), sentence.end(), isDigit);
  });
}

bool saysUnknown(std::string_view text) {
  const std::string loose = squeezed(text.substr(0, kLongest));
  const std::vector<std::string_view> terms = splitAt(
      "awaited awaitingdata awaitingclaims tofollow notavailable unavailable notknown unknown nodata "
      "norecord noinfo nofigures missing notprovided notsupplied "
      "notreceived unbekannt nichtbekannt keinedaten keineangabe fehlen nichtverfugbar nichtvor nondisponib "
      "indisponib noncommuniqu nodisponible sindatos onbekend",
      ' ');
  return std::any_of(terms.begin(), terms.end(),
                     [&](std::string_view term) { return loose.find(term) != std::string::npos; });
}

bool leavesLossesOut(std::string_view text) { return anySentence(text, excludesLosses); }

}  // namespace credence
