#include "core/table/cells/parse_sheet.h"

#include <cmath>

#include "core/common/refusal.h"
#include "core/common/text.h"
#include "core/table/cells/plain_text_table.h"
#include "core/table/cells/separator.h"
#include "core/table/cells/spaced_text.h"
#include "core/table/cells/splitter.h"
#include "core/table/sheet/byte_scan.h"
#include "core/table/sheet/encoding.h"
#include "core/table/sheet/limits.h"

namespace credence {
namespace {

[[noreturn]] void refuseTooLarge(double found, std::size_t limit, const std::string& unit) {
  throw Refusal{"too-large",
                "The table has " + numberText(found) + " " + unit + ", past the limit of " +
                    std::to_string(limit) + " " + unit + ". Split it, or leave out what is not needed.",
                numberText(found)};
}

}  // namespace

void requireReadableSize(double bytes) {
  constexpr std::size_t kMegabyte = 1'000'000;
  if (bytes > kMostBytes) refuseTooLarge(std::ceil(bytes / kMegabyte), kMostBytes / kMegabyte, "MB");
}

Sheet parseSheet(std::string bytes, bool olderRules) {
  requireReadableSize(bytes.size());
  DecodedText decoded = decodeText(std::move(bytes));
  Sheet sheet{.text = std::move(decoded.text), .encoding = decoded.encoding};
  sheet.separator = takeDeclaredSeparator(sheet.text);
  while (!sheet.text.empty() && (sheet.text.back() == '\n' || sheet.text.back() == '\r'))
    sheet.text.pop_back();

  const std::size_t lines = countBytes(sheet.text, '\n') + 1;
  if (lines > kMostRows + 1) refuseTooLarge(lines, kMostRows, "rows");  // a header comes on top
  if (sheet.separator == 0) sheet.separator = detectSeparator(sheet.text, olderRules);
  const bool spaced = sheet.separator == ' ' || (sheet.separator == ',' && hasCommasOfProse(sheet.text));
  std::optional<FittedText> fitted = spaced && !olderRules ? fitColumns(sheet.text) : std::nullopt;
  if (fitted) sheet.separator = ' ';
  const bool drawn = sheet.separator == '|' || sheet.separator == ' ';
  sheet.partedAtSpaces = sheet.separator == ' ' && !olderRules;
  if (fitted) {
    sheet.text = std::move(fitted->text);
    sheet.shortRows = std::move(fitted->shortRows);
  } else if (drawn) {
    sheet.text = sheet.separator == '|' ? tabsFromBars(sheet.text) : tabsFromSpaces(sheet.text, olderRules);
  } else {
    sheet.text += '\n';
  }

  const char separator = drawn ? '\t' : sheet.separator;
  const std::size_t cells = countBytes(sheet.text, separator) + lines;
  // Quoted text may hold separators, so only a table far past the limit is refused before it is split.
  if (cells / lines > 10 * kMostColumns)
    refuseTooLarge(std::floor(1.0 * cells / lines), kMostColumns, "columns");
  sheet.cellStart.reserve(cells + 1);
  sheet.rowStart.reserve(lines + 1);
  splitIntoCells(sheet, separator, drawn ? Quoting::WithinCells : Quoting::Anywhere);
  if (sheet.columnCount > kMostColumns) refuseTooLarge(sheet.columnCount, kMostColumns, "columns");
  return sheet;
}

}  // namespace credence
