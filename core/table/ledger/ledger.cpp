#include "core/table/ledger/ledger.h"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "core/common/sorting.h"
#include "core/table/cells/number.h"
#include "core/table/cells/vocabulary/money_words.h"

namespace credence {
namespace {

constexpr std::array kReasonTexts = {"Losses",
                                     "Deducted from the losses",
                                     "What the losses are measured against",
                                     "Number of claims",
                                     "Names, periods and headers",
                                     "A total",
                                     "A ratio of other cells",
                                     "A part of figures that are used",
                                     "Another measure of the losses or the exposure",
                                     "Neither losses nor a premium or exposure",
                                     "A heading",
                                     "A note",
                                     "Another table",
                                     "Left out by your choice",
                                     "Left out by the filter, or after the latest period",
                                     "In a row that cannot be read",
                                     "Losses without a premium or exposure, or the reverse",
                                     "An earlier valuation of the same claim",
                                     "It has no place in the table"};

static_assert(kReasonTexts.size() == static_cast<std::size_t>(CellReason::Unplaced) + 1);

}  // namespace

bool isFigureCell(std::string_view text) {
  return isSpreadsheetError(text) ||
         (std::any_of(text.begin(), text.end(), isDigit) && (looksNumeric(text) || isScaledAmount(text)));
}

Ledger::Kind Ledger::kind(CellReason reason, const std::string& text, bool asked) {
  const std::string words = text.empty() ? kReasonTexts[static_cast<std::size_t>(reason)] : text;
  const auto same = [&](const LedgerEntry& each) {
    return each.reason == reason && each.asked == asked && each.text == words;
  };
  const Kind found = std::find_if(kinds_.begin(), kinds_.end(), same) - kinds_.begin();
  const CellUse use = reason <= CellReason::Key        ? CellUse::Used
                      : reason <= CellReason::Quotient ? CellUse::Derived
                                                       : CellUse::LeftOut;
  if (found == kinds_.size()) kinds_.push_back({use, reason, words, asked});
  return found;
}

void Ledger::mark(const CellRange& range, Kind kind) {
  const std::uint32_t first = range.first.row;
  const std::uint32_t last = range.last.row;
  for (std::uint32_t column = range.first.column; column <= range.last.column && column < columns_.size();
       ++column) {
    std::map<std::uint32_t, Run>& runs = columns_[column];
    const auto cutBefore = [&](std::uint32_t row) {
      const auto after = runs.lower_bound(row);
      if (after == runs.begin() || std::prev(after)->second.last < row) return after;
      Run& across = std::prev(after)->second;
      return runs.emplace_hint(after, row, Run{std::exchange(across.last, row - 1), across.kind});
    };
    const auto from = cutBefore(first);
    runs.emplace_hint(runs.erase(from, cutBefore(last + 1)), first, Run{last, kind});
  }
}

const LedgerEntry* Ledger::at(CellAt cell) const {
  const std::map<std::uint32_t, Run>& runs = columns_[cell.column];
  const auto after = runs.upper_bound(cell.row);
  if (after == runs.begin() || std::prev(after)->second.last < cell.row) return nullptr;
  return &kinds_[std::prev(after)->second.kind];
}

std::vector<CellRange> Ledger::unmarked() const {
  std::vector<CellRange> found;
  for (std::uint32_t column = 0; column < columns_.size(); ++column) {
    auto next = columns_[column].begin();
    bool open = false;
    for (std::uint32_t row = 0; row < sheet_.rowCount(); ++row) {
      if (next != columns_[column].end() && next->first == row) {
        row = (next++)->second.last;
        open = false;
      } else if (isFigureCell(sheet_.cell(row, column))) {
        if (!std::exchange(open, true)) found.push_back({{row, column}, {row, column}});
        found.back().last.row = row;
      }
    }
  }
  return found;
}

bool Ledger::holdsFigure(const CellRange& range) const {
  for (std::uint32_t row = range.first.row; row <= range.last.row && row < sheet_.rowCount(); ++row) {
    for (std::uint32_t column = range.first.column; column <= range.last.column && column < sheet_.width(row);
         ++column) {
      if (isFigureCell(sheet_.cell(row, column))) return true;
    }
  }
  return false;
}

std::vector<LedgerEntry> Ledger::entries() const {
  constexpr std::uint32_t kLongRun = 1000;  // not worth a search for figures
  std::vector<std::vector<CellRange>> ranges(kinds_.size());
  std::map<std::tuple<Kind, std::uint32_t, std::uint32_t>, std::size_t> latest;
  for (std::uint32_t column = 0; column < columns_.size(); ++column) {
    for (auto run = columns_[column].begin(); run != columns_[column].end();) {
      const Kind kind = run->second.kind;
      CellRange range{{run->first, column}, {run->second.last, column}};
      for (++run;
           run != columns_[column].end() && run->second.kind == kind && run->first == range.last.row + 1;
           ++run)
        range.last.row = run->second.last;
      if (kinds_[kind].use != CellUse::Used && !kinds_[kind].asked &&
          range.last.row - range.first.row < kLongRun && !holdsFigure(range))
        continue;
      const auto [beside, isNew] =
          latest.try_emplace({kind, range.first.row, range.last.row}, ranges[kind].size());
      if (!isNew && ranges[kind][beside->second].last.column + 1 == column) {
        ranges[kind][beside->second].last.column = column;
      } else if (ranges[kind].size() < kMostLedgerRanges) {
        beside->second = ranges[kind].size();
        ranges[kind].push_back(range);
      } else if (isNew) {
        latest.erase(beside);
      }
    }
  }
  std::vector<LedgerEntry> entries;
  for (Kind kind = 0; kind < kinds_.size(); ++kind) {
    if (ranges[kind].empty()) continue;
    LedgerEntry& entry = entries.emplace_back(kinds_[kind]);
    for (const CellRange& range : ranges[kind])
      entry.ranges.push_back((sheet_.swapped ? range.swapped() : range).name());
  }
  stableSort(entries, [](const auto& a, const auto& b) { return a.reason < b.reason; });
  return entries;
}

}  // namespace credence
