#include "core/table/ledger/reconcile.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "core/common/text.h"
#include "core/table/cells/number.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/roles/own_ratio.h"

namespace credence {
namespace {

// The parts of a total may each be rounded.
bool isSumOf(double stated, double sum, std::size_t parts, double rounding) {
  return std::abs(stated - sum) <=
         std::max(1e-3 * std::abs(sum), std::min(rounding * (parts + 1), 0.02 * std::abs(sum)));
}

struct Difference {
  CellAt at;
  double sum;
};

class RowTotals {
 public:
  explicit RowTotals(const Books& books)
      : books_(books), entries_(books.entries), role_(entries_.size(), Role::Data) {
    std::map<std::uint32_t, SkipReason> reasons;
    for (const auto& [row, reason] : books.records().skipped) reasons[row - 1] = reason;
    for (std::size_t i = 0; i < role_.size(); ++i) {
      const auto skipped =
          entries_.fate[i] == Fate::Dropped ? reasons.find(books.records().rows[i]) : reasons.end();
      if (skipped == reasons.end() || skipped->second == SkipReason::Chosen) {
        whole = whole && (entries_.fate[i] != Fate::Dropped || entries_.lacksFigures(i));
      } else {
        role_[i] = skipped->second == SkipReason::Total && !isAverage(i) ? Role::Total : Role::Other;
      }
    }
  }

  void check(const NumberColumn& column) {
    constexpr std::size_t kMostDifferences = 20;
    const double rounding = roundingOf(books_.survey.profiles[column.field].numbers);
    const Field& field = books_.records().fields[column.field];
    for (std::size_t i = 0; i < role_.size() && differences.size() < kMostDifferences; ++i) {
      const double stated = column.usableOrZero(i);
      if (role_[i] != Role::Total || stated == 0 || entries_.valuationOf(i) == kNone ||
          (field.isStub() && i % field.repeat > 0))
        continue;
      const CellAt at = books_.records().sheet->beforeMoves(books_.records().at(field, i));
      if (const std::optional<double> sum = unlessSome(i, column, rounding)) {
        differences.push_back({at, *sum});
      } else if (!largest || stated > largest->sum) {
        largest = {at, stated};
      }
    }
  }

  bool whole = true;  // no row of data is left out
  std::vector<Difference> differences;
  std::optional<Difference> largest;  // of those that agree

 private:
  enum class Role : std::uint8_t { Data, Total, Other };

  bool isAverage(std::size_t record) {
    const std::string_view label = books_.records().sheet->firstText(books_.records().rows[record]);
    if (!label.empty() && !isVisibleAscii(label[0]) && ideasOf(label).ideas.has(Idea::Average))
      return true;  // "Ø"
    const std::vector<std::string> words = wordsOf(label);
    return std::any_of(words.begin(), words.end(), [&](const std::string& word) {
      if (isDigit(word[0])) return false;
      const auto [known, isNew] = saysAverage_.try_emplace(word);
      if (isNew) known->second = ideasOf(word).ideas.has(Idea::Average);
      return known->second;
    });
  }

  // A total stands below the rows that it adds up, or above them. Gives the sum of all where it is neither.
  std::optional<double> unlessSome(std::size_t total, const NumberColumn& column, double rounding) const {
    const std::uint32_t period = entries_.periodOf(total);
    const bool ofOneRisk = books_.records().layout == Layout::RisksAcross;
    const double stated = column.ofRecord[total];
    std::array<double, 2> sums = {};
    std::array<std::size_t, 2> parts = {};
    // In turns, or each total above its rows would cost a search of all before it.
    for (std::size_t away = 1; away <= total || total + away < role_.size(); ++away) {
      for (const std::size_t side : {0, 1}) {
        const std::size_t i = side == 0 ? total - away : total + away;
        if (i >= role_.size() || role_[i] != Role::Data ||
            entries_.valuationOf(i) != entries_.valuationOf(total) ||
            (period != kNone && entries_.periodOf(i) != period) ||
            (ofOneRisk && entries_.risk.ofRecord[i] != entries_.risk.ofRecord[total]))
          continue;
        if (isSumOf(stated, sums[side] += column.usableOrZero(i), ++parts[side], rounding)) return {};
      }
    }
    const double all = sums[0] + sums[1];
    return isSumOf(stated, all, parts[0] + parts[1], rounding) ? std::nullopt : std::optional(all);
  }

