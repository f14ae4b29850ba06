#include "core/table/rows/latest_period.h"

#include <algorithm>

#include "core/common/text.h"
#include "core/experience/dates.h"
#include "core/table/cells/part_remark.h"

namespace credence {
namespace {

template <class Test>
std::uint32_t lastPeriodWhere(const Entries& entries, Test test) {
  std::uint32_t last = kNone;
  for (std::size_t i = entries.size(); i-- > 0 && last + 1 != entries.timeline.names.size();) {
    const std::uint32_t period = entries.periodOf(i);
    if (entries.fate[i] == Fate::Kept && period != kNone && (last == kNone || period > last) && test(i))
      last = period;
  }
  return last;
}

std::uint32_t periodNamed(const Entries& entries, const std::string& name) {
  const Timeline& timeline = entries.timeline;
  const std::optional<Period> wanted = parsePeriod(name, {timeline.dateOrder.value_or(DateOrder::DayFirst)});
  for (std::uint32_t p = 0; p < timeline.names.size(); ++p) {
    if (timeline.names[p] == name ||
        (wanted && !timeline.periods.empty() && timeline.periods[p].start == wanted->start))
      return p;
  }
  throw Refusal{.code = "unknown-period",
                .message = "“latestPeriod” is " + inQuotes(name) + ", but the table has " +
                           (timeline.names.empty() ? "no periods" : listed(timeline.names)) +
                           ". Name one that it has.",
                .value = name,
                .option = "latestPeriod"};
}

std::optional<Period> dateIn(std::string_view text, std::optional<DateOrder> order) {
  std::optional<Period> date = parsePeriod(text, {order.value_or(DateOrder::DayFirst)});
  if (!date) date = parseAnyPeriod(text);
  return date && date->kind >= PeriodKind::PartOfYear && date->start > 12 ? date : std::nullopt;
}

std::optional<double> lastValuation(const Entries& entries) {
  const std::vector<Period>& dates = entries.valuations.periods;
  std::uint32_t last = kNone;
  for (std::size_t i = 0; i < entries.size() && !dates.empty(); ++i) {
    const std::uint32_t own = entries.valuationOf(i);
    if (entries.fate[i] == Fate::Kept && own != kNone && entries.value.usableOrZero(i) != 0 &&
        (last == kNone || own > last))
      last = own;
  }
  if (last == kNone || (dates[last].kind < PeriodKind::PartOfYear && !dates[last].part)) return {};
  return dates[last].end();
}

// By how many months the last period's figure falls short of that of all the others; below 0 if it is longer.
template <class MonthsOf>
double shortfallIn(const Entries& entries, const Sample& sample, MonthsOf monthsOf) {
  double usual = kUndefined;
  double last = kUndefined;
  for (std::size_t s = 0; s < sample.size(); ++s) {
    const std::uint32_t period = entries.periodOf(sample[s]);
    if (entries.fate[sample[s]] != Fate::Kept || period == kNone) continue;
    const double months = inRoundMonths(monthsOf(s, entries.timeline.periods[period]));
    double& expected = period == entries.latestPeriod ? last : usual;
    if (std::isnan(expected)) expected = months;
    if (months != expected) return 0;
  }
  return usual >= 12 && usual < 24 && last > usual - 12 ? usual - last : 0;
}

}  // namespace

void findLatestPeriod(Entries& entries, const std::optional<std::string>& named) {
  if (named) {
    entries.latestPeriod = periodNamed(entries, *named);
    for (std::size_t i = 0; i < entries.size(); ++i) {
      if (entries.periodOf(i) != kNone && entries.periodOf(i) > entries.latestPeriod)
        entries.fate[i] = Fate::Dropped;
    }
  } else if (entries.period) {
    entries.latestPeriod = lastPeriodWhere(entries, [&](std::size_t i) {
      // "2026 terms to follow" is a note.
      return entries.hasFigure(i) || entries.timeline.periods.empty() ||
             entries.timeline.periods[entries.periodOf(i)].plainSize == 0;
    });
  }
}

void findCurrentPeriod(Entries& entries, const std::vector<LabelColumn>& filters) {
  const auto isOfPeriods = [&](const LabelColumn& filter) { return filter.field == entries.period->field; };
  if (!entries.period || filters.empty() || std::any_of(filters.begin(), filters.end(), isOfPeriods)) return;
  entries.currentPeriod = lastPeriodWhere(entries, [&](std::size_t i) {
    return entries.weight.exists() ? entries.weight.usableOrZero(i) > 0 : entries.hasFigure(i);
  });
}

void findValuationDate(Entries& entries, const std::vector<FieldProfile>& profiles, const Heading& heading,
                       std::optional<DateOrder> order) {
  if (entries.valuation) entries.valuedAt = lastValuation(entries);
  for (const FieldProfile& p : profiles) {
    if (entries.valuedAt || p.meaning.sense != Sense::Valuation || p.distinct != 1) continue;
    if (const std::optional<Period> date = dateIn(p.texts[0], order)) entries.valuedAt = date->end();
  }
  if (const auto date = parseIsoDate(heading.valuedAt.value_or("")); date && !entries.valuedAt)
    entries.valuedAt = endOfDay(*date);
}

void askAboutOrderOfValuationDate(Entries& entries, const std::vector<std::string>& lines) {
  const auto isAmbiguous = [](const std::string& line) {
    return std::count(line.begin(), line.end(), '/') > 1 &&
           valuationDateIn(line, DateOrder::DayFirst) != valuationDateIn(line, DateOrder::MonthFirst);
  };
  const auto line = std::find_if(lines.begin(), lines.end(), isAmbiguous);
  if (line == lines.end()) return;
  entries.records.warnings.push_back(
      {"ambiguous-dates",
       "The date in " + inQuotes(*line) + " was read with its day first. Is that right?",
       {{"Day first", {{"dateOrder", "day-first"}}}, {"Month first", {{"dateOrder", "month-first"}}}}});
}

void measureLastPeriod(Entries& entries, const Survey& survey, std::optional<DateOrder> order) {
  if (entries.latestPeriod == kNone || entries.timeline.periods.empty() || entries.valuation) return;
  Period& last = entries.timeline.periods[entries.latestPeriod];
  double extra =
      -shortfallIn(entries, survey.sample, [](std::size_t, const Period& own) { return own.months; });
  for (std::uint32_t field = 0; field < survey.profiles.size() && !last.part; ++field) {
    const FieldProfile& p = survey.profiles[field];
    const bool months = p.numeric && p.largest == 12 && p.meaning.ideas.has(Idea::PartOfYear);
    if (entries.roles.uses(field) || !(months || p.calendar)) continue;
    const double shortfall = shortfallIn(entries, survey.sample, [&](std::size_t s, const Period& period) {
      if (months) return p.numbers[s];
      const std::optional<Period> end = dateIn(p.texts[s], order);
      return end ? end->end() - period.start : kUndefined;
    });
    if (shortfall > 0) last.part = PartRun{.months = 12 - shortfall};
    extra = std::max(extra, -shortfall);
  }
  const std::vector<Period>& periods = entries.timeline.periods;
  const auto isYear = [&](std::size_t i) { return periods[entries.periodOf(i)].kind == PeriodKind::Year; };
  const std::uint32_t year = last.kind == PeriodKind::PartOfYear && entries.roles.risk == kNone
                                 ? lastPeriodWhere(entries, isYear)
                                 : kNone;
  if (year != kNone) {
    entries.records.warnings.push_back(
        {"uneven-periods", "Whole years, such as " + inQuotes(entries.timeline.names[year]) +
                               ", stand beside parts, such as " +
                               inQuotes(entries.timeline.names[entries.latestPeriod]) +
                               ", and each counts as one period. Add the parts up to years."});
  }
  if (extra >= 1)
    warnOfLongPeriod(entries, inQuotes(entries.timeline.names[entries.latestPeriod]) + " is " +
                                  numberText(std::round(extra)) + " months longer than the earlier periods");
}

void warnOfLongPeriod(Entries& entries, const std::string& finding) {
  Warnings& warnings = entries.records.warnings;
  if (std::any_of(warnings.begin(), warnings.end(),
                  [](const Warning& each) { return each.code == "long-period"; }))
    return;
  warnings.push_back(
      {"long-period",
       finding + ", and a price is for as long. For a price of "
                 "one year, give that year's premium or exposure, and the expiring premium for a year."});
}

}  // namespace credence
