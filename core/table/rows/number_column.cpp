#include "core/table/rows/number_column.h"

#include <span>

#include "core/common/text.h"
#include "core/common/undefined.h"
#include "core/table/cells/number.h"
#include "core/table/cells/shorthand.h"
#include "core/table/sheet/limits.h"

namespace credence {
namespace {

struct Styles {
  std::string_view percent;
  std::string_view shorthand;
  std::string_view currency;
  std::string_view otherCurrency;
};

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

// Other than 0, which needs no sign. Empty where there is none.
std::string_view lastWithoutPerCent(const Records& records, const NumberColumn& column) {
  for (std::size_t i = records.size(); i-- > 0;) {
    if (column.ofRecord[i] == 0 || !std::isfinite(column.ofRecord[i])) continue;
    const std::string_view text = records.text(records.fields[column.field], i);
    if (text.find('%') == std::string_view::npos && text.find("‰") == std::string_view::npos) return text;
  }
  return {};
}

// "39.900" among "61,500" and the like. Empty where there is none.
std::string_view thousandsWithTheOtherMark(const Records& records, const NumberColumn& column, char decimal) {
  constexpr std::size_t kLookedAt = 200;
  std::string_view odd;
  std::size_t grouped = 0;
  std::size_t fractions = 0;
  for (std::size_t i = 0; i < std::min(records.size(), kLookedAt); ++i) {
    const std::string_view text = records.text(records.fields[column.field], i);
    if (text.size() < 5 || !isDigit(text.back()) || !(column.ofRecord[i] >= 1)) continue;
    const char mark = text[text.size() - 4];
    grouped += mark == (decimal == '.' ? ',' : '.') ? 1 : 0;
    fractions += mark == decimal ? 1 : 0;
    if (mark == decimal && column.ofRecord[i] < 1000) odd = text;
  }
  return grouped > 2 * fractions ? odd : "";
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
  const std::string_view plain = column.percent ? lastWithoutPerCent(records, column) : "";
  if (!plain.empty()) {
    records.warnings.push_back(
        {"mixed-percent", inQuotes(source.name) + " mixes per cent, such as " + inQuotes(seen.percent) +
                              ", with plain figures, such as " + inQuotes(plain) +
                              ". A plain 1 was read as 100%. Add the sign where it is missing."});
  }
  if (const std::string_view odd = thousandsWithTheOtherMark(records, column, decimal); !odd.empty()) {
    records.warnings.push_back(
        {"mixed-decimals",
         inQuotes(odd) + " in " + inQuotes(source.name) +
             " was read as less than a thousand. If it is thousands, write it like the others."});
  }
  if (!seen.shorthand.empty()) {
    records.warnings.push_back(
        {"shorthand",
         inQuotes(seen.shorthand) + " in " + inQuotes(source.name) + " was read as " +
             numberText(parseShorthand(seen.shorthand, decimal).value_or(WrittenNumber{}).value, 12) +
             ". Check that no other figure is in thousands or millions without saying so."});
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
