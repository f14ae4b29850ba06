#include "core/table/rows/mixed_styles.h"

#include <algorithm>
#include <cmath>

#include "core/common/text.h"
#include "core/table/cells/number.h"

namespace credence {
namespace {

// Other than 0, which needs no sign. Empty where there is none.
std::string_view lastWithout(bool (*hasSign)(std::string_view), const Records& records,
                             const NumberColumn& column) {
  for (std::size_t i = records.size(); i-- > 0;) {
    if (column.ofRecord[i] == 0 || !std::isfinite(column.ofRecord[i])) continue;
    const std::string_view text = records.text(records.fields[column.field], i);
    if (!hasSign(text)) return text;
  }
  return {};
}

bool hasPerCent(std::string_view text) {
  return text.find('%') != std::string_view::npos || text.find("‰") != std::string_view::npos;
}

bool isShorthand(std::string_view text) { return !looksNumeric(text); }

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

void warnOfMixedStyles(Records& records, const NumberColumn& column, const Styles& seen, char decimal) {
  const Field& source = records.fields[column.field];
  const std::string_view plain = column.percent ? lastWithout(hasPerCent, records, column) : "";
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
  const std::string_view bare = seen.shorthand.empty() ? "" : lastWithout(isShorthand, records, column);
  if (!bare.empty()) {
    records.warnings.push_back(
        {"mixed-units",
         inQuotes(source.name) + " mixes " + inQuotes(seen.shorthand) + " with " + inQuotes(bare) +
             ", which was not multiplied. If that is thousands or millions too, write it like the other."});
  }
  if (!seen.otherCurrency.empty()) {
    records.warnings.push_back(
        {"mixed-currencies", inQuotes(source.name) + " mixes the currencies " + inQuotes(seen.currency) +
                                 " and " + inQuotes(seen.otherCurrency) +
                                 ". Nothing was converted. Give all amounts in one currency."});
  }
}

}  // namespace credence
