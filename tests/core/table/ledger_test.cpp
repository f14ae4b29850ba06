#include "core/table/ledger/ledger.h"

#include <gtest/gtest.h>

#include <random>

#include "core/table/cells/parse_sheet.h"

namespace credence {
namespace {

constexpr std::uint32_t kPaintedRows = 24;
constexpr std::uint32_t kPaintedColumns = 3;

TEST(Ledger, KeepsWhatPaintingEachCellWouldLeave) {
  std::string text;
  for (std::uint32_t row = 0; row < kPaintedRows; ++row) text += "1\t2\t3\n";
  const Sheet sheet = parseSheet(text, false);
  std::mt19937 random(1969);
  const auto below = [&](std::uint32_t count) { return static_cast<std::uint32_t>(random() % count); };
  for (int trial = 0; trial < 300; ++trial) {
    Ledger ledger(sheet);
    std::map<CellAt, std::string> painted;
    for (std::uint32_t left = 1 + below(8); left > 0; --left) {
      const std::string name(1, static_cast<char>('a' + below(3)));
      const Ledger::Kind kind = ledger.kind(CellReason::Aside, name);
      std::vector<Ledger::Run> runs;
      for (std::uint32_t row = below(12); row < kPaintedRows; row = runs.back().last + 1 + below(12))
        runs.push_back({row, std::min(row + below(6), kPaintedRows - 1), kind});
      for (std::uint32_t column = below(kPaintedColumns); column < kPaintedColumns; column += 1 + below(2)) {
        ledger.mark(column, runs);
        for (const Ledger::Run& run : runs) {
          for (std::uint32_t row = run.first; row <= run.last; ++row) painted[{row, column}] = name;
        }
      }
    }
    std::map<CellAt, std::string> listed;
    for (const LedgerEntry& entry : ledger.entries()) {
      for (const std::string& name : entry.ranges) {
        const CellRange range = parseRange(name, sheet, "range");
        for (const auto& [at, own] : painted) {
          if (range.has(at)) listed[at] += entry.text;
        }
      }
    }
    ASSERT_EQ(listed, painted);
    for (std::uint32_t cell = 0; cell < kPaintedRows * kPaintedColumns; ++cell) {
      const CellAt at{cell / kPaintedColumns, cell % kPaintedColumns};
      const LedgerEntry* entry = ledger.at(at);
      ASSERT_EQ(entry == nullptr ? "" : entry->text, painted.contains(at) ? painted[at] : "");
    }
  }
}

}  // namespace
}  // namespace credence
