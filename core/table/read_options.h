#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/table/cells/period.h"
#include "core/table/role_list.h"

namespace credence {

// Header names. One left out is detected; an empty one says that the table has no such column. `loss` and
// `claim` may name several columns to add up, joined by kPlus.
struct ColumnNames {
#define CREDENCE_NAME(name, kind) std::optional<std::string> name;
  CREDENCE_ROLES(CREDENCE_NAME, CREDENCE_NAME, CREDENCE_NAME)
#undef CREDENCE_NAME
  std::optional<std::string> deduction;        // from the losses, such as recoveries; it too may name several
  std::optional<std::string> weightDeduction;  // the same for the weight, such as return premiums
  std::optional<std::vector<std::string>> levels;
  std::optional<std::vector<std::string>> ignore;  // they get no role and no question

  bool operator==(const ColumnNames&) const = default;
};

inline constexpr std::string_view kPlus = " + ";

enum class Layout {
  Long,
  PeriodsAcross,
  RisksAcross,
  ValuationsAcross,  // a triangle
  MeasuresDown       // a row for the premium, one for the losses, and so on
};

// What a triangle's figures are.
enum class Accrual { Cumulative, Incremental };

struct RowFilter {
  std::string column;
  std::vector<std::string> values;  // the rows that are kept

  bool operator==(const RowFilter&) const = default;
};

// How one table is arranged. Rows count from 1; with `swap` they are the sheet's columns.
struct Arrangement {
  std::optional<std::string> range;   // "B4:F9"
  std::vector<std::string> leaveOut;  // ranges
  std::optional<bool> swap;           // rows and columns
  std::optional<Layout> layout;
  std::optional<int> headerRow;   // 0 for none. The sheet is then taken as it stands, without its blocks.
  std::vector<int> headerRows;    // instead: rows to be joined into one header
  std::vector<RowFilter> filter;  // all must hold
  std::vector<int> skipRows;
  std::vector<int> keepRows;  // data, though they look like totals or notes
  bool olderRules = false;    // of saved formats 1 and 2; docs/sharing.md lists them

  bool operator==(const Arrangement&) const = default;
};

enum class EmptyLoss { Gap, Zero };
enum class RepeatedWeights { Add, Once };
enum class RunningTotals { None, Losses, Both };

struct ReadOptions {
  ColumnNames columns;
  ColumnNames exposureColumns;
  Arrangement table;
  Arrangement exposureTable;
  std::optional<std::string> decimal;
  std::optional<DateOrder> dateOrder;
  std::optional<Accrual> triangle;
  std::optional<int> yearStartMonth;               // places dates in a year such as 2021/22
  std::optional<std::string> latestPeriod;         // later ones are left out
  std::optional<EmptyLoss> emptyLoss;              // a gap by default, and asked about
  std::optional<RepeatedWeights> repeatedWeights;  // added by default, and asked about
  std::optional<RunningTotals> runningTotals;      // none by default, and asked about
  std::vector<std::string> confirmed;              // doubts that the user has settled, such as "tax"
  bool perCent = false;                            // ratios that are written without the sign
  bool skipInvalid = false;
  bool detectLevels = false;  // for the models that can use a hierarchy

  bool operator==(const ReadOptions&) const = default;
};

}  // namespace credence
