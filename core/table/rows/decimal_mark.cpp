#include "core/table/rows/decimal_mark.h"

#include <algorithm>

#include "core/common/text.h"
#include "core/table/cells/decimal_votes.h"
#include "core/table/cells/number.h"

namespace credence {
namespace {

DecimalVotes gather(const Records& records, const Field& field, std::size_t mostRecords) {
  constexpr int kEnoughVotes = 200;
  DecimalVotes found;
  for (std::size_t i = 0; i < mostRecords && found.forPoint + found.forComma < kEnoughVotes; ++i)
    found.add(records.untrimmed(field, i));
  return found;
}

Warning ambiguity(std::string_view text, const std::string& column, char mark) {
  return {"ambiguous-decimal",
          "In " + inQuotes(column) + ", " + inQuotes(text) +
              " may have a decimal mark or a thousands separator, and no other number settles it. "
              "It was read as " +
              numberText(parseNumber(text, mark).value_or(WrittenNumber{}).value) +
              ". Set the decimal mark if that is wrong.",
          {{"Decimal point (1,234.5)", {{"decimal", "."}}}, {"Decimal comma (1.234,5)", {{"decimal", ","}}}}};
}

}  // namespace

std::vector<char> decimalMarks(Records& records, const std::vector<FieldProfile>& profiles,
                               const std::vector<std::uint32_t>& fields,
                               const std::optional<std::string>& chosen) {
  std::vector<char> marks(fields.size(), chosen ? chosen->front() : '.');
  if (chosen) return marks;

  std::vector<DecimalVotes> own(fields.size());
  DecimalVotes table;
  // A long table is searched to its end only where its first records settle nothing.
  constexpr std::size_t kFirstRecords = 20'000;
  for (const std::size_t searched : {std::min(kFirstRecords, records.size()), records.size()}) {
    table = {};
    for (std::size_t i = 0; i < fields.size(); ++i) {
      own[i] = gather(records, records.fields[fields[i]], searched);
      table.add(own[i]);
    }
    if (table.verdict() != 0 || searched == records.size()) break;
  }
  const bool mixed = std::any_of(own.begin(), own.end(), [&](const DecimalVotes& e) {
    return e.verdict() != 0 && e.verdict() != table.verdict();
  });
  for (std::uint32_t field = 0; field < profiles.size() && table.verdict() == 0; ++field) {
    const FieldProfile& profile = profiles[field];
    const bool figures =
        profile.numeric && !profile.calendar && (profile.meaning.isMeasure() || !profile.meaning.isKnown());
    if (figures) table.add(gather(records, records.fields[field], profile.texts.size()));
  }

  char usual = table.verdict();
  for (const bool surely : {true, false}) {
    for (std::size_t i = 0; i < fields.size() && usual == 0; ++i) {
      if (own[i].ambiguous.empty()) continue;
      const Meaning& header = profiles[fields[i]].meaning;
      const DecimalGuess guess = guessDecimalMark(own[i], header, records.sheet->separator);
      if (surely && !(guess.sure && (i == 0 || header.isPremium()))) continue;
      usual = guess.mark;
      if (!guess.sure)
        records.warnings.push_back(ambiguity(own[i].ambiguous, records.fields[fields[i]].name, usual));
    }
  }
  for (std::size_t i = 0; i < fields.size(); ++i) {
    marks[i] = own[i].verdict() != 0 ? own[i].verdict() : usual != 0 ? usual : '.';
  }
  if (mixed) {
    records.warnings.push_back(
        {"mixed-decimals",
         "Some columns have a decimal point and others a decimal comma. Each was read its "
         "own way. Check the figures, or set the decimal mark for all."});
  }
  return marks;
}

}  // namespace credence
