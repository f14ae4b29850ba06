#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/table/cells/period.h"

// Words that say how much of a period has run.
namespace credence {

// A remark that is no more than a span, such as "Apr-Sep", "Q2-3" or "1 April to 30 September".
std::optional<PartRun> spanIn(std::string_view remark, DateOrder order);

// A year or a range of dates, with such words before or after it.
std::optional<Period> parseWithRemark(std::string_view text, PeriodStyle style);

// A period and any few words or a footnote mark after it: "2013 Estimated", "2024 (2)". Names can look the
// same, so this is only for a label among plain periods. A total or a budget is no such period.
std::optional<Period> parseWithAnyRemark(std::string_view text, PeriodStyle style);

// A cell or a footnote that says no more than how much has run, such as "* 6 months only". "Theft in May"
// does not.
std::optional<PartRun> partRunSaidBy(std::string_view remark, DateOrder order);

// The end of each day or month that is named with its year.
std::vector<double> datesIn(std::string_view text, DateOrder order);

// The months from January to the day that a policy renews on, in "Renewal date: 1 October" or "Year ended 30
// June". 0 where there is none.
int anniversaryIn(std::string_view text, DateOrder order);

// The end of the day in "as at 30 September 2025" or "Stand: 30.09.2025", anywhere in a heading.
std::optional<double> valuationDateIn(std::string_view text, DateOrder order);

}  // namespace credence
