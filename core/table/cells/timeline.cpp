#include "core/table/cells/timeline.h"

#include <algorithm>
#include <cmath>

#include "core/common/sorting.h"
#include "core/common/text.h"
#include "core/table/cells/number.h"
#include "core/table/cells/part_remark.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/cells/years_back.h"
#include "core/table/sheet/sheet.h"

namespace credence {
namespace {

using Labels = std::vector<std::string_view>;
using Parsed = std::vector<std::optional<Period>>;

std::size_t countKind(const Parsed& parsed, PeriodKind kind) {
  return std::count_if(parsed.begin(), parsed.end(), [kind](const auto& p) { return p && p->kind == kind; });
}

Parsed parseAll(const Labels& labels, PeriodStyle style) {
  Parsed parsed;
  parsed.reserve(labels.size());
  for (const std::string_view label : labels) parsed.push_back(parsePeriod(label, style));
  if (style.remarks && countBack(labels)) {
    for (std::size_t i = 0; i < labels.size(); ++i) {
      if (const std::optional<int> back = yearsBackIn(labels[i]))
        parsed[i] = Period{PeriodKind::Count, 0.0 - *back, 0};
    }
  }
  // Among years or dates, "5 years" is a total and "202" a slip.
  const auto isCount = [](const std::optional<Period>& p) { return p && p->kind == PeriodKind::Count; };
  const auto isDated = [](const std::optional<Period>& p) { return p && p->kind != PeriodKind::Count; };
  if (style.remarks && std::count_if(parsed.begin(), parsed.end(), isDated) >
                           2 * std::count_if(parsed.begin(), parsed.end(), isCount))
    std::replace_if(parsed.begin(), parsed.end(), isCount, std::nullopt);
  // Among whole years, "2025 (1)" is not January, nor is "2025 (3/4)" a day.
  const bool years = style.remarks && 2 * countKind(parsed, PeriodKind::Year) >= labels.size();
  for (std::size_t i = 0; i < labels.size() && years; ++i) {
    if ((labels[i].ends_with(')') || labels[i].ends_with(']')) && parsed[i] &&
        parsed[i]->kind > PeriodKind::SplitYear && !parsed[i]->part)
      parsed[i].reset();
  }
  const std::size_t plain =
      std::count_if(parsed.begin(), parsed.end(), [](const auto& p) { return p.has_value(); });
  for (std::size_t i = 0; i < labels.size() && 2 * plain + 1 >= labels.size() && plain > 1; ++i) {
    if (!parsed[i]) parsed[i] = parseWithAnyRemark(labels[i], style);
  }
  return parsed;
}

bool allOnTheFirst(const Parsed& parsed) {
  return std::all_of(parsed.begin(), parsed.end(),
                     [](const auto& p) { return !p || p->start == std::floor(p->start); });
}

DateOrder likelierDateOrder(const Labels& labels, PeriodStyle style, const Parsed& dayFirst,
                            Warnings& warnings) {
  style.order = DateOrder::MonthFirst;
  const Parsed monthFirst = parseAll(labels, style);
  const std::size_t asDayFirst = countKind(dayFirst, PeriodKind::Date);
  const std::size_t asMonthFirst = countKind(monthFirst, PeriodKind::Date);
  if (asDayFirst != asMonthFirst)
    return asDayFirst > asMonthFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;

  for (std::size_t i = 0; i < labels.size(); ++i) {
    if (!dayFirst[i] || !monthFirst[i] || dayFirst[i]->start == monthFirst[i]->start) continue;
    if (labels[i].find('.') != std::string_view::npos) break;  // nobody writes the month first with dots
    const bool useMonthFirst = allOnTheFirst(monthFirst);
    warnings.push_back(
        {"ambiguous-dates",
         "The date " + inQuotes(labels[i]) +
             " may have its day or its month first, and no other date settles "
             "it. It was read with the " +
             (useMonthFirst ? "month" : "day") + " first. Set the date order if that is wrong.",
         {{"Day first", {{"dateOrder", "day-first"}}}, {"Month first", {{"dateOrder", "month-first"}}}}});
    return useMonthFirst ? DateOrder::MonthFirst : DateOrder::DayFirst;
  }
  return DateOrder::DayFirst;
}

// Leaves in `order` the order of day and month that the dates were read in, if there are any.
Parsed parseLabels(const Labels& labels, std::optional<DateOrder>& order, bool remarks, Warnings& warnings) {
  PeriodStyle style{.order = order.value_or(DateOrder::DayFirst), .remarks = remarks};
  Parsed parsed = parseAll(labels, style);
  if (countKind(parsed, PeriodKind::SplitYear) > 0 && countKind(parsed, PeriodKind::PartOfYear) > 0) {
    style.splitYears = false;
    parsed = parseAll(labels, style);
  }
  if (order) return parsed;
  style.order = likelierDateOrder(labels, style, parsed, warnings);
  if (style.order == DateOrder::MonthFirst) parsed = parseAll(labels, style);
  if (countKind(parsed, PeriodKind::Date) > 0) order = style.order;
  return parsed;
}

// "Sep 2025" after whole years, or 30 September after year ends, is the part of the next year up to then.
void readLastAsPart(Parsed& parsed) {
  std::vector<Period*> periods;
  for (std::optional<Period>& period : parsed) {
    if (period) periods.push_back(&*period);
  }
  if (periods.size() < 3) return;
  std::partial_sort(periods.begin(), periods.begin() + 2, periods.end(),
                    [](auto* a, auto* b) { return a->start > b->start; });
  Period& last = *periods[0];
  const Period before = *periods[1];
  const bool years = before.kind == PeriodKind::Year;
  const auto isOnCycle = [&](const Period* each) {
    const bool closes = each->kind == PeriodKind::Date && each->months == 0 && std::fmod(each->end(), 1) == 0;
    return each->kind == before.kind && (years || (closes && std::fmod(each->end() - before.end(), 12) == 0));
  };
  const double run = last.end() - before.end();
  if (last.part || last.kind < (years ? PeriodKind::PartOfYear : PeriodKind::Date) || run < 1 || run >= 12 ||
      !std::all_of(periods.begin() + 1, periods.end(), isOnCycle))
    return;
  const bool range = last.kind == PeriodKind::Date && last.months > 0;
  last = {before.kind, before.start + 12, before.months,
          range ? PartRun{.months = last.months} : PartRun{.until = last.end()}};
}

Timeline inOrderOfAppearance(const Labels& labels, Warnings& warnings) {
  Timeline timeline;
  for (const std::string_view label : labels) {
    const bool period = !label.empty() && totalnessOf(label) == Totalness::None;
    timeline.periodOfLabel.push_back(period ? timeline.names.size() : kNone);
    if (period) timeline.names.emplace_back(label);
  }
  if (timeline.names.size() > 1) {
    warnings.push_back(
        {"periods-unordered", "Periods such as " + inQuotes(timeline.names[0]) +
                                  " are not years or dates, so they keep the order in which they "
                                  "appear. Check that it is the order of time."});
  }
  return timeline;
}

// "Jan-Mar 2025" and "Apr-Jun 2025" make six months. Spans that overlap are different clients', and do not
// add up.
PartRun joinedIfAdjacent(const PartRun& met, const PartRun& next) {
  const auto precedes = [](const PartRun& a, const PartRun& b) {
    return std::fmod(a.from + a.months, 12) == b.from;
  };
  if (met.months + next.months > 12 || !(precedes(met, next) || precedes(next, met))) return next;
  return {.months = met.months + next.months, .from = precedes(met, next) ? met.from : next.from};
}

Timeline inOrderOfTime(const Labels& labels, const Parsed& parsed, const std::vector<std::uint32_t>& uses,
                       Warnings& warnings) {
  std::vector<std::uint32_t> sorted;
  std::size_t understood = 0;
  std::size_t others = 0;
  for (std::uint32_t i = 0; i < labels.size(); ++i) {
    if (parsed[i]) {
      sorted.push_back(i);
      understood += uses[i];
    } else if (!labels[i].empty() && totalnessOf(labels[i]) == Totalness::None) {
      others += uses[i];
    }
  }
  if (others > understood) return inOrderOfAppearance(labels, warnings);

  stableSort(sorted, [&](auto a, auto b) { return parsed[a]->start < parsed[b]->start; });
  Timeline timeline{.periodOfLabel = std::vector<std::uint32_t>(labels.size(), kNone)};
  for (const std::uint32_t i : sorted) {
    Period period = *parsed[i];
    if (timeline.periods.empty() || timeline.periods.back().start != period.start ||
        timeline.periods.back().kind != period.kind) {
      timeline.periods.push_back(period);
      timeline.names.emplace_back(labels[i]);
    } else if (period.part) {
      if (const std::optional<PartRun>& met = timeline.periods.back().part)
        period.part = joinedIfAdjacent(*met, *period.part);
      timeline.periods.back() = period;
      timeline.names.back() = labels[i];
    }
    timeline.periodOfLabel[i] = timeline.periods.size() - 1;
  }
  return timeline;
}

std::optional<Period> parseAge(std::string_view label) {
  std::optional<WrittenNumber> number = parseEitherWay(label);
  for (const std::string& word : number ? std::vector<std::string>() : wordsOf(label)) {
    if (isDigit(word[0])) number = parseNumber(word, '.');
  }
  return number ? std::optional(Period{PeriodKind::Count, number->value, 0}) : std::nullopt;
}

// "At end of year", "One year later" and so on, as they appear. What follows them is no valuation.
Parsed agesInWords(const Labels& labels) {
  Parsed ages(labels.size());
  for (std::size_t i = 0; i < labels.size(); ++i) {
    const bool first = i + 1 < labels.size() && !labels[i].empty() && saysLater(labels[i + 1]);
    if (first || saysLater(labels[i])) ages[i] = Period{PeriodKind::Count, static_cast<double>(i), 0};
  }
  return ages;
}

}  // namespace

Timeline makeTimeline(const Labels& labels, const std::vector<std::uint32_t>& uses,
                      std::optional<DateOrder> order, bool remarks, Warnings& warnings) {
  Parsed parsed = parseLabels(labels, order, remarks, warnings);
  readLastAsPart(parsed);
  Timeline timeline = inOrderOfTime(labels, parsed, uses, warnings);
  timeline.dateOrder = order;
  return timeline;
}

Timeline makeValuationTimeline(const Labels& labels, const std::vector<std::uint32_t>& uses,
                               std::optional<DateOrder> order, Warnings& warnings) {
  const std::size_t dated = std::count_if(labels.begin(), labels.end(), isCalendarPeriod);
  if (2 * dated >= labels.size()) return makeTimeline(labels, uses, order, true, warnings);
  Parsed ages(labels.size());
  std::transform(labels.begin(), labels.end(), ages.begin(), parseAge);
  if (std::count_if(labels.begin(), labels.end(), saysLater) > 1) ages = agesInWords(labels);
  return inOrderOfTime(labels, ages, uses, warnings);
}

}  // namespace credence
