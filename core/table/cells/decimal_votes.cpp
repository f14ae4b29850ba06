#include "core/table/cells/decimal_votes.h"

#include <algorithm>

#include "core/table/cells/number.h"
#include "core/table/sheet/sheet.h"

namespace credence {
namespace {

// "£1,250": one mark, with one to three digits before it and three after.
bool endsInOneGroup(std::string_view text) {
  const std::size_t first = std::find_if(text.begin(), text.end(), isDigit) - text.begin();
  if (first + 5 > text.size() || first + 7 < text.size() || text[first] == '0') return false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool mark = text[i] == '.' || text[i] == ',';
    if (i + 4 == text.size() ? !mark : mark || (i > first && !isDigit(text[i]))) return false;
  }
  return true;
}

}  // namespace

void DecimalVotes::add(std::string_view untrimmedCell) {
  if (std::none_of(untrimmedCell.begin(), untrimmedCell.end(), [](char c) { return c == '.' || c == ','; })) {
    unseparated = unseparated || (!untrimmedCell.empty() && untrimmedCell != "0");
    return;
  }
  if (untrimmedCell[0] == kExactNumberMark) return;
  const std::string_view text = trimmed(untrimmedCell);
  // A whole table may hold nothing else, and is then searched to its end.
  if (!ambiguous.empty() && trailingZero && endsInOneGroup(text)) return;
  const std::optional<WrittenNumber> withPoint = parseNumber(text, '.');
  const std::optional<WrittenNumber> withComma = parseNumber(text, ',');
  if (!withPoint || !withComma) {
    forPoint += withPoint ? 1 : 0;
    forComma += withComma ? 1 : 0;
  } else if (withPoint->percent) {
    ++(text.find('.') != std::string_view::npos ? forPoint : forComma);
  } else if (withPoint->value != withComma->value) {
    if (ambiguous.empty()) ambiguous = text;
    trailingZero = trailingZero || text.ends_with('0');
  }
}

DecimalGuess guessDecimalMark(const DecimalVotes& votes, const Meaning& header, char separator) {
  const char seen = votes.ambiguous.find('.') != std::string_view::npos ? '.' : ',';
  const char other = seen == '.' ? ',' : '.';
  // Nobody gives money three decimals, and with that format 980 would have been written 980.000.
  const bool money = header.isLossAmount() || header.isPremium() || header.sense == Sense::AverageCost;
  const bool groups = votes.unseparated && votes.trailingZero;
  if (separator != ',' && votes.ambiguous.find("€") != std::string_view::npos && seen == '.')
    return {',', true};
  if (separator == ',') return {'.', seen == '.' ? !groups : !header.isQuotient() || money};
  if (groups) return {other, true};
  if (separator == ';') return {',', (seen == '.') == money};
  if (seen == '.') return {money && header.decimalComma ? ',' : '.', money && header.decimalComma};
  return {'.', money || !(header.isQuotient() || header.decimalComma)};
}

}  // namespace credence
