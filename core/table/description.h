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

struct TableDescription {
  std::vector<Phrase> sentence;
  std::optional<Warning> question;
  Layout layout = Layout::Long;
  int headerRow = 0;
  std::vector<int> headerRows;
  std::vector<FieldDescription> fields;
  ColumnNames columns;
  std::vector<std::string> lossColumns;  // those that are added up
  std::vector<std::string> weightColumns;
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

}  // namespace credence
