#include "core/table/cells/part_remark.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <string>
#include <vector>

#include "core/experience/dates.h"
#include "core/table/cells/vocabulary/header_ideas.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/cells/vocabulary/time_words.h"
#include "core/table/sheet/words.h"

namespace credence {
namespace {

using Words = std::span<const std::string>;

constexpr std::size_t kLongestRemark = 70;
constexpr std::string_view kFillers =
    "as at of on up end ending ended the only first erste ersten zum ende fin jusqu a t st nd rd th ytd run "
    "elapsed earned date le il";
constexpr std::string_view kAroundSpan = "from von vom du de dal van only ytd end of the st nd rd th er";

std::string together(Words words) { return std::accumulate(words.begin(), words.end(), std::string()); }

int smallNumber(const std::string& word) {
  return isDigit(word[0]) && word.size() <= 4 ? std::stoi(word) : 0;
}

// The months in each of "Q1", "H1" and "M1".
int monthsInUnit(const std::string& word) {
  return isAmong(word, "q qtr") ? 3 : isAmong(word, "h hj") ? 6 : word == "m" ? 1 : 0;
}

// Without a year, both are months from 1 January.
struct Stretch {
  double start;
  double end;
};

// "30 Sep", "Sept 30", "30.09.", "Sep", "Q3", and each with a year.
std::optional<Stretch> stretchIn(Words words, DateOrder order) {
  std::vector<int> figures;
  int month = 0;
  int length = 1;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (month == 0 && monthsInUnit(words[i]) > 0 && i + 1 < words.size() && smallNumber(words[i + 1]) > 0) {
      length = monthsInUnit(words[i]);
      month = length * smallNumber(words[++i]);
    } else if (month == 0 && monthNamed(words[i]) > 0) {
      month = monthNamed(words[i]);
    } else if (smallNumber(words[i]) > 0) {
      figures.push_back(smallNumber(words[i]));
    } else {
      return {};
    }
  }
  int year = 0;
  const auto written = std::find_if(figures.begin(), figures.end(), [](int figure) { return figure > 1800; });
  const bool yearFirst = written == figures.begin() && figures.size() == 3;
  if (written != figures.end() || figures.size() == (month > 0 ? 2 : 3)) {
    const auto at = written != figures.end() ? written : figures.end() - 1;
    year = *at > 1800 ? *at : 2000 + *at;
    figures.erase(at);
  }
  if (month == 0 && !figures.empty() && (figures.size() == 2 || year > 0)) {
    const bool monthFirst = figures.size() == 1 || yearFirst || figures[1] > 12 ||
                            (order == DateOrder::MonthFirst && figures[0] <= 12);
    month = figures[monthFirst ? 0 : 1];
    figures.erase(figures.begin() + (monthFirst ? 0 : 1));
  }
  if (month < 1 || month > 12 || figures.size() > 1 || (!figures.empty() && figures[0] > 31)) return {};
  if (figures.empty()) return Stretch{dateOf(year, month + 1 - length, 1), dateOf(year, month + 1, 1)};
  return Stretch{dateOf(year, month, figures[0]), endOfDay(dateOf(year, month, figures[0]))};
}

std::optional<double> endIn(Words words, DateOrder order) {
  const std::optional<Stretch> stretch = stretchIn(words, order);
  return stretch ? std::optional(stretch->end) : std::nullopt;
}

std::optional<PartRun> spanBetween(std::string_view first, std::string_view last, DateOrder order) {
  std::vector<std::string> from = wordsOf(first);
  std::vector<std::string> to = wordsOf(last);
  for (std::vector<std::string>* words : {&from, &to})
    std::erase_if(*words, [](const std::string& word) { return isAmong(word, kAroundSpan); });
  if (from.empty() || to.empty()) return {};
  // "(1-6)" counts months and "Q1-3" quarters.
  if (to.size() == 1 && isDigit(to[0][0])) {
    if (from.size() == 1 && isDigit(from[0][0]) && last.ends_with(')')) from.insert(from.begin(), "m");
    if (monthsInUnit(from[0]) > 0) to.insert(to.begin(), from[0]);
  }
  const std::optional<Stretch> start = stretchIn(from, order);
  const std::optional<Stretch> end = start ? stretchIn(to, order) : std::nullopt;
  if (!end) return {};
  const double months = end->end - start->start;
  const bool dated = start->start > 12 && end->end > 12;
  return PartRun{.months = inRoundMonths(dated ? months : months - 12 * std::ceil((months - kDay) / 12 - 1)),
                 .from = std::fmod(std::round(start->start), 12)};
}

constexpr std::size_t kLongestDate = 3;

std::vector<std::string> wordsForDates(std::string_view text) {
  constexpr std::size_t kLongestText = 2000;
  std::vector<std::string> words = wordsOf(text.substr(0, kLongestText));
  std::erase_if(words, [](const std::string& word) { return isAmong(word, "st nd rd th the er zum le"); });
  return words;
}

// Only one that has its year.
std::optional<double> dateAmong(Words words, std::size_t first, std::size_t size, DateOrder order) {
  const auto date = first + size <= words.size() ? endIn(words.subspan(first, size), order) : std::nullopt;
  return date && *date > 12 ? date : std::nullopt;
}

std::optional<PartRun> partRunIn(std::string_view remark, DateOrder order) {
  std::vector<std::string> words = wordsOf(remark);
  if (isAmong(together(words), kSoFar)) return PartRun{};
  if (const std::optional<PartRun> span = spanIn(remark, order))
    return span->months <= 12 ? span : std::nullopt;
  const std::size_t all = words.size();
  if (all == 3 && isDigit(words[0][0]) && isAmong(words[1], kUntil)) return {};  // "3 to 4" is no day
  std::erase_if(words, [](const std::string& word) {
    return isAmong(word, kAsAt) || isAmong(word, kUntil) || isAmong(word, kFillers);
  });
  if (words.size() >= 2 && smallNumber(words[0]) > 0 && smallNumber(words[0]) <= 12 &&
      (isAmong(together(Words(words).subspan(1)), kMonthWords) || (words[1] == "12" && all == 2)))
    return PartRun{.months = 1.0 * smallNumber(words[0])};
  // Quarters count from the year's own start.
  if (words.size() == 2 && monthsInUnit(words[0]) > 0) {
    const int months = monthsInUnit(words[0]) * smallNumber(words[1]);
    return months > 0 && months <= 12 ? std::optional(PartRun{.months = 1.0 * months}) : std::nullopt;
  }
  const bool worded = all > words.size() || std::any_of(words.begin(), words.end(),
                                                        [](const auto& word) { return !isDigit(word[0]); });
  const bool mayBeFraction = words.size() == 2 && words[0].size() == 1 && words[1].size() == 1;  // "(3/4)"
  const std::optional<double> end = worded || (remark.find('(') != std::string_view::npos && !mayBeFraction)
                                        ? endIn(words, order)
                                        : std::nullopt;
  return end ? std::optional(PartRun{.until = *end}) : std::nullopt;
}

// "Ongoing" may be said of a claim, and "Q2" or "May" alone may be when it arose.
bool isOfPeriod(const PartRun& part, const std::string& words, bool dated) {
  const auto has = [&](const char* text) { return words.find(text) != std::string::npos; };
  if (!std::isnan(part.until)) return dated;
  if (std::isnan(part.months)) return words == "ytd " || has("year") || has("jahr");
  return part.months < 12 && (dated || monthsCountedIn(words) > 0 || has(" 12 "));
}

std::optional<Period> wholeIn(std::string_view text, std::size_t from, std::size_t to, PeriodStyle style) {
  constexpr std::string_view kAround = " ,:;-()[]";
  from = text.find_first_not_of(kAround, from);
  to = text.find_last_not_of(kAround, to - 1) + 1;
  if (from >= to) return {};
  const std::string_view label = text.substr(from, to - from);
  std::optional<Period> period = parsePlainPeriod(label, style);
  // "FY26" and "Year 5" take a remark, but a bare number does not.
  if (!period || (period->kind == PeriodKind::Count && !ideasOf(label).ideas.has(Idea::Year)) ||
      (period->kind == PeriodKind::PartOfYear && period->start < 12))
    return {};
  period->plainFrom = from;
  period->plainSize = to - from;
  return period;
}

}  // namespace

