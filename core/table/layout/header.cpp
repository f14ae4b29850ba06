#include "core/table/layout/header.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/common/checks.h"
#include "core/table/cells/number.h"
#include "core/table/cells/period.h"
#include "core/table/cells/shorthand.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/cells/vocabulary/money_words.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/cells/years_back.h"

namespace credence {
namespace {

constexpr std::uint32_t kRowsSearched = 300;

std::string onOneLine(std::string_view text) {
  std::string line;
  while (!text.empty()) {
    const std::size_t space = leadingSpace(text);
    if (space == 0 || !line.ends_with(' ')) line += space == 0 ? text[0] : ' ';
    text.remove_prefix(std::max<std::size_t>(space, 1));
  }
  return line;
}

// In small steps one way; a value may repeat, and the run may start again.
bool isRun(const std::vector<double>& values, double longestStep) {
  std::vector<double> distinct;
  for (const double value : values) {
    if (std::find(distinct.begin(), distinct.end(), value) == distinct.end()) distinct.push_back(value);
  }
  if (distinct.size() < 2) return false;
  const double direction = distinct[1] > distinct[0] ? 1 : -1;
  return std::adjacent_find(distinct.begin(), distinct.end(), [&](double a, double b) {
           return (b - a) * direction <= 0 || (b - a) * direction > longestStep;
         }) == distinct.end();
}

bool isDataRow(const Sheet& sheet, std::uint32_t row) {
  return !sheet.isBlank(row) && !isLabelRow(sheet, row);
}

std::uint32_t nextFilledRow(const Sheet& sheet, std::uint32_t row) {
  do {
    ++row;
  } while (row < sheet.rowCount() && sheet.isBlank(row));
  return row;
}

// The columns that data rows fill, and how many of them one usually does.
struct BodyShape {
  std::vector<std::uint32_t> columns;
  std::uint32_t usualFilled = 1;
};

// A range may start far down a sheet.
std::uint32_t endOfSearch(const Sheet& sheet) {
  const std::uint32_t first = sheet.rowCount() > 0 && sheet.isBlank(0) ? nextFilledRow(sheet, 0) : 0;
  return std::min(sheet.rowCount(), first + kRowsSearched);
}

BodyShape bodyShape(const Sheet& sheet) {
  std::vector<std::uint32_t> uses(sheet.columnCount);
  std::vector<std::uint32_t> filled;
  for (std::uint32_t row = 0, end = endOfSearch(sheet); row < end; ++row) {
    if (!isDataRow(sheet, row)) continue;
    filled.push_back(sheet.filledCells(row));
    for (std::uint32_t column = 0; column < sheet.width(row); ++column) {
      uses[column] += sheet.cell(row, column).empty() ? 0 : 1;
    }
  }
  BodyShape shape;
  if (filled.empty()) return shape;
  std::sort(filled.begin(), filled.end());
  shape.usualFilled = filled[filled.size() / 2];
  for (std::uint32_t column = 0; column < sheet.columnCount; ++column) {
    if (8 * uses[column] >= filled.size()) shape.columns.push_back(column);
  }
  return shape;
}

bool spansBody(const Sheet& sheet, std::uint32_t row, const BodyShape& body) {
  const std::size_t covered = std::count_if(body.columns.begin(), body.columns.end(),
                                            [&](auto column) { return !sheet.cell(row, column).empty(); });
  const bool understood =
      covered >= 2 && meaningOf(sheet.firstText(row)).isKnown() && !readsLikeNote(sheet.firstText(row));
  return understood ||
         (2 * covered > body.columns.size() && covered >= std::min<std::size_t>(2, body.columns.size()));
}

// How much of a row reads like a header.
int headerEvidence(const Sheet& sheet, std::uint32_t row) {
  int evidence = 0;
  for (std::uint32_t column = 0; column < sheet.width(row); ++column) {
    const std::string_view cell = sheet.cell(row, column);
    evidence += meaningOf(cell).isKnown() || splitLabelledPeriod(cell) ? 1 : 0;
  }
  return evidence;
}

bool repeatsLabels(const Sheet& sheet, std::uint32_t row) {
  std::set<std::string_view> seen = {""};
  for (std::uint32_t column = 0; column < sheet.width(row); ++column) seen.insert(sheet.cell(row, column));
  return seen.size() < sheet.filledCells(row);
}

bool isUnitsRow(const Sheet& sheet, std::uint32_t row) {
  for (std::uint32_t column = 0; column < sheet.width(row); ++column) {
    const std::string_view cell = sheet.cell(row, column);
    const bool unit = cell.empty() || cell.find_first_of("([") == 0 || cell.starts_with("in ") ||
                      cell.starts_with("en ") || cell == "-" || looksNumeric("1 " + std::string(cell));
    if (!unit || (looksNumeric(cell) && cell != "(000)" && cell != "-")) return false;
  }
  return true;
}

// Words, then ages in even steps, with a calendar period below one of the words; or ages alone,
// over a triangle.
bool headsTriangle(const Sheet& sheet, std::uint32_t row, const std::vector<double>& ages) {
  constexpr double kLongestStep = 12;
  if (ages.size() < 3 || ages[0] > 2 * kLongestStep || ages[1] <= ages[0] || !isRun(ages, kLongestStep))
    return false;
  if (ages[2] - ages[1] != ages[1] - ages[0]) return false;
  if (ages.size() == sheet.filledCells(row) && isStaircase(sheet, row + 1, ages.size())) return true;
  bool overPeriods = false;
  for (std::uint32_t column = 0; column < sheet.width(row) && !looksNumeric(sheet.cell(row, column));
       ++column) {
    if (isCalendarPeriod(sheet.cell(row, column))) return false;
    overPeriods = overPeriods || isCalendarPeriod(sheet.cell(row + 1, column));
  }
  return overPeriods;
}

// "Paid" and "Outstanding" below "Claims", with nothing below the other headers.
bool subdividesHeader(const Sheet& sheet, std::uint32_t row, std::uint32_t next) {
  if (next != row + 1 || next >= sheet.rowCount() || !sheet.cell(next, 0).empty()) return false;
  return sheet.filledCells(next) > 1 && isLabelRow(sheet, next) && !isUnitsRow(sheet, next) &&
         2 * headerEvidence(sheet, next) >= static_cast<int>(sheet.filledCells(next));
}

// "Premium", and then "#REF!" or "tbc" in every column.
bool holdsPlaceholders(const Sheet& sheet, std::uint32_t row) {
  const std::string_view last = sheet.width(row) > 2 ? sheet.cell(row, sheet.width(row) - 1) : "";
  if (last.empty() || last != sheet.cell(row, sheet.width(row) - 2)) return false;
  return isSpreadsheetError(last) ||
         (meaningOf(sheet.firstText(row)).isMeasure() &&
          (meaningOf(last).ideas.has(Idea::Remark) || (!meaningOf(last).isKnown() && !onlyQualifies(last))) &&
          sheet.cell(row, 1) == last && sheet.cell(row, 0) != last);
}

// "Premium", and then "118,170 ?" or "about 118,170" below the first year.
bool holdsAnnotatedFigures(const Sheet& sheet, std::uint32_t row) {
  constexpr int kLeastDigits = 3;
  const std::string_view cell = sheet.cell(row, 1);
  return row > 0 && std::count_if(cell.begin(), cell.end(), isDigit) >= kLeastDigits &&
         isCalendarPeriod(sheet.cell(row - 1, 1)) && meaningOf(sheet.cell(row, 0)).isMeasure() &&
         !meaningOf(cell).isKnown() && !parseAnyPeriod(cell);
}

bool lacksRowNameHeader(const Sheet& sheet, const Header& header) {
  const std::uint32_t width = sheet.width(header.row);
  std::set<std::string_view> names;
  std::uint32_t row = header.firstBodyRow;
  for (; row < std::min(sheet.rowCount(), header.firstBodyRow + kRowsSearched); ++row) {
    if (sheet.width(row) != width + 1 || sheet.cell(row, width).empty()) return false;
    if (!names.insert(sheet.cell(row, 0)).second) return false;
  }
  // With a name for the risks in first place, only row numbers may stand before it.
  const bool namesRisks = meaningOf(sheet.cell(header.row, 0)).namesRisks();
  return names.size() > 1 && (!namesRisks || sheet.cell(header.firstBodyRow, 0) == "1");
}

}  // namespace

std::string Header::label(const Sheet& sheet, std::uint32_t column) const {
  return column < shift ? "" : onOneLine(sheet.cell(row, column - shift));
}

std::string Header::upperLabel(const Sheet& sheet, std::uint32_t column) const {
  return onOneLine(sheet.cell(upper, column));
}

bool isLabelRow(const Sheet& sheet, std::uint32_t row, double oldestAge) {
  std::vector<double> values;
  bool years = true;
  for (std::uint32_t column = 0; column < sheet.width(row); ++column) {
    const std::string_view cell = sheet.cell(row, column);
    // Beside "Year", amounts such as 100k are limits that head the columns.
    if (column > 0 && parseShorthand(cell, '.').value_or(WrittenNumber{}).value != 0 &&
        !meaningOf(sheet.cell(row, 0)).isTime())
      return false;
    if (!looksNumeric(cell)) continue;
    if (!isDigit(cell[0]) && !std::any_of(cell.begin(), cell.end(), isDigit)) continue;  // a dash
    if (column == 0 && !isDigit(cell[0]) && cell.ends_with("000") &&
        parseEitherWay(cell).value_or(WrittenNumber{1}).value == 0)
      continue;  // "£000"
    const std::optional<Period> period = parsePeriod(cell);
    if (!period) return false;
    years = years && period->kind != PeriodKind::Count;
    values.push_back(period->start);
  }
  if (values.empty()) return !holdsPlaceholders(sheet, row) && !holdsAnnotatedFigures(sheet, row);
  constexpr double kTenYears = 120;
  if (years) return isRun(values, kTenYears);

  // Small numbers are labels only beside an empty corner or one that says what they are.
  const std::string_view corner = sheet.cell(row, 0);
  const Meaning meaning = meaningOf(corner);
  const bool plainWord = meaning.isKnown() && !std::any_of(corner.begin(), corner.end(), isDigit);
  // "Months: 12, 12, 12, 8" gives the length of each period.
  if (values.size() > 2 && std::count(values.begin(), values.end(), 12) + 1 >= std::ssize(values))
    return false;
  if (plainWord && meaning.isTime())
    return sheet.filledCells(row) > 2 && *std::max_element(values.begin(), values.end()) < oldestAge &&
           !yearsBackIn(corner) && !saysLater(corner) && !saysLater(sheet.cell(row + 1, 0));
  if (headsTriangle(sheet, row, values)) return true;
  return (corner.empty() || plainWord) && values[0] <= 1 && isRun(values, 1);
}

bool isStaircase(const Sheet& sheet, std::uint32_t firstRow, std::size_t columns) {
  // The future may be empty, "NA" or 0.
  const auto figuresIn = [&](std::uint32_t row) {
    std::size_t figures = 0;
    std::size_t first = kNone;
    for (std::uint32_t column = 0; column < sheet.width(row); ++column) {
      const std::optional<WrittenNumber> number = parseEitherWay(sheet.cell(row, column));
      if (number) first = std::min<std::size_t>(first, column);
      if (number && number->value != 0) figures = column + 1 - first;
    }
    return figures;
  };
  std::uint32_t end = firstRow;
  while (end < sheet.rowCount() && end < firstRow + kRowsSearched && !sheet.isBlank(end)) ++end;
  if (end < firstRow + columns) return false;
  for (std::uint32_t step = 1; step <= columns; ++step) {
    if (figuresIn(end - step) != step) return false;
  }
  return true;
}

bool isBareAges(const Sheet& sheet, std::uint32_t row) {
  const std::string_view first = sheet.cell(row, 0);
  return looksNumeric(first) && !isCalendarPeriod(first) && isLabelRow(sheet, row) &&
         isStaircase(sheet, row + 1, sheet.filledCells(row));
}

bool holdsFigures(const Sheet& sheet, std::uint32_t column, std::uint32_t firstRow) {
  int balance = 0;
  for (std::uint32_t row = firstRow; row < std::min(sheet.rowCount(), firstRow + 60); ++row) {
    const std::string_view cell = sheet.cell(row, column);
    if (!cell.empty() && !isMissingMark(cell))
      balance += looksNumeric(cell) || parseShorthand(cell, '.') ? 1 : -1;
  }
  return balance >= 0;
}

Header headerAt(const Sheet& sheet, std::uint32_t row) {
  Header header{.row = row, .firstBodyRow = row + 1};
  if (row > 0 && sheet.filledCells(row - 1) > 1 && repeatsLabels(sheet, row)) {
    header.upper = row - 1;  // what tells equal labels apart, though it may be numbers
  } else if (row > 0 && !sheet.isBlank(row - 1) && isLabelRow(sheet, row - 1, HUGE_VAL)) {
    const std::string_view first = sheet.firstText(row - 1);
    const bool title =
        readsLikeNote(first) ||
        (sheet.filledCells(row - 1) == 1 && !sheet.cell(row, 0).empty() && !sheet.cell(row - 1, 0).empty());
    if (!title) header.upper = row - 1;
  }
  if (row + 2 < sheet.rowCount() && !sheet.isBlank(row + 1) && isUnitsRow(sheet, row + 1))
    ++header.firstBodyRow;
  if (lacksRowNameHeader(sheet, header)) header.shift = 1;
  return header;
}

Header findHeader(const Sheet& sheet, std::optional<int> chosenRow) {
  if (chosenRow) requireCount("headerRow", *chosenRow, 0, sheet.rowCount());
  if (chosenRow > 0) return headerAt(sheet, *chosenRow - 1);

  const BodyShape body = bodyShape(sheet);
  if (body.columns.empty() && sheet.rowCount() == 1) return headerAt(sheet, 0);
  std::uint32_t firstData = kNone;
  for (std::uint32_t row = 0, end = endOfSearch(sheet); row < end; ++row) {
    if (sheet.isBlank(row)) continue;
    if (!isLabelRow(sheet, row) || (chosenRow && isBareAges(sheet, row))) {
      if (readsLikeNote(sheet.firstText(row)) && sheet.filledCells(row) < body.usualFilled) continue;
      if (firstData == kNone && 2 * sheet.filledCells(row) >= body.usualFilled) firstData = row;
      // One line such as "Year, 2024" may still stand above a header.
      const std::uint32_t next = nextFilledRow(sheet, row);
      if (sheet.filledCells(row) >= body.usualFilled && (next == sheet.rowCount() || isDataRow(sheet, next)))
        break;
      continue;
    }
    if (chosenRow || !spansBody(sheet, row, body)) continue;
    const std::uint32_t next = nextFilledRow(sheet, row);
    const bool continues = next < sheet.rowCount() && isLabelRow(sheet, next) &&
                           spansBody(sheet, next, body) && !isUnitsRow(sheet, next) &&
                           (headerEvidence(sheet, next) >= std::max(headerEvidence(sheet, row), 1) ||
                            repeatsLabels(sheet, next) || headerEvidence(sheet, row) == 0);
    if (!continues && subdividesHeader(sheet, row, next)) return headerAt(sheet, next);
    if (!continues) return headerAt(sheet, row);
  }
  return {.firstBodyRow = firstData == kNone ? 0 : firstData};
}

}  // namespace credence
