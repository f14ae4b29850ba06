#include "core/table/layout/blocks.h"

#include <algorithm>
#include <set>

#include "core/table/cells/number.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/cells/vocabulary/money_words.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/layout/titled_tables.h"

namespace credence {
namespace {

bool namesMeasure(std::string_view text) { return meaningOf(text).isMeasure(); }

// From the block's corner or the lines just above it, between the given columns.
std::string titleOf(const Sheet& sheet, const Header& header, std::uint32_t from, std::uint32_t to) {
  if (header.row == kNone) return "";
  for (std::uint32_t back = 0; back <= std::min(header.row, 3U); ++back) {
    const std::uint32_t row = header.row - back;
    if (back > 0 && !isLabelRow(sheet, row)) break;
    for (std::uint32_t column = from; column < (back == 0 ? std::min(to, from + 1) : to + 1); ++column) {
      const Meaning meaning = meaningOf(sheet.cell(row, column));
      const bool aside =
          meaning.sense == Sense::Aside && meaning.ideas.has(Idea::Aside) && back == 0 && !header.olderRules;
      if (meaning.isMeasure() || aside) return std::string(sheet.cell(row, column));
    }
  }
  return "";
}

// Splits where a column of names stands between figures and the periods start again.
std::vector<Block> blocksSideBySide(const Sheet& sheet, const Header& header,
                                    const std::vector<AcrossColumn>& columns) {
  std::uint32_t top = header.firstBodyRow;
  while (!header.olderRules && top + 1 < sheet.rowCount() && sheet.isBlank(top)) ++top;
  const auto used = [&](std::uint32_t column) {
    return !header.label(sheet, column).empty() || !sheet.cell(top, column).empty();
  };
  std::vector<Block> blocks;
  std::vector<std::uint32_t> between;
  std::vector<std::uint32_t> amongFigures;
  auto next = columns.begin();
  for (std::uint32_t column = 0; column < sheet.columnCount; ++column) {
    if (next == columns.end() || next->column != column) {
      if (used(column)) between.push_back(column);
      continue;
    }
    const bool again =
        !blocks.empty() && !between.empty() && next->key == blocks[0].columns[0].key &&
        totalnessOf(header.label(sheet, between.back())) == Totalness::None &&
        blocks[0].stubColumns.size() <= between.size() &&
        (header.olderRules || (!sheet.cell(header.firstBodyRow, between.back()).ends_with('%') &&
                               !onlyQualifies(header.label(sheet, between.back()))));
    if (blocks.empty() || again) {
      if (again) between.erase(between.begin(), between.end() - blocks[0].stubColumns.size());
      blocks.push_back({titleOf(sheet, header, between.empty() ? column : between[0], column), between});
    }
    if (!blocks.back().columns.empty())
      amongFigures.insert(amongFigures.end(), between.begin(), between.end());
    between.clear();
    blocks.back().columns.push_back(*next++);
  }
  if (blocks.size() == 1) {  // what stands among or after the figures may name or group the rows too
    between.insert(between.begin(), amongFigures.begin(), amongFigures.end());
    blocks[0].stubColumns.insert(blocks[0].stubColumns.end(), between.begin(), between.end());
  }
  return blocks;
}

bool hasFigureCells(const Sheet& sheet, std::uint32_t row, const std::vector<AcrossColumn>& columns) {
  return std::any_of(columns.begin(), columns.end(),
                     [&](const AcrossColumn& column) { return !sheet.cell(row, column.column).empty(); });
}

// Its first figure is neither a year nor the label that the header has there.
bool startsLikeData(const Sheet& sheet, const Header& header, std::uint32_t row, const Block& block) {
  for (const AcrossColumn& across : block.columns) {
    const std::string_view cell = sheet.cell(row, across.column);
    if (cell.empty()) continue;
    const std::optional<WrittenNumber> number = parseEitherWay(cell);
    return number && (number->value < 1900 || number->value > 2100) &&
           cell != sheet.cell(header.row, across.column);
  }
  return false;
}

// A later header shares periods or risks with the first.
std::optional<Across> laterHeader(const Sheet& sheet, std::uint32_t row, const Across& first) {
  if (sheet.filledCells(row) < 2 || !isLabelRow(sheet, row)) return {};
  const auto known = [&](const AcrossColumn& column) {
    return std::any_of(first.columns.begin(), first.columns.end(),
                       [&](const auto& c) { return c.key == column.key; });
  };
  for (Across& found : acrossCandidates(sheet, headerAt(sheet, row), {})) {
    if (found.layout == first.layout && std::any_of(found.columns.begin(), found.columns.end(), known))
      return std::move(found);
  }
  return {};
}

}  // namespace

std::vector<Block> findBlocks(const Header& header, const Across& across, Records& records) {
  constexpr std::size_t kMostBlocks = 200;
  constexpr std::size_t kRowsExamined = 300;  // of a block, since that takes far longer than to read them
  const Sheet& sheet = *records.sheet;
  std::vector<Block> blocks = blocksSideBySide(sheet, header, across.columns);
  std::size_t open = 0;  // the blocks from here on take the rows
  const auto startAgain = [&](const std::string& title) {
    Block block = {title, blocks[open].stubColumns, blocks[open].columns};
    open = blocks.size();
    blocks.push_back(std::move(block));
  };

  bool afterGap = false;
  for (std::uint32_t row = header.firstBodyRow; row < sheet.rowCount(); ++row) {
    if (sheet.isBlank(row)) {
      afterGap = true;
      continue;
    }
    if (!afterGap && blocks[open].rows.size() > kRowsExamined &&
        startsLikeData(sheet, header, row, blocks[open])) {
      for (std::size_t i = open; i < blocks.size(); ++i) blocks[i].rows.push_back(row);
      continue;
    }
    const bool room = blocks.size() < kMostBlocks;
    const std::string_view first = sheet.firstText(row);
    const bool figures = hasFigureCells(sheet, row, blocks[open].columns);
    const bool alone = sheet.filledCells(row) == 1 && isLabelRow(sheet, row);
    const bool lastRow = row + 1 == sheet.rowCount();
    const bool aboveHeader = alone && room && !lastRow && laterHeader(sheet, row + 1, across);
    if (const std::optional<Across> later = room ? laterHeader(sheet, row, across) : std::nullopt) {
      const Header next = headerAt(sheet, row);
      open = blocks.size();
      for (Block& block : blocksSideBySide(sheet, next, later->columns)) blocks.push_back(std::move(block));
      records.headerRows.push_back(row);
    } else if (aboveHeader || (alone && room && namesMeasure(first) && !readsLikeNote(first) && !lastRow)) {
      // Among measures, a name without figures is only one more of them.
      if (aboveHeader || across.layout != Layout::MeasuresDown || header.olderRules)
        startAgain(std::string(first));
      records.skip(row, SkipReason::Title);
    } else if (!figures &&
               (readsLikeNote(first) || (lastRow && sheet.partedAtSpaces && sheet.filledCells(row) == 1) ||
                (alone && (afterGap || sheet.width(row) == 1)))) {
      records.skip(row, SkipReason::Note);
      continue;
    } else {
      const std::vector<std::uint32_t>& rows = blocks[open].rows;
      const bool titled = sheet.cell(header.row, sheet.columnCount - 1) == kTitleField;
      if (afterGap && room && !rows.empty() && first == sheet.firstText(rows[0]) && !titled) startAgain("");
      for (std::size_t i = open; i < blocks.size(); ++i) blocks[i].rows.push_back(row);
    }
    afterGap = false;
  }
  std::erase_if(blocks, [](const Block& block) { return block.rows.empty(); });
  return blocks;
}

std::set<std::string_view> valuesIn(const Sheet& sheet, const Block& block, std::uint32_t column) {
  std::set<std::string_view> values;
  for (std::size_t i = 0; i < std::min(block.rows.size(), kRowsLookedAt); ++i)
    values.insert(sheet.cell(block.rows[i], column));
  values.erase("");
  return values;
}

}  // namespace credence
