#include "core/table/blocks/named_tables.h"

#include <algorithm>
#include <set>

#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/layout/header.h"
#include "core/table/layout/stacked.h"
#include "core/table/layout/titled_tables.h"

namespace credence {
namespace {

struct Section {
  std::uint32_t nameRow;
  std::string_view name;
  std::uint32_t headerRow;
};

// The name may have a remark beside it, such as the insurer or the policy's number.
std::optional<Section> sectionOf(const Sheet& sheet, const SheetTable& table) {
  if (table.headerRows.empty() || table.headerRows.size() > 2 || table.headerRows.back() == 0) return {};
  const std::uint32_t header = table.headerRows.back();
  const std::string_view first = sheet.firstText(header - 1);
  const std::size_t colon = first.find(':');
  const std::string_view name = colon == std::string_view::npos ? first : trimmed(first.substr(colon + 1));
  if (name.empty() || sheet.filledCells(header - 1) > 2 || !isLabelRow(sheet, header - 1)) return {};
  return Section{header - 1, name, header};
}

std::set<std::string_view> keysOf(const Sheet& sheet, const SheetTable& table) {
  std::set<std::string_view> keys;
  for (const std::uint32_t row : table.rows) keys.insert(sheet.cell(row, table.keyColumn()));
  return keys;
}

}  // namespace

bool joinNamedTables(const Sheet& sheet, const std::vector<SheetTable>& tables, SheetChanges& changes) {
  std::vector<Section> sections;
  std::set<std::string_view> names;
  for (const SheetTable& table : tables) {
    const std::optional<Section> section = sectionOf(sheet, table);
    if (!section || !names.insert(section->name).second) return false;
    sections.push_back(*section);
  }
  if (areMostlyMeasures(names)) return false;
  const std::uint32_t header = sections[0].headerRow;
  const bool across = areSeries(labelsOf(sheet, tables[0])) && !hasPeriodsDown(sheet, tables[0]);
  std::vector<std::uint32_t> differing;
  for (std::uint32_t column = 0; column < sheet.columnCount; ++column) {
    const auto differs = [&](const Section& each) {
      return sheet.cell(each.headerRow, column) != sheet.cell(header, column);
    };
    if (std::any_of(sections.begin(), sections.end(), differs)) differing.push_back(column);
    if (meaningOf(sheet.cell(header, column)).namesRisks()) return false;
  }
  const auto isAlone = [&](const Section& each) { return sheet.filledCells(each.nameRow) == 1; };
  const auto isOfUnits = [&](std::uint32_t column) {
    return std::none_of(sections.begin(), sections.end(), [&](const Section& each) {
      const Meaning meaning = meaningOf(sheet.cell(each.headerRow, column));
      return meaning.isLossAmount() || meaning.isPremium() || meaning.isTime();
    });
  };
  const std::set<std::string_view> keys = keysOf(sheet, tables[0]);
  // The layouts read the plainest case themselves.
  if (across ? !differing.empty() || !(areMostlyMeasures(keys) || namePremiumAndLosses(keys))
             : (differing.empty() && std::all_of(sections.begin(), sections.end(), isAlone)) ||
                   !std::all_of(differing.begin(), differing.end(), isOfUnits))
    return false;

  changes.texts[{header, sheet.columnCount}] = kTitleField;
  for (const std::uint32_t column : differing) changes.texts[{header, column}] = "Other";
  for (std::size_t t = 0; t < tables.size(); ++t) {
    changes.setAside.push_back(
        {CellRange::ofRows(sections[t].nameRow, sections[t].headerRow - (t == 0 ? 1 : 0), sheet),
         CellReason::Heading});
    for (const std::uint32_t row : tables[t].rows) changes.texts[{row, sheet.columnCount}] = sections[t].name;
    // A measure without figures would be taken for the next table's title.
    const std::uint32_t end = t + 1 < tables.size() ? sections[t + 1].nameRow : sheet.rowCount();
    for (std::uint32_t row = sections[t].headerRow + 1; across && row < end; ++row) {
      if (sheet.filledCells(row) == 1 && isLabelRow(sheet, row))
        changes.setAside.push_back({CellRange::ofRows(row, row, sheet), CellReason::Note});
    }
  }
  return true;
}

}  // namespace credence
