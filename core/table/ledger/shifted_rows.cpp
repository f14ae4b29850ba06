#include "core/table/ledger/shifted_rows.h"

#include <algorithm>

#include "core/common/text.h"
#include "core/table/sheet/row_list.h"

namespace credence {
namespace {

void ask(const Books& books, const Sample& records, const std::string& finding, const std::string& advice) {
  std::vector<int> confirmed = books.brief.arrangement.keepRows;
  RowList rows;
  for (const std::uint32_t record : records) {
    const auto row = static_cast<int>(books.records().rows[record]);
    if (books.entries.fate[record] != Fate::Kept ||
        std::count(confirmed.begin(), confirmed.end(), row + 1) > 0)
      continue;
    rows.add(row);
    confirmed.push_back(row + 1);
  }
  if (rows.empty()) return;
  books.description.doubts.push_back(
      {"uneven-text",
       finding + " (" + rows.text() + "). " + advice,
       {listing("They stand rightly", books.brief.tableOption("keepRows"), confirmed)}});
}

void askAboutShortLines(const Books& books) {
  const std::vector<std::uint32_t>& shortRows = books.frame.table().shortRows;
  const std::vector<std::uint32_t>& rows = books.records().rows;
  Sample found;
  for (const std::uint32_t row : shortRows) {
    if (const auto at = std::find(rows.begin(), rows.end(), row); at != rows.end())
      found.push_back(at - rows.begin());
  }
  ask(books, found, "The text has no columns, and some lines have fewer figures than the others",
      "They were placed from the left. Check them, and move any that stand under the wrong header.");
}

// A row that grows beyond the header is refused. This finds one that grows into an empty last column.
void askAboutSplitAmounts(const Books& books) {
  constexpr double kFarSmaller = 30;
  const Records& records = books.records();
  if (records.sheet->separator != ',' || records.layout != Layout::Long) return;
  const std::vector<FieldProfile>& profiles = books.survey.profiles;
  const auto isDigits = [](std::string_view text) {
    return !text.empty() && std::all_of(text.begin(), text.end(), isDigit);
  };
  const std::vector<std::string_view>& last = profiles.back().texts;
  if (2 * std::count_if(last.begin(), last.end(), isDigits) > std::ssize(last)) return;
  Sample found;
  std::string example;
  for (std::size_t s = 0; s < last.size(); ++s) {
    for (std::uint32_t field = 0; field + 1 < profiles.size() && isDigits(last[s]); ++field) {
      const FieldProfile& own = profiles[field];
      const std::string_view thousands = own.texts[s];
      const std::string_view rest = profiles[field + 1].texts[s];
      if (!books.entries.roles.uses(field) || !own.numeric || own.calendar || !isDigits(thousands) ||
          thousands.size() > 3 || thousands[0] == '0' || !isDigits(rest) || rest.size() != 3 ||
          kFarSmaller * own.numbers[s] > own.typical)
        continue;
      found.push_back(books.survey.sample[s]);
      if (example.empty()) example.append(thousands).append(",").append(rest);
    }
  }
  ask(books, found, "The comma in " + inQuotes(example) + " was taken to part two columns",
      "If that is one amount, take the comma out.");
}

}  // namespace

void askAboutShiftedRows(const Books& books) {
  askAboutShortLines(books);
  askAboutSplitAmounts(books);
}

}  // namespace credence
