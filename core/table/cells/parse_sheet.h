#pragma once

#include <cstddef>
#include <string>

#include "core/table/sheet/sheet.h"

namespace credence {

// Lets a host refuse a file before it takes the memory for it.
void requireReadableSize(double bytes);

// Bytes to cells: finds the encoding and the separator, and undoes quoting.
// With `olderRules`, text with spaces for columns is parted as saved formats 1 and 2 had it.
Sheet parseSheet(std::string bytes, bool olderRules = false);

}  // namespace credence
