#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/common/refusal.h"
#include "core/table/read_options.h"

// What the reader made of a table, for showing it to the user. Rows and columns count from 1.
namespace credence {

struct FieldDescription {
  std::string name;
  std::vector<int> sheetColumns;
  std::vector<int> sheetRows;  // the first, of a crosstab's figures or of a joined table
  bool numeric;
  std::vector<std::string> values;  // its distinct values, where they are few
};

enum class SkipReason { Title, Note, RepeatedHeader, Total, Chosen, Invalid };

struct SkippedRow {
  int row;
  SkipReason reason;
};

struct InvalidCell {
  int row;
  int column;
  std::string value;
  std::string code;
  std::string message;
};

// What can be chosen of a reading, the weightiest first.
enum class ReadingPart { Layout, Losses, Weight, Valuation, Risk, Period, Filter };

struct Phrase {
  std::string text;
  std::optional<ReadingPart> part = {};  // none for the words between
};

enum class CellUse { Used, Derived, LeftOut };

enum class CellReason {
  // Used
  Losses,
  Deduction,
  Weight,
  Count,
  Key,
  // Derived
  Total,
  Quotient,
  // Left out
  Part,         // of what is used
  Alternative,  // other losses, or another volume
  Aside,        // neither losses nor a volume
  Heading,
  Note,
  OtherTable,
  Chosen,
  Filtered,
  Invalid,
  Unpaired,  // a loss without a weight, or the other way round
  Superseded,
  Unplaced
};

// What became of some cells. Each cell with a figure or an error lies in just one entry.
struct LedgerEntry {
  CellUse use;
  CellReason reason;
  std::string text;
  bool asked = false;               // a question is open about them
  std::vector<std::string> ranges;  // the first kMostLedgerRanges
};

// What the lines round a table say of it.
struct Heading {
  std::optional<std::string> insured;
  std::optional<std::string> currency;
  double unit = 1;  // 1000 where the amounts are in thousands. They are not multiplied.
  std::optional<std::string> valuedAt;
};

struct TableDescription {
  std::vector<Phrase> sentence;
  std::optional<Warning> question;
  Warnings doubts;                      // about figures that are left out, or that disagree
  std::vector<std::string> agreements;  // with the sheet's own totals and ratios
  bool totalsAgree = false;
  std::vector<LedgerEntry> ledger;
  Heading heading;
  std::optional<std::string> range;    // where the table is not all of the sheet
  std::optional<std::string> volumes;  // another table of the sheet, which holds the premiums
  bool swap = false;
  bool joinedHeader = false;
  Layout layout = Layout::Long;
  int headerRow = 0;
  std::vector<int> headerRows;
  std::vector<FieldDescription> fields;
  ColumnNames columns;
  std::vector<std::string> lossColumns;  // those that are added up
  std::vector<std::string> weightColumns;
  std::vector<std::string> deductionColumns;
  std::vector<std::string> weightDeductionColumns;
  std::vector<std::string> unusedColumns;  // of figures that no sum, quotient or question accounts for
  std::optional<Accrual> triangle;
  std::optional<DateOrder> dateOrder;  // where there are dates
  std::vector<std::string> groupings;  // columns that could be levels of a hierarchy, coarsest first
  std::vector<std::string> levels;     // those of them that a hierarchy takes by default
  std::string decimal = ".";
  bool mixedDecimals = false;
  std::vector<SkippedRow> skipped;
  std::vector<InvalidCell> invalid;  // the first kMostInvalidCells
  int invalidCount = 0;
  std::vector<int> doubtfulTotals;  // rows that may be totals but were kept
};

inline constexpr std::size_t kMostInvalidCells = 10'000;
inline constexpr std::size_t kMostLedgerRanges = 10'000;

}  // namespace credence
