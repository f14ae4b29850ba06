#pragma once

#include <vector>

#include "core/table/description.h"
#include "core/table/sheet/sheet.h"

namespace credence {

// The cells of each row, joined by spaces.
std::vector<std::string> linesIn(const Sheet& sheet, const std::vector<std::uint32_t>& rows);

// What `rows` say: the insured's name, the currency, the unit and the date of valuation.
Heading headingIn(const Sheet& sheet, const std::vector<std::uint32_t>& rows, DateOrder order);

}  // namespace credence
