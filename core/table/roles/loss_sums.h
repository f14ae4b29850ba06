#pragma once

#include <cstdint>
#include <vector>

#include "core/table/roles/candidates.h"

namespace credence {

// The ways in which several of the `free` fields may add up to the losses. `times` places each sampled
// record in its period, by which reserves are told from payments.
std::vector<ValueCandidate> lossSums(const Survey& survey, const std::vector<std::uint32_t>& free,
                                     const Numbers& times);

// The table adds it up from other losses. "Gross = net + recoveries" is a sum too, but says nothing for the
// gross.
bool isTotalOfLosses(const Survey& survey, std::uint32_t field);

}  // namespace credence
