#pragma once

#include "core/table/ledger/books.h"

namespace credence {

// Asks where a header says that the losses or the premium are more or less than the whole.
void askAboutUsedHeaders(const Books& books, const std::vector<std::string>& lines);

}  // namespace credence
