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

template <class Runs>
auto firstReaching(Runs& runs, std::uint32_t row) {
  return std::partition_point(runs.begin(), runs.end(),
                              [&](const Ledger::Run& run) { return run.last < row; });
}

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
  const Run run{range.first.row, range.last.row, kind};
  for (std::uint32_t column = range.first.column; column <= range.last.column && column < columns_.size();
       ++column)
    mark(column, {&run, 1});
}

void Ledger::mark(std::uint32_t column, std::span<const Run> marks) {
  if (marks.empty() || column >= columns_.size()) return;
  std::vector<Run>& runs = columns_[column];
  const auto from = firstReaching(runs, marks[0].first);
  auto old = from;
  std::vector<Run> merged;
  merged.reserve(2 * marks.size() + 1);
  for (Run each : marks) {
    if (!merged.empty()) each.first = std::max(each.first, merged.back().last + 1);
    if (each.first > each.last) continue;
    for (; old != runs.end() && old->first <= each.last; ++old) {
      if (old->first < each.first)
        merged.push_back({old->first, std::min(old->last, each.first - 1), old->kind});
      if (old->last <= each.last) continue;
      old->first = each.last + 1;
      break;
    }
    merged.push_back(each);
  }
  // Most marks take the place of as many, and then no later run has to move.
  const std::ptrdiff_t common = std::min(old - from, std::ssize(merged));
  runs.insert(runs.erase(std::copy_n(merged.begin(), common, from), old), merged.begin() + common,
              merged.end());
}

const LedgerEntry* Ledger::at(CellAt cell) const {
  const std::vector<Run>& runs = columns_[cell.column];
  const auto run = firstReaching(runs, cell.row);
  return run == runs.end() || run->first > cell.row ? nullptr : &kinds_[run->kind];
}

std::vector<CellRange> Ledger::unmarked() const {
  std::vector<CellRange> found;
  for (std::uint32_t column = 0; column < columns_.size(); ++column) {
    auto next = columns_[column].begin();
    bool open = false;
    for (std::uint32_t row = 0; row < sheet_.rowCount(); ++row) {
      if (next != columns_[column].end() && next->first == row) {
        row = (next++)->last;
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
  // The ranges that reach the column before, from the top: each one's kind and place.
  std::vector<std::pair<Kind, std::size_t>> before;
  for (std::uint32_t column = 0; column < columns_.size(); ++column) {
    std::vector<std::pair<Kind, std::size_t>> reached;
    auto beside = before.begin();
    const auto rangeBeside = [&]() -> CellRange& { return ranges[beside->first][beside->second]; };
    for (auto run = columns_[column].begin(); run != columns_[column].end();) {
      const Kind kind = run->kind;
      CellRange range{{run->first, column}, {run->last, column}};
      for (++run; run != columns_[column].end() && run->kind == kind && run->first == range.last.row + 1;
           ++run)
        range.last.row = run->last;
      while (beside != before.end() && rangeBeside().first.row < range.first.row) ++beside;
      const bool widens = beside != before.end() && beside->first == kind &&
                          rangeBeside().first.row == range.first.row &&
                          rangeBeside().last.row == range.last.row;
      if ((!widens && ranges[kind].size() >= kMostLedgerRanges) ||
          (kinds_[kind].use != CellUse::Used && !kinds_[kind].asked &&
           range.last.row - range.first.row < kLongRun && !holdsFigure(range)))
        continue;
      reached.emplace_back(kind, widens ? beside->second : ranges[kind].size());
      if (widens) {
        rangeBeside().last.column = column;
      } else {
        ranges[kind].push_back(range);
      }
    }
    before = std::move(reached);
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
