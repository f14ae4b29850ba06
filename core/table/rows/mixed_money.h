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

// "Beta (in thousands)" over one client's table, and not over the others.
void warnOfUnitsInTitles(Entries& entries);

}  // namespace credence
