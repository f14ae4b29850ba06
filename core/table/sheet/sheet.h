#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/table/sheet/words.h"

namespace credence {

inline constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

// Rows and columns count from 0 inside the reader, and from 1 or A wherever a user sees them.
struct CellAt {
  std::uint32_t row = kNone;
  std::uint32_t column = 0;

  bool operator==(const CellAt&) const = default;
  bool operator<(const CellAt& other) const {
    return row != other.row ? row < other.row : column < other.column;
  }
};

// Leads a workbook's true numbers, which have a decimal point whatever the text cells around them use.
inline constexpr char kExactNumberMark = '\x01';

// A table's cells as text, before any meaning is given to them. The cells stay where they were in the
// file, one byte apart, so a sheet costs four bytes a cell beyond its text.
struct Sheet {
  std::string text;
  std::vector<std::uint32_t> cellStart = {0};
  std::vector<std::uint32_t> rowStart = {0};  // an index into `cellStart`
  std::uint32_t columnCount = 0;
  char separator = '\t';  // as the file had it; a space for aligned text
  std::string encoding;
  bool partedAtSpaces = false;           // by today's rules
  std::vector<std::uint32_t> shortRows;  // there, rows whose figures could stand in other columns

  // Where the sheet was made from another: its rows and columns were swapped, and then these cells moved.
  bool swapped = false;
  std::map<CellAt, CellAt> movedFrom;

  CellAt beforeMoves(CellAt at) const {
    const auto moved = movedFrom.find(at);
    return moved == movedFrom.end() ? at : moved->second;
  }

  // As the user sees it.
  CellAt originOf(CellAt at) const {
    at = beforeMoves(at);
    return swapped ? CellAt{at.column, at.row} : at;
  }

  std::uint32_t rowCount() const { return rowStart.size() - 1; }
  std::uint32_t width(std::uint32_t row) const { return rowStart[row + 1] - rowStart[row]; }

  [[gnu::always_inline]] std::string_view untrimmed(CellAt at) const {
    if (at.row >= rowCount() || at.column >= width(at.row)) return {};
    const std::uint32_t* start = &cellStart[rowStart[at.row] + at.column];
    return {text.data() + start[0], start[1] - start[0] - 1};
  }

  std::string_view cell(std::uint32_t row, std::uint32_t column) const {
    return trimmed(untrimmed({row, column}));
  }

  std::uint32_t filledCells(std::uint32_t row) const;
  std::vector<std::uint32_t> filledRowsFrom(std::uint32_t firstRow) const;
  std::string_view firstText(std::uint32_t row) const;

  // Empty, or a drawn line such as "-----".
  bool isBlank(std::uint32_t row) const {
    return !isAlphanumeric(text[cellStart[rowStart[row]]]) && holdsOnlyStrokes(row);
  }
  bool holdsOnlyStrokes(std::uint32_t row) const;
};

std::string columnLetter(std::uint32_t column);

struct CellEdit {
  int row;     // from 1
  int column;  // from 1
  std::string text;
};

// A sheet like `model`, with other cells.
Sheet remade(const Sheet& model, std::uint32_t rows,
             const std::function<std::uint32_t(std::uint32_t)>& widthOf,
             const std::function<std::string_view(CellAt)>& textOf);

// An edit past the last row or column adds it. Of two edits of a cell, the later holds.
Sheet withEdits(const Sheet& sheet, const std::vector<CellEdit>& edits);

}  // namespace credence
