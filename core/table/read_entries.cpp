#include "core/table/read_entries.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/table/blocks/heading.h"
#include "core/table/describe.h"
#include "core/table/ledger/nil_losses.h"
#include "core/table/ledger/reconcile.h"
#include "core/table/ledger/shifted_rows.h"
#include "core/table/ledger/used_headers.h"
#include "core/table/roles/interpret.h"
#include "core/table/rows/decimal_mark.h"
#include "core/table/rows/filters.h"
#include "core/table/rows/groupings.h"
#include "core/table/rows/invalid_cells.h"
#include "core/table/rows/latest_period.h"
#include "core/table/rows/loss_facts.h"
#include "core/table/rows/mixed_money.h"
#include "core/table/rows/over_premium.h"
#include "core/table/rows/period_remarks.h"
#include "core/table/rows/repeated_claims.h"
#include "core/table/rows/repeated_weights.h"
#include "core/table/rows/row_triage.h"
#include "core/table/rows/running_totals.h"

namespace credence {
namespace {

void readLabelFields(Entries& entries, const ReadOptions& options) {
  const Roles& roles = entries.roles;
  Records& records = entries.records;
  entries.risk = roles.risk == kNone ? oneClient(records) : readLabels(records, roles.risk);
  if (roles.group != kNone) entries.group = readLabels(records, roles.group);
  if (roles.period == kNone) return;
  entries.period = readLabels(records, roles.period);
  entries.timeline = makeTimeline(entries.period->index.texts(), entries.period->uses, options.dateOrder,
                                  !options.table.olderRules, records.warnings);
  if (roles.valuation == kNone) return;
  entries.valuation = readLabels(records, roles.valuation);
  entries.valuations = makeValuationTimeline(entries.valuation->index.texts(), entries.valuation->uses,
                                             options.dateOrder, records.warnings);
}

// Where all periods start on one day of the year, it changes nothing which day that is.
void dropNeedlessDateWarning(Entries& entries) {
  const std::vector<Period>& periods = entries.timeline.periods;
  const auto yearsApart = [&](Period each) {
    return std::abs(std::remainder(each.start - periods[0].start, 12)) < 1e-6;
  };
  if (entries.valuation || !std::all_of(periods.begin(), periods.end(), yearsApart)) return;
  std::erase_if(entries.records.warnings,
                [](const Warning& warning) { return warning.code == "ambiguous-dates"; });
}

void readLevels(Entries& entries, const Survey& survey, bool detect, TableDescription& description) {
  const Records& records = entries.records;
  const std::vector<std::uint32_t> groupings = findGroupings(entries, survey.sample, survey.profiles);
  for (const std::uint32_t field : groupings) description.groupings.push_back(records.fields[field].name);
  const std::vector<std::uint32_t> levels = likelyLevels(groupings, survey.profiles);
  for (const std::uint32_t field : levels) description.levels.push_back(records.fields[field].name);
  if (detect) entries.roles.levels = levels;
}

// A sheet writes what it deducts with a minus sign or without.
void makeNegative(NumberColumn& deduction) {
  std::vector<double>& figures = deduction.ofRecord;
  const auto add = [](double sum, double figure) { return std::isfinite(figure) ? sum + figure : sum; };
  if (std::accumulate(figures.begin(), figures.end(), 0.0, add) < 0) return;
  for (double& figure : figures) figure = std::isfinite(figure) ? 0 - figure : figure;
}

void readNumberFields(Entries& entries, const std::vector<FieldProfile>& profiles, const ReadOptions& options,
                      TableDescription& description) {
  const Roles& roles = entries.roles;
  std::vector<std::uint32_t> fields = roles.values;
  fields.insert(fields.end(), roles.deductions.begin(), roles.deductions.end());
  std::vector<NumberColumn*> columns;
  if (fields.size() == 1) columns.push_back(&entries.value);
  if (fields.size() > 1) entries.addends.resize(fields.size());
  for (NumberColumn& addend : entries.addends) columns.push_back(&addend);
#define CREDENCE_FIGURES(name, use) std::pair{roles.name, &entries.name},
  for (const auto& [field, column] : {CREDENCE_ROLES(CREDENCE_NO_ROLE, CREDENCE_NO_ROLE, CREDENCE_FIGURES)}) {
    if (field == kNone || column == &entries.count) continue;
    fields.push_back(field);
    columns.push_back(column);
  }
  entries.weightAddends.resize(roles.moreWeights.size() + roles.weightDeductions.size());
  fields.insert(fields.end(), roles.moreWeights.begin(), roles.moreWeights.end());
  fields.insert(fields.end(), roles.weightDeductions.begin(), roles.weightDeductions.end());
  for (NumberColumn& addend : entries.weightAddends) columns.push_back(&addend);
  const std::vector<char> marks = decimalMarks(entries.records, profiles, fields, options.decimal);
  for (std::size_t i = 0; i < fields.size(); ++i)
    *columns[i] = readNumbers(entries.records, fields[i], marks[i], options.table.olderRules);
  for (std::size_t i = roles.values.size(); i < entries.addends.size(); ++i) makeNegative(entries.addends[i]);
  for (std::size_t i = roles.moreWeights.size(); i < entries.weightAddends.size(); ++i)
    makeNegative(entries.weightAddends[i]);
  if (!entries.addends.empty()) entries.value = addedUp(entries.addends);
  if (options.perCent && roles.valueKind == ValueKind::Ratio && !std::exchange(entries.value.percent, true)) {
    for (double& ratio : entries.value.ofRecord) ratio /= 100;
  }
  if (!entries.weightAddends.empty()) {
    entries.weightAddends.insert(entries.weightAddends.begin(), entries.weight);
    entries.weight = addedUp(entries.weightAddends);
  }
  description.decimal = marks[0];
  description.mixedDecimals = std::count(marks.begin(), marks.end(), marks[0]) < std::ssize(marks);
}

void parseRows(Entries& entries, const Survey& survey, const ReadOptions& options, const Brief& brief,
               TableDescription& description) {
  const std::vector<FieldProfile>& profiles = survey.profiles;
  warnOfCountsOverPremium(entries, profiles, brief);
  readLabelFields(entries, options);
  if (brief.kind == TableKind::Experience) dropNeedlessDateWarning(entries);
  description.dateOrder =
      entries.timeline.dateOrder ? entries.timeline.dateOrder : entries.valuations.dateOrder;
  if (brief.kind != TableKind::Claims)
    readLevels(entries, survey, options.detectLevels && !brief.columns.levels, description);
  for (const std::uint32_t level : entries.roles.levels)
    entries.levels.push_back(readLabels(entries.records, level));
  readNumberFields(entries, profiles, options, description);
  findClaimCounts(entries, survey, brief, description.doubts);
  readClaimCounts(entries, options.decimal);
  findLossKind(entries, profiles);
  readUnits(entries, profiles, description.decimal[0]);
  description.columns = namesOf(entries.records, entries.roles);

  triageRows(entries, brief, description);
  description.skipped = entries.records.skipped;
  checkCells(entries, options.skipInvalid, description);
  if (!options.emptyLoss && !options.table.olderRules) fillInClaimFreePeriods(entries);
  settleRepeatedWeights(entries, profiles, options.repeatedWeights, description.doubts);
  settleRunningTotals(entries, profiles, options.runningTotals, description.doubts);
}

}  // namespace

Entries readEntries(const Frame& frame, const ReadOptions& options, Brief brief, Ledger& ledger,
                    TableDescription& description) {
  brief.arrangement.headerRow = frame.headerRow;
  Interpretation found = interpret(frame.table(), brief);
  Survey& survey = found.survey;
  describeReading(frame, found, brief, description);

  Choices partingFilters = filtersThatPartRows(survey, found.reading.roles, brief);
  Entries entries{.records = std::move(survey.records),
                  .roles = found.reading.roles,
                  .partingFilters = std::move(partingFilters)};
  Records& records = entries.records;
  const Books books{frame, brief, entries, survey, found.reading, found.offered, ledger, description};
  try {
    if (found.refusal) throw Refusal(*found.refusal);
    requireRoles(records, entries.roles, brief);
    parseRows(entries, survey, options, brief, description);
  } catch (const Refusal&) {
    account(books);
    throw;
  }
  const std::optional<DateOrder> order = description.dateOrder ? description.dateOrder : options.dateOrder;
  const std::vector<std::uint32_t> superseded =
      brief.kind == TableKind::Claims ? dropEarlierValuations(entries, survey.profiles, brief, order)
                                      : std::vector<std::uint32_t>();
  const std::vector<std::uint32_t> around = rowsAround(frame, records);
  description.heading = headingOf(frame, around, entries, survey, order.value_or(DateOrder::DayFirst));
  const std::vector<std::string> lines = linesIn(frame.given(), around);
  findValuationDate(entries, survey.profiles, description.heading, order);
  if (!order) askAboutOrderOfValuationDate(entries, lines);
  measureLastPeriod(entries, survey, order);
  readPeriodRemarks(entries, survey, lines, brief, order.value_or(DateOrder::DayFirst));
  warnOfTwoCurrencies(entries, survey.profiles, lines);
  warnOfTwoUnits(entries, survey.profiles, description.heading.unit);
  warnOfPartialWeights(entries);
  warnOfPartialLosses(entries);
  warnOfOddLossRatios(entries, survey.profiles, brief);
  reportSkippedRows(records);
  description.skipped = records.skipped;

  account(books);
  markRecords(entries, superseded, CellReason::Superseded, ledger);
  if (superseded.empty()) reconcile(books);
  askAboutUsedHeaders(books, lines);
  askAboutShiftedRows(books);
  askAboutNilLosses(books, lines);
  records.warnings.insert(records.warnings.begin(), description.doubts.begin(), description.doubts.end());
  if (found.question) records.warnings.insert(records.warnings.begin(), *found.question);
  return entries;
}

}  // namespace credence
