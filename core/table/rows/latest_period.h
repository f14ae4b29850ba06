#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/table/roles/survey.h"
#include "core/table/rows/entries.h"

// Where the table ends in time.
namespace credence {

// Sets `latestPeriod`, so it comes before rows are left out by choice. With `named`, later rows are dropped.
void findLatestPeriod(Entries& entries, const std::optional<std::string>& named);

// Sets `currentPeriod`, so it comes before the filters.
void findCurrentPeriod(Entries& entries, const std::vector<LabelColumn>& filters);

// Sets `valuedAt`: from a triangle's last valuation, a column of one such date, a heading or a note.
void findValuationDate(Entries& entries, const std::vector<FieldProfile>& profiles, const Heading& heading,
                       std::optional<DateOrder> order);

// "As of 10/01/2025", where no other date settles the order.
void askAboutOrderOfValuationDate(Entries& entries, const std::vector<std::string>& lines);

// A column of end dates or of months, which says twelve months for every period but the last, makes it a
// part. A longer last period gets a warning.
void measureLastPeriod(Entries& entries, const Survey& survey, std::optional<DateOrder> order);

void warnOfLongPeriod(Entries& entries, const std::string& finding);

}  // namespace credence
