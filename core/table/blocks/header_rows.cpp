#include "core/table/blocks/header_rows.h"

#include <algorithm>

#include "core/table/cells/period.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/cells/vocabulary/money_words.h"
#include "core/table/cells/vocabulary/row_words.h"

namespace credence {
namespace {

using Line = std::vector<std::string>;

// Beside the corner.
template <class Test>
bool mostly(const Line& line, Test test) {
  const auto filled =
      std::count_if(line.begin() + 1, line.end(), [](const auto& cell) { return !cell.empty(); });
  const auto passing = std::count_if(line.begin() + 1, line.end(),
                                     [&](const auto& cell) { return !cell.empty() && test(cell); });
  return 2 * passing > filled;
}

// "Outstanding" ends before "Premium" or "Fees", and "Premium" before "Claims". A cell that comes again needs
// a title.
bool mayHead(const std::string& title, const Line& line, std::size_t column) {
  const std::string& cell = line[column];
  const Meaning above = meaningOf(title);
  const Meaning below = meaningOf(cell);
  if (std::count(line.begin(), line.end(), cell) > 1 || below.ideas.has(Idea::Head) || onlyQualifies(cell))
    return true;
  if (above.isPremium()) return !below.ideas.anyOf({Idea::Loss, Idea::Claim, Idea::Claims, Idea::Incurred});
  // An unknown word after heads of damage may be anything, so it stands alone and is asked about.
  const bool stranger =
      !below.isKnown() && !cell.empty() && meaningOf(line[column - 1]).ideas.has(Idea::Head);
  if (below.sense == Sense::SideLoss || stranger)
    return above.sense != Sense::Paid && above.sense != Sense::Outstanding;
  return !above.isLossAmount() || !(below.between(Sense::EarnedPremium, Sense::SumInsured) ||
                                    below.sense == Sense::SideVolume || below.sense == Sense::Factor);
}

// The title that ends before `end` heads the same cells as the title before it, so it is complete.
bool repeatsGroup(const Line& titles, const Line& below, std::size_t end) {
  std::size_t start = end - 1;
  while (start > 0 && titles[start - 1] == titles[end - 1]) --start;
  const std::size_t width = end - start;
  if (width < 2 || start < width) return false;
  const std::size_t before = start - width;
  return titles[before] == titles[start - 1] && (before == 0 || titles[before - 1] != titles[before]) &&
         std::equal(&below[before], &below[start], &below[start]);
}

// A merged cell holds its text in its first column. It reaches as far as the rows below have cells of their
// own, but not past the start of a cell above.
void spreadMergedCells(std::vector<Line>& lines) {
  std::vector<bool> starts(lines[0].size());
  for (std::size_t l = 0; l + 1 < lines.size(); ++l) {
    const Line written = lines[l];
    for (std::size_t c = 2; c < written.size(); ++c) {
      const bool below =
          std::any_of(lines.begin() + l + 1, lines.end(), [&](const Line& line) { return !line[c].empty(); });
      const bool beside = std::any_of(lines.begin() + l + 1, lines.end(),
                                      [&](const Line& line) { return !line[c - 1].empty(); });
      if (written[c].empty() && below && beside && !starts[c] && mayHead(lines[l][c - 1], lines[l + 1], c) &&
          !repeatsGroup(lines[l], lines[l + 1], c))
        lines[l][c] = lines[l][c - 1];
    }
    for (std::size_t c = 0; c < written.size(); ++c) starts[c] = starts[c] || !written[c].empty();
  }
}

void append(Line& joined, const Line& line) {
  for (std::size_t c = 0; c < line.size(); ++c) {
    // A workbook repeats a cell that is merged downwards.
    if (!line[c].empty() && !joined[c].ends_with(line[c]))
      joined[c].append(joined[c].empty() ? "" : " ").append(line[c]);
  }
}

// The upper row is needed where the words of a header wrap, or where it tells equal headers apart. Where all
// of the lower ones repeat, the two rows are a crosstab.
bool needsBoth(const Line& upper, const Line& lower) {
  std::size_t repeated = 0;
  std::size_t single = 0;
  std::size_t underOwn = 0;
  bool unclear = false;
  std::size_t premiums = 0;
  for (std::size_t c = 1; c < lower.size(); ++c) {
    if (lower[c].empty() && upper[c].empty()) continue;
    const bool total = totalnessOf(lower[c]) != Totalness::None || totalnessOf(upper[c]) >= Totalness::Bare;
    if (!lower[c].empty() && std::count(lower.begin(), lower.end(), lower[c]) > 1)
      ++repeated;
    else if (!total)
      ++single;
    const Meaning own = meaningOf(lower[c]);
    premiums += own.isPremium() ? 1 : 0;
    unclear = unclear || (!upper[c].empty() && !own.isMeasure() && !own.isTime() && !own.namesRisks());
    underOwn += !upper[c].empty() && upper[c] != upper[c - 1] ? 1 : 0;
  }
  // Heads of damage with a premium each are sections, and so risks.
  const bool wordsKnown = mostly(upper, [&](const std::string& cell) {
    const Meaning meaning = meaningOf(cell);
    return meaning.isKnown() || meaning.ideas.anyOf({Idea::Gross, Idea::Net, Idea::Cumulative}) ||
           (meaning.ideas.has(Idea::Head) && premiums < 2);
  });
  return wordsKnown && single > 0 && (repeated > 0 || unclear || 3 * underOwn >= 2 * (lower.size() - 1));
}

bool isUnitLine(const Sheet& sheet, std::uint32_t row, const SheetTable& table) {
  return sheet.filledCells(row) == 1 && sheet.cell(row, table.keyColumn()).empty() &&
         saysOnlyUnit(sheet.firstText(row));
}

}  // namespace

bool joinHeaderRows(const Sheet& sheet, const SheetTable& table, bool always, SheetChanges& changes) {
  std::vector<std::uint32_t> rows;
  std::vector<Line> lines;
  for (const std::uint32_t row : table.headerRows) {
    if (isUnitLine(sheet, row, table) && !always) continue;
    rows.push_back(row);
    Line& line = lines.emplace_back();
    for (std::uint32_t column = table.keyColumn(); column <= table.range.last.column; ++column)
      line.emplace_back(sheet.cell(row, column));
  }
  if (lines.size() < 2) return false;
  const auto isOfPeriods = [](const Line& line) {
    return mostly(line, [](const std::string& cell) { return parseAnyPeriod(cell).has_value(); });
  };
  // Units that stand under a header each need no joining.
  bool fillsGaps = false;
  for (std::size_t c = 1; c < lines[0].size(); ++c)
    fillsGaps =
        fillsGaps || (!lines.back()[c].empty() && (lines[0][c].empty() || lines[0][c] == lines[0][c - 1]));
  const bool bracketed = mostly(lines.back(), [](const std::string& cell) {
    return cell.starts_with('(') || cell.starts_with('[') || cell.starts_with("in ") ||
           cell.starts_with("en ") || cell.size() < 4;
  });
  const bool ownUnits = bracketed && !fillsGaps;
  const bool qualified = mostly(lines.back(), onlyQualifies) && !ownUnits && !isOfPeriods(lines[0]);
  const bool ofPeriods = std::any_of(lines.begin(), lines.end(), isOfPeriods);
  const bool wrapped =
      !ofPeriods && !ownUnits && !mostly(lines.back(), saysOnlyUnit) && needsBoth(lines[0], lines.back());
  if (lines.size() == 2 ? !qualified && !wrapped && (!always || ofPeriods) : !always && ownUnits)
    return false;

  spreadMergedCells(lines);
  Line words(lines[0].size());
  Line periods(lines[0].size());
  for (const Line& line : lines) append(isOfPeriods(line) ? periods : words, line);
  if (ofPeriods) {
    append(periods, {words[0]});
    words[0].clear();
  }
  for (std::size_t r = 0; r < rows.size(); ++r) {
    const std::size_t fromEnd = rows.size() - 1 - r;
    const Line* line = fromEnd == 0                ? (ofPeriods ? &periods : &words)
                       : fromEnd == 1 && ofPeriods ? &words
                                                   : nullptr;
    for (std::uint32_t c = 0; c < words.size(); ++c)
      changes.texts[{rows[r], table.keyColumn() + c}] = line != nullptr ? (*line)[c] : "";
  }
  return true;
}

void setAsideUnitLines(const Sheet& sheet, const SheetTable& table, SheetChanges& changes) {
  constexpr std::uint32_t kLookedAt = 200;
  if (table.headerRows.empty()) return;
  for (std::uint32_t row = table.headerRows[0] + 1;
       row < std::min(table.range.last.row, table.range.first.row + kLookedAt); ++row) {
    if (isUnitLine(sheet, row, table))
      changes.setAside.push_back({CellRange::ofRows(row, row, sheet), CellReason::Heading});
  }
}

}  // namespace credence
