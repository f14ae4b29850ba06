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

// "2013 Estimated", or "Forecast" beside the latest period.
void askAboutRemarks(Entries& entries, const Survey& survey, const Brief& brief);

// Sets `currentPeriod`, so it comes before the filters.
void findCurrentPeriod(Entries& entries, const std::vector<LabelColumn>& filters);

// Sets `valuedAt`: from a triangle's last valuation, a column of one such date, a heading or a note.
void findValuationDate(Entries& entries, const std::vector<FieldProfile>& profiles, const Heading& heading,
                       std::optional<DateOrder> order);

// A column of end dates or of months, which says twelve months for every period but the last, makes it a
// part. With `remarks`, so may words beside it. A longer last period gets a warning.
void measureLastPeriod(Entries& entries, const Survey& survey, bool remarks, std::optional<DateOrder> order);

}  // namespace credence
