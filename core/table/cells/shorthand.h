#pragma once

#include <optional>
#include <string_view>

#include "core/table/cells/number.h"

namespace credence {

// "No claims" or "£18.5k", within a column of figures. As a header or a name, neither is a number.
std::optional<WrittenNumber> parseShorthand(std::string_view text, char decimal);

}  // namespace credence
