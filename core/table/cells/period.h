#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/common/undefined.h"

namespace credence {

enum class DateOrder { DayFirst, MonthFirst };

enum class PeriodKind { Count, Year, SplitYear, PartOfYear, Date };

// What joins the two ends of a range.
inline constexpr std::array<std::string_view, 13> kSpanLinks = {
    " - ", "–", " to ", " bis ", " au ", " al ", " a ", " t/m ", " tot ", " through ", " until ", " / ", "-"};

// What a remark says of a period that has not ended. "YTD" says neither.
struct PartRun {
  double months = kUndefined;
  double until = kUndefined;  // a date, or only the months from 1 January where it has no year
  double from = kUndefined;   // for a span such as "Apr-Sep", the months from 1 January to its start
};

struct Period {
  PeriodKind kind;
  double start;   // a date, as dates.h has them; for a Count, the number itself
  double months;  // its length; 0 for a Count or a single Date
  std::optional<PartRun> part = {};
  std::uint8_t plainFrom = 0;  // where the label stands in its text, without the remark
  std::uint8_t plainSize = 0;

  // For a date, the end of that day.
  double end() const;

  // Of a part, if it began at `from`. Undefined where the remark does not say.
  double monthsRunFrom(double from) const;
};

struct PeriodStyle {
  DateOrder order = DateOrder::DayFirst;
  bool splitYears = true;  // 2011/12 is a year from 2011 to 2012, not December
  bool remarks = true;     // false for saved work whose reader knew none
};

// 3, 2021, FY2021, 2021/22, Q1 2021, H2 2021, 2021-03, March 2021, 31.12.2021, 12/31/21, 2021-12-31 …
std::optional<Period> parsePlainPeriod(std::string_view text, PeriodStyle style = {});

// Also with a remark that it has not ended: "2025 (9 months)", "YTD 2025", "2025 to 30 Sep".
std::optional<Period> parsePeriod(std::string_view text, PeriodStyle style = {});

// From 1; 0 for a folded word that is no month's name.
int monthNamed(std::string_view word);

// In either order of day and month.
std::optional<Period> parseAnyPeriod(std::string_view text);

// A year, a part of one or a date; not a bare count.
bool isCalendarPeriod(std::string_view text);

// A header such as "Premium 2021" or "ratio.3", taken apart.
struct LabelledPeriod {
  std::string period;
  std::string label;
};

// A remark such as "YTD" goes to the label, unless it is wanted with the period.
std::optional<LabelledPeriod> splitLabelledPeriod(std::string_view header, bool withRemark = false);

}  // namespace credence
