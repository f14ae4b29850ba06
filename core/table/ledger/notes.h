#pragma once

#include "core/table/ledger/books.h"

namespace credence {

// Asks about figures in headings, notes and comments that could move the price. All else must be marked.
void askAboutNotes(const Books& books);

}  // namespace credence
