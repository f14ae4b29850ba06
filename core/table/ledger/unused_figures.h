#pragma once

#include <optional>

#include "core/table/ledger/books.h"

// Questions about a numeric field that has no role.
namespace credence {

Warning doubtAboutFigures(const Books& books, std::uint32_t field);

std::optional<Warning> doubtAboutRecoveries(const Books& books, std::uint32_t field);

// The losses add up this column too, though the insurer does not pay it.
std::optional<Warning> doubtAboutUnborne(const Books& books, std::uint32_t field);

}  // namespace credence
