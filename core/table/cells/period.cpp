#include "core/table/cells/period.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <vector>

#include "core/experience/dates.h"
#include "core/table/cells/part_remark.h"
#include "core/table/sheet/words.h"

namespace credence {
namespace {

constexpr std::array<std::string_view, 12> kMonthNames = {
    "jan january januar janner janv janvier gen gennaio ene enero janeiro januari",
    "feb february februar fev fevr fevrier febbraio febrero fevereiro februari",
    "mar march marz maerz mrz mars marzo marco mrt maart",
    "apr april avr avril aprile abr abril",
    "may mai mag maggio mayo maio mei",
    "jun june juni juin giu giugno junio junho",
    "jul july juli juil juillet lug luglio julio julho",
    "aug august aou aout ago agosto augustus",
    "sep sept september septembre set settembre septiembre setembro",
    "oct october okt oktober octobre ott ottobre octubre out outubro",
    "nov november novembre noviembre novembro",
    "dec december dez dezember decembre dic dicembre diciembre dezembro"};

constexpr std::string_view kYearWords =
    "year years yr y jahr jahre annee annees an exercice period periods periode fy ay uy py uw uwy cy gj "
    "underwriting accident anno esercizio periodo ano ejercicio exercicio jaar boekjaar";

constexpr std::size_t kMostDigits = 8;

struct Figure {
  int value;
  std::size_t digits;
};

// The numbers of a label, and what its words say.
struct PeriodParts {
  std::vector<Figure> figures;
  int month = 0;               // from a month's name
  int partMonths = 0;          // 3 after "Q", 6 after "H", 1 after "M"
  std::size_t partFigure = 0;  // the figure that follows that letter
};

bool isYear(Figure figure) { return figure.digits == 4 && figure.value >= 1800 && figure.value <= 2200; }

std::optional<int> yearFrom(Figure figure) {
  if (isYear(figure)) return figure.value;
  if (figure.digits == 2) return figure.value + (figure.value < 60 ? 2000 : 1900);
  return {};
}

std::string_view withoutTimeOfDay(std::string_view text) {
  const std::size_t colon = text.find(':');
  const std::size_t gap = colon == std::string_view::npos ? colon : text.find_last_of(" T", colon);
  return gap != std::string_view::npos && gap >= 6 ? text.substr(0, gap) : text;
}

std::optional<PeriodParts> partsOf(std::string_view text, PeriodStyle style) {
  PeriodParts parts;
  const std::vector<std::string> words = wordsOf(text);
  // Such a letter at the end names what is measured, as in "2021 P".
  if (words.size() > 1 && words.back().size() == 1 && isAmong(words.back(), "x p l s m")) return {};
  for (const std::string& word : words) {
    if (isDigit(word[0])) {
      if (word.size() > kMostDigits) return {};
      parts.figures.push_back({std::stoi(word), word.size()});
      continue;
    }
    const int month = monthNamed(word);
    const int partMonths = isAmong(word, "q qtr quarter quartal t trim trimestre kw kwartaal") ? 3
                           : isAmong(word, "h hj half halbjahr s semester semestre")           ? 6
                           : isAmong(word, "m month monat mois mese mes maand")                ? 1
                                                                                               : 0;
    if (month > 0) {
      if (parts.month > 0 && style.remarks) return {};  // "Jan-Sep" is no month
      parts.month = month;
    } else if (partMonths > 0) {
      parts.partMonths = partMonths;
      parts.partFigure = parts.figures.size();
    } else if (!isAmong(word, "st nd rd th er e of de x p l") && !isAmong(word, kYearWords)) {
      return {};
    }
  }
  return parts;
}

std::optional<Period> dayPeriod(std::optional<int> year, int month, int day) {
  if (!year || month < 1 || month > 12 || day < 1 || day > 31) return {};
  return Period{PeriodKind::Date, dateOf(*year, month, day), 0};
}

std::optional<Period> partOfYear(std::optional<int> year, int number, int months) {
  if (!year || number < 1 || number * months > 12) return {};
  return Period{PeriodKind::PartOfYear, *year * 12.0 + (number - 1) * months, 1.0 * months};
}

std::optional<Period> withMonthName(const PeriodParts& parts) {
  const std::vector<Figure>& figures = parts.figures;
  if (figures.empty()) return partOfYear(0, parts.month, 1);
  if (figures.size() == 1) return partOfYear(yearFrom(figures[0]), parts.month, 1);
  if (figures.size() > 2) return {};
  const std::size_t yearAt = isYear(figures[0]) ? 0 : 1;
  return dayPeriod(yearFrom(figures[yearAt]), parts.month, figures[1 - yearAt].value);
}

Period fromOneFigure(Figure figure) {
  if (isYear(figure)) return {PeriodKind::Year, figure.value * 12.0, 12};
  const int n = figure.value;
  std::optional<Period> packed;  // 202103 or 20210331
  if (figure.digits == 6) packed = partOfYear(yearFrom({n / 100, 4}), n % 100, 1);
  if (figure.digits == 8) packed = dayPeriod(yearFrom({n / 10000, 4}), n / 100 % 100, n % 100);
  return packed.value_or(Period{PeriodKind::Count, 1.0 * n, 0});
}

std::optional<Period> fromTwoFigures(Figure a, Figure b, std::string_view text, PeriodStyle style) {
  const bool pointed = text.find_first_of(".,") != std::string_view::npos;
  if (pointed && b.value == 0) return fromOneFigure(a);  // 2021.0
  const std::optional<int> year = yearFrom(a);
  const bool next = year && (b.value == *year + 1 || (b.digits == 2 && b.value == (*year + 1) % 100));
  if (next && !pointed && style.splitYears) return Period{PeriodKind::SplitYear, *year * 12.0, 12};
  if (text.find(',') != std::string_view::npos) return {};
  if (isYear(a) && b.digits <= 2) return partOfYear(a.value, b.value, 1);
  if (isYear(b) && a.digits <= 2) return partOfYear(b.value, a.value, 1);
  return {};
}

std::optional<Period> fromThreeFigures(const std::vector<Figure>& figures, PeriodStyle style) {
  if (isYear(figures[0])) return dayPeriod(figures[0].value, figures[1].value, figures[2].value);
  const std::size_t dayAt = style.order == DateOrder::DayFirst ? 0 : 1;
  return dayPeriod(yearFrom(figures[2]), figures[1 - dayAt].value, figures[dayAt].value);
}

// "1-6/2025": a day would have the same mark twice.
bool isSpanOfMonths(const std::vector<Figure>& figures, std::string_view text) {
  const std::size_t mark = text.find_first_of("/.");
  return mark != std::string_view::npos && text.find('-') < mark && isYear(figures[2]) &&
         figures[0].value > 0 && figures[0].value < figures[1].value && figures[1].value <= 12;
}

// "10/1/21-22" runs for a year from that day.
std::optional<Period> fromDayAndTwoYears(const std::vector<Figure>& figures, PeriodStyle style) {
  const std::optional<int> year = yearFrom(figures[2]);
  std::optional<Period> period = fromThreeFigures(figures, style);
  if (!period || !year || isYear(figures[0]) || yearFrom(figures[3]) != *year + 1) return {};
  period->months = 12;
  return period;
}

// "2,021" or "2'021": a year that was given a number's format.
std::optional<Period> fromGroupedYear(Figure a, Figure b, std::string_view text) {
  const Figure joined{a.value * 1000 + b.value, 4};
  if (text.find_first_of("-/") != std::string_view::npos || !isYear(joined)) return {};
  return fromOneFigure(joined);
}

// "P3" is a period in a column of them, but in a header the letter names what is measured, as in "S/P 2021".
bool startsWithMeasureLetter(std::string_view text) {
  return text.size() > 1 && isAmong(folded(text.substr(0, 1)), "x p l") && !isLetter(text[1]);
}

std::string_view withoutPunctuation(std::string_view text) {
  constexpr std::string_view kPunctuation = " \t\r\n._-:,/()[]";
  const std::size_t first = text.find_first_not_of(kPunctuation);
  if (first == std::string_view::npos) return {};
  const std::size_t last = text.find_last_not_of(kPunctuation);
  const bool closesBracket = text.substr(last + 1).starts_with(')') && text.find('(', first) < last;
  return text.substr(first, last - first + (closesBracket ? 2 : 1));
}

std::optional<Period> parseOnePeriod(std::string_view text, PeriodStyle style) {
  constexpr std::size_t kLongest = 40;
  if (text.empty() || text.size() > kLongest || text.find_first_of("%$#") != std::string_view::npos)
    return {};
  const std::optional<PeriodParts> parts = partsOf(withoutTimeOfDay(text), style);
  if (!parts) return {};
  const std::vector<Figure>& figures = parts->figures;
  if (parts->month > 0) return withMonthName(*parts);
  if (figures.size() == 1 && text[0] == '-') return Period{PeriodKind::Count, -1.0 * figures[0].value, 0};
  if (figures.size() == 1) return fromOneFigure(figures[0]);
  if (figures.size() == 2 && parts->partMonths > 0) {
    const std::size_t partAt = parts->partFigure < 2 && figures[parts->partFigure].digits == 1
                                   ? parts->partFigure
                               : isYear(figures[0]) ? 1
                                                    : 0;
    return partOfYear(yearFrom(figures[1 - partAt]), figures[partAt].value, parts->partMonths);
  }
  if (figures.size() == 2 && figures[0].digits == 1 && figures[1].digits == 3) {
    return fromGroupedYear(figures[0], figures[1], text);
  }
  if (figures.size() == 2) return fromTwoFigures(figures[0], figures[1], text, style);
  if (parts->partMonths > 0 && style.remarks) return {};  // "Q1-Q3 2025" is no day
  if (figures.size() == 3 && style.remarks && isSpanOfMonths(figures, text))
    return Period{PeriodKind::Date, dateOf(figures[2].value, figures[0].value, 1),
                  1.0 + figures[1].value - figures[0].value};
  if (figures.size() == 3) return fromThreeFigures(figures, style);
  if (figures.size() == 4 && style.remarks) return fromDayAndTwoYears(figures, style);
  return {};
}

// "01/04/2021 - 31/03/2022" is placed by the day that it starts on.
std::optional<Period> fromDateRange(std::string_view text, PeriodStyle style) {
  constexpr std::size_t kShortestDate = 6;
  if (text.size() < 2 * kShortestDate) return {};
  for (const std::string_view link : kSpanLinks) {
    const std::size_t at = text.find(link, kShortestDate);
    if (at == std::string_view::npos || text.size() - at <= kShortestDate) continue;
    // "01.01.-30.09.2025" gives its year once.
    std::string start(trimmed(text.substr(0, at)));
    if (style.remarks && start.ends_with('.') && start.size() == kShortestDate)
      start += text.substr(text.size() - 4);
    const std::optional<Period> from = parseOnePeriod(start, style);
    const std::optional<Period> to = parseOnePeriod(trimmed(text.substr(at + link.size())), style);
    if (from && to && from->kind == to->kind && from->kind >= PeriodKind::PartOfYear &&
        to->start > from->start)
      return Period{PeriodKind::Date, from->start, inRoundMonths(to->end() - from->start)};
  }
  return {};
}

}  // namespace

double Period::end() const {
  if (part && part->until > 12) return part->until;
  if (part && !std::isnan(monthsRunFrom(start))) return start + monthsRunFrom(start);
  return kind == PeriodKind::Date && months == 0 ? endOfDay(start) : start + months;
}

double Period::monthsRunFrom(double from) const {
  if (std::isnan(part->until)) return part->months;
  const double run = part->until - from;
  return inRoundMonths(part->until > 12 ? run : run - 12 * std::ceil(run / 12 - 1));
}

int monthNamed(std::string_view word) {
  const auto* month = std::find_if(kMonthNames.begin(), kMonthNames.end(),
                                   [&](std::string_view names) { return isAmong(word, names); });
  return month == kMonthNames.end() ? 0 : month - kMonthNames.begin() + 1;
}

std::optional<Period> parsePlainPeriod(std::string_view text, PeriodStyle style) {
  if (!text.empty() && std::all_of(text.begin(), text.end(), isDigit)) {  // as most cells are
    if (text.size() > kMostDigits) return {};
    return fromOneFigure(
        {std::accumulate(text.begin(), text.end(), 0, [](int n, char c) { return 10 * n + (c - '0'); }),
         text.size()});
  }
  for (const std::string_view lead : {"Year to ", "Year ended ", "Year ending ", "12 months to ", "YE "}) {
    if (style.remarks && text.size() > lead.size() + 8 && isDigit(text.back())) consumePrefix(text, lead);
  }
  const std::optional<Period> single = parseOnePeriod(text, style);
  return single ? single : fromDateRange(text, style);
}

std::optional<Period> parsePeriod(std::string_view text, PeriodStyle style) {
  const std::optional<Period> plain = parsePlainPeriod(text, style);
  if (!style.remarks || (plain && !text.ends_with(')'))) return plain;  // "2025 (9/12)" would pass for a date
  const std::optional<Period> remarked = parseWithRemark(text, style);
  return remarked ? remarked : plain;
}

std::optional<Period> parseAnyPeriod(std::string_view text) {
  const std::optional<Period> dayFirst = parsePeriod(text);
  return dayFirst ? dayFirst : parsePeriod(text, {.order = DateOrder::MonthFirst});
}

bool isCalendarPeriod(std::string_view text) {
  const std::optional<Period> period = parseAnyPeriod(text);
  return period && period->kind != PeriodKind::Count;
}

std::optional<LabelledPeriod> splitLabelledPeriod(std::string_view header, bool withRemark) {
  constexpr std::size_t kLongest = 80;
  if (header.empty() || header.size() > kLongest) return {};
  const auto isPeriod = [&](std::string_view text) {
    return withRemark ? parseAnyPeriod(text).has_value()
                      : parsePlainPeriod(text) || parsePlainPeriod(text, {.order = DateOrder::MonthFirst});
  };
  const bool lettered = startsWithMeasureLetter(header) || folded(header).starts_with("s/");
  if (!lettered && isPeriod(header)) return LabelledPeriod{std::string(header), ""};

  std::vector<std::size_t> edges = {0};
  for (std::size_t i = 1; i < header.size(); ++i) {
    const bool ascii = isVisibleAscii(header[i]) || header[i] == ' ';
    const bool afterAscii = isVisibleAscii(header[i - 1]) || header[i - 1] == ' ';
    const bool changes =
        isDigit(header[i]) != isDigit(header[i - 1]) || isLetter(header[i]) != isLetter(header[i - 1]);
    if (changes && ascii && afterAscii) edges.push_back(i);
  }
  edges.push_back(header.size());

  std::optional<LabelledPeriod> best;  // the longest part that is a period
  for (std::size_t from = lettered ? 1 : 0; from + 1 < edges.size(); ++from) {
    for (std::size_t to = from + 1; to < edges.size(); ++to) {
      const std::string_view part = header.substr(edges[from], edges[to] - edges[from]);
      if (!isAlphanumeric(part.front()) || !isAlphanumeric(part.back())) continue;
      if (best && part.size() <= best->period.size()) continue;
      // "O/S 2022" has no semester.
      if ((from > 0 && isLetter(part[0]) && edges[from + 1] == edges[from] + 1 &&
           header[edges[from] - 1] == '/') ||
          !isPeriod(part))
        continue;
      const std::string_view before = withoutPunctuation(header.substr(0, edges[from]));
      const std::string_view after = withoutPunctuation(header.substr(edges[to]));
      const std::string_view gap = before.empty() || after.empty() ? "" : " ";
      const bool opensBracket =
          part.find('(') != std::string_view::npos && !part.ends_with(')') && withRemark;
      best = {std::string(part) + (opensBracket ? ")" : ""), std::string(before).append(gap).append(after)};
    }
  }
  return best;
}

}  // namespace credence
