#include "core/table/blocks/partition.h"

#include <algorithm>

#include "core/table/cells/number.h"
#include "core/table/cells/period.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/layout/header.h"
#include "core/table/sheet/words.h"

namespace credence {
namespace {

using Rows = std::vector<std::uint32_t>;

Rows filledColumns(const Sheet& sheet, std::uint32_t row) {
  Rows columns;
  for (std::uint32_t column = 0; column < sheet.width(row); ++column) {
    if (!sheet.cell(row, column).empty()) columns.push_back(column);
  }
  return columns;
}

int knownLabelsIn(const Sheet& sheet, std::uint32_t row) {
  int known = 0;
  for (const std::uint32_t column : filledColumns(sheet, row)) {
    const Meaning meaning = meaningOf(sheet.cell(row, column));
    known += meaning.isMeasure() || meaning.isTime() ? 1 : 0;
  }
  return known;
}

// Of the rows of words just above `row`, those that head its columns.
Rows headerAbove(const Sheet& sheet, const Rows& labelRows, std::uint32_t row) {
  const Rows body = filledColumns(sheet, row);
  Rows header;
  for (auto each = labelRows.rbegin(); each != labelRows.rend(); ++each) {
    const Rows own = filledColumns(sheet, *each);
    const bool title = own.size() == 1 && own[0] <= body[0];
    if (header.empty() && title) continue;  // a section's name, between the header and its first row
    if (title ||
        (!header.empty() && (*each + 1 != header.back() || (own[0] <= body[0] && isPairRow(sheet, *each)))))
      break;
    header.push_back(*each);
  }
  std::reverse(header.begin(), header.end());
  const auto isHeaded = [&](std::uint32_t column) {
    return std::any_of(header.begin(), header.end(), [&](std::uint32_t above) {
      return !sheet.cell(above, column).empty() && !isMissingMark(sheet.cell(above, column));
    });
  };
  const std::size_t headed = std::count_if(body.begin(), body.end(), isHeaded);
  const bool spans = 2 * headed >= body.size() && (headed > 1 || (headed == 1 && !isHeaded(body[0])));
  return spans && !sheet.firstText(header.back()).ends_with(':') ? header : Rows();
}

bool holdsPairsOnly(const Sheet& sheet, const SheetTable& table) {
  const auto isPair = [&](std::uint32_t row) { return isPairRow(sheet, row) || sheet.filledCells(row) == 1; };
  return std::all_of(table.headerRows.begin(), table.headerRows.end(), isPair) &&
         std::all_of(table.rows.begin(), table.rows.end(), isPair);
}

// Such as a list of large claims: it stands apart below a total, with words where that has figures.
bool startsOtherList(const Sheet& sheet, std::uint32_t row, std::uint32_t total) {
  if (row < total + 2 || !sheet.isBlank(total + 1) || totalnessOf(sheet.firstText(total)) == Totalness::None)
    return false;
  const Rows columns = filledColumns(sheet, row);
  return std::any_of(columns.begin() + 1, columns.end(), [&](std::uint32_t column) {
    const std::string_view cell = sheet.cell(row, column);
    return looksNumeric(sheet.cell(total, column)) && std::none_of(cell.begin(), cell.end(), isDigit) &&
           wordsOf(cell).size() > 1 && !looksNumeric(cell) && !isMissingMark(cell);
  });
}

bool startsTable(const Sheet& sheet, const Rows& header, std::uint32_t first, const SheetTable& before) {
  if (header.empty()) return startsOtherList(sheet, first, before.rows.back());
  for (std::uint32_t row = before.rows.back() + 1; row < header[0]; ++row) {
    if (sheet.isBlank(row)) return true;
  }
  return holdsPairsOnly(sheet, before) || knownLabelsIn(sheet, header[0]) > 1;
}

std::string titleAbove(const Sheet& sheet, const SheetTable& table) {
  for (std::uint32_t back = 1; back <= std::min(table.range.first.row, 2U); ++back) {
    const std::uint32_t row = table.range.first.row - back;
    if (sheet.isBlank(row)) continue;
    const bool names = sheet.filledCells(row) == 1 && meaningOf(sheet.firstText(row)).isMeasure();
    return names ? std::string(sheet.firstText(row)) : "";
  }
  return "";
}

void measure(const Sheet& sheet, SheetTable& table) {
  constexpr std::size_t kEnough = 300;
  table.range = {{table.headerRows.empty() ? table.rows[0] : table.headerRows[0], kNone},
                 {table.rows.back(), 0}};
  Rows rows = table.headerRows;
  rows.insert(rows.end(), table.rows.begin(), table.rows.begin() + std::min(table.rows.size(), kEnough));
  for (const std::uint32_t row : rows) {
    const Rows columns = filledColumns(sheet, row);
    if (columns.empty()) continue;
    table.range.first.column = std::min(table.range.first.column, columns.front());
    table.range.last.column = std::max(table.range.last.column, columns.back());
  }
  table.title = titleAbove(sheet, table);
}

}  // namespace

bool isPairRow(const Sheet& sheet, std::uint32_t row) {
  const Rows columns = filledColumns(sheet, row);
  if (columns.empty() || columns.size() % 2 != 0 || columns.size() > 6) return false;
  for (std::size_t i = 0; i < columns.size(); i += 2) {
    const std::string_view label = sheet.cell(row, columns[i]);
    const std::string_view value = sheet.cell(row, columns[i + 1]);
    if (looksNumeric(label) || parseAnyPeriod(label) || columns[i + 1] > columns[i] + 2) return false;
    if (label.ends_with(':')) continue;
    const Meaning meaning = meaningOf(value);
    if (((meaning.isMeasure() || meaning.isTime()) && meaning.otherWords == 0 && !parseAnyPeriod(value)) ||
        (columns.size() > 2 && !meaningOf(label).isKnown()))
      return false;
  }
  return true;
}

std::vector<SheetTable> tablesIn(const Sheet& sheet) {
  // A long sheet is an export. It may have a heading, but nobody has put a second table below it.
  constexpr std::uint32_t kLongSheet = 20'000;
  constexpr std::uint32_t kTop = 60;
  constexpr std::uint32_t kShortSheet = 300;
  constexpr std::size_t kMostTables = 300;
  std::vector<SheetTable> tables;
  Rows labelRows;
  bool afterFigures = false;
  std::uint32_t seen = 0;
  for (std::uint32_t row = 0; row < sheet.rowCount(); ++row) {
    if (sheet.isBlank(row)) {
      afterFigures = false;
      continue;
    }
    if (++seen > kTop && (sheet.rowCount() > kLongSheet || tables.size() > kMostTables)) {
      if (!tables.empty()) tables.back().rows.push_back(sheet.rowCount() - 1);
      break;
    }
    if ((!afterFigures || seen <= kShortSheet) && isLabelRow(sheet, row)) {
      labelRows.push_back(row);
      afterFigures = false;
      continue;
    }
    const Rows header = labelRows.empty() ? Rows() : headerAbove(sheet, labelRows, row);
    if (tables.empty() || startsTable(sheet, header, row, tables.back())) tables.push_back({header});
    tables.back().rows.push_back(row);
    labelRows.clear();
    afterFigures = true;
  }
  while (tables.size() > 1 &&
         (holdsPairsOnly(sheet, tables[0]) ||
          (tables[0].rows.size() == 1 && tables[1].rows.size() > 1 &&
           (tables[0].headerRows.empty() || knownLabelsIn(sheet, tables[0].headerRows[0]) == 0))))
    tables.erase(tables.begin());
  for (SheetTable& table : tables) measure(sheet, table);
  return tables;
}

bool hasPeriodsDown(const Sheet& sheet, const SheetTable& table) {
  const std::size_t count = std::min<std::size_t>(table.rows.size(), 30);
  const std::size_t periods =
      std::count_if(table.rows.begin(), table.rows.begin() + count,
                    [&](std::uint32_t row) { return isCalendarPeriod(sheet.cell(row, table.keyColumn())); });
  return 2 * periods > count;
}

std::vector<std::string> labelsOf(const Sheet& sheet, const SheetTable& table) {
  std::vector<std::string> labels;
  for (std::uint32_t column = table.keyColumn(); column <= table.range.last.column; ++column) {
    std::string& label = labels.emplace_back();
    for (const std::uint32_t row : table.headerRows) {
      if (const std::string_view cell = sheet.cell(row, column); !cell.empty())
        label.append(label.empty() ? "" : " ").append(cell);
    }
  }
  return labels;
}

bool areSeries(const std::vector<std::string>& labels) {
  const auto first = labels.begin();
  return std::count_if(first, first + std::min<std::size_t>(labels.size(), 12),
                       [](const std::string& label) { return splitLabelledPeriod(label).has_value(); }) > 1;
}

}  // namespace credence
