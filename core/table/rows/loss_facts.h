#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/table/roles/survey.h"
#include "core/table/rows/entries.h"

// What the columns beside the losses say of them. None of it can refuse a reading.
namespace credence {

// The column that counts the claims, unless the options have named one, or said that there is none. Asks
// where it seems to count only some of them.
void findClaimCounts(Entries& entries, const Survey& survey, const Brief& brief, Warnings& doubts);

// A cell that is no count is unknown.
void readClaimCounts(Entries& entries, const std::optional<std::string>& decimal);

// An empty loss beside a count of 0 is 0. The latest period may be one that has yet to run.
void fillInClaimFreePeriods(Entries& entries);

// The first exposure beside a premium. A cell that is no figure is unknown.
void readUnits(Entries& entries, const std::vector<FieldProfile>& profiles, char decimal);

// Sets `weightMeaning`, `lossKind` and `reservedShare`.
void findLossKind(Entries& entries, const std::vector<FieldProfile>& profiles);

}  // namespace credence
