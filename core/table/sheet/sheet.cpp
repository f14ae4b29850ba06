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

Sheet remade(const Sheet& model, std::uint32_t rows,
             const std::function<std::uint32_t(std::uint32_t)>& widthOf,
             const std::function<std::string_view(CellAt)>& textOf) {
  constexpr std::size_t kRoomToGrow = 1U << 16U;
  Sheet made{.separator = model.separator,
             .encoding = model.encoding,
             .partedAtSpaces = model.partedAtSpaces,
             .shortRows = model.shortRows,
             .swapped = model.swapped};
  made.text.reserve(model.text.size() + kRoomToGrow);
  made.cellStart.reserve(model.cellStart.size() + kRoomToGrow / 16);
  for (std::uint32_t row = 0; row < rows; ++row) {
    const std::uint32_t width = std::max(widthOf(row), 1U);
    for (std::uint32_t column = 0; column < width; ++column) {
      made.text.append(textOf({row, column})).push_back('\n');
      made.cellStart.push_back(made.text.size());
    }
    made.rowStart.push_back(made.cellStart.size() - 1);
    made.columnCount = std::max(made.columnCount, width);
  }
  return made;
}

Sheet withEdits(const Sheet& sheet, const std::vector<CellEdit>& edits) {
  std::map<CellAt, std::string_view> texts;
  std::map<std::uint32_t, std::uint32_t> widths;
  for (const CellEdit& edit : edits) {
    requireCount("edits.row", edit.row, 1, kMostRows);
    requireCount("edits.column", edit.column, 1, kMostColumns);
    const CellAt at{static_cast<std::uint32_t>(edit.row - 1), static_cast<std::uint32_t>(edit.column - 1)};
    requireShortCell(edit.text, at);
    texts[at] = edit.text;
    widths[at.row] = std::max(widths[at.row], at.column + 1);
  }
  const auto widthOf = [&](std::uint32_t row) {
    const auto edited = widths.find(row);
    return std::max(row < sheet.rowCount() ? sheet.width(row) : 1,
                    edited == widths.end() ? 0 : edited->second);
  };
  Sheet edited = remade(sheet, std::max(sheet.rowCount(), widths.empty() ? 0 : widths.rbegin()->first + 1),
                        widthOf, [&](CellAt at) {
                          const auto text = texts.find(at);
                          return text == texts.end() ? sheet.untrimmed(at) : text->second;
                        });
  std::erase_if(edited.shortRows, [&](std::uint32_t row) { return widths.contains(row); });
  return edited;
}

}  // namespace credence
