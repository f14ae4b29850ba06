#pragma once

#include "core/table/ledger/books.h"

namespace credence {

// Rows of text whose figures may stand in the wrong columns: a short line of text without columns, or a line
// of CSV in which a comma seems to have split an amount. `keepRows` confirms them.
void askAboutShiftedRows(const Books& books);

}  // namespace credence
