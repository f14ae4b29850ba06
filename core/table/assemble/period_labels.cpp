#include "core/table/assemble/period_labels.h"

#include <algorithm>

#include "core/common/checks.h"
#include "core/experience/part_period.h"
#include "core/table/assemble/time_steps.h"

namespace credence {
namespace {

enum class Use : std::uint8_t { None, Blank, Observed };

// Periods of the timeline from the first observation on count as time, with or without one. A stray date
// among years does not.
std::vector<Use> usesOf(const Entries& entries, const Portfolio& portfolio) {
  const std::vector<Period>& periods = entries.timeline.periods;
  std::vector<Use> uses(entries.timeline.names.size(), Use::None);
  for (const Expiring& expiring : portfolio.expiring) {
    if (expiring.volume == 0) continue;
    uses.resize(std::max<std::size_t>(uses.size(), expiring.label + 1));
    uses[expiring.label] = Use::Blank;
  }
  for (const std::uint32_t period : portfolio.period) {
    if (period >= uses.size()) uses.resize(period + 1);
    uses[period] = Use::Observed;
  }
  const std::size_t first = std::find(uses.begin(), uses.end(), Use::Observed) - uses.begin();
  for (std::size_t p = first; entries.latestPeriod != kNone && p <= entries.latestPeriod; ++p) {
    if (uses[p] == Use::None && (periods.empty() || periods[p].kind == periods[first].kind))
      uses[p] = Use::Blank;
  }
  return uses;
}

// Dates at the end of a month close a period, as 31 December does; others open one.
bool datesClose(const std::vector<Period>& periods) {
  return std::all_of(periods.begin(), periods.end(), [](const Period& p) {
    return p.kind == PeriodKind::Date && p.months == 0 && p.start - std::floor(p.start) > 0.86;
  });
}

void placeInCalendar(PeriodLabel& label, const Period& period, double step, bool closing,
                     int yearStartMonth) {
  if (period.plainSize > 0) label.plainName = label.name.substr(period.plainFrom, period.plainSize);
  if (period.kind == PeriodKind::Count && period.part) {
    label.months = 12;
    label.stated = period.part->months / 12;
  }
  if (period.kind == PeriodKind::Count || period.start < 12) return;
  const bool date = period.kind == PeriodKind::Date;
  label.months = date ? step : period.months;
  label.start = closing                                ? std::ceil(period.start) - step
                : period.kind <= PeriodKind::SplitYear ? period.start + yearStartMonth - 1
                                                       : period.start;
  const double run = period.part                 ? period.monthsRunFrom(label.start)
                     : date && period.months > 0 ? period.months
                                                 : label.months;
  label.stated = std::isnan(run) || run <= 0 ? kUndefined
                 : run > 0.96 * label.months ? 1
                                             : run / label.months;
}

void placeInTime(const std::vector<Period>& periods, const Successions& successions,
                 std::optional<int> yearStartMonth, std::vector<PeriodLabel>& labels, Portfolio& portfolio) {
  const TimeSteps steps = timeStepsOf(periods, successions);
  const Period& last = periods.back();
  if (last.kind != PeriodKind::Count)
    portfolio.monthsInPeriod = std::isfinite(steps.months) ? steps.months
                               : last.months > 0           ? last.months
                                                           : 12;
  if (yearStartMonth) requireCount("yearStartMonth", *yearStartMonth, 1, 12);
  portfolio.yearStartUnknown = last.kind == PeriodKind::SplitYear && !yearStartMonth;
  const bool closing = datesClose(periods);
  for (std::size_t l = 0; l < labels.size(); ++l) {
    labels[l].time = steps.times[l];
    placeInCalendar(labels[l], periods[l], std::min(portfolio.monthsInPeriod.value_or(12), 12.0), closing,
                    yearStartMonth.value_or(1));
    // An earlier period that was short has ended all the same.
    if (steps.times[l] < steps.times.back()) labels[l].stated = 1;
    if (portfolio.yearStartUnknown && periods[l].part && std::isnan(periods[l].part->months)) {
      labels[l].stated = kUndefined;
      labels[l].until = periods[l].part->until;
    }
  }
}

}  // namespace

std::vector<Period> placePeriods(const Entries& entries, std::optional<int> yearStartMonth,
                                 Portfolio& portfolio) {
  const std::vector<Use> uses = usesOf(entries, portfolio);
  std::vector<std::uint32_t> used;
  std::vector<std::uint32_t> placeOf(uses.size(), kNone);
  std::vector<PeriodLabel> labels;
  std::vector<Period> periods;
  for (std::uint32_t p = 0; p < uses.size(); ++p) {
    if (uses[p] == Use::None) continue;
    placeOf[p] = used.size();
    used.push_back(p);
    labels.push_back({entries.period ? entries.timeline.names[p] : std::to_string(p + 1), 1.0 * p});
    if (!entries.timeline.periods.empty()) periods.push_back(entries.timeline.periods[p]);
  }
  if (!periods.empty())
    placeInTime(periods, successionsIn(portfolio, placeOf), yearStartMonth, labels, portfolio);

  const std::size_t observed = std::count(uses.begin(), uses.end(), Use::Observed);
  const auto first = std::find(uses.begin(), uses.end(), Use::Observed);
  const double origin = observed > 0 && !periods.empty() ? labels[placeOf[first - uses.begin()]].time : 0;
  std::vector<Period> ofLabels;
  for (std::size_t l = 0; l < labels.size(); ++l) {
    labels[l].time -= origin;
    const bool blank = uses[used[l]] == Use::Blank;
    if (!blank && !periods.empty()) ofLabels.push_back(periods[l]);
    placeOf[used[l]] = blank ? observed + portfolio.blankLabels.size() : portfolio.labels.size();
    (blank ? portfolio.blankLabels : portfolio.labels).push_back(std::move(labels[l]));
  }
  if (observed < uses.size()) {
    for (std::uint32_t& period : portfolio.period) period = placeOf[period];
  }

  std::uint32_t current = observed > 0 ? used.back() : kNone;
  while (current != kNone && uses[current] != Use::Observed) --current;
  for (Expiring& expiring : portfolio.expiring) {
    if (expiring.volume == 0) continue;
    if (current == kNone || expiring.label > current) current = expiring.label;
    expiring.label = placeOf[expiring.label];
  }
  if (entries.currentPeriod != kNone && placeOf[entries.currentPeriod] != kNone)
    current = entries.currentPeriod;
  settleExpiring(portfolio, current == kNone ? PeriodLabel() : portfolio.labelAt(placeOf[current]));
  if (entries.valuedAt) setValuationDate(portfolio, *entries.valuedAt);
  portfolio.partHints = entries.partHints;
  return ofLabels;
}

}  // namespace credence
