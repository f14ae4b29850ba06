#include "core/table/layout/crosstab.h"

#include <algorithm>
#include <set>

#include "core/common/text.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/cells/vocabulary/money_words.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/layout/blocks.h"
#include "core/table/layout/gather.h"
#include "core/table/layout/stacked.h"

namespace credence {
namespace {

// A stub column that says, row by row, "Losses" or "Premium".
std::uint32_t findMeasureColumn(const Sheet& sheet, const Block& block, bool olderRules) {
  const std::size_t rows = std::min(block.rows.size(), kRowsLookedAt);
  for (const std::uint32_t column : block.stubColumns) {
    const std::set<std::string_view> values = valuesIn(sheet, block, column);
    if ((values.size() < rows && areMostlyMeasures(values)) ||
        (!olderRules && 2 * values.size() <= rows && namePremiumAndLosses(values)))
      return column;
  }
  return kNone;
}

// Takes the last stub of words before the figures for the measures' names, whatever they say.
std::uint32_t assumeMeasureColumn(const Sheet& sheet, Block& block) {
  std::vector<std::uint32_t>& stubs = block.stubColumns;
  const auto holdsUnits = [&](std::uint32_t column) {
    const std::set<std::string_view> values = valuesIn(sheet, block, column);
    return stubs.size() > 1 && std::all_of(values.begin(), values.end(), saysOnlyUnit);
  };
  while (!stubs.empty() && (stubs.back() > block.columns[0].column || holdsUnits(stubs.back()) ||
                            holdsFigures(sheet, stubs.back(), block.rows[0]) ||
                            valuesIn(sheet, block, stubs.back()).size() < 2)) {
    stubs.pop_back();
  }
  const bool few = !stubs.empty() && valuesIn(sheet, block, stubs.back()).size() <= kMostMeasuresDown;
  return few ? stubs.back() : kNone;
}

// One client's losses in one block, and its premiums in another. Clients' names would repeat.
std::uint32_t measureColumnOfBlocks(const Sheet& sheet, std::vector<Block>& blocks) {
  std::set<std::string_view> names;
  for (const Block& block : blocks) {
    if (block.stubColumns.empty() || block.stubColumns[0] != blocks[0].stubColumns[0]) return kNone;
    for (const std::uint32_t row : block.rows) {
      if (!names.insert(sheet.cell(row, block.stubColumns[0])).second || names.size() > kMostMeasuresDown)
        return kNone;
    }
  }
  if (!nameLosses(names)) return kNone;
  for (Block& block : blocks) block.stubColumns.resize(1);
  return blocks[0].stubColumns[0];
}

}  // namespace

void unpivot(const Header& header, const Across& across, const std::vector<int>& skipRows, Records& records) {
  records.layout = across.layout;
  records.labels = across.labels;
  Across kept = across;
  if (totalnessOf(across.columns.back().key) >= Totalness::Bare) {
    const std::string& total = across.columns.back().key;
    std::erase_if(kept.columns, [&](const AcrossColumn& column) { return column.key == total; });
    records.warnings.push_back(
        {"total-column",
         "The last column, " + inQuotes(total) + ", was skipped as a total. Rename it if it is a client."});
  }
  if (kept.columns.empty()) return;
  std::vector<Block> blocks = findBlocks(header, kept, records);
  if (blocks.empty()) return;
  std::uint32_t measureColumn = findMeasureColumn(*records.sheet, blocks[0], header.olderRules);
  // Over rows of vehicles and of payments, a title such as "Motor claims" does not say what all figures are.
  if (blocks.size() == 1 && !blocks[0].stubColumns.empty() && !header.olderRules) {
    const std::set<std::string_view> names = valuesIn(*records.sheet, blocks[0], blocks[0].stubColumns[0]);
    std::set<Sense> senses;
    for (const std::string_view name : names) senses.insert(meaningOf(name).sense);
    if (areMostlyMeasures(names) && senses.size() > 2) blocks[0].title.clear();
  }
  const std::uint32_t ofBlocks =
      blocks.size() > 1 && !header.olderRules ? measureColumnOfBlocks(*records.sheet, blocks) : kNone;
  if (ofBlocks != kNone && across.layout == Layout::PeriodsAcross) return;
  if (across.layout == Layout::MeasuresDown) {
    measureColumn = blocks.size() == 1 ? assumeMeasureColumn(*records.sheet, blocks[0]) : ofBlocks;
    if (measureColumn == kNone) return;
    // Such a row is a field, so it cannot be left out later, as a record is.
    for (Block& block : blocks)
      std::erase_if(block.rows, [&](std::uint32_t row) {
        const bool unwanted = std::count(skipRows.begin(), skipRows.end(), row + 1) > 0;
        if (unwanted) records.skip(row, SkipReason::Chosen);
        return unwanted;
      });
    std::erase_if(blocks, [](const Block& block) { return block.rows.empty(); });
    if (blocks.empty()) return;
  }
  gather(header, blocks, measureColumn, records);
}

}  // namespace credence