std::optional<PartRun> spanIn(std::string_view remark, DateOrder order) {
  if (remark.size() > kLongestRemark) return {};
  for (const std::string_view link : kSpanLinks) {
    const std::size_t at = remark.find(link);
    if (at == std::string_view::npos) continue;
    const auto span = spanBetween(remark.substr(0, at), remark.substr(at + link.size()), order);
    if (span && span->months > 0) return span;
  }
  return {};
}

std::optional<Period> parseWithRemark(std::string_view text, PeriodStyle style) {
  if (text.size() > kLongestRemark || text.find_first_of("%$#") != std::string_view::npos) return {};
  const auto year = std::find_if(text.begin(), text.end(), isDigit);
  if (year == text.end()) return {};
  // Of two remarks, as in "YTD 2025 (Jan-Aug)", the second says more.
  if (const std::size_t at = year - text.begin();
      at > 0 && isAmong(together(wordsOf(text.substr(0, at))), kSoFar)) {
    if (std::optional<Period> period = parseWithRemark(text.substr(at), style)) {
      period->plainFrom += at;
      return period;
    }
  }
  for (std::size_t at = 1; at < text.size(); ++at) {
    const bool edge = text[at] == ' ' || text[at] == '(' || text[at] == '[' ||
                      (isLetter(text[at]) && !isLetter(text[at - 1]) && text[at - 1] != ' ') ||
                      (isDigit(text[at]) && isLetter(text[at - 1]));
    if (!edge) continue;
    for (const bool remarkLast : {true, false}) {
      std::optional<Period> period =
          remarkLast ? wholeIn(text, 0, at, style) : wholeIn(text, at, text.size(), style);
      if (!period || (!remarkLast && period->kind > PeriodKind::SplitYear)) continue;
      period->part = partRunIn(remarkLast ? text.substr(at) : text.substr(0, at), style.order);
      if (period->part) return period;
    }
  }
  return {};
}

