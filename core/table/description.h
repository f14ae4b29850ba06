#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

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

struct TableDescription {
  Layout layout = Layout::Long;
  std::vector<int> headerRows;
  std::vector<FieldDescription> fields;
  ColumnNames columns;
  std::vector<std::string> groupings;  // columns that could be levels of a hierarchy, coarsest first
  std::vector<std::string> levels;     // those of them that a hierarchy takes by default
  std::string decimal = ".";
  std::vector<SkippedRow> skipped;
  std::vector<InvalidCell> invalid;  // the first kMostInvalidCells
  int invalidCount = 0;
  std::vector<int> doubtfulTotals;  // rows that are named like totals but were kept
};

inline constexpr std::size_t kMostInvalidCells = 10'000;

}  // namespace credence
