#pragma once

#include <cstdint>
#include <vector>

#include "core/table/roles/survey.h"

// A cover in sections has a premium for each, and often losses for each: "Hull premium", "Hull losses".
namespace credence {

bool areOfOneSection(const Survey& survey, std::uint32_t premium, std::uint32_t losses);

// Two volumes that could be added up: of one kind and basis, and neither a total.
bool areLikeVolumes(const Meaning& a, const Meaning& b);

// The premiums that cover the same sections as `losses` do. Just `weight`, unless it is one of several.
std::vector<std::uint32_t> premiumsFor(const Survey& survey, const std::vector<std::uint32_t>& losses,
                                       std::uint32_t weight);

}  // namespace credence
