#include "wasm/bindings/tables.h"

#include <emscripten/bind.h>

#include "core/table/as_pasted.h"
#include "core/table/cells/parse_sheet.h"
#include "core/table/format1/format1.h"
#include "core/table/read_figures.h"
#include "wasm/bindings/outcome.h"

namespace credence {

CREDENCE_ENUM(Layout, "long", "periods-across", "risks-across", "valuations-across", "measures-down")
CREDENCE_ENUM(Accrual, "cumulative", "incremental")
CREDENCE_ENUM(ReadingPart, "layout", "losses", "weight", "valuation", "risk", "period", "filter")
CREDENCE_ENUM(DateOrder, "day-first", "month-first")
CREDENCE_ENUM(EmptyLoss, "gap", "zero")
CREDENCE_ENUM(RepeatedWeights, "add", "once")
CREDENCE_ENUM(RunningTotals, "none", "losses", "both")
CREDENCE_ENUM(SkipReason, "title", "note", "repeated-header", "total", "chosen", "invalid")
CREDENCE_FIELDS(CellEdit, row, column, text)

template <class Object, class Visit>
void visitFields(js::Tag<ColumnNames>, Object& names, Visit visit) {
#define CREDENCE_VISIT_ROLE(name, kind) visit(#name, names.name);
  CREDENCE_ROLES(CREDENCE_VISIT_ROLE, CREDENCE_VISIT_ROLE, CREDENCE_VISIT_ROLE)
  visit("deduction", names.deduction);
  visit("weightDeduction", names.weightDeduction);
  visit("levels", names.levels);
  visit("ignore", names.ignore);
}

CREDENCE_FIELDS(RowFilter, column, values)
CREDENCE_FIELDS(Arrangement, range, leaveOut, swap, layout, headerRow, headerRows, filter, skipRows, keepRows,
                olderRules)
CREDENCE_FIELDS(ReadOptions, columns, exposureColumns, table, exposureTable, decimal, dateOrder, triangle,
                yearStartMonth, latestPeriod, emptyLoss, repeatedWeights, runningTotals, confirmed, perCent,
                skipInvalid, detectLevels)
CREDENCE_FIELDS(FieldDescription, name, sheetColumns, sheetRows, numeric, values)
CREDENCE_FIELDS(SkippedRow, row, reason)
CREDENCE_FIELDS(InvalidCell, row, column, value, code, message)
CREDENCE_FIELDS(Phrase, text, part)
CREDENCE_ENUM(CellUse, "used", "derived", "left-out")
CREDENCE_ENUM(CellReason, "losses", "deduction", "weight", "count", "key", "total", "quotient", "part",
              "alternative", "aside", "heading", "note", "other-table", "chosen", "filtered", "invalid",
              "unpaired", "superseded", "unplaced")
CREDENCE_FIELDS(LedgerEntry, use, reason, text, asked, ranges)
CREDENCE_FIELDS(Heading, insured, currency, unit, valuedAt)
CREDENCE_FIELDS(TableDescription, sentence, question, doubts, agreements, totalsAgree, ledger, heading, range,
                volumes, swap, joinedHeader, deductionColumns, weightDeductionColumns, unusedColumns, layout,
                headerRow, headerRows, fields, columns, lossColumns, weightColumns, triangle, dateOrder,
                groupings, levels, decimal, mixedDecimals, skipped, invalid, invalidCount, doubtfulTotals)
CREDENCE_FIELDS(Figures, headers, columns, percent, rows, warnings)
CREDENCE_FIELDS(Reading, refusal, table, exposure)

namespace {

using js::val;

struct EarlierVersions {
  std::optional<Portfolio> pasted;
  std::optional<Portfolio> edited;
};

struct OpenTable {
  Sheet sheet;
  std::vector<CellEdit> undoing;           // would take the edits back
  std::optional<EarlierVersions> earlier;  // of the reading, once a renewal has asked
  std::optional<Reading> reading;
  val riskNames = val::undefined();  // those of the reading, once they have crossed
  ReadOptions readWith;
  int readBeside = 0;  // the exposure table's handle
};

std::map<int, OpenTable> openTables;
int lastHandle = 0;

const Sheet* sheetOf(int handle) { return handle != 0 ? &openTables.at(handle).sheet : nullptr; }

// `fill` writes the bytes straight into the module's memory.
val openTable(double size, const val& fill, const val& edits, bool olderRules) {
  return outcomeOf([&] {
    requireReadableSize(size);
    std::string bytes;
    bytes.reserve(static_cast<std::size_t>(size) + 1);  // for the line end that the parser adds
    bytes.resize(static_cast<std::size_t>(size));
    fill(val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<unsigned char*>(bytes.data()))));
    Sheet sheet = parseSheet(std::move(bytes), olderRules);
    std::vector<CellEdit> undoing = js::readAs<std::vector<CellEdit>>(edits);
    if (!undoing.empty()) {
      Sheet edited = withEdits(sheet, undoing);
      for (CellEdit& edit : undoing) edit.text = sheet.untrimmed({edit.row - 1U, edit.column - 1U});
      sheet = std::move(edited);
    }

    val opened = val::object();
    opened.set("handle", ++lastHandle);
    opened.set("rowCount", sheet.rowCount());
    opened.set("columnCount", sheet.columnCount);
    opened.set("encoding", sheet.encoding);
    opened.set("separator", std::string(1, sheet.separator));
    opened.set("partedAtSpaces", sheet.partedAtSpaces);
    openTables[lastHandle] = {std::move(sheet), std::move(undoing)};
    return opened;
  });
}

