#include "core/table/rows/number_column.h"

#include <span>

#include "core/common/undefined.h"
#include "core/table/cells/number.h"
#include "core/table/cells/shorthand.h"
#include "core/table/rows/mixed_styles.h"
#include "core/table/sheet/limits.h"

namespace credence {
namespace {

double parseWritten(std::string_view text, char decimal, bool olderRules, Styles& seen) {
  std::optional<WrittenNumber> number = parseNumber(text, decimal);
  if (!number && !olderRules) {
    number = parseShorthand(text, decimal);
    if (number && number->value != 0) seen.shorthand = text;
  }
  if (!number) return text.empty() || isMissingMark(text) ? kUndefined : kInfinity;
  if (number->percent) seen.percent = text;
  if (seen.currency.empty()) seen.currency = number->currency;
  if (!number->currency.empty() && number->currency != seen.currency) seen.otherCurrency = number->currency;
  return std::abs(number->value) <= kLargestNumber ? number->value : kInfinity;
}

}  // namespace

NumberColumn readNumbers(Records& records, std::uint32_t field, char decimal, bool olderRules) {
  NumberColumn column{.field = field, .ofRecord = std::vector<double>(records.size())};
  const Field& source = records.fields[field];
  Styles seen;
  const std::span<double> ofRecord = column.ofRecord;
  const auto readPlain = [ofRecord, decimal](std::size_t i, std::string_view raw) {
    return parsePlain(raw, decimal, ofRecord[i]);
  };
  records.forEachCell(source, readPlain, [&](std::size_t i, std::string_view raw) {
    const std::string_view text = trimmed(raw);
    const char mark = raw.starts_with(kExactNumberMark) ? '.' : decimal;
    if (parsePlain(text, mark, ofRecord[i])) return;
    ofRecord[i] = parseWritten(text, mark, olderRules, seen);
    column.plain = false;
  });
  column.percent = !seen.percent.empty();
  warnOfMixedStyles(records, column, seen, decimal);
  return column;
}

NumberColumn addedUp(const std::vector<NumberColumn>& addends) {
  NumberColumn sum = addends[0];
  for (auto addend = addends.begin() + 1; addend != addends.end(); ++addend) {
    sum.plain = sum.plain && addend->plain;
    for (std::size_t i = 0; i < sum.ofRecord.size(); ++i) {
      const double part = addend->ofRecord[i];
      if (!isEmptyCell(part)) sum.ofRecord[i] = isEmptyCell(sum.ofRecord[i]) ? part : sum.ofRecord[i] + part;
    }
  }
  return sum;
}

}  // namespace credence
