#include "core/table/ledger/books.h"

#include <algorithm>
#include <array>
#include <map>

#include "core/common/sorting.h"
#include "core/common/text.h"
#include "core/table/ledger/notes.h"
#include "core/table/ledger/unplaced.h"
#include "core/table/ledger/unused_fields.h"

namespace credence {
namespace {

using Kinds = std::vector<Ledger::Kind>;

constexpr std::size_t kMostNamed = 200;  // ranges in one choice

bool has(const std::vector<std::uint32_t>& fields, std::uint32_t field) {
  return std::find(fields.begin(), fields.end(), field) != fields.end();
}

Kinds kindsOfFields(const Books& books) {
  const Roles& roles = books.entries.roles;
  Kinds kinds;
  for (std::uint32_t field = 0; field < books.records().fields.size(); ++field) {
    const bool figures = field == roles.sumInsured || field == roles.squares;
    const std::optional<CellReason> used = roles.hasValue(field)          ? CellReason::Losses
                                           : has(roles.deductions, field) ? CellReason::Deduction
                                           : has(roles.weights(), field)  ? CellReason::Weight
                                           : has(roles.counts(), field)   ? CellReason::Count
                                           : roles.uses(field) || books.records().fields[field].runsAcross()
                                               ? std::optional(CellReason::Key)
                                               : std::nullopt;
    if (has(roles.ignored, field)) {
      books.description.unusedColumns.push_back(books.records().fields[field].name);
      kinds.push_back(books.ledger.kind(CellReason::Chosen));
      continue;
    }
    if (has(roles.weightDeductions, field)) {
      kinds.push_back(books.ledger.kind(CellReason::Deduction, "Deducted from the premium or exposure"));
      continue;
    }
    kinds.push_back(used ? books.ledger.kind(*used, figures && used == CellReason::Key
                                                        ? books.records().fields[field].name
                                                        : "")
                         : accountForUnused(books, field));
  }
  return kinds;
}

bool isGathered(const Field& field) {
  return !field.gathered.empty() && !field.isStub() && !field.runsAcross();
}

CellReason reasonFor(SkipReason reason) {
  constexpr std::array kReasons = {CellReason::Heading, CellReason::Note,   CellReason::Key,
                                   CellReason::Total,   CellReason::Chosen, CellReason::Invalid};
  return kReasons[static_cast<std::size_t>(reason)];
}

void markRows(const Books& books) {
  const Records& records = books.records();
  const std::vector<Fate>& fates = books.entries.fate;
  Ledger& ledger = books.ledger;
  const auto rows = [&](std::uint32_t from, std::uint32_t to) {
    return CellRange::ofRows(from, to, books.frame.whole());
  };
  // A filter on a long export may part it into more runs than anyone would read.
  std::size_t runs = 0;
  for (auto first = std::find(fates.begin(), fates.end(), Fate::Dropped);
       records.layout == Layout::Long && first != fates.end() && ++runs <= kMostLedgerRanges;) {
    const auto end = std::find_if(first, fates.end(), [](Fate fate) { return fate != Fate::Dropped; });
    ledger.mark(rows(records.rows[first - fates.begin()], records.rows[end - fates.begin() - 1]),
                ledger.kind(CellReason::Filtered));
    first = std::find(end, fates.end(), Fate::Dropped);
  }
  for (std::size_t i = 0; i < std::min(records.skipped.size(), kMostLedgerRanges); ++i) {
    const auto [row, reason] = records.skipped[i];
    ledger.mark(rows(row - 1, row - 1), ledger.kind(reasonFor(reason)));
  }
  for (const std::uint32_t row : records.headerRows)
    ledger.mark(rows(row, row), ledger.kind(CellReason::Key));
  for (const std::uint32_t row : books.frame.joinedHeader)
    ledger.mark(rows(row, row), ledger.kind(CellReason::Key));
}

// Cell by cell, in runs down each column.
void markGathered(const Books& books, const Field& field, Ledger::Kind kind, bool movedOnly) {
  const Records& records = books.records();
  const Sheet& sheet = *records.sheet;
  std::map<std::uint32_t, Ledger::Kind> skipped;
  for (const SkippedRow& row : records.skipped)
    skipped[row.row - 1] = books.ledger.kind(reasonFor(row.reason));
  const Ledger::Kind filtered =
      books.ledger.kind(books.description.invalid.empty() ? CellReason::Filtered : CellReason::Invalid);
  std::vector<std::vector<Ledger::Run>> runs(sheet.columnCount);
  forEachInBatches(records.size(), [&](std::size_t i) {
    const CellAt place = records.at(field, i);
    const CellAt at = sheet.movedFrom.empty() ? place : sheet.beforeMoves(place);
    const bool dropped = books.isDropped(i);
    if (at.row == kNone || movedOnly == (at == place) || (dropped && !movedOnly && skipped.contains(at.row)))
      return;
    const auto reason = dropped ? skipped.find(records.rows[i]) : skipped.end();
    const Ledger::Kind mark = !dropped ? kind : reason != skipped.end() ? reason->second : filtered;
    std::vector<Ledger::Run>& own = runs[at.column];
    if (!own.empty() && own.back().kind == mark && at.row == own.back().last + 1) {
      own.back().last = at.row;
    } else {
      own.push_back({at.row, at.row, mark});
    }
  });
  const auto isAbove = [](const Ledger::Run& a, const Ledger::Run& b) { return a.first < b.first; };
  for (std::uint32_t column = 0; column < runs.size(); ++column) {
    std::vector<Ledger::Run>& own = runs[column];
    // A later block may list its names in another order.
    if (!std::is_sorted(own.begin(), own.end(), isAbove)) stableSort(own, isAbove);
    books.ledger.mark(column, own);
  }
}

// A period without losses or a volume is a gap, unless another column shows that it had losses.
void askAboutGaps(const Books& books) {
  const Entries& entries = books.entries;
  const Survey& survey = books.survey;
  if (!entries.value.exists() || entries.valuation || entries.fate.empty() ||
      books.brief.kind != TableKind::Experience)
    return;
  std::vector<CellRange> found;
  for (std::uint32_t field = 0; field < survey.profiles.size(); ++field) {
    const FieldProfile& profile = survey.profiles[field];
    const bool ofLosses = profile.meaning.isLossAmount() || profile.meaning.sense == Sense::LossRatio;
    if (!ofLosses || !profile.numeric || entries.roles.uses(field) || books.records().fields[field].isStub())
      continue;
    for (std::size_t s = 0; s < survey.sample.size(); ++s) {
      const std::uint32_t record = survey.sample[s];
      const CellAt at = books.records().at(books.records().fields[field], record);
      if (profile.numbers[s] > 0 && entries.fate[record] != Fate::Dropped && !entries.hasFigure(record))
        found.push_back({at, at});
    }
  }
  books.askAbout(found, CellReason::Unpaired, "have neither losses nor a premium or exposure beside them",
                 "Fill those in, if they count.");
}

void askAboutOtherTables(const Books& books) {
  constexpr std::size_t kMostOffered = 4;
  const Frame& frame = books.frame;
  const std::string range = books.brief.tableOption("range");
  if (frame.otherTables.empty() || !frame.range) return;
  Warning question{"other-tables",
                   "The sheet holds more than one table. " + frame.nameOf(*frame.range) + " was read, and " +
                       books.namesOf(frame.otherTables) + " left out.",
                   {books.leavingOut("That is right", frame.otherTables)}};
  for (std::size_t i = 0; i < std::min(frame.otherTables.size(), kMostOffered); ++i) {
    const std::string name = frame.nameOf(frame.otherTables[i]);
    question.choices.push_back({"Read " + name + " instead", {{range, name}}});
  }
  if (books.brief.kind == TableKind::Experience && books.entries.roles.weight == kNone) {
    const std::string name = frame.nameOf(frame.otherTables[0]);
    question.choices.push_back({name + " holds the premiums", {{"exposureTable.range", name}}});
  }
  books.description.doubts.push_back(std::move(question));
}

}  // namespace

std::string Books::namesOf(const std::vector<CellRange>& ranges) const {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < std::min<std::size_t>(ranges.size(), 5); ++i)
    names.push_back(frame.nameOf(ranges[i]));
  return listed(names, ranges.size());
}