std::optional<PartRun> partRunSaidBy(std::string_view remark, DateOrder order) {
  const std::vector<std::string> words = wordsOf(remark.size() <= kLongestRemark ? remark : "");
  const bool dated = std::any_of(words.begin(), words.end(), [](const std::string& word) {
    return isAmong(word, kUntil) || isAmong(word, kAsAt);
  });
  // The first word may be the year, or "figures".
  for (const std::size_t from : {0, 1}) {
    std::string rest;
    for (std::size_t i = from; i < words.size(); ++i) rest += words[i] + " ";
    const std::optional<PartRun> part = rest.empty() ? std::nullopt : partRunIn(rest, order);
    if (part && isOfPeriod(*part, rest, dated)) return part;
    if (words.empty() || !(smallNumber(words[0]) > 1800 ||
                           isAmong(words[0], "figures data claims dati datos zahlen chiffres cijfers")))
      break;
  }
  return {};
}

std::optional<Period> parseWithAnyRemark(std::string_view text, PeriodStyle style) {
  constexpr std::size_t kMostWords = 4;
  if (!style.remarks || text.size() > kLongestRemark || totalnessOf(text) != Totalness::None) return {};
  for (std::size_t at = text.size(); at-- > 1;) {
    if (!isDigit(text[at - 1]) || isDigit(text[at]) || text[at] == '.' || text[at] == ',' || text[at] == '/')
      continue;
    if (text[at] == ')' || text[at] == ']' || (text.find('(') < at && text.find(')') >= at))
      continue;  // within the remark's brackets
    const std::vector<std::string> words = wordsOf(text.substr(at));
    const auto isRemark = [](const std::string& word) {
      return (!isDigit(word[0]) || word.size() == 1) && totalnessOf(word) == Totalness::None &&
             !isAmong(word, "prior earlier before older later after onwards vorjahre fruher anterieurs");
    };
    const bool bracketed = trimmed(text.substr(at)).starts_with('(') && text.ends_with(')');
    const bool ofTime =
        bracketed && (mayMeanPart(text.substr(at)) || text.find('/', at) != std::string_view::npos);
    if ((!ofTime && (words.size() > kMostWords || !std::all_of(words.begin(), words.end(), isRemark))) ||
        ideasOf(text.substr(at)).ideas.has(Idea::Plan))
      return {};
    if (const std::optional<Period> period = wholeIn(text, 0, at, style)) return period;
  }
  return {};
}

std::vector<double> datesIn(std::string_view text, DateOrder order) {
  const std::vector<std::string> words = wordsForDates(text);
  std::vector<double> dates;
  for (std::size_t i = 0; i < words.size(); ++i) {
    // "09/2025" is a month, but "Page 1 2025" is none.
    const std::size_t size =
        i + 1 < words.size() && words[i].size() > 1 && smallNumber(words[i + 1]) > 1800 ? 2 : kLongestDate;
    if (const std::optional<double> date = dateAmong(words, i, size, order)) {
      dates.push_back(*date);
      i += size - 1;
    }
  }
  return dates;
}

int anniversaryIn(std::string_view text, DateOrder order) {
  constexpr std::string_view kRenewal =
      "renewal renews inception anniversary expiry expires ended ending runs hauptfalligkeit falligkeit "
      "echeance scadenza";
  const std::vector<std::string> words = wordsForDates(text);
  const auto cue = std::find_if(words.begin(), words.end(),
                                [&](const std::string& word) { return isAmong(word, kRenewal); });
  const auto day = std::find_if(
      cue, words.end(), [](const std::string& word) { return isDigit(word[0]) || monthNamed(word) > 0; });
  if (day - cue > 3 || words.end() - day < 2) return 0;
  const std::optional<double> date = endIn(Words(&*day, 2), order);
  return date && std::abs(*date - std::round(*date)) < 0.05 ? static_cast<int>(std::round(*date)) % 12 : 0;
}

std::optional<double> valuationDateIn(std::string_view text, DateOrder order) {
  const std::vector<std::string> words = wordsForDates(text);
  const auto dateAt = [&](std::size_t first, std::size_t size) {
    return dateAmong(words, first, size, order);
  };
  std::optional<double> untilDate;
  for (std::size_t i = 1; i < words.size(); ++i) {
    const std::string& word = words[i - 1];
    const bool asAt = isAmong(word, kAsAt) || (i > 1 && isAmong(words[i - 2] + word, kAsAt)) ||
                      (i > 1 && isAmong(words[i - 2], kAsAt) && isAmong(word, "au al at on to date"));
    if (!asAt && !isAmong(word, kUntil)) continue;
    const std::optional<double> date = dateAt(i, kLongestDate) ? dateAt(i, kLongestDate) : dateAt(i, 2);
    if (date && asAt) return date;
    // Whole years from one date to another are the term of the cover.
    const std::optional<double> from =
        i > kLongestDate ? dateAt(i - 1 - kLongestDate, kLongestDate) : std::nullopt;
    if (date && !(from && std::fmod(inRoundMonths(*date - *from), 12) == 0)) untilDate = date;
  }
  return untilDate;
}

}  // namespace credence
