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

// Words that stand beside the latest period and no other, and the note that its footnote mark points to.
std::vector<std::string_view> remarksOnLatest(const Entries& entries, const Survey& survey) {
  std::vector<std::string_view> remarks;
  const Records& records = entries.records;
  const auto isLatest = [&](std::size_t s) {
    return entries.periodOf(survey.sample[s]) == entries.latestPeriod;
  };
  for (std::uint32_t field = 0; field < survey.profiles.size() && entries.roles.valueKind != ValueKind::Claim;
       ++field) {
    const FieldProfile& p = survey.profiles[field];
    if (p.numeric || entries.roles.uses(field)) continue;
    std::size_t own = p.texts.size();
    while (own > 0 && !isLatest(own - 1)) --own;
    const std::string_view text = own > 0 ? p.texts[own - 1] : "";
    bool onlyThere = !text.empty();
    for (std::size_t s = 0; s < p.texts.size(); ++s)
      onlyThere = onlyThere && isLatest(s) == (p.texts[s] == text);
    if (onlyThere) remarks.push_back(text);
  }
  const std::string& label = entries.timeline.names[entries.latestPeriod];
  const std::size_t stars = std::count(label.begin(), label.end(), '*');
  for (const auto& [row, reason] : records.skipped) {
    const std::string_view note = reason == SkipReason::Note ? records.sheet->firstText(row - 1) : "";
    if ((stars > 0 && note.find_first_not_of("*(") == stars + (note.starts_with('(') ? 1 : 0)) ||
        note.starts_with(label))
      remarks.push_back(note);
  }
  return remarks;
}

bool saysForecast(std::string_view remark) {
  constexpr std::size_t kMostWords = 3;
  const Ideas ideas = ideasOf(remark).ideas;
  return ideas.has(Idea::Plan) && !ideas.has(Idea::Date) && wordsOf(remark).size() <= kMostWords;
}

void askIfReal(Entries& entries, std::size_t p, const std::string& finding) {
  const std::vector<std::string>& names = entries.timeline.names;
  Warning warning{"period-remark",
                  finding + " like any other period. Leave it out if its figures are not real ones."};
  warning.choices = {{"It counts", {{"latestPeriod", names[entries.latestPeriod]}}}};
  if (p == entries.latestPeriod && p > 0)
    warning.choices.push_back({"Leave it out", {{"latestPeriod", names[p - 1]}}});
  entries.records.warnings.push_back(std::move(warning));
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

void askAboutRemarks(Entries& entries, const Survey& survey, const Brief& brief) {
  const Timeline& timeline = entries.timeline;
  for (std::size_t p = 0; p < timeline.periods.size() && !brief.latestPeriod; ++p) {
    const Period& period = timeline.periods[p];
    const std::string& name = timeline.names[p];
    if (period.plainSize == 0 || period.part || p > entries.latestPeriod) continue;
    const std::string remark = name.substr(period.plainFrom + period.plainSize);
    const std::vector<std::string> words = wordsOf(remark);
    // One letter marks a footnote, unless it may stand for an estimate, a forecast, a budget or a plan.
    if (std::count_if(remark.begin(), remark.end(), isLetter) > 1 ||
        (!words.empty() && isAmong(words[0], "e f b p")))
      return askIfReal(
          entries, p,
          inQuotes(name) + " was read as " + name.substr(period.plainFrom, period.plainSize) + ",");
  }
  if (brief.latestPeriod || entries.latestPeriod == kNone || brief.kind != TableKind::Experience) return;
  for (const std::string_view remark : remarksOnLatest(entries, survey)) {
    if (saysForecast(remark))
      return askIfReal(entries, entries.latestPeriod,
                       inQuotes(timeline.names[entries.latestPeriod]) + " is marked " + inQuotes(remark) +
                           ", but was read");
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

void measureLastPeriod(Entries& entries, const Survey& survey, bool remarks, std::optional<DateOrder> order) {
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
  for (const std::string_view remark : remarksOnLatest(entries, survey)) {
    if (remarks && !last.part) last.part = partRunSaidBy(remark, order.value_or(DateOrder::DayFirst));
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
  if (extra < 1) return;
  entries.records.warnings.push_back(
      {"long-period",
       inQuotes(entries.timeline.names[entries.latestPeriod]) + " is " + numberText(std::round(extra)) +
           " months longer than the earlier periods, and a price is for as long. For a price of "
           "one year, give that year's premium or exposure, and the expiring premium for a year."});
}

}  // namespace credence