void closeTable(int handle) { openTables.erase(handle); }

val tableCells(int handle, unsigned firstRow, unsigned count) {
  return outcomeOf([&] {
    const Sheet& sheet = openTables.at(handle).sheet;
    std::vector<std::vector<std::string>> rows;
    for (unsigned row = firstRow; row < sheet.rowCount() && rows.size() < count; ++row) {
      std::vector<std::string>& cells = rows.emplace_back();
      for (unsigned column = 0; column < sheet.columnCount; ++column)
        cells.emplace_back(sheet.cell(row, column));
    }
    return js::write(rows);
  });
}

val tableFigures(int handle, const val& decimal) {
  return outcomeOf([&] {
    return js::write(
        readFigures(openTables.at(handle).sheet, js::readAs<std::optional<std::string>>(decimal)));
  });
}

// The header stays as it was edited, since the reading names its columns by it.
Sheet unedited(const OpenTable& table, const TableDescription& read) {
  std::vector<CellEdit> undoing = table.undoing;
  std::erase_if(undoing, [&](const CellEdit& edit) {
    return read.layout == Layout::Long &&
           std::count(read.headerRows.begin(), read.headerRows.end(), read.swap ? edit.column : edit.row) > 0;
  });
  return withEdits(table.sheet, undoing);
}

EarlierVersions earlierVersionsOf(const OpenTable& table) {
  const Reading& reading = *table.reading;
  const OpenTable* exposure = table.readBeside != 0 ? &openTables.at(table.readBeside) : nullptr;
  EarlierVersions earlier;
  if (const auto options = withNothingLeftOut(table.readWith, reading, false))
    earlier.edited = readPortfolio(table.sheet, sheetOf(table.readBeside), *options).portfolio;
  if (table.undoing.empty() && (exposure == nullptr || exposure->undoing.empty())) return earlier;
  const std::optional<Sheet> volumes =
      exposure != nullptr ? std::optional(unedited(*exposure, *reading.exposure)) : std::nullopt;
  earlier.pasted = readPortfolio(unedited(table, reading.table), volumes ? &*volumes : nullptr,
                                 *withNothingLeftOut(table.readWith, reading, true))
                       .portfolio;
  return earlier;
}

val describeTables(const val& source) {
  return outcomeOf([&] { return js::write(readingOf(source)); });
}

val describeAsFormat1(const val& source) {
  return outcomeOf([&] {
    const Sheet& table = openTables.at(source["table"].as<int>()).sheet;
    const Sheet* exposure = sheetOf(js::readAs<int>(source["exposure"]));
    return js::write(readPortfolio(
        table, exposure, withFormat1Guesses(table, exposure, js::readAs<ReadOptions>(source["reading"]))));
  });
}

}  // namespace

const Reading& readingOf(const val& source) {
  OpenTable& table = openTables.at(source["table"].as<int>());
  const int exposure = js::readAs<int>(source["exposure"]);
  const auto options = js::readAs<ReadOptions>(source["reading"]);
  // Where the table has no grouping, looking for levels changes nothing.
  ReadOptions comparable = options;
  if (table.reading && table.reading->portfolio &&
      table.reading->exposure.value_or(table.reading->table).levels.empty()) {
    comparable.detectLevels = table.readWith.detectLevels;
  }
  if (!table.reading || exposure != table.readBeside || !(comparable == table.readWith)) {
    table.riskNames = val::undefined();
    table.earlier.reset();
    table.reading.reset();  // first, so that two readings never share the memory
    table.reading = readPortfolio(table.sheet, sheetOf(exposure), options);
    table.readWith = options;
    table.readBeside = exposure;
  }
  return *table.reading;
}

Versions versionsOf(const val& source) {
  OpenTable& table = openTables.at(source["table"].as<int>());
  if (!table.earlier) table.earlier = earlierVersionsOf(table);
  const auto& [pasted, edited] = *table.earlier;
  return {pasted ? &*pasted : nullptr, edited ? &*edited : nullptr, &*table.reading->portfolio};
}

const Sheet& mainSheetOf(const val& source) { return openTables.at(source["table"].as<int>()).sheet; }

val riskNamesOf(const val& source) {
  OpenTable& table = openTables.at(source["table"].as<int>());
  if (table.riskNames.isUndefined()) table.riskNames = js::write(table.reading->portfolio->riskNames);
  return table.riskNames.call<val>("slice");
}

EMSCRIPTEN_BINDINGS(tables) {
  emscripten::function("openTable", &openTable);
  emscripten::function("closeTable", &closeTable);
  emscripten::function("tableCells", &tableCells);
  emscripten::function("tableFigures", &tableFigures);
  emscripten::function("describeTables", &describeTables);
  emscripten::function("describeAsFormat1", &describeAsFormat1);
}

}  // namespace credence
