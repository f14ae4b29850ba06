#include "core/table/cells/plain_text_table.h"

#include <algorithm>
#include <vector>

#include "core/table/cells/number.h"
#include "core/table/cells/period.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/sheet/cell_length.h"
#include "core/table/sheet/words.h"

namespace credence {
namespace {

using Cells = std::vector<std::string_view>;

void appendLine(std::string& out, const Cells& cells) {
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (i > 0) out += '\t';
    for (const char c : trimmed(cells[i])) out += c == '\t' ? ' ' : c;
  }
  out += '\n';
}

std::string_view withoutEmphasis(std::string_view cell) {
  cell = trimmed(cell);
  for (const std::string_view mark : {"**", "__", "`"}) {
    if (cell.size() > 2 * mark.size() && cell.starts_with(mark) && cell.ends_with(mark)) {
      return cell.substr(mark.size(), cell.size() - 2 * mark.size());
    }
  }
  return cell;
}

// Splits at runs of at least `gap` spaces, outside quotation marks.
Cells splitAtGaps(std::string_view line, std::size_t gap) {
  Cells cells;
  for (line = trimmed(line); !line.empty();) {
    const bool quoted = line.starts_with('"') && !line.starts_with("\" ");  // not a ditto mark
    const std::size_t close = quoted ? line.find('"', 1) : 0;
    const std::size_t from = close == std::string_view::npos ? 0 : close;
    const std::size_t end = std::min(line.find(std::string_view("  ", gap), from), line.size());
    cells.push_back(line.substr(0, end));
    line = trimmed(line.substr(end));
  }
  return cells;
}

bool startsCharacter(char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80; }

// The byte offset of each character, and the line's end.
std::vector<std::size_t> characterOffsets(std::string_view line) {
  std::vector<std::size_t> offsets;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (startsCharacter(line[i])) offsets.push_back(i);
  }
  offsets.push_back(line.size());
  return offsets;
}

void markInk(std::string_view line, std::vector<bool>& ink) {
  const std::vector<std::size_t> offsets = characterOffsets(line);
  if (ink.size() < offsets.size()) ink.resize(offsets.size());
  for (std::size_t i = 0; i + 1 < offsets.size(); ++i) {
    if (line[offsets[i]] != ' ' && line[offsets[i]] != '\r') ink[i] = true;
  }
}

bool isFigure(std::string_view cell) { return looksNumeric(cell) || isMissingMark(cell); }

bool endsInFigure(std::string_view line) {
  const Cells words = splitAtGaps(line, 1);
  return words.size() > 1 && (isFigure(words.back()) || isFigure(words[words.size() - 2]));
}

// The character positions at which columns start: after each gutter, a strip that is blank in all lines.
// A gutter one space wide counts only if it is `narrow`, and both the header and the figures go on after it.
std::vector<std::size_t> columnStarts(std::string_view header, const Cells& body, bool narrow) {
  std::vector<bool> bodyInk;
  for (const std::string_view line : body) markInk(line, bodyInk);
  std::vector<bool> headerInk(bodyInk.size());
  markInk(header, headerInk);
  bodyInk.resize(headerInk.size());
  const auto inked = [&](std::size_t i) { return i < bodyInk.size() && (bodyInk[i] || headerInk[i]); };

  std::vector<std::size_t> starts;
  for (std::size_t i = 0; i < bodyInk.size(); ++i) {
    if (!inked(i) || (i > 0 && inked(i - 1))) continue;
    bool inHeader = header.empty();
    bool inBody = false;
    for (std::size_t at = i; inked(at); ++at) {
      inHeader = inHeader || headerInk[at];
      inBody = inBody || bodyInk[at];
    }
    if (starts.empty() || !inked(i - 2) || (narrow && inHeader && inBody))
      starts.push_back(starts.empty() ? 0 : i);
  }
  return starts;
}

