#include "core/table/blocks/frame.h"

#include <algorithm>
#include <set>

#include "core/common/checks.h"
#include "core/common/text.h"
#include "core/table/blocks/header_rows.h"
#include "core/table/blocks/join.h"
#include "core/table/blocks/named_tables.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/cells/vocabulary/money_words.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/layout/header.h"
#include "core/table/layout/stacked.h"
#include "core/table/sheet/limits.h"

namespace credence {
namespace {

Sheet swappedSheet(const Sheet& sheet, const std::string& option) {
  if (sheet.rowCount() > kMostColumns) {
    throw Refusal{.code = "too-large",
                  .message = "Swapped, the sheet would pass the limit of " + counted(kMostColumns, "column") +
                             ". Paste the table alone, or leave it as it stands.",
                  .option = option};
  }
  Sheet swapped = remade(
      sheet, sheet.columnCount, [&](std::uint32_t) { return sheet.rowCount(); },
      [&](CellAt at) {
        return sheet.untrimmed({at.column, at.row});
      });
  swapped.swapped = true;
  swapped.separator = sheet.separator == ',' ? '\t' : sheet.separator;  // no cell can have been split
  swapped.shortRows.clear();
  return swapped;
}

std::vector<CellRange> allAround(const CellRange& range, const Sheet& sheet) {
  const auto [first, last] = range;
  std::vector<CellRange> around;
  if (first.row > 0) around.push_back(CellRange::ofRows(0, first.row - 1, sheet));
  if (last.row + 1 < sheet.rowCount())
    around.push_back(CellRange::ofRows(last.row + 1, sheet.rowCount() - 1, sheet));
  if (first.column > 0) around.push_back({{first.row, 0}, {last.row, first.column - 1}});
  if (last.column + 1 < sheet.columnCount)
    around.push_back({{first.row, last.column + 1}, {last.row, sheet.columnCount - 1}});
  return around;
}

// Such tables are pages or blocks of one, and the layouts put them together.
bool areAlike(const Sheet& sheet, const SheetTable& a, const SheetTable& b) {
  const std::vector<std::string> first = labelsOf(sheet, a);
  const std::vector<std::string> second = labelsOf(sheet, b);
  if (areSeries(first) && areSeries(second)) return hasPeriodsDown(sheet, a) == hasPeriodsDown(sheet, b);
  // A line of units may stand under one header alone.
  const auto isKnown = [&](const std::string& label) {
    return std::any_of(first.begin(), first.end(), [&](const std::string& own) {
      const auto [shorter, longer] =
          std::minmax(own, label, [](const auto& x, const auto& y) { return x.size() < y.size(); });
      return squeezed(own) == squeezed(label) ||
             (longer.starts_with(shorter) && saysOnlyUnit(longer.substr(shorter.size())));
    });
  };
  const std::size_t shared = std::count_if(second.begin() + 1, second.end(), isKnown);
  const bool measuresDiffer =
      !a.title.empty() && !b.title.empty() && meaningOf(a.title).isVolume() != meaningOf(b.title).isVolume();
  // A list of large claims shares "Paid" and "Incurred" with the years above it.
  const auto isDetail = [&](const std::string& label) {
    const Sense sense = meaningOf(label).sense;
    return !isKnown(label) &&
           (sense == Sense::ClaimDetail || sense == Sense::ClaimNumber || sense == Sense::LossDate);
  };
  return 2 * shared >= second.size() && std::none_of(second.begin(), second.end(), isDetail) &&
         (!measuresDiffer || hasPeriodsDown(sheet, a));
}

CellRange withTitle(const Sheet& sheet, const SheetTable& table) {
  std::uint32_t top = table.range.first.row;
  if (top > 0 && sheet.filledCells(top - 1) == 1 && isLabelRow(sheet, top - 1)) --top;
  return CellRange::ofRows(top, table.range.last.row, sheet);
}

// Where the lines above would pass for the header, or for data.
void setAsideHeading(const Sheet& sheet, const SheetTable& main, bool joined, SheetChanges& changes) {
  if (main.headerRows.empty()) return;
  const Header found = findHeader(sheet, {});
  const bool clear = found.row != kNone && found.row >= main.headerRows[0] &&
                     found.row <= main.headerRows.back() &&
                     (found.upper == kNone || found.upper >= main.headerRows[0] ||
                      sheet.cell(found.upper, main.keyColumn()).empty() ||
                      (sheet.filledCells(found.upper) > 2 && !isPairRow(sheet, found.upper)));
  for (std::uint32_t row = 0; row < main.headerRows[0] && (!clear || joined); ++row) {
    if (!sheet.isBlank(row) &&
        (isPairRow(sheet, row) || !isLabelRow(sheet, row) || found.row < main.headerRows[0]) &&
        sheet.firstText(row) != main.title)
      changes.setAside.push_back({CellRange::ofRows(row, row, sheet), CellReason::Heading});
  }
}

// "Excess" and 500, below a client's years and apart from them.
void setAsideClosingPairs(const Sheet& sheet, const SheetTable& main, SheetChanges& changes) {
  if (!hasPeriodsDown(sheet, main) || main.range.last.column < main.keyColumn() + 2) return;
  const auto isNote = [&](std::uint32_t row) {
    return isPairRow(sheet, row) && totalnessOf(sheet.firstText(row)) == Totalness::None;
  };
  auto first = std::find_if_not(main.rows.rbegin(), main.rows.rend(), isNote).base();
  while (first != main.rows.end() && first != main.rows.begin() && *first == *(first - 1) + 1) ++first;
  if (first != main.rows.end() && first != main.rows.begin())
    changes.setAside.push_back(
        {CellRange::ofRows(*(first - 1) + 1, main.rows.back(), sheet), CellReason::Note});
}

SheetTable tableWithin(const Sheet& sheet, const CellRange& range, const std::string& option) {
  SheetChanges outside;
  for (const CellRange& each : allAround(range, sheet))
    outside.setAside.push_back({each, CellReason::Chosen});
  const std::vector<SheetTable> tables = tablesIn(outside.applyTo(sheet));
  if (!tables.empty()) return tables[0];
  throw Refusal{.code = "empty-table",
                .message = "There is no table of figures in " + range.name() + ". Choose other cells.",
                .option = option};
}

SheetTable withHeader(const Sheet& sheet, const std::vector<int>& rows, const std::string& option) {
  SheetTable table;
  for (const int row : std::set<int>(rows.begin(), rows.end())) {
    requireCount(option, row, 1, static_cast<int>(sheet.rowCount()));
    table.headerRows.push_back(row - 1);
  }
  table.range = CellRange::ofRows(table.headerRows[0], sheet.rowCount() - 1, sheet);
  const auto isEmpty = [&](std::uint32_t row) { return sheet.cell(row, table.keyColumn()).empty(); };
  while (table.keyColumn() < table.range.last.column && isEmpty(table.headerRows.back() + 1) &&
         std::all_of(table.headerRows.begin(), table.headerRows.end(), isEmpty))
    ++table.range.first.column;
  constexpr std::uint32_t kLongest = 20'000;
  for (std::uint32_t row = table.headerRows.back() + 1;
       row < sheet.rowCount() && table.rows.size() < kLongest; ++row) {
    if (!sheet.isBlank(row)) table.rows.push_back(row);
  }
  if (!table.rows.empty()) table.range.last.row = table.rows.back();
  return table;
}

// The measures run down the side, and names across the top, which no layout reads.
bool wantsSwap(const Sheet& sheet) {
  constexpr std::uint32_t kShortSheet = 40;
  if (sheet.rowCount() > kShortSheet) return false;
  const std::vector<SheetTable> tables = tablesIn(sheet);
  if (tables.size() != 1 || tables[0].headerRows.size() != 1) return false;
  const std::vector<std::string> labels = labelsOf(sheet, tables[0]);
  std::set<std::string_view> names;
  for (const std::uint32_t row : tables[0].rows) names.insert(sheet.cell(row, tables[0].keyColumn()));
  const auto isVolume = [](std::string_view name) { return meaningOf(name).isVolume(); };
  // "Vans" and "Trucks" may be names, though they could be volumes.
  const auto isMoney = [](std::string_view name) {
    const Meaning meaning = meaningOf(name);
    return meaning.isLossAmount() || meaning.isQuotient() || meaning.isPremium();
  };
  return labels.size() > 2 && names.size() == tables[0].rows.size() && areMostlyMeasures(names) &&
         std::any_of(names.begin(), names.end(), isVolume) && !areSeries(labels) &&
         std::none_of(labels.begin() + 1, labels.end(), isMoney) &&
         holdsFigures(sheet, tables[0].keyColumn() + 1, tables[0].rows[0]);
}

}  // namespace

Frame::Frame(const Sheet& sheet, const Arrangement& arrangement, const std::string& prefix,
             const std::optional<std::string>& volumesRange)
    : headerRow(arrangement.headerRow), given_(&sheet), whole_(&sheet), table_(&sheet) {
  if (volumesRange) volumes = parseRange(*volumesRange, sheet, "exposureTable.range");
  keepToChoice(sheet, arrangement, prefix);
  if (!arrangement.headerRow) findBlocks(arrangement, prefix);
}

void Frame::keepToChoice(const Sheet& given, const Arrangement& arrangement, const std::string& prefix) {
  if (arrangement.range) range = parseRange(*arrangement.range, given, prefix + "range");
  for (const CellRange& each : range ? allAround(*range, given) : std::vector<CellRange>())
    setAside.push_back({each, CellReason::Chosen});
  for (const std::string& text : arrangement.leaveOut)
    setAside.push_back({parseRange(text, given, prefix + "leaveOut"), CellReason::Chosen});
  if (!setAside.empty()) table_ = keep(SheetChanges{setAside}.applyTo(given));
  const bool free = !arrangement.headerRow && !arrangement.layout && arrangement.headerRows.empty();
  if (!(arrangement.swap ? *arrangement.swap : free && wantsSwap(*table_))) return;

  // A heading would turn into a column, so only the table itself is swapped.
  if (const std::vector<SheetTable> tables = range ? std::vector<SheetTable>() : tablesIn(*table_);
      tables.size() == 1 && tables[0].range.first.row > 0 && !tables[0].headerRows.empty()) {
    setAside.push_back({CellRange::ofRows(0, tables[0].range.first.row - 1, given), CellReason::Heading});
    table_ = keep(SheetChanges{setAside}.applyTo(given));
  }
  const bool copied = table_ != whole_;
  whole_ = keep(swappedSheet(given, prefix + "swap"));
  table_ = copied ? keep(swappedSheet(*table_, prefix + "swap")) : whole_;
  for (SetAside& each : setAside) each.range = each.range.swapped();
  for (std::optional<CellRange>* each : {&range, &volumes}) {
    if (*each) *each = (*each)->swapped();
  }
}

void Frame::findBlocks(const Arrangement& arrangement, const std::string& prefix) {
  const Sheet& sheet = *table_;
  const bool headed = !arrangement.headerRows.empty();
  std::vector<SheetTable> tables =
      headed ? std::vector{withHeader(sheet, arrangement.headerRows, prefix + "headerRows")}
             : tablesIn(sheet);
  std::optional<SheetTable> premiums;
  if (volumes) {
    premiums = tableWithin(*whole_, *volumes, "exposureTable.range");
    std::erase_if(
        tables, [&](const SheetTable& table) { return !headed && volumes->hasRow(table.rows[0]) && !range; });
  }
  if (tables.empty()) return;

  // The first table that is not one of premiums alone.
  const auto isOfVolumes = [&](const SheetTable& table) {
    const TableContent content = contentOf(sheet, table);
    return content.volumes && !content.losses;
  };
  auto main =
      tables.size() > 1 ? std::find_if_not(tables.begin(), tables.end(), isOfVolumes) : tables.begin();
  if (main == tables.end() || (main != tables.begin() && areAlike(sheet, tables[0], *main)))
    main = tables.begin();
  const bool wantsVolumes = tables.size() > 1 && !contentOf(sheet, *main).volumes;

  SheetChanges changes;
  const auto isLikeMain = [&](const SheetTable& table) { return areAlike(sheet, *main, table); };
  if (tables.size() > 1 && !premiums && std::all_of(tables.begin(), tables.end(), isLikeMain) &&
      joinNamedTables(sheet, tables, changes)) {
    setAsideHeading(sheet, *main, true, changes);
    range = CellRange::ofRows(main->headerRows.back() - 1, sheet.rowCount() - 1, sheet);
    return apply(changes);
  }
  const bool joined = joinHeaderRows(sheet, *main, headed, changes);
  if (joined) joinedHeader = main->headerRows;
  if (headed) headerRow = static_cast<int>(main->headerRows.back() + 1);
  if (headed && main->headerRows[0] > 0)
    changes.setAside.push_back({CellRange::ofRows(0, main->headerRows[0] - 1, sheet), CellReason::Heading});
  if (!headed) {
    setAsideHeading(sheet, *main, joined, changes);
    setAsideUnitLines(sheet, *main, changes);
    setAsideClosingPairs(sheet, *main, changes);
  }
  CellRange extent = main->range;
  for (const SheetTable& table : tables) {
    if (&table == &*main) continue;
    if (table.range.first.row > main->range.first.row && areAlike(sheet, *main, table)) {
      if (joined) joinHeaderRows(sheet, table, false, changes);
      extent.last = {table.range.last.row, std::max(extent.last.column, table.range.last.column)};
    } else if (SheetChanges trial; wantsVolumes && !premiums &&
                                   (isOfVolumes(table) || (contentOf(sheet, table).volumes &&
                                                           joinTables(sheet, *main, table, trial)))) {
      premiums = table;
    } else {
      otherTables.push_back(table.range);
      changes.setAside.push_back({withTitle(sheet, table), CellReason::OtherTable, true});
    }
  }
  if (premiums) {
    changes.setAside.push_back({volumes ? *volumes : withTitle(sheet, *premiums), CellReason::Unpaired});
    volumesJoined = joinTables(volumes ? *whole_ : sheet, *main, *premiums, changes);
    if (!volumes)
      volumes = {{withTitle(sheet, *premiums).first.row, premiums->keyColumn()}, premiums->range.last};
  }
  if (changes.empty()) return;
  if (!range && !changes.setAside.empty())
    range = {{withTitle(sheet, *main).first.row, extent.first.column}, extent.last};
  apply(changes);
}

void Frame::apply(const SheetChanges& changes) {
  setAside.insert(setAside.end(), changes.setAside.begin(), changes.setAside.end());
  table_ = keep(changes.applyTo(*table_));
}

}  // namespace credence
