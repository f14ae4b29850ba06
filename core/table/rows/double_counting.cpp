#include "core/table/rows/double_counting.h"

#include <algorithm>

#include "core/common/text.h"
#include "core/table/rows/unnamed_total.h"
#include "core/table/sheet/row_list.h"

namespace credence {
namespace {

using Indices = std::vector<std::uint32_t>;

constexpr std::size_t kMadeByHand = 500;  // records; in a longer table, some would add up by chance

// Do the neighbours on one side, of the same period or else of the same risk, add up to this record?
bool addsUpNeighbours(const Entries& entries, std::size_t own, std::ptrdiff_t step, bool inPeriod) {
  constexpr double kLeast = 1000;
  const double losses = entries.value.usableOrZero(own);
  const double weight = entries.weight.usableOrZero(own);
  double lossesLeft = losses;
  double weightLeft = weight;
  int parts = 0;
  for (std::size_t i = own + step; i < entries.size() && weightLeft > 1 && std::min(losses, weight) >= kLeast;
       i += step) {
    const bool alike = inPeriod ? entries.periodOf(i) == entries.periodOf(own)
                                : entries.risk.ofRecord[i] == entries.risk.ofRecord[own];
    if (entries.fate[i] != Fate::Kept || !alike) continue;
    lossesLeft -= entries.value.usableOrZero(i);
    weightLeft -= entries.weight.usableOrZero(i);
    ++parts;
  }
  return parts > 1 && std::abs(weightLeft) <= 1 && std::abs(lossesLeft) <= 1;
}

// "Of which fire", "Our share", "As at 31 December".
bool namesViewOfOthers(std::string_view name) {
  using enum Idea;
  const std::vector<std::string> words = wordsOf(name);
  const HeaderIdeas found = ideasOf(name);
  if (words.size() > 1 && (isAmong(words[0], "thereof davon dont waarvan") ||
                           isAmong(words[0] + words[1], "ofwhich dicui asat asof")))
    return true;
  return found.otherWords == 0 && found.ideas.anyOf({Cumulative, Share, Net, Earlier});
}

struct Repeats {
  Indices records;
  bool ofPeriod = false;  // or else of a risk
};

Repeats repeatsIn(const Entries& entries, const std::vector<bool>& keptByChoice) {
  Repeats found;
  if (entries.size() > kMadeByHand || entries.valuation) return found;
  const bool amounts = entries.roles.valueKind == ValueKind::Loss;
  std::vector<bool> isView;
  for (const std::string_view name : entries.risk.index.texts())
    isView.push_back(entries.roles.risk != kNone && namesViewOfOthers(name));
  // Of two valuations, the first stays.
  if (std::find(isView.begin() + 1, isView.end(), false) == isView.end())
    isView[entries.risk.ofRecord[0]] = false;
  for (const bool ofPeriod : {false, true}) {
    for (std::uint32_t i = 0; i < entries.size(); ++i) {
      if (entries.fate[i] != Fate::Kept || (!keptByChoice.empty() && keptByChoice[i])) continue;
      if ((!ofPeriod && isView[entries.risk.ofRecord[i]]) ||
          (amounts &&
           (addsUpNeighbours(entries, i, -1, !ofPeriod) || addsUpNeighbours(entries, i, 1, !ofPeriod))))
        found.records.push_back(i);
    }
    found.ofPeriod = ofPeriod;
    if (!found.records.empty() || !entries.period) break;
  }
  return found;
}

std::vector<int> joined(std::vector<int> rows, const std::vector<int>& more) {
  rows.insert(rows.end(), more.begin(), more.end());
  return rows;
}

Choice leavingOutColumns(const Records& records, const Indices& found, const Brief& brief) {
  std::vector<std::string> ranges = brief.arrangement.leaveOut;
  for (const std::uint32_t record : found) {
    for (const Field& field : records.fields) {
      const std::uint32_t column =
          field.isStub() || field.runsAcross() ? kNone : records.at(field, record).column;
      if (column == kNone) continue;
      const std::string range = records.sheet->swapped ? std::to_string(column + 1) : columnLetter(column);
      if (std::count(ranges.begin(), ranges.end(), range) == 0) ranges.push_back(range);
    }
  }
  return listing("Leave it out", brief.tableOption("leaveOut"), ranges);
}

}  // namespace

void askAboutDoubleCounting(Entries& entries, const std::vector<bool>& keptByChoice, const Brief& brief,
                            std::vector<int>& doubtfulRows) {
  const Arrangement& arrangement = brief.arrangement;
  Records& records = entries.records;
  std::erase_if(doubtfulRows, [&](int row) {
    return std::count(arrangement.skipRows.begin(), arrangement.skipRows.end(), row) > 0;
  });
  Repeats found;
  std::string doubt =
      "reads like a total, but its figures are not the sum of other rows, so it was priced as a client";
  if (doubtfulRows.empty() && brief.kind != TableKind::Claims) {
    found.records = recordsOfUnnamedTotal(entries, keptByChoice);
    doubt = "is the sum of all others, but its name does not say “total”, so it was priced as a client";
    if (found.records.empty()) {
      found = repeatsIn(entries, keptByChoice);
      doubt = "seems to add up or repeat other figures, which then count twice";
    }
  }
  if (doubtfulRows.empty() && found.records.empty()) return;
  const LabelColumn& key = found.ofPeriod ? *entries.period : entries.risk;
  std::string subject =
      found.records.empty() || key.field == kNone ? "A name" : inQuotes(key.text(found.records[0]));
  Choices choices;
  if (!found.records.empty() && key.field != kNone && records.fields[key.field].runsAcross()) {
    choices = {leavingOutColumns(records, found.records, brief)};
  } else {
    for (const std::uint32_t record : found.records)
      doubtfulRows.push_back(static_cast<int>(records.rows[record] + 1));
    doubtfulRows.erase(std::unique(doubtfulRows.begin(), doubtfulRows.end()), doubtfulRows.end());
    RowList rows;
    for (const int row : doubtfulRows) rows.add(row - 1);
    subject += " (" + rows.text() + ")";
    choices = {
        listing("Leave it out", brief.tableOption("skipRows"), joined(arrangement.skipRows, doubtfulRows)),
        listing(found.ofPeriod ? "It is a period" : "It is a client", brief.tableOption("keepRows"),
                joined(arrangement.keepRows, doubtfulRows))};
  }
  records.warnings.push_back(
      {"doubtful-total", subject + " " + doubt + ". Leave it out if it is a total or a repeat.", choices});
}

}  // namespace credence
