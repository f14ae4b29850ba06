#pragma once

#include <string_view>

#include "core/table/layout/header.h"
#include "core/table/layout/records.h"

namespace credence {

inline constexpr std::string_view kTitleField = "Table title";

// One table for each client, below each other, each under its name and the same header. Makes one table of
// them, with the titles as its last field. So too one table of clients for each period. Leaves any other
// table as it is.
void joinTitledTables(const Header& header, Records& records);

}  // namespace credence
