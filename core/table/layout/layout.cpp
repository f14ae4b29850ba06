#include "core/table/layout/layout.h"

#include <algorithm>
#include <set>

#include "core/table/cells/label_index.h"
#include "core/table/cells/number.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/layout/across_labels.h"
#include "core/table/layout/crosstab.h"
#include "core/table/layout/stacked.h"
#include "core/table/layout/titled_tables.h"
#include "core/table/sheet/encoding.h"

namespace credence {
namespace {

std::string fieldName(const Sheet& sheet, const Header& header, std::uint32_t column) {
  std::string lower = header.label(sheet, column);
  std::string upper = header.upperLabel(sheet, column);
  if (upper.empty() || upper == lower) return lower;
  if (lower.empty()) return upper;
  // "Loss" over "ratio" is one name on two lines; "2024" over "Premium" is not.
  std::string both = upper + " " + lower;
  const Meaning alone = meaningOf(lower);
  return !alone.isKnown() || alone.sense == Sense::Amount || alone.sense == Sense::Count ||
                 alone.sense == Sense::Identifier || (alone.isMeasure() && meaningOf(upper).isMeasure())
             ? both
             : lower;
}

void takeLongTable(const Header& header, Records& records) {
  const Sheet& sheet = *records.sheet;
  records.rows = sheet.filledRowsFrom(header.firstBodyRow);
  for (std::uint32_t column = 0; column < sheet.columnCount; ++column) {
    const std::string name = fieldName(sheet, header, column);
    const auto sampleEnd = records.rows.begin() + std::min<std::size_t>(records.size(), 200);
    const auto filled = [&](std::uint32_t row) { return !sheet.cell(row, column).empty(); };
    if (name.empty() && std::none_of(records.rows.begin(), sampleEnd, filled)) continue;
    records.fields.push_back({.name = name.empty() ? "Column " + columnLetter(column) : name,
                              .sheetColumns = {column},
                              .named = !name.empty()});
  }
}

// Excel's compact pivot table lists a name and then its years in one column, or a year and then its names.
bool isCompactPivot(const Records& records) {
  if (records.size() < 5 || records.fields.size() < 2) return false;
  const auto isKey = [](const Field& field) {
    return meaningOf(field.name).isTime() || meaningOf(field.name).namesRisks();
  };
  if (std::any_of(records.fields.begin() + 1, records.fields.end(), isKey)) return false;
  const bool outerIsPeriod = isCalendarPeriod(records.text(records.fields[0], 0));
  std::set<std::string_view> outer;
  std::set<std::string_view> inner;
  std::size_t innerRows = 0;
  bool afterOuter = false;
  const auto repeats = [&] { return outer.size() > 1 && inner.size() < innerRows; };
  // One year may have thousands of names.
  for (std::size_t i = 0; i < records.size() && (i < 500 || !repeats()); ++i) {
    const std::string_view text = records.text(records.fields[0], i);
    if (totalnessOf(text) >= Totalness::Bare) break;
    const bool isOuter = isCalendarPeriod(text) == outerIsPeriod;
    if (looksNumeric(text) && text.find_first_of(".,") != std::string_view::npos) return false;  // a figure
    if (text.empty() || (isOuter && (afterOuter || !outer.insert(text).second))) return false;
    if (!isOuter) inner.insert(text);
    innerRows += isOuter ? 0 : 1;
    afterOuter = isOuter;
  }
  return repeats();
}

void unfoldCompactPivot(Records& records) {
  const Field labels = records.fields[0];
  const bool outerIsPeriod = isCalendarPeriod(records.text(labels, 0));
  Field outer{.name = outerIsPeriod ? "Period" : "Risk", .sheetColumns = labels.sheetColumns};
  Field inner{.name = outerIsPeriod ? "Risk" : "Period", .sheetColumns = labels.sheetColumns};
  LabelIndex texts;
  std::vector<bool> outerTexts = {!outerIsPeriod};  // from the empty one on
  for (std::size_t i = 0; i < records.size(); ++i) {
    const std::string_view text = records.text(labels, i);
    const std::uint32_t label = texts.add(text);
    if (label == outerTexts.size())
      outerTexts.push_back(isCalendarPeriod(text) == outerIsPeriod || totalnessOf(text) == Totalness::Surely);
    const bool isOuter = outerTexts[label];
    outer.gathered.push_back(isOuter ? records.at(labels, i) : CellAt{});
    inner.gathered.push_back(isOuter ? CellAt{} : records.at(labels, i));
  }
  records.fields[0] = std::move(inner);
  records.fields.insert(records.fields.begin(), std::move(outer));
}

void makeNamesUnique(std::vector<Field>& fields) {
  std::set<std::string> taken;
  for (Field& field : fields) {
    const std::string name = field.name;
    for (int number = 2; !taken.insert(field.name).second; ++number) {
      field.name = name + " (" + std::to_string(number) + ")";
    }
  }
}

Records startRecords(const Sheet& sheet, const Header& header) {
  Records records{.sheet = &sheet, .headerRow = header.row};
  for (std::uint32_t row = 0; row < header.firstBodyRow; ++row) {
    if (row == header.upper || (header.row != kNone && row >= header.row)) {
      records.headerRows.push_back(row);
    } else if (!sheet.isBlank(row)) {
      records.skip(row, isLabelRow(sheet, row) || header.row != kNone ? SkipReason::Title : SkipReason::Note);
    }
  }
  if (header.row != kNone && sheet.separator == ',') {
    records.headerWidth = std::max(sheet.width(header.row) + header.shift,
                                   header.upper == kNone ? 0 : sheet.width(header.upper));
  }
  if (sheet.encoding == kUnknownEncoding) {
    records.warnings.push_back({"unknown-encoding",
                                "The file seems to be in an encoding other than Unicode or Windows-1252, so "
                                "names may be garbled. Save it as CSV UTF-8 or .xlsx."});
  }
  return records;
}

}  // namespace

std::vector<Records> findLayouts(const Sheet& sheet, const Arrangement& arrangement) {
  Header header = findHeader(sheet, arrangement.headerRow);
  header.olderRules = arrangement.olderRules;
  const Records start = startRecords(sheet, header);
  const std::optional<Layout> chosen = arrangement.layout;
  std::vector<Records> layouts;
  const auto keep = [&](Records records) {
    if (records.rows.empty() || records.fields.empty()) return;
    makeNamesUnique(records.fields);
    layouts.push_back(std::move(records));
  };

  for (const Across& across : acrossCandidates(sheet, header, chosen)) {
    Records records = start;
    unpivot(header, across, arrangement.skipRows, records);
    keep(std::move(records));
  }
  if (!chosen || layouts.empty()) {
    Records plain = start;
    takeLongTable(header, plain);
    if (!chosen || chosen == Layout::MeasuresDown)
      keep(unstacked(plain, arrangement.skipRows, chosen.has_value()));
    if (isCompactPivot(plain)) {
      unfoldCompactPivot(plain);
    } else {
      joinTitledTables(header, plain);
    }
    if (!chosen || layouts.empty()) keep(std::move(plain));
  }
  if (layouts.empty()) {
    throw Refusal{
        "empty-table",
        "No rows of data were found. Give a table with a row for each client and period, and columns for "
        "the losses and the premiums."};
  }
  return layouts;
}

}  // namespace credence