CellRange Books::bodyOf(std::uint32_t column) const {
  const std::vector<std::uint32_t>& rows = records().rows;
  std::uint32_t last = rows.back();
  // The later blocks and measures of a crosstab lie below its records' rows.
  if (records().layout != Layout::Long)
    last = frame.range ? frame.range->last.row : frame.whole().rowCount() - 1;
  return {{std::min(rows[0], last), column}, {last, column}};
}

Choice Books::leavingOut(const std::string& label, const std::vector<CellRange>& ranges) const {
  std::vector<std::string> names = brief.arrangement.leaveOut;
  for (std::size_t i = 0; i < std::min(ranges.size(), kMostNamed); ++i)
    names.push_back(frame.nameOf(ranges[i]));
  return listing(label, brief.tableOption("leaveOut"), names);
}

Choice Books::leavingOutField(std::uint32_t field, const std::string& label) const {
  std::vector<std::string> names = brief.columns.ignore.value_or(std::vector<std::string>());
  names.push_back(records().fields[field].name);
  return listing(label, brief.columnOption("ignore"), names);
}

void Books::askAbout(const std::vector<CellRange>& ranges, CellReason reason, const std::string& where,
                     const std::string& advice) const {
  if (ranges.empty()) return;
  for (const CellRange& range : ranges) ledger.mark(range, ledger.kind(reason, "", true));
  description.doubts.push_back(
      {"figures-left-out",
       "The figures in " + namesOf(ranges) + " were left out, because they " + where + ". " + advice,
       {leavingOut("They do not count", ranges)}});
}

