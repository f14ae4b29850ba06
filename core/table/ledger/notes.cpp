#include "core/table/ledger/notes.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/common/text.h"
#include "core/table/cells/number.h"
#include "core/table/cells/vocabulary/remarks.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/roles/unused_columns.h"

namespace credence {
namespace {

// Figures of a line that was skipped, which stand where losses or premiums do.
void askAboutFiguresInPlace(const Books& books) {
  const Records& records = books.records();
  const Roles& roles = books.entries.roles;
  const Sheet& sheet = books.frame.whole();
  std::set<std::uint32_t> columns;
  for (const std::vector<std::uint32_t>& fields : {roles.values, roles.weights()}) {
    for (const std::uint32_t field : fields)
      columns.insert(records.fields[field].sheetColumns.begin(), records.fields[field].sheetColumns.end());
  }
  std::vector<CellRange> found;
  for (const auto& [number, reason] : records.skipped) {
    const auto row = static_cast<std::uint32_t>(number - 1);
    if (reason > SkipReason::Note || (records.headerRow != kNone && row < records.headerRow) ||
        ideasOf(sheet.firstText(row)).ideas.has(Idea::Plan))
      continue;
    for (const std::uint32_t column : columns) {
      const std::string_view text = sheet.cell(row, column);
      if (!isFigureCell(text) || isCalendarPeriod(text) || text.ends_with('%')) continue;
      const LedgerEntry* entry = books.ledger.at({row, column});
      if (found.size() < kMostLedgerRanges && (entry == nullptr || entry->reason != CellReason::Chosen))
        found.push_back({{row, column}, {row, column}});
    }
  }
  books.askAbout(found, CellReason::Note, "stand in a line that reads like a note");
}

struct Remark {
  CellRange cells;
  std::string text;
};

bool isAmongComments(const Books& books, CellAt at) {
  const std::vector<Field>& fields = books.records().fields;
  for (std::size_t f = 0; f < fields.size() && books.records().layout == Layout::Long; ++f) {
    if (!fields[f].sheetColumns.empty() && fields[f].sheetColumns[0] == at.column)
      return !books.survey.profiles[f].numeric && books.survey.profiles[f].meaning.ideas.has(Idea::Remark);
  }
  return false;
}

// A heading or a note is read as one line, since its label may stand in one cell and its amount in the next.
std::vector<Remark> remarksIn(const Books& books, std::uint32_t row) {
  constexpr std::uint32_t kMostColumns = 100;
  const Sheet& sheet = books.frame.whole();
  std::vector<Remark> remarks;
  bool inLine = false;
  for (CellAt at{row, 0}; at.column < std::min(sheet.width(row), kMostColumns); ++at.column) {
    const std::string_view text = sheet.cell(at.row, at.column);
    if (text.empty()) continue;
    const LedgerEntry* entry = books.ledger.at(at);
    // What leads a row of figures is their header.
    if (entry != nullptr && entry->use == CellUse::Used && entry->reason != CellReason::Key)
      std::erase_if(remarks,
                    [&](const Remark& each) { return books.ledger.at(each.cells.first) == nullptr; });
    const bool line =
        entry != nullptr && (entry->reason == CellReason::Heading || entry->reason == CellReason::Note);
    const bool headsNothing = books.records().headerRow == row && sheet.cell(row + 1, at.column).empty() &&
                              at.column + 1 == sheet.width(row) && readsLikeNote(text);
    const bool unused = entry == nullptr || headsNothing || entry->reason == CellReason::Total ||
                        (entry->use == CellUse::LeftOut && entry->reason <= CellReason::Aside);
    // A claim's description tells of that claim's own amount.
    const bool comment = unused && books.brief.kind != TableKind::Claims &&
                         (!isFigureCell(text) || isAmongComments(books, at));
    if ((!line && !comment) || (entry != nullptr && entry->asked)) continue;
    if (std::exchange(inLine, line) && line && !remarks.empty()) {
      remarks.back().cells.last = at;
      remarks.back().text.append(" ").append(text);
    } else {
      remarks.push_back({{at, at}, std::string(text)});
    }
  }
  return remarks;
}

// The figures that were read, and the sum of each column. A note may repeat them.
Numbers knownFigures(const Books& books) {
  Numbers known;
  const auto take = [&](const Numbers& figures) {
    double sum = 0;
    for (std::size_t s = 0; s < figures.size(); ++s) {
      if (std::isnan(figures[s]) || books.isDropped(books.survey.sample[s])) continue;
      known.push_back(figures[s]);
      sum += figures[s];
    }
    known.push_back(sum);
  };
  for (const FieldProfile& profile : books.survey.profiles) {
    if (profile.numeric) take(profile.numbers);
  }
  take(lossesOf(books.survey, books.entries.roles));
  return known;
}

void askAboutWords(const Books& books) {
  constexpr std::uint32_t kRowsAtEachEnd = 300;
  constexpr std::size_t kLongestQuote = 160;
  const Sheet& sheet = books.frame.whole();
  const std::vector<std::uint32_t>& values = books.entries.roles.values;
  if (values.empty() || books.entries.lossKind == LossKind::ClaimCounts) return;
  const Numbers losses = lossesOf(books.survey, books.entries.roles);
  const double least = sumOf(losses) / static_cast<double>(10 * losses.size());  // of a row's, on average
  Numbers known;
  std::vector<CellRange> found;
  std::string first;
  for (std::uint32_t row = 0; row < sheet.rowCount(); ++row) {
    if (row == kRowsAtEachEnd) row = std::max(row, sheet.rowCount() - kRowsAtEachEnd);
    const auto couldCount = [&](const NamedAmount& amount) {
      if (amount.size < least || (!amount.ofLosses && row < books.records().rows[0])) return false;
      if (known.empty()) known = knownFigures(books);
      return std::none_of(known.begin(), known.end(),
                          [&](double figure) { return std::abs(figure - amount.size) <= 1; });
    };
    for (const Remark& remark : remarksIn(books, row)) {
      const std::vector<NamedAmount> amounts = amountsIn(remark.text);
      if (std::none_of(amounts.begin(), amounts.end(), couldCount) && !leavesLossesOut(remark.text)) continue;
      if (found.empty()) first = inQuotes(remark.text, kLongestQuote);
      found.push_back(remark.cells);
      books.ledger.mark(remark.cells, books.ledger.kind(CellReason::Note, "A note about money", true));
    }
  }
  if (found.empty()) return;
  const bool several = found.size() > 1;
  books.description.doubts.push_back({"figures-left-out",
                                      (several ? "The notes in " : "The note in ") + books.namesOf(found) +
                                          " may speak of money that the table lacks" +
                                          (several ? ", such as " : ": ") + first +
                                          ". If so, correct the figures of that period.",
                                      {books.leavingOut("The table is complete", found)}});
}

}  // namespace

void askAboutNotes(const Books& books) {
  askAboutFiguresInPlace(books);
  askAboutWords(books);
}

}  // namespace credence
