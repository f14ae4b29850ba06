#include "core/table/as_pasted.h"

#include <algorithm>

#include "core/table/cells/vocabulary/meaning.h"

namespace credence {
namespace {

// Gives whether anything had been left out.
bool takeBackOmissions(Arrangement& arrangement, const TableDescription& read) {
  const auto omits = [&](const RowFilter& filter) {
    const Meaning meaning = meaningOf(filter.column);
    return filter.column == read.columns.period || meaning.isTime() || meaning.isMeasure() ||
           meaning.sense == Sense::ClaimDetail || meaning.sense == Sense::ClaimNumber;
  };
  const bool any = std::erase_if(arrangement.filter, omits) > 0 || !arrangement.skipRows.empty() ||
                   !arrangement.leaveOut.empty();
  arrangement.skipRows.clear();
  arrangement.leaveOut.clear();
  arrangement.layout = read.layout;
  return any;
}

ColumnNames pinnedTo(const TableDescription& read, const ColumnNames& given) {
  ColumnNames names = read.columns;
  for (auto* name : {&names.risk, &names.period, &names.weight, &names.valuation, &names.deduction,
                     &names.weightDeduction})
    *name = name->value_or("");
  names.levels = given.levels ? given.levels : read.columns.levels;
  return names;
}

}  // namespace

std::optional<ReadOptions> withNothingLeftOut(const ReadOptions& options, const Reading& reading,
                                              bool anyway) {
  ReadOptions whole = options;
  bool any = takeBackOmissions(whole.table, reading.table);
  whole.columns = pinnedTo(reading.table, options.columns);
  if (reading.exposure) {
    any = takeBackOmissions(whole.exposureTable, *reading.exposure) || any;
    whole.exposureColumns = pinnedTo(*reading.exposure, options.exposureColumns);
  }
  whole.skipInvalid = true;
  return any || anyway ? std::optional(whole) : std::nullopt;
}

std::string claimNameIn(const Sheet& sheet, const TableDescription& read, std::uint32_t row) {
  constexpr std::size_t kLongest = 60;
  // No person is named.
  constexpr std::string_view kOthers = "status claimant driver adjuster attorney litigation name";
  std::string name;
  for (const FieldDescription& field : read.swap ? std::vector<FieldDescription>() : read.fields) {
    const Meaning meaning = meaningOf(field.name);
    const std::vector<std::string> words = wordsOf(field.name);
    const bool tells = meaning.sense == Sense::ClaimNumber || meaning.sense == Sense::LossDate ||
                       (meaning.sense == Sense::Date && field.name == read.columns.period) ||
                       (meaning.sense == Sense::ClaimDetail &&
                        std::none_of(words.begin(), words.end(),
                                     [&](const std::string& word) { return isAmong(word, kOthers); }));
    const std::string_view text =
        tells && field.sheetColumns.size() == 1 ? sheet.cell(row - 1, field.sheetColumns[0] - 1) : "";
    if (!text.empty() && name.size() + text.size() <= 2 * kLongest)
      name.append(name.empty() ? "" : ", ").append(text);
  }
  return name;
}

}  // namespace credence