// Empty where a word straddles a column's start, as in a title.
Cells splitAtColumns(std::string_view line, const std::vector<std::size_t>& starts) {
  const std::vector<std::size_t> offsets = characterOffsets(line);
  const auto offsetOf = [&](std::size_t column) {
    return column < starts.size() ? offsets[std::min(starts[column], offsets.size() - 1)] : line.size();
  };
  Cells cells;
  for (std::size_t column = 0; column < starts.size(); ++column) {
    const std::size_t from = offsetOf(column);
    if (from > 0 && from < line.size() && line[from - 1] != ' ') return {};
    cells.push_back(line.substr(from, offsetOf(column + 1) - from));
  }
  return cells;
}

// Does a cell hold two figures, or a name and then a column's gap? Then a split was missed.
bool holdsTwoCells(std::string_view cell) {
  if (isFigure(trimmed(cell))) return false;
  const Cells words = splitAtGaps(cell, 1);
  return std::count_if(words.begin(), words.end(), looksNumeric) > 1 || splitAtGaps(cell, 2).size() > 1;
}

// "Mar 2022 - Feb 2023" or "2025 (to 30 Sep)".
bool isOnePeriod(std::string_view cell) {
  const std::optional<Period> period =
      cell.find("  ") == std::string_view::npos ? parseAnyPeriod(cell) : std::nullopt;
  return period && (period->part || (period->kind == PeriodKind::Date && period->months > 0));
}

// Words beyond the table's width belong to a name: the first run of words that starts with no figure.
Cells splitAtWords(std::string_view line, std::size_t width) {
  Cells words = splitAtGaps(line, 1);
  if (words.size() <= width) return words;
  const std::size_t surplus = words.size() - width;
  std::size_t first = 0;
  while (first + 1 < width && looksNumeric(words[first])) ++first;
  const std::string_view last = words[first + surplus];
  words[first] = {words[first].data(),
                  static_cast<std::size_t>(last.data() + last.size() - words[first].data())};
  words.erase(words.begin() + first + 1, words.begin() + first + 1 + surplus);
  return words;
}

// R prints its columns one space apart, so "Acme 2021" under "risk year" is two cells. It shows in a header
// cell that ends in a period or a measure, above text that ends in a figure in every row.
bool partedByOneSpace(std::string_view header, const Cells& body, const std::vector<std::size_t>& starts) {
  const Cells labels = splitAtColumns(header, starts);
  for (std::size_t column = 0; column < labels.size(); ++column) {
    const auto twoCells = [&](std::string_view line) {
      const Cells cells = splitAtColumns(line, starts);
      return !isFigure(trimmed(cells[column])) && !parseAnyPeriod(trimmed(cells[column])) &&
             endsInFigure(cells[column]);
    };
    const Cells words = splitAtGaps(labels[column], 1);
    if (words.size() > 1 && (meaningOf(words.back()).isTime() || meaningOf(words.back()).isMeasure()) &&
        std::all_of(body.begin(), body.end(), twoCells))
      return true;
  }
  return false;
}

std::size_t usualCount(const Cells& lines, std::size_t gap) {
  std::vector<std::size_t> counts;
  for (const std::string_view line : lines) counts.push_back(splitAtGaps(line, gap).size());
  std::sort(counts.begin(), counts.end());
  return counts.empty() ? 1 : counts[counts.size() / 2];
}

// Laying out a huge line takes many times its size, so its cells are measured first.
void requireShortDrawnCells(const Cells& lines, std::string_view border) {
  constexpr std::size_t kHugeLine = 1'000'000;
  for (std::uint32_t row = 0; row < lines.size(); ++row) {
    if (lines[row].size() < kHugeLine) continue;
    std::string_view rest = trimmed(lines[row]);
    consumePrefix(rest, border);
    for (std::uint32_t column = 0; !rest.empty(); ++column) {
      const std::size_t end = std::min(rest.find(border), rest.size());
      requireShortCell(trimmed(rest.substr(0, end)), {row, column});
      rest = trimmed(rest.substr(std::min(end + border.size(), rest.size())));
    }
  }
}

}  // namespace

std::string tabsFromBars(std::string_view text) {
  const Cells lines = splitAt(text, '\n');
  requireShortDrawnCells(lines, "|");
  std::string out;
  for (std::string_view line : lines) {
    line = trimmed(line);
    if (consumePrefix(line, "|")) consumeSuffix(line, "|");
    std::vector<std::string> texts(1);
    for (std::size_t i = 0; i < line.size(); ++i) {
      if (line.substr(i).starts_with("\\|")) {
        texts.back() += line[++i];
      } else if (line[i] == '|') {
        texts.emplace_back();
      } else {
        texts.back() += line[i];
      }
    }
    Cells cells;
    for (const std::string& cell : texts) cells.push_back(withoutEmphasis(cell));
    appendLine(out, cells);
  }
  return out;
}

