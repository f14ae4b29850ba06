#pragma once

#include <set>
#include <string_view>
#include <vector>

#include "core/table/layout/records.h"

// Tables in which a column says, row by row, what is measured: "Premium", "Paid", "Outstanding".
namespace credence {

inline constexpr std::size_t kMostMeasuresDown = 30;

bool areMostlyMeasures(const std::set<std::string_view>& names);

// One of them is plainly losses, such as "Paid".
bool nameLosses(const std::set<std::string_view>& names);

// Beside a plain "Premium" and "Claims", the other names are no clients, however many are unknown.
bool namePremiumAndLosses(const std::set<std::string_view>& names);

// Gives each measure of a long table a field of its own. No records where the table is not of this kind.
// With `chosen`, the measures' names need not be known ones.
Records unstacked(const Records& plain, const std::vector<int>& skipRows, bool chosen);

}  // namespace credence
