#include "core/table/layout/header_cells.h"

#include <algorithm>

#include "core/table/cells/period.h"
#include "core/table/cells/vocabulary/row_words.h"

namespace credence {

std::vector<HeaderCell> headerCells(const Sheet& sheet, const Header& header) {
  std::vector<HeaderCell> cells;
  std::string carried;
  for (std::uint32_t column = 0; column < sheet.columnCount; ++column) {
    const std::string lower = header.label(sheet, column);
    const std::string upper = header.upperLabel(sheet, column);
    if (!upper.empty() || lower.empty()) carried = upper;
    bool used = !lower.empty() || !upper.empty();
    for (std::uint32_t row = header.firstBodyRow; !used && row < header.firstBodyRow + 20; ++row) {
      used = !sheet.cell(row, column).empty();
    }
    if (used) cells.push_back({column, carried, lower, holdsFigures(sheet, column, header.firstBodyRow)});
    if (cells.size() == 1) carried.clear();  // the corner speaks for no other column
  }
  return cells;
}

std::vector<std::string_view> firstValues(const Sheet& sheet, const Header& header, std::uint32_t column) {
  std::vector<std::string_view> values;
  for (std::uint32_t row = header.firstBodyRow; row < sheet.rowCount() && values.size() < 200; ++row) {
    if (sheet.isBlank(row) || isLabelRow(sheet, row)) {
      if (values.size() > 1) break;  // a second block repeats the first one's names
    } else if (totalnessOf(sheet.cell(row, column)) < Totalness::Bare) {
      values.push_back(sheet.cell(row, column));
    }
  }
  return values;
}

bool allCalendarPeriods(const std::vector<std::string_view>& values) {
  return !values.empty() && std::all_of(values.begin(), values.end(), isCalendarPeriod);
}

}  // namespace credence