std::string tabsFromSpaces(std::string_view text, bool olderRules) {
  constexpr std::size_t kMostSampled = 5000;
  const Cells lines = splitAt(text, '\n');
  requireShortDrawnCells(lines, "  ");
  Cells body;
  Cells gapped;  // headers too
  for (std::size_t i = 0; i < lines.size() && body.size() < kMostSampled; ++i) {
    if (endsInFigure(lines[i])) body.push_back(lines[i]);
    if (splitAtGaps(lines[i], 2).size() > 1) gapped.push_back(lines[i]);
  }
  // A title that ends in a year is no row of the table.
  const std::size_t gapWidth = usualCount(body, 2);
  if (gapWidth > 1)
    std::erase_if(body, [](std::string_view line) { return splitAtGaps(line, 2).size() < 2; });

  // Nor is "Policy 4417   Page 1" above it.
  const auto isRow = [&](std::string_view line) {
    return olderRules || 2 * splitAtGaps(line, 2).size() > gapWidth;
  };
  body.erase(body.begin(), std::find_if(body.begin(), body.end(), isRow));

  std::string_view header;
  for (const std::string_view line : lines) {
    if (!body.empty() && line.data() >= body.front().data()) break;
    if (std::any_of(line.begin(), line.end(), isLetter)) header = line;
    if (trimmed(line).empty() && splitAtGaps(header, 2).size() < 2) header = {};  // that was a title
  }
  const auto splitsCleanly = [&](auto split) {
    return std::all_of(body.begin(), body.end(), [&](std::string_view line) {
      const Cells cells = split(line);
      return cells.size() > 1 && std::none_of(cells.begin(), cells.end(), [&](std::string_view cell) {
               return holdsTwoCells(cell) && (olderRules || !isOnePeriod(trimmed(cell)));
             });
    });
  };
  std::vector<std::size_t> starts = columnStarts("", gapped, false);
  const auto columnsFit = [&] {
    return starts.size() >= gapWidth &&
           splitsCleanly([&](auto line) { return splitAtColumns(line, starts); });
  };
  const auto missesColumns = [&] {
    return gapWidth == 1 || starts.size() < splitAtGaps(header, 2).size() || !columnsFit() ||
           partedByOneSpace(header, body, starts);
  };
  // A heading may run through the gutters. Narrow ones come last, since they also part "1 284 600".
  if (!olderRules && missesColumns()) starts = columnStarts(header, body, false);
  if (missesColumns()) starts = columnStarts(header, body, true);
  const bool byColumns = columnsFit();
  const bool byGaps = splitsCleanly([](auto line) { return splitAtGaps(line, 2); });

  std::size_t wordWidth = usualCount(body, 1);
  const std::size_t headerWords = splitAtGaps(header, 1).size();
  const bool quotedNames = header.find('"') != std::string_view::npos;
  if (headerWords > 1 && headerWords < wordWidth && !quotedNames) wordWidth = headerWords;

  const char* titleEnd = text.data();
  for (std::size_t i = 0; gapWidth > 1 && lines[i].data() < gapped.front().data(); ++i) {
    if (trimmed(lines[i]).empty()) titleEnd = lines[i].data();
  }
  std::string out;
  for (const std::string_view line : lines) {
    Cells cells = byColumns ? splitAtColumns(line, starts) : Cells();
    const bool prose = line.data() != header.data() && (line.data() < titleEnd || !endsInFigure(line)) &&
                       splitAtGaps(line, 2).size() < 2;
    if (prose && (byColumns || byGaps || splitAtGaps(line, 1).size() != wordWidth)) cells = {line};
    if (cells.empty()) cells = byColumns || byGaps ? splitAtGaps(line, 2) : splitAtWords(line, wordWidth);
    appendLine(out, cells);
  }
  return out;
}

}  // namespace credence
