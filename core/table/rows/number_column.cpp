#include "core/table/rows/number_column.h"

#include <span>

#include "core/common/text.h"
#include "core/common/undefined.h"
#include "core/table/cells/number.h"
#include "core/table/sheet/limits.h"

namespace credence {
namespace {

struct Styles {
  std::string_view percent;
  std::string_view plain;
  std::string_view currency;
  std::string_view otherCurrency;
};

double parseWritten(std::string_view text, char decimal, Styles& seen) {
  const std::optional<WrittenNumber> number = parseNumber(text, decimal);
  if (!number) return text.empty() || isMissingMark(text) ? kUndefined : kInfinity;
  if (number->percent) seen.percent = text;
  if (!number->percent && number->value != 0) seen.plain = text;
  if (seen.currency.empty()) seen.currency = number->currency;
  if (!number->currency.empty() && number->currency != seen.currency) seen.otherCurrency = number->currency;
  return std::abs(number->value) <= kLargestNumber ? number->value : kInfinity;
}

}  // namespace

NumberColumn readNumbers(Records& records, std::uint32_t field, char decimal) {
  NumberColumn column{.field = field, .ofRecord = std::vector<double>(records.size())};
  const Field& source = records.fields[field];
  Styles seen;
  const std::span<double> ofRecord = column.ofRecord;
  records.forEachCell(source, [&](std::size_t i, std::string_view raw) {
    const bool bare = !raw.empty() && isDigit(raw.front()) && isDigit(raw.back());
    const std::string_view text = bare ? raw : trimmed(raw);
    const char mark = !bare && raw.starts_with(kExactNumberMark) ? '.' : decimal;
    double& value = ofRecord[i];
    if (!parsePlain(text, mark, value)) {
      value = parseWritten(text, mark, seen);
      column.plain = false;
    } else if (value != 0) {
      seen.plain = text;
    }
  });
  column.percent = !seen.percent.empty();
  if (column.percent && !seen.plain.empty()) {
    records.warnings.push_back(
        {"mixed-percent", inQuotes(source.name) + " mixes per cent, such as " + inQuotes(seen.percent) +
                              ", with plain figures, such as " + inQuotes(seen.plain) +
                              ". A plain 1 was read as 100%. Add the sign where it is missing."});
  }
  if (!seen.otherCurrency.empty()) {
    records.warnings.push_back(
        {"mixed-currencies", inQuotes(source.name) + " mixes the currencies " + inQuotes(seen.currency) +
                                 " and " + inQuotes(seen.otherCurrency) +
                                 ". Nothing was converted. Give all amounts in one currency."});
  }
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
