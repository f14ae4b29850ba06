#pragma once

#include <vector>

#include "core/table/layout/across_labels.h"
#include "core/table/layout/header_cells.h"

// What columns of figures say of themselves where no header does.
namespace credence {

// Each column is a period, unless two halves or alternate columns differ widely in size.
std::vector<AcrossColumn> unlabelledPeriods(const Sheet& sheet, const Header& header,
                                            const std::vector<HeaderCell>& cells);

// Is the first column like those beside it? Codes and years would be whole and in order, or of another size.
bool startsWithFigures(const Sheet& sheet, const Header& header, const std::vector<HeaderCell>& cells);

}  // namespace credence
