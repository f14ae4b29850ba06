#pragma once

#include <optional>

#include "core/table/ledger/books.h"

// Questions about a numeric field that has no role.
namespace credence {

// Money is priced, and the field holds no percentages, dates or counts.
bool couldBeMoneyOfPrice(const Books& books, std::uint32_t field);

std::optional<Warning> doubtAboutRecoveries(const Books& books, std::uint32_t field);

// Money is asked about, unless its header or its figures show why it does not count.
std::optional<Warning> doubtAboutMoney(const Books& books, std::uint32_t field);

}  // namespace credence
