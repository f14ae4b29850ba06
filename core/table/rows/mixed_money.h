#pragma once

#include <string>
#include <vector>

#include "core/table/roles/field_profile.h"
#include "core/table/rows/entries.h"

// Amounts that cannot be added or divided, because they are in different currencies or units.
namespace credence {

// By the headers and signs of the losses and the premium, a column of currencies, or the `lines` round the
// table.
void warnOfTwoCurrencies(Entries& entries, const std::vector<FieldProfile>& profiles,
                         const std::vector<std::string>& lines);

// "In thousands" over only some clients' tables, or `unit` for only one of the columns that are added up.
void warnOfTwoUnits(Entries& entries, const std::vector<FieldProfile>& profiles, double unit);

}  // namespace credence