void account(const Books& books) {
  const std::vector<Field>& fields = books.records().fields;
  Ledger& ledger = books.ledger;
  const Kinds kinds = kindsOfFields(books);
  const auto markSetAside = [&](bool chosen) {
    for (const SetAside& each : books.frame.setAside) {
      if ((each.reason == CellReason::Chosen) == chosen)
        ledger.mark(each.range, ledger.kind(each.reason, "", each.asked));
    }
  };
  for (std::size_t f = 0; f < fields.size(); ++f) {
    if (!isGathered(fields[f]) && !fields[f].runsAcross() && !fields[f].sheetColumns.empty())
      ledger.mark(books.bodyOf(fields[f].sheetColumns[0]), kinds[f]);
  }
  markRows(books);
  for (std::size_t f = 0; f < fields.size(); ++f) {
    if (isGathered(fields[f])) markGathered(books, fields[f], kinds[f], false);
  }
  markSetAside(true);
  markSetAside(false);
  for (std::size_t f = 0; f < fields.size() && books.frame.volumesJoined; ++f) {
    if (!fields[f].runsAcross() && !fields[f].sheetColumns.empty())
      markGathered(books, fields[f], kinds[f], true);
  }
  askAboutGaps(books);
  books.askAbout(unexplainedFigures(books), CellReason::Unplaced, "fit no row and column of the table");
  askAboutNotes(books);
  askAboutOtherTables(books);
}

void markRecords(const Entries& entries, const std::vector<std::uint32_t>& records, CellReason reason,
                 Ledger& ledger) {
  std::vector<std::uint32_t> fields = entries.roles.weights();
  fields.insert(fields.end(), entries.roles.values.begin(), entries.roles.values.end());
  for (std::size_t r = 0; r < std::min(records.size(), kMostLedgerRanges); ++r) {
    for (const std::uint32_t field : fields) {
      const CellAt at =
          entries.records.sheet->beforeMoves(entries.records.at(entries.records.fields[field], records[r]));
      if (at.row != kNone) ledger.mark({at, at}, ledger.kind(reason));
    }
  }
}

}  // namespace credence
