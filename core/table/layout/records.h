#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/common/batches.h"
#include "core/common/refusal.h"
#include "core/table/description.h"
#include "core/table/sheet/sheet.h"

namespace credence {

// A column of the table once it is in long form. Its cells are those of one sheet column, or were gathered
// from a crosstab, or are the labels that ran across its top.
struct Field {
  std::string name;
  std::vector<std::uint32_t> sheetColumns;
  std::vector<CellAt> gathered;  // one for each `repeat` records
  std::uint32_t repeat = 1;
  bool alongRows = false;  // `gathered` holds the first row's cells, and each later row has the same columns
  std::vector<std::string> across;      // repeats in a cycle; `gathered` then holds its header cells
  std::vector<std::string> rowNumbers;  // stand for names where a crosstab's rows have none
  bool named = true;                    // false where the name is ours, and says nothing of the meaning

  bool runsAcross() const { return !across.empty(); }
  bool numbersRows() const { return !rowNumbers.empty(); }
  bool isStub() const { return repeat > 1; }  // a crosstab's row names and row totals
};

// What the labels across a crosstab look like.
enum class AcrossLabels {
  None,              // a long table
  Calendar,          // 2021, "Premium 2021"
  Numbers,           // 1, 2, 3
  NumberedMeasures,  // "ratio.1"
  NumberedAges,      // "Dev 1", "24 months"
  NumberedRisks,     // "Client 1"
  NumberedOther,     // "x1"
  NamedMeasures,     // "Acme premium"
  Names,             // "Acme"
  Missing
};

// Any layout seen as a long table, without copying a cell.
struct Records {
  const Sheet* sheet = nullptr;
  Layout layout = Layout::Long;
  AcrossLabels labels = AcrossLabels::None;
  std::vector<std::uint32_t> rows;  // each record's sheet row
  std::vector<Field> fields;
  std::uint32_t headerRow = kNone;
  std::vector<std::uint32_t> headerRows;  // with the lines above and below it, and later headers
  std::uint32_t headerWidth = kNone;      // where a longer row means a stray separator
  std::vector<SkippedRow> skipped;
  Warnings warnings;

  std::size_t size() const { return rows.size(); }

  [[gnu::always_inline]] CellAt at(const Field& field, std::size_t record) const {
    if (field.gathered.empty()) return {rows[record], field.sheetColumns[0]};
    if (field.alongRows) {
      const CellAt first = field.gathered[record % field.gathered.size()];
      return first.row == kNone ? first : CellAt{rows[record], first.column};
    }
    return field.gathered[field.across.empty() ? record / field.repeat : record % field.across.size()];
  }

  [[gnu::always_inline]] std::string_view untrimmed(const Field& field, std::size_t record) const {
    if (!field.across.empty()) return field.across[record % field.across.size()];
    if (field.numbersRows()) return field.rowNumbers[record / field.repeat];
    return sheet->untrimmed(at(field, record));
  }

  // Calls `visit(record, untrimmed text)` for each record, unless `quick` takes the same and returns true.
  // The loop holds only `quick`, and a copy of it, so that all it needs stays in registers.
  template <class Quick, class Visit>
  void forEachCell(const Field& field, Quick quick, Visit visit) const {
    const std::function<void(std::size_t)> slowly = [&](std::size_t i) { visit(i, untrimmed(field, i)); };
    inBatches(size(), [&](std::size_t first, std::size_t end) {
      const Quick local = quick;
      if (!field.gathered.empty() || field.runsAcross()) {
        for (std::size_t i = first; i < end; ++i) {
          if (!local(i, untrimmed(field, i))) slowly(i);
        }
        return;
      }
      const std::uint32_t column = field.sheetColumns[0];
      const char* text = sheet->text.data();
      const std::uint32_t* rowStart = sheet->rowStart.data();
      const std::uint32_t* cellStart = sheet->cellStart.data();
      const std::uint32_t* row = rows.data();
      for (std::size_t i = first; i < end; ++i) {
        const std::uint32_t cell = rowStart[row[i]] + column;
        if (cell >= rowStart[row[i] + 1] ||
            !local(i, std::string_view(text + cellStart[cell], cellStart[cell + 1] - cellStart[cell] - 1)))
          slowly(i);
      }
    });
  }

  std::string_view text(const Field& field, std::size_t record) const {
    return trimmed(untrimmed(field, record));
  }

  void skip(std::uint32_t row, SkipReason reason) { skipped.push_back({static_cast<int>(row + 1), reason}); }
};

// Refuses a name that is no field's. `option` is where the name was given.
std::uint32_t fieldNamed(const Records& records, const std::string& name, const std::string& option);

// The same for one name, or several joined by kPlus.
std::vector<std::uint32_t> fieldsNamed(const Records& records, const std::string& names,
                                       const std::string& option);

// Are these the only figures of a crosstab, which no header names?
bool isWholeCrosstab(const Records& records, const std::vector<std::uint32_t>& fields);

std::string joinedNames(const Records& records, const std::vector<std::uint32_t>& fields);

// “Client”, “Year”, …
std::string fieldList(const Records& records);

}  // namespace credence
