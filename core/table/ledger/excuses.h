#pragma once

#include "core/table/ledger/books.h"

// Why a numeric field may go unused. The list is closed: whatever is not on it is asked about.
namespace credence {

bool isExcused(const Books& books, std::uint32_t field);

// Recoveries: the losses are other columns less this one, or say that they are net.
bool isDeductedAlready(const Books& books, std::uint32_t field);

// Its header says so, and its figures agree.
bool holdsCounts(const Books& books, std::uint32_t field);

// Its figures could be added to the losses and would show there. Otherwise they could only multiply.
bool holdsAmounts(const Books& books, std::uint32_t field);

}  // namespace credence
