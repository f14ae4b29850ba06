#include "core/table/ledger/nil_losses.h"

#include <algorithm>

#include "core/common/text.h"
#include "core/table/cells/vocabulary/remarks.h"

namespace credence {

void askAboutNilLosses(const Books& books, const std::vector<std::string>& lines) {
  constexpr std::size_t kMostRecords = 500;  // a large book has nil claims by chance
  constexpr std::size_t kLongestQuote = 120;
  constexpr double kSeveralClaims = 3;
  const Entries& entries = books.entries;
  const Records& records = books.records();
  if (entries.size() > kMostRecords || books.brief.kind != TableKind::Experience || !entries.period ||
      entries.valuation || !entries.value.exists() || !entries.weight.exists() || books.brief.confirms("nil"))
    return;
  const auto note = std::find_if(lines.begin(), lines.end(), [](const std::string& line) {
    // "Terms to follow" is not about losses.
    const std::vector<std::string> words = wordsOf(line);
    return saysUnknown(line) &&
           (line.starts_with('*') || std::any_of(words.begin(), words.end(), [](const std::string& word) {
              return isAmong(word, "figures data daten zahlen experience") ||
                     ideasOf(word).ideas.anyOf({Idea::Loss, Idea::Claim, Idea::Claims});
            }));
  });
  std::vector<CellRange> cells;
  std::string finding;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (entries.fate[i] != Fate::Kept || entries.value.ofRecord[i] != 0 || !(entries.weight.ofRecord[i] > 0))
      continue;
    std::string sign = note == lines.end() ? "" : "says " + inQuotes(*note, kLongestQuote);
    for (const Field& field : records.fields) {
      if (saysUnknown(records.text(field, i)))
        sign = "says " + inQuotes(records.text(field, i), kLongestQuote);
    }
    if (entries.count.exists() && entries.count.ofRecord[i] >= kSeveralClaims)
      sign = "counts " + numberText(entries.count.ofRecord[i]) + " claims";
    if (sign.empty()) continue;
    if (finding.empty())
      finding = inQuotes(entries.period->text(i)) + " is priced as free of losses, but the sheet " + sign;
    for (const std::vector<std::uint32_t>& fields : {entries.roles.values, entries.roles.weights()}) {
      for (const std::uint32_t field : fields) {
        const CellAt at = records.at(records.fields[field], i);
        if (at.row != kNone) cells.push_back({at, at});
      }
    }
  }
  if (cells.empty()) return;
  books.description.doubts.push_back({"figures-left-out",
                                      finding + ". Losses that are unknown are better left out.",
                                      {books.brief.confirming("They were 0", "nil"),
                                       books.leavingOut("Leave out " + books.namesOf(cells), cells)}});
}

}  // namespace credence
