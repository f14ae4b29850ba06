#include "core/table/describe.h"

#include <algorithm>
#include <set>

#include "core/experience/dates.h"
#include "core/table/blocks/heading.h"
#include "core/table/cells/part_remark.h"
#include "core/table/cells/vocabulary/money_words.h"
#include "core/table/roles/sentence.h"

namespace credence {
namespace {

// Empty where there are too many to choose from.
std::vector<std::string> fewValues(const Records& records, const Field& field, const FieldProfile& profile) {
  constexpr std::size_t kMostValues = 100;
  if (profile.distinct > kMostValues || profile.meaning.isMeasure()) return {};
  LabelIndex seen;
  // Later values of a long table may go unlisted; a filter can still name them.
  for (std::size_t i = 0; i < std::min<std::size_t>(records.size(), 50 * profile.texts.size()); ++i) {
    if (seen.add(records.text(field, i)) > kMostValues) return {};
  }
  return {seen.texts().begin() + 1, seen.texts().end()};
}

FieldDescription describeField(const Records& records, const Field& field, const FieldProfile& profile) {
  std::vector<int> columns;
  for (const std::uint32_t column : field.sheetColumns) columns.push_back(static_cast<int>(column + 1));
  std::set<int> rows;
  std::set<int> movedFrom;
  const bool hasCells = !columns.empty() && !field.runsAcross() && !field.isStub();
  for (std::size_t r = 0; hasCells && r < std::min(records.size(), profile.texts.size()); ++r) {
    const CellAt place = records.at(field, r);
    const CellAt at = records.sheet->beforeMoves(place);
    if (at != place) movedFrom.insert(static_cast<int>(at.column + 1));
    if (at.row != kNone && (at != place || !field.gathered.empty()))
      rows.insert(static_cast<int>(at.row + 1));
  }
  if (!movedFrom.empty()) columns.assign(movedFrom.begin(), movedFrom.end());
  return {
      field.name, columns, {rows.begin(), rows.end()}, profile.numeric, fewValues(records, field, profile)};
}

void describeLayout(const Survey& survey, TableDescription& description) {
  const Records& records = survey.records;
  description.layout = records.layout;
  description.headerRow = records.headerRow == kNone ? 0 : static_cast<int>(records.headerRow + 1);
  for (const std::uint32_t row : records.headerRows)
    description.headerRows.push_back(static_cast<int>(row + 1));
  for (std::size_t i = 0; i < survey.profiles.size(); ++i)
    description.fields.push_back(describeField(records, records.fields[i], survey.profiles[i]));
  description.skipped = records.skipped;
}

std::vector<std::string> headersOf(const Records& records, const std::vector<std::uint32_t>& fields) {
  std::vector<std::string> headers;
  headers.reserve(fields.size());
  for (const std::uint32_t field : fields) headers.push_back(records.fields[field].name);
  return headers;
}

void describeRoles(const Interpretation& found, const Brief& brief, TableDescription& description) {
  const Records& records = found.survey.records;
  const Roles& roles = found.reading.roles;
  description.sentence = sentenceOf(found.survey, roles, brief);
  description.question = found.question;
  description.columns = namesOf(records, roles);
  description.lossColumns = headersOf(records, roles.values);
  description.weightColumns = headersOf(records, roles.weights());
  description.deductionColumns = headersOf(records, roles.deductions);
  description.weightDeductionColumns = headersOf(records, roles.weightDeductions);
  if (roles.valuation != kNone) description.triangle = roles.accrual;
}

void describeFrame(const Frame& frame, TableDescription& description) {
  if (frame.range) description.range = frame.nameOf(*frame.range);
  if (frame.volumes) description.volumes = frame.nameOf(*frame.volumes);
  description.swap = frame.whole().swapped;
  description.joinedHeader = !frame.joinedHeader.empty();
  if (frame.joinedHeader.empty()) return;
  description.headerRows.clear();
  for (const std::uint32_t row : frame.joinedHeader)
    description.headerRows.push_back(static_cast<int>(row + 1));
}

}  // namespace

void describeReading(const Frame& frame, const Interpretation& found, const Brief& brief,
                     TableDescription& description) {
  describeLayout(found.survey, description);
  describeFrame(frame, description);
  describeRoles(found, brief, description);
}

std::vector<std::uint32_t> rowsAround(const Frame& frame, const Records& records) {
  constexpr std::uint32_t kMostLines = 40;
  const Sheet& given = frame.given();
  const bool swapped = frame.whole().swapped;
  const std::uint32_t top = records.headerRows.empty() ? records.rows[0] : records.headerRows[0];
  std::vector<std::uint32_t> rows;
  for (std::uint32_t row = 0;
       row < std::min(frame.joinedHeader.empty() ? top : frame.joinedHeader[0], kMostLines) && !swapped;
       ++row)
    rows.push_back(row);
  for (const auto& [row, reason] : records.skipped) {
    if (reason <= SkipReason::Note && !swapped && rows.size() < 2 * kMostLines) rows.push_back(row - 1);
  }
  for (const SetAside& each : frame.setAside) {
    const CellRange range = swapped ? each.range.swapped() : each.range;
    // A note whose amount does not count may still give the date.
    const bool dismissed = each.reason == CellReason::Chosen && !swapped &&
                           range.first.row == range.last.row && range.first.row > records.rows.back();
    if (each.reason != CellReason::Heading && each.reason != CellReason::Note && !dismissed &&
        !(swapped && range.first.row == 0 && range.first.column == 0 &&
          range.last.column + 1 == given.columnCount))
      continue;
    for (std::uint32_t row = range.first.row; row <= range.last.row && rows.size() < 3 * kMostLines; ++row)
      rows.push_back(row);
  }
  return rows;
}

Heading headingOf(const Frame& frame, const std::vector<std::uint32_t>& around, const Entries& entries,
                  const Survey& survey, DateOrder order) {
  const Records& records = entries.records;
  Heading heading = headingIn(frame.given(), around, order);
  std::vector<std::uint32_t> money = entries.roles.weights();
  if (!entries.weightMeaning.isPremium()) money.clear();
  if (entries.roles.valueKind != ValueKind::Ratio)
    money.insert(money.end(), entries.roles.values.begin(), entries.roles.values.end());
  for (const std::uint32_t field : money) {
    const std::string header = headerWithUnits(records, field);
    const std::string currency = currencyOf(header, survey.profiles[field]);
    if (!currency.empty() && (currency != "$" || !heading.currency)) heading.currency = currency;
    if (unitIn(header) > 1) heading.unit = unitIn(header);
    const auto date =
        records.layout == Layout::Long && !heading.valuedAt ? valuationDateIn(header, order) : std::nullopt;
    if (date) heading.valuedAt = isoDayBefore(*date);
  }
  return heading;
}

}  // namespace credence