  const Books& books_;
  const Entries& entries_;
  std::vector<Role> role_;
  std::map<std::string, bool> saysAverage_;  // by word, since each client may have a total
};

// A crosstab's column of totals, against each row's figures.
std::vector<Difference> checkColumnOfTotals(const Books& books, bool& found) {
  const Records& records = books.records();
  const Entries& entries = books.entries;
  const Sheet& sheet = *records.sheet;
  if (records.headerRow == kNone || records.layout == Layout::Long || entries.valuation ||
      entries.roles.valueKind == ValueKind::Ratio || entries.addends.size() > 1)
    return {};
  std::vector<std::uint32_t> columns;
  for (std::uint32_t column = 1; column < sheet.width(records.headerRow); ++column) {
    const std::string_view label = sheet.cell(records.headerRow, column);
    if (totalnessOf(label) >= Totalness::Bare && !ideasOf(label).ideas.has(Idea::Average))
      columns.push_back(column);
  }
  if (columns.size() != 1) return {};
  std::map<std::uint32_t, std::map<const NumberColumn*, double>> sums;  // by sheet row
  for (const NumberColumn* column : {&entries.value, &entries.weight}) {
    for (std::size_t i = 0; column->exists() && !records.fields[column->field].isStub() && i < records.size();
         ++i)
      sums[records.at(records.fields[column->field], i).row][column] += column->usableOrZero(i);
  }
  std::vector<Difference> differences;
  for (const auto& [row, ofRow] : sums) {
    const std::optional<WrittenNumber> stated =
        parseEitherWay(sheet.cell(row, columns[0]), books.description.decimal[0]);
    if (!stated || stated->value == 0 || stated->percent) continue;
    found = true;
    const auto agrees = [&](const auto& sum) {
      return isSumOf(stated->value, sum.second, records.fields[0].repeat, 0.5);
    };
    if (std::none_of(ofRow.begin(), ofRow.end(), agrees))
      differences.push_back({{row, columns[0]}, ofRow.begin()->second});
  }
  return differences;
}

// "Incurred" beside "Paid" and "Outstanding", where it is their sum in most rows but not in all.
void checkPartsOfLosses(const Books& books) {
  const std::vector<FieldProfile>& profiles = books.survey.profiles;
  const Roles& roles = books.entries.roles;
  const auto mayExplain = [](const FieldProfile& p) {
    return p.numeric && p.meaning.ideas.anyOf({Idea::Recovery, Idea::Expense, Idea::Unreported});
  };
  if (roles.values.size() != 1 || books.reading.valueSense != Sense::Incurred || books.brief.columns.loss ||
      books.brief.columns.claim || std::any_of(profiles.begin(), profiles.end(), mayExplain))
    return;
  std::vector<std::uint32_t> parts;
  for (std::uint32_t field = 0; field < profiles.size(); ++field) {
    const Sense sense = profiles[field].meaning.sense;
    if (profiles[field].numeric && (sense == Sense::Paid || sense == Sense::Outstanding))
      parts.push_back(field);
  }
  if (parts.size() != 2 || profiles[parts[0]].meaning.sense == profiles[parts[1]].meaning.sense) return;
  const Numbers& stated = profiles[roles.values[0]].numbers;
  const double rounding = roundingOf(stated);
  std::vector<Difference> differences;
  std::size_t agreeing = 0;
  for (std::size_t s = 0; s < stated.size(); ++s) {
    const std::uint32_t record = books.survey.sample[s];
    const double sum = profiles[parts[0]].numbers[s] + profiles[parts[1]].numbers[s];
    if (books.entries.fate[record] != Fate::Kept || std::isnan(sum) || std::isnan(stated[s])) continue;
    if (isSumOf(stated[s], sum, 2, rounding)) {
      ++agreeing;
    } else {
      differences.push_back({books.records().at(books.records().fields[roles.values[0]], record), sum});
    }
  }
  if (differences.empty() || agreeing < 2 * differences.size()) return;
  const std::string option = books.brief.columnOption(roles.valueKind == ValueKind::Claim ? "claim" : "loss");
  const std::string own = joinedNames(books.records(), roles.values);
  const std::string sum = joinedNames(books.records(), parts);
  books.description.doubts.push_back({"total-differs",
                                      inQuotes(own) + " is " + sum + " in most rows, but not in " +
                                          books.nameOf(differences[0].at) + ", where those add up to " +
                                          numberText(differences[0].sum, 12) + ". Which is right?",
                                      {{own + " (as read)", {{option, own}}}, {sum, {{option, sum}}}}});
}

void askAboutTotals(const Books& books, const std::vector<Difference>& differences) {
  std::vector<CellRange> cells;
  for (const auto& [at, sum] : differences) {
    // Across all its row, since a total of losses may stand in several columns.
    const bool ofRow = books.records().layout == Layout::Long;
    cells.push_back(ofRow ? CellRange::ofRows(at.row, at.row, books.frame.whole()) : CellRange{at, at});
    books.ledger.mark({at, at},
                      books.ledger.kind(CellReason::Total, "A total that the rows do not add up to", true));
  }
  const auto& [at, sum] = differences[0];
  const bool ofSeveral = books.entries.addends.size() > 1 && books.entries.roles.weight != kNone &&
                         books.records().fields[books.entries.roles.weight].sheetColumns[0] != at.column;
  books.description.doubts.push_back(
      {"total-differs",
       "The sheet's total " +
           (ofSeveral ? "of the losses in the line of "
                      : "of " + std::string(books.frame.whole().cell(at.row, at.column)) + " in ") +
           books.nameOf(at) + " is not the sum of the figures that were read, " + numberText(sum, 12) +
           ". A row may be missing, or a figure mistyped.",
       {books.leavingOut("The figures are right; leave the total out", cells)}});
}

}  // namespace

void reconcile(const Books& books) {
  const Entries& entries = books.entries;
  TableDescription& description = books.description;
  const auto isTotal = [](const SkippedRow& row) { return row.reason == SkipReason::Total; };
  bool hasColumnOfTotals = false;
  std::vector<Difference> differences = checkColumnOfTotals(books, hasColumnOfTotals);
  if (hasColumnOfTotals && differences.empty())
    description.agreements.emplace_back("Matches the sheet's column of totals");

  if (std::any_of(entries.records.skipped.begin(), entries.records.skipped.end(), isTotal)) {
    RowTotals totals(books);
    if (entries.value.exists() && entries.roles.valueKind != ValueKind::Ratio) totals.check(entries.value);
    const std::optional<Difference> ofLosses = std::exchange(totals.largest, {});
    if (entries.weight.exists()) totals.check(entries.weight);
    const std::optional<Difference> shown = ofLosses && entries.addends.empty() ? ofLosses : totals.largest;
    description.totalsAgree = (ofLosses || shown) && totals.differences.empty();
    if (description.totalsAgree && totals.whole) {
      description.agreements.insert(
          description.agreements.begin(),
          shown && entries.addends.empty() && entries.weightAddends.empty()
              ? "Matches the sheet's total of " +
                    std::string(books.frame.whole().cell(shown->at.row, shown->at.column))
              : "Matches the sheet's totals");
    }
    differences.insert(differences.end(), totals.differences.begin(), totals.differences.end());
  }
  if (!differences.empty()) askAboutTotals(books, differences);
  checkPartsOfLosses(books);
  for (std::uint32_t field = 0; field < entries.records.fields.size(); ++field) {
    if (matchesOwnRatio(books.survey, entries.roles, field))
      description.agreements.push_back("Matches the sheet's " + inQuotes(entries.records.fields[field].name));
  }
}

}  // namespace credence
