#include "core/table/rows/row_triage.h"

#include <algorithm>
#include <set>

#include "core/common/sorting.h"
#include "core/common/text.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/rows/double_counting.h"
#include "core/table/rows/filters.h"
#include "core/table/rows/latest_period.h"
#include "core/table/rows/totals.h"
#include "core/table/sheet/row_list.h"

namespace credence {
namespace {

// Empty where no row is chosen.
std::vector<bool> recordsInRows(const Records& records, const std::vector<int>& rows) {
  if (rows.empty()) return {};
  const std::set<int> chosen(rows.begin(), rows.end());
  std::vector<bool> found(records.size());
  for (std::size_t i = 0; i < found.size(); ++i)
    found[i] = chosen.count(static_cast<int>(records.rows[i] + 1)) > 0;
  return found;
}

void dropRepeatedHeaders(Entries& entries) {
  const Records& records = entries.records;
  if (records.layout != Layout::Long || records.headerRows.empty()) return;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (entries.hasFigure(i) || entries.lacksFigures(i)) continue;
    const auto repeats = [&](std::uint32_t header) {
      return std::all_of(records.fields.begin(), records.fields.end(), [&](const Field& field) {
        return field.sheetColumns.empty() ||
               records.text(field, i) == records.sheet->cell(header, field.sheetColumns[0]);
      });
    };
    if (std::any_of(records.headerRows.begin(), records.headerRows.end(), repeats)) {
      entries.drop(i, SkipReason::RepeatedHeader);
    }
  }
}

// The columns that name a row, from left to right.
std::vector<LabelColumn*> keyColumns(Entries& entries, std::vector<LabelColumn>& filters) {
  std::vector<LabelColumn*> keys = {&entries.risk};
  for (LabelColumn& level : entries.levels) keys.push_back(&level);
  if (entries.period) keys.push_back(&*entries.period);
  if (entries.valuation) keys.push_back(&*entries.valuation);
  const std::uint32_t lastName = entries.risk.field != kNone ? entries.risk.field
                                 : entries.period            ? entries.period->field
                                                             : 0;
  if (entries.group && entries.group->field <= lastName) keys.push_back(&*entries.group);
  for (LabelColumn& filter : filters) {
    if (filter.field <= lastName) keys.push_back(&filter);
  }
  std::erase_if(keys, [&](const LabelColumn* key) {
    return key->field == kNone || entries.records.fields[key->field].runsAcross();
  });
  stableSort(keys, [](const auto* a, const auto* b) { return a->field < b->field; });
  return keys;
}

// A pivot table in outline form puts a name, often with its subtotal, on a row above its periods.
bool isHeading(const Entries& entries, const std::vector<LabelColumn*>& keys, std::size_t i) {
  if (keys.back()->ofRecord[i] != kBlank) return false;
  std::size_t next = i + 1;
  while (next < entries.size() && entries.records.rows[next] == entries.records.rows[i]) ++next;
  if (next == entries.size()) return false;
  const bool deeper =
      std::any_of(keys.begin(), keys.end(), [&](const auto* key) { return key->ofRecord[next] != kBlank; });
  for (auto key = keys.rbegin(); key != keys.rend(); ++key) {
    if ((*key)->ofRecord[i] != kBlank) return deeper && (*key)->ofRecord[next] == kBlank;
  }
  return false;
}

void fillBlankNames(Entries& entries, const std::vector<LabelColumn*>& keys,
                    const std::vector<bool>& headings, bool partsShareWeight) {
  std::vector<std::uint32_t> above(keys.size(), kBlank);
  RowList filled;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const bool heading = headings[i];
    if (entries.fate[i] == Fate::Dropped && !heading) continue;
    const bool part = partsShareWeight && entries.weight.exists() &&
                      isEmptyCell(entries.weight.ofRecord[i]) && entries.hasFigure(i);
    bool leading = true;
    for (std::size_t k = 0; k < keys.size(); ++k) {
      std::uint32_t& label = keys[k]->ofRecord[i];
      leading = leading && label == kBlank && (part || keys[k]->field < keys.back()->field);
      if (leading && above[k] != kBlank && (heading || part || keys.back()->ofRecord[i] != kBlank)) {
        label = above[k];
        filled.add(entries.records.rows[i]);
      }
      if (label != kBlank) above[k] = label;
    }
  }
  if (filled.empty()) return;
  entries.records.warnings.push_back(
      {"blank-names", "Blank names or periods took the one above, as in a pivot table (" + filled.text() +
                          "). Fill them in if that is wrong."});
}

bool isZeroOrEmpty(const NumberColumn& column, std::size_t i) {
  return !column.exists() || isEmptyCell(column.ofRecord[i]) || column.ofRecord[i] == 0;
}

