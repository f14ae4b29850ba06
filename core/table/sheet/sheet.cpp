#include "core/table/sheet/sheet.h"

#include <algorithm>
#include <map>

#include "core/common/batches.h"
#include "core/common/checks.h"
#include "core/table/sheet/cell_length.h"
#include "core/table/sheet/limits.h"

namespace credence {

std::vector<std::uint32_t> Sheet::filledRowsFrom(std::uint32_t firstRow) const {
  std::vector<std::uint32_t> rows;
  rows.reserve(rowCount());
  inBatches(rowCount(), [&](std::uint32_t first, std::uint32_t end) {
    for (std::uint32_t row = std::max(first, firstRow); row < end; ++row) {
      if (!isBlank(row)) rows.push_back(row);
    }
  });
  return rows;
}

std::uint32_t Sheet::filledCells(std::uint32_t row) const {
  std::uint32_t filled = 0;
  for (std::uint32_t column = 0; column < width(row); ++column) filled += cell(row, column).empty() ? 0 : 1;
  return filled;
}

std::string_view Sheet::firstText(std::uint32_t row) const {
  for (std::uint32_t column = 0; column < width(row); ++column) {
    if (const std::string_view found = cell(row, column); !found.empty()) return found;
  }
  return {};
}

bool Sheet::holdsOnlyStrokes(std::uint32_t row) const {
  for (std::uint32_t column = 0; column < width(row); ++column) {
    const std::string_view found = cell(row, column);
    if (found == "-" || found.find_first_not_of("-=_+:| ") != std::string_view::npos) return false;
  }
  return true;
}

std::string columnLetter(std::uint32_t column) {
  std::string letters;
  for (std::uint32_t rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
    letters.insert(letters.begin(), static_cast<char>('A' + (rest - 1) % 26));
  }
  return letters;
}

Sheet withEdits(const Sheet& sheet, const std::vector<CellEdit>& edits) {
  std::map<std::uint32_t, std::map<std::uint32_t, std::string_view>> byRow;
  std::size_t addedBytes = 0;
  for (const CellEdit& edit : edits) {
    requireCount("edits.row", edit.row, 1, kMostRows);
    requireCount("edits.column", edit.column, 1, kMostColumns);
    const CellAt at{static_cast<std::uint32_t>(edit.row - 1), static_cast<std::uint32_t>(edit.column - 1)};
    requireShortCell(edit.text, at);
    byRow[at.row][at.column] = edit.text;
    addedBytes += edit.text.size() + edit.column;
  }

  Sheet edited{.separator = sheet.separator, .encoding = sheet.encoding};
  edited.text.reserve(sheet.text.size() + addedBytes);
  edited.cellStart.reserve(sheet.cellStart.size() + edits.size());
  const std::uint32_t rows = std::max(sheet.rowCount(), byRow.empty() ? 0 : byRow.rbegin()->first + 1);
  for (std::uint32_t row = 0; row < rows; ++row) {
    const auto changes = byRow.find(row);
    std::uint32_t width = row < sheet.rowCount() ? sheet.width(row) : 1;
    if (changes != byRow.end()) width = std::max(width, changes->second.rbegin()->first + 1);
    for (std::uint32_t column = 0; column < width; ++column) {
      const bool changed = changes != byRow.end() && changes->second.count(column) > 0;
      edited.text += changed ? changes->second[column] : sheet.untrimmed({row, column});
      edited.text += '\n';
      edited.cellStart.push_back(edited.text.size());
    }
    edited.rowStart.push_back(edited.cellStart.size() - 1);
    edited.columnCount = std::max(edited.columnCount, width);
  }
  return edited;
}

}  // namespace credence
