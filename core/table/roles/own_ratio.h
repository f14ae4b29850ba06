#pragma once

#include <vector>

#include "core/table/roles/weigh.h"

// A sheet's own loss ratio shows what its author took for the losses and the premium.
namespace credence {

// Is this field a loss ratio or a percentage, and these losses over this premium?
bool matchesOwnRatio(const Survey& survey, const Roles& roles, std::uint32_t field);

// Where the best of `readings` contradicts that ratio, and another agrees with it, or the best does once its
// recoveries are deducted, that one goes first.
// Gives whether the best one agreed as it was.
bool preferAgreement(const Survey& survey, const Brief& brief, std::vector<WeighedRoles>& readings);

}  // namespace credence