void dropNotes(Entries& entries, const std::vector<bool>& keptByChoice) {
  const std::vector<std::uint32_t>& rows = entries.records.rows;
  const auto isData = [&](std::size_t i) {
    return entries.fate[i] == Fate::Kept && entries.hasFigure(i) && entries.periodOf(i) != kNone;
  };
  std::size_t end = entries.size();
  while (end > 0 && !isData(end - 1)) --end;

  bool detached = false;  // below the data, and after a gap or a total
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (i > 0 && i >= end && (rows[i] > rows[i - 1] + 1 || entries.fate[i - 1] == Fate::Dropped))
      detached = true;
    if (entries.fate[i] != Fate::Kept || isData(i) || (!keptByChoice.empty() && keptByChoice[i])) continue;
    const bool noPeriod = entries.periodOf(i) == kNone;
    const bool trailing = end > 0 && i >= end;
    const bool noteLike = trailing && readsLikeNote(entries.records.sheet->firstText(rows[i]));
    const bool empty = entries.lacksFigures(i);
    const bool named = entries.risk.ofRecord[i] != kBlank;
    if (entries.records.layout != Layout::Long) {
      if (empty && (noPeriod || !named)) entries.fate[i] = Fate::Dropped;
    } else if (noteLike || (empty && (noPeriod || !named)) ||
               (trailing && !entries.hasFigure(i) && (noPeriod || (detached && !entries.period)))) {
      entries.drop(i, SkipReason::Note);
    } else if (noPeriod && named && entries.period->text(i).empty() && isZeroOrEmpty(entries.value, i) &&
               isZeroOrEmpty(entries.weight, i)) {
      entries.fate[i] = Fate::NameOnly;
    }
  }
}

// Rows that are no period, nor a slip for one: "6-yr avg", "Last 3 years", "2026 budget" without losses, and
// whatever follows the last total. The ledger asks about the figures of the last kind.
void dropClosingRows(Entries& entries, const std::vector<bool>& keptByChoice) {
  const Records& records = entries.records;
  if (!entries.period || records.layout != Layout::Long) return;
  std::uint32_t lastOfData = 0;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (entries.fate[i] == Fate::Kept && entries.periodOf(i) != kNone) lastOfData = records.rows[i];
  }
  std::uint32_t closingTotal = kNone;
  for (const auto& [row, reason] : records.skipped) {
    const auto index = static_cast<std::uint32_t>(row - 1);
    if (reason == SkipReason::Total && index > lastOfData) closingTotal = std::min(closingTotal, index);
  }
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (entries.periodOf(i) != kNone || entries.fate[i] != Fate::Kept ||
        (!keptByChoice.empty() && keptByChoice[i]))
      continue;
    const std::string_view label = entries.period->text(i);
    const Ideas ideas = ideasOf(label).ideas;
    const bool spansYears = ideas.has(Idea::Years) && records.rows[i] > lastOfData &&
                            std::count_if(label.begin(), label.end(), isDigit) == 1;
    if (ideas.has(Idea::Average) || spansYears) {
      entries.drop(i, SkipReason::Total);
    } else if ((ideas.has(Idea::Plan) && isZeroOrEmpty(entries.value, i)) ||
               (records.rows[i] > closingTotal && entries.hasFigure(i))) {
      entries.drop(i, SkipReason::Note);
    }
  }
}

}  // namespace

void triageRows(Entries& entries, const Brief& brief, TableDescription& description) {
  const Arrangement& arrangement = brief.arrangement;
  Records& records = entries.records;
  entries.fate.assign(entries.size(), Fate::Kept);
  std::vector<LabelColumn> filters;
  filters.reserve(arrangement.filter.size());
  for (const RowFilter& filter : arrangement.filter)
    filters.push_back(readLabels(records, fieldNamed(records, filter.column, "filter.column")));
  const std::vector<LabelColumn*> keys = keyColumns(entries, filters);
  const std::vector<bool> kept = recordsInRows(records, arrangement.keepRows);

  const bool allData = entries.value.exists() && entries.value.plain && entries.allHavePeriods();
  if (!allData) dropRepeatedHeaders(entries);
  const bool blanks =
      std::any_of(keys.begin(), keys.end(), [](const auto* key) { return key->uses[kBlank] > 0; });
  std::vector<bool> headings(blanks ? entries.size() : 0);
  for (std::size_t i = 0; i < headings.size(); ++i) {
    headings[i] = entries.fate[i] == Fate::Kept && isHeading(entries, keys, i);
    if (headings[i]) entries.drop(i, entries.hasFigure(i) ? SkipReason::Total : SkipReason::Title);
  }
  description.doubtfulTotals = dropTotals(entries, kept);
  if (blanks) fillBlankNames(entries, keys, headings, brief.weightsCountOnce);
  if (!allData) dropClosingRows(entries, kept);
  if (!allData) dropNotes(entries, kept);

  findLatestPeriod(entries, brief.latestPeriod);
  const std::vector<bool> unwanted = recordsInRows(records, arrangement.skipRows);
  for (std::size_t i = 0; i < unwanted.size(); ++i) {
    if (unwanted[i]) entries.drop(i, SkipReason::Chosen);
  }
  findCurrentPeriod(entries, filters);
  applyFilters(entries, filters, brief);

  askAboutDoubleCounting(entries, kept, brief, description.doubtfulTotals);
}

void reportSkippedRows(Records& records) {
  std::vector<SkippedRow>& skipped = records.skipped;
  stableSort(skipped, [](const auto& a, const auto& b) { return a.row < b.row; });
  skipped.erase(std::unique(skipped.begin(), skipped.end(),
                            [](const auto& a, const auto& b) { return a.row == b.row; }),
                skipped.end());
  const auto warn = [&](SkipReason reason, const std::string& code, const std::string& what,
                        const std::string& advice) {
    RowList rows;
    for (const SkippedRow& row : skipped) {
      if (row.reason == reason) rows.add(row.row - 1);
    }
    if (!rows.empty()) records.warnings.push_back({code, what + " (" + rows.text() + "). " + advice});
  };
  warn(SkipReason::Total, "totals-skipped", "Totals were skipped, so that nothing counts twice",
       "Keep a row if it is no total.");
  warn(SkipReason::Note, "notes-skipped", "Lines without a period or figures were skipped as notes",
       "Complete a row if it is data.");
}

}  // namespace credence
