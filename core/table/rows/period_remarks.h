#pragma once

#include "core/table/roles/survey.h"
#include "core/table/rows/entries.h"

namespace credence {

// Words in a period's label, beside the latest period or in a note on it. Those that say no more than how
// much has run make it a part. Any other that may mean a part, an estimate or a forecast is asked about.
// `lines` are the headings and notes.
void readPeriodRemarks(Entries& entries, const Survey& survey, const std::vector<std::string>& lines,
                       const Brief& brief, DateOrder order);

}  // namespace credence
