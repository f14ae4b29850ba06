#include "core/table/layout/titled_tables.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/table/cells/period.h"
#include "core/table/cells/vocabulary/meaning.h"

namespace credence {
namespace {

bool repeatsHeader(const Sheet& sheet, std::uint32_t row, std::uint32_t header) {
  for (std::uint32_t column = 0; column < sheet.columnCount; ++column) {
    const std::string_view own = sheet.cell(row, column);
    const std::string_view first = sheet.cell(header, column);
    if (own.size() != first.size() || folded(own) != folded(first)) return false;
  }
  return true;
}

// The nearest line above a header, if it is a title: "Acme", or "Client:" and "Acme". With `dated`, only one
// with a year, such as "2024" or "Claims 2024".
std::optional<CellAt> titleAbove(const Sheet& sheet, std::uint32_t header, bool dated) {
  std::uint32_t row = header;
  while (row > 0 && sheet.isBlank(row - 1)) --row;
  if (row-- == 0 || sheet.filledCells(row) > 2) return {};
  std::uint32_t column = sheet.width(row) - 1;
  while (sheet.cell(row, column).empty()) --column;
  const std::string_view text = sheet.cell(row, column);
  const bool fits =
      dated ? isCalendarPeriod(text.substr(std::min(text.find_first_of("0123456789"), text.size())))
            : isLabelRow(sheet, row) && !(meaningOf(text).isMeasure() && meaningOf(text).otherWords == 0);
  return fits ? std::optional(CellAt{row, column}) : std::nullopt;
}

bool joinByTitles(const Header& header, bool dated, Records& records) {
  const Sheet& sheet = *records.sheet;
  const auto saysTheSame = [&](const Field& field) {
    return dated ? meaningOf(field.name).isTime() : meaningOf(field.name).namesRisks();
  };
  const std::optional<CellAt> first = titleAbove(sheet, header.row, dated);
  if (!first || std::any_of(records.fields.begin(), records.fields.end(), saysTheSame)) return false;

  std::map<std::uint32_t, CellAt> titles = {{header.row, *first}};  // by header row
  std::set<std::string_view> names = {sheet.cell(first->row, first->column)};
  for (const std::uint32_t row : records.rows) {
    if (!repeatsHeader(sheet, row, header.row)) continue;
    const std::optional<CellAt> title = titleAbove(sheet, row, dated);
    // A printed report repeats one title on every page.
    if (!title || !names.insert(sheet.cell(title->row, title->column)).second) return false;
    titles[row] = *title;
  }
  if (titles.size() < 2) return false;

  std::set<std::uint32_t> headings;
  for (auto each = std::next(titles.begin()); each != titles.end(); ++each) {
    headings.insert({each->first, each->second.row});
    records.headerRows.push_back(each->first);
    records.skip(each->second.row, SkipReason::Title);
  }
  std::erase_if(records.rows, [&](std::uint32_t row) { return headings.contains(row); });
  Field field{.name = std::string(kTitleField)};
  for (const std::uint32_t row : records.rows)
    field.gathered.push_back(std::prev(titles.upper_bound(row))->second);
  records.fields.push_back(std::move(field));
  return true;
}

}  // namespace

void joinTitledTables(const Header& header, Records& records) {
  if (header.row == kNone || header.firstBodyRow != header.row + 1) return;
  if (!joinByTitles(header, false, records) && !header.olderRules) joinByTitles(header, true, records);
}

}  // namespace credence
