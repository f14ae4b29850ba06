#pragma once

#include "core/table/ledger/books.h"

namespace credence {

// A 0 or a dash may stand for losses that are unknown. Asks where the sheet counts several claims beside it,
// or a remark says that figures are missing.
void askAboutNilLosses(const Books& books, const std::vector<std::string>& lines);

}  // namespace credence
