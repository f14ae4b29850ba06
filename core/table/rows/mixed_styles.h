#pragma once

#include <string_view>

#include "core/table/rows/number_column.h"

namespace credence {

// An example of each way of writing that a column's cells showed; empty where none did.
struct Styles {
  std::string_view percent;
  std::string_view shorthand;
  std::string_view currency;
  std::string_view otherCurrency;
};

void warnOfMixedStyles(Records& records, const NumberColumn& column, const Styles& seen, char decimal);

}  // namespace credence
