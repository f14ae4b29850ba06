#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/table/description.h"
#include "core/table/sheet/cell_range.h"

namespace credence {

// What becomes of a sheet's cells. A later mark covers an earlier one.
class Ledger {
 public:
  using Kind = std::size_t;

  struct Run {
    std::uint32_t first;
    std::uint32_t last;
    Kind kind;
  };

  explicit Ledger(const Sheet& whole) : sheet_(whole), columns_(whole.columnCount) {}

  // Without a text, the reason's own.
  Kind kind(CellReason reason, const std::string& text = "", bool asked = false);
  void mark(const CellRange& range, Kind kind);

  // Many rows of one column at once. They come from the top. Where they overlap, the first holds.
  void mark(std::uint32_t column, std::span<const Run> marks);

  // Null for a cell without a mark. It holds until the next new kind.
  const LedgerEntry* at(CellAt cell) const;

  // Cells with a figure or an error that have no mark yet, in runs down a column.
  std::vector<CellRange> unmarked() const;

  bool holdsFigure(const CellRange& range) const;
  std::vector<LedgerEntry> entries() const;

 private:
  const Sheet& sheet_;
  std::vector<std::vector<Run>> columns_;  // from the top
  std::vector<LedgerEntry> kinds_;
};

// A figure, or what stands where one belongs: an error, or an amount such as "2.0m".
bool isFigureCell(std::string_view text);

}  // namespace credence
