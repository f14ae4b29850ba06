#include "core/table/cells/spaced_text.h"

#include <algorithm>
#include <cmath>
#include <list>
#include <utility>

#include "core/table/cells/fit_header.h"
#include "core/table/cells/number.h"
#include "core/table/cells/period.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/cells/vocabulary/money_words.h"
#include "core/table/cells/vocabulary/row_words.h"

namespace credence {
namespace {

using Texts = std::vector<std::string_view>;

bool isSign(std::string_view word) {
  return !looksNumeric(word) && std::none_of(word.begin(), word.end(), isDigit) && word != "-" &&
         word != "–" && looksNumeric(std::string(word) + " 1");
}

bool isValue(std::string_view cell) {
  return isMissingMark(cell) || isSpreadsheetError(cell) || looksNumeric(cell);
}

bool areDigits(std::string_view word, std::size_t least, std::size_t most) {
  const std::size_t digits = std::find_if_not(word.begin(), word.end(), isDigit) - word.begin();
  return digits >= least && digits <= most;
}

// A no-break space stays only where it marks thousands.
std::string withPlainSpaces(std::string_view text) {
  constexpr std::string_view kNoBreak = "\u00A0";
  std::string plain(text);
  const bool onlyKind =
      std::count(text.begin(), text.end(), ' ') < std::count(text.begin(), text.end(), kNoBreak[1]) / 2;
  for (std::size_t at = plain.find(kNoBreak); at != std::string::npos; at = plain.find(kNoBreak, at + 1)) {
    if (onlyKind || at == 0 || !isDigit(plain[at - 1]) || !isDigit(plain[at + 2])) plain.replace(at, 2, " ");
  }
  return plain;
}

// How a table writes its figures.
struct Habits {
  bool signFirst = true;  // "CHF 100", or else "100 CHF"
  bool spacedThousands = false;
};

// "01/04/2021 - 31/03/2022", "2025 (9 months)" or "March 2021". Two bare numbers are two cells.
std::size_t wordsOfPeriod(const Texts& words, std::size_t at) {
  constexpr std::size_t kLongest = 7;
  for (std::size_t count = std::min(kLongest, words.size() - at); count > 1; --count) {
    const std::string_view text = fromTo(words[at], words[at + count - 1]);
    const bool worded = std::any_of(text.begin(), text.end(), isLetter);
    const bool range =
        count == 3 && words[at].size() > 5 && words[at + 2].size() > 5 && !looksNumeric(words[at]);
    const bool endsInAmount = looksNumeric(words[at + count - 1]) && !isCalendarPeriod(words[at + count - 1]);
    if ((worded || range) && !endsInAmount && isCalendarPeriod(text)) return count;
  }
  return 0;
}

std::size_t wordsOfFigure(const Texts& words, std::size_t at, Habits habits) {
  std::size_t end = at + (habits.signFirst && isSign(words[at]) && at + 1 < words.size() ? 1 : 0);
  const bool opensGroups = habits.spacedThousands && end + 1 < words.size() &&
                           areDigits(words[end + 1], 3, 3) &&
                           looksNumeric(fromTo(words[end], words[end + 1]));
  if (!isValue(words[end]) && !opensGroups) return isScaledAmount(words[end]) ? end + 1 - at : 0;
  const auto goesOn = [&] {
    return end + 1 < words.size() && areDigits(words[end + 1], 3, 3) && isDigit(words[end].back()) &&
           looksNumeric(fromTo(words[at], words[end + 1]));
  };
  while (habits.spacedThousands && goesOn()) ++end;
  if (end + 1 < words.size() && (words[end + 1] == "%" || (!habits.signFirst && isSign(words[end + 1]))))
    ++end;
  return end + 1 - at;
}

// Words that follow one another are one cell.
Texts cellsOf(std::string_view line, Habits habits) {
  Texts words = splitAt(line, ' ');
  std::erase(words, "");
  Texts cells;
  bool inWords = false;
  for (std::size_t at = 0; at < words.size();) {
    std::size_t count = wordsOfPeriod(words, at);
    const bool footnoted =
        at + 1 < words.size() && words[at + 1].size() == 3 && words[at + 1].starts_with('(');
    if (count == 0)
      count = isCalendarPeriod(words[at]) ? (footnoted ? 2 : 1) : wordsOfFigure(words, at, habits);
    // A dash or a bracket among words belongs to them.
    const bool joins = inWords && (count == 0 || (at + 1 < words.size() && words[at] == "-" &&
                                                  !isValue(words[at + 1]) && !isSign(words[at + 1])));
    if (joins) {
      cells.back() = fromTo(cells.back(), words[at]);
    } else {
      cells.push_back(fromTo(words[at], words[at + std::max<std::size_t>(count, 1) - 1]));
    }
    inWords = joins || count == 0;
    at += std::max<std::size_t>(count, 1);
  }
  return cells;
}

std::size_t figuresIn(const Texts& cells) {
  return std::count_if(cells.begin(), cells.end(),
                       [](auto cell) { return looksNumeric(cell) && !isCalendarPeriod(cell); });
}

Habits habitsOf(const Texts& lines) {
  Habits habits;
  bool grouped = false;
  std::size_t pairs = 0;
  std::size_t sure = 0;
  for (const std::string_view line : lines) {
    const Texts words = splitAt(line, ' ');
    if (words.size() > 2 && isSign(words.back()) && words.back() != "%" &&
        looksNumeric(words[words.size() - 2]))
      habits.signFirst = false;
    for (std::size_t i = 1; i < words.size(); ++i) {
      const bool beforePercent = (i + 1 < words.size() && words[i + 1].ends_with('%')) ||
                                 (i + 2 < words.size() && words[i + 2] == "%");
      if (beforePercent && isSign(words[i]) && words[i] != "%" && looksNumeric(words[i - 1]))
        habits.signFirst = false;
      const std::optional<WrittenNumber> number = parseEitherWay(words[i]);
      grouped = grouped || (number && number->value >= 1000 && !isCalendarPeriod(words[i]));
      if (!areDigits(words[i], 3, 3) || !areDigits(words[i - 1], 1, 3) || !isDigit(words[i - 1].back()))
        continue;
      pairs += words[i - 1].size() < 3 ? 1 : 0;
      sure += words[i][0] == '0' ? 1 : 0;
    }
  }
  // Where no figure reaches a thousand, "73 400" is taken for one if the table is full of such pairs.
  habits.spacedThousands = sure > 0 || (!grouped && 2 * pairs >= 3 * lines.size());
  return habits;
}

// A triangle's header is its ages: words, and then figures that rise in even steps.
bool isHeaderOfAges(const Texts& cells) {
  std::vector<double> ages;
  for (const std::string_view cell : cells) {
    const std::optional<WrittenNumber> age = parseEitherWay(cell);
    if (age) ages.push_back(age->value);
  }
  const bool worded = isValue(cells[0]) || meaningOf(cells[0]).isKnown();
  return worded && !isCalendarPeriod(cells[0]) && ages.size() > 2 && ages[0] <= 24 && ages[1] > ages[0] &&
         std::adjacent_find(ages.begin(), ages.end(),
                            [&](double a, double b) { return b - a != ages[1] - ages[0]; }) == ages.end();
}

// "Fleet 1 2021 …": where every name is one word and a number, those two are one cell.
void joinNumberedNames(std::vector<Texts*>& rows) {
  const auto isNumbered = [&](const Texts* row) {
    return totalnessOf((*row)[0]) >= Totalness::Bare ||
           (row->size() > 3 && (*row)[0] == (*rows[0])[0] && !isValue((*row)[0]) &&
            !isCalendarPeriod((*row)[0]) && areDigits((*row)[1], 1, 3) && (*row)[1].size() < 4 &&
            meaningOf((*row)[0]).isKnown());
  };
  if (!std::all_of(rows.begin(), rows.end(), isNumbered)) return;
  for (Texts* row : rows) {
    if (totalnessOf((*row)[0]) >= Totalness::Bare) continue;
    (*row)[0] = fromTo((*row)[0], (*row)[1]);
    row->erase(row->begin() + 1);
  }
}

// "Claims per 100 vehicles": in a row that is wider than most, a number belongs to the words round it.
void joinNumbersInNames(std::vector<Texts*>& rows) {
  std::vector<std::size_t> widths;
  widths.reserve(rows.size());
  for (const Texts* row : rows) widths.push_back(row->size());
  std::sort(widths.begin(), widths.end());
  const std::size_t usual = widths[(widths.size() - 1) / 2];
  for (Texts* row : rows) {
    if (row->size() <= usual || isValue((*row)[0]) || isCalendarPeriod((*row)[0])) continue;
    const auto last = row->end() - usual;
    if (isValue(*last) || isCalendarPeriod(*last)) continue;
    (*row)[0] = fromTo((*row)[0], *last);
    row->erase(row->begin() + 1, last + 1);
  }
}

// "51 206 159" may be a count and an amount. It is, where the header has just so many more capitals than the
// rows have cells.
void partCountsFromAmounts(std::vector<Texts*>& rows, std::string_view header) {
  const Texts words = splitAt(header, ' ');
  const std::size_t headers =
      std::count_if(words.begin(), words.end(), [](auto word) { return !word.empty() && isUpper(word[0]); });
  const auto isLong = [](std::string_view cell) {
    const std::optional<WrittenNumber> number = parseEitherWay(cell);
    return number && number->value >= 1e6 && isDigit(cell[0]) && cell.find(' ') < 4;
  };
  const auto isShort = [&](const Texts* row) {
    const std::size_t longs = std::count_if(row->begin(), row->end(), isLong);
    return totalnessOf((*row)[0]) < Totalness::Bare && longs > 0 && row->size() + longs == headers;
  };
  if (2 * std::count_if(rows.begin(), rows.end(), isShort) <= std::ssize(rows)) return;
  for (Texts* row : rows) {
    if (!isShort(row)) continue;
    for (std::size_t c = row->size(); c-- > 0;) {
      const std::string_view cell = (*row)[c];
      if (!isLong(cell)) continue;
      (*row)[c] = cell.substr(cell.find(' ') + 1);
      row->insert(row->begin() + c, cell.substr(0, cell.find(' ')));
    }
  }
}

// The same for "1 960 €" in a row that is one cell short, where the other rows have a count in its place.
void partCountFromSmallAmount(Texts& row, const std::vector<Texts*>& rows) {
  for (std::size_t c = 1; c < row.size(); ++c) {
    const std::string_view cell = row[c];
    const std::size_t gap = cell.find(' ');
    const auto hasCount = [&](const Texts* other) {
      return other->size() <= row.size() ||
             ((*other)[c].size() < 4 && areDigits((*other)[c], (*other)[c].size(), 3));
    };
    if (gap > 2 || !areDigits(cell, gap, gap) || !areDigits(cell.substr(gap + 1), 3, 3) ||
        cell[gap + 1] == '0' || !std::all_of(rows.begin(), rows.end(), hasCount))
      continue;
    row[c] = cell.substr(gap + 1);
    row.insert(row.begin() + c, cell.substr(0, gap));
    return;
  }
}

std::size_t wordsIn(std::string_view line) { return line.empty() ? 0 : splitAt(line, ' ').size(); }

// Words after figures make a sentence of a line, unless the table has a column of them.
bool hasWordsAmongFigures(const Texts& cells) {
  const auto figure = std::find_if(cells.begin(), cells.end(),
                                   [](auto cell) { return looksNumeric(cell) || isCalendarPeriod(cell); });
  return std::any_of(figure, cells.end(), [](auto cell) {
    return !isValue(cell) && !isCalendarPeriod(cell) && !isScaledAmount(cell);
  });
}

// A line of totals leaves columns out. Each of its figures goes under the column that adds up to it.
Texts underTheirSums(const Texts& total, const std::vector<Texts*>& rows, std::size_t width) {
  const auto sumIn = [&](std::size_t column, char decimal) {
    double sum = 0;
    for (const Texts* row : rows) {
      if (row->size() == width && totalnessOf((*row)[0]) < Totalness::Bare)
        sum += parseEitherWay((*row)[column], decimal).value_or(WrittenNumber{}).value;
    }
    return sum;
  };
  Texts placed(width);
  placed[0] = total[0];
  std::size_t end = width;
  for (std::size_t i = total.size(); i-- > 1;) {
    const auto isItsSum = [&](std::size_t column, char decimal) {
      const std::optional<WrittenNumber> stated = parseNumber(total[i], decimal);
      return stated && std::abs(stated->value - sumIn(column, decimal)) <= 1e-3 * std::abs(stated->value);
    };
    std::size_t column = end - 1;
    while (column >= i && !isItsSum(column, '.') && !isItsSum(column, ',')) --column;
    end = column >= i ? column : end - 1;
    placed[end] = total[i];
  }
  return placed;
}

// A header cell that wraps breaks its line. Where the rows start with periods, the header starts at the line
// that says so, and its lines become one.
void joinBrokenHeader(Texts& lines, std::vector<Texts>& cells, std::size_t first,
                      std::list<std::string>& kept) {
  constexpr std::size_t kMostLines = 12;
  const auto opens = [&](std::size_t line) { return meaningOf(splitAt(lines[line], ' ')[0]).isTime(); };
  if (!isCalendarPeriod(cells[first][0])) return;
  std::size_t top = first;
  do {
    if (top == 0 || first - top >= kMostLines || lines[top - 1].empty() ||
        lines[top - 1].find_first_of(":0123456789") != std::string_view::npos)
      return;
  } while (!opens(--top));
  if (top + 1 == first || wordsIn(lines[top]) >= cells[first].size() ||
      wordsIn(lines[top]) == wordsIn(lines[first - 1]))
    return;
  std::string& header = kept.emplace_back();
  for (std::size_t i = top; i < first; ++i) {
    header.append(i > top ? " " : "").append(std::exchange(lines[i], {}));
    cells[i] = {};
  }
  lines[first - 1] = header;
}

// Lays out one table: the lines `first` … `end` − 1, and the header above them.
void layOut(const Texts& lines, std::vector<Texts>& cells, std::size_t first, std::size_t end,
            FittedText& fitted) {
  std::vector<Texts*> rows;
  for (std::size_t i = first; i < end; ++i) rows.push_back(&cells[i]);
  joinNumberedNames(rows);
  joinNumbersInNames(rows);
  // A header may wrap into a second line, whose words then have no sure place.
  std::size_t top = first - 1;
  const bool wraps = first > 1 && figuresIn(cellsOf(lines[top - 1], {})) == 0 &&
                     lines[top - 1].find(':') == std::string_view::npos &&
                     wordsIn(lines[top - 1]) >= rows[0]->size() &&
                     wordsIn(lines[top]) <= wordsIn(lines[top - 1]) && !lines[top].empty() &&
                     (!isUpper(lines[top][0]) || wordsIn(lines[top]) < rows[0]->size() - 1);
  if (wraps) cells[top--] = {};
  if (first > 0) partCountsFromAmounts(rows, lines[top]);
  std::vector<std::size_t> widths;
  for (const Texts* row : rows) {
    if (totalnessOf((*row)[0]) < Totalness::Bare) widths.push_back(row->size());
  }
  if (widths.empty()) return;
  const bool triangle = widths.size() > 2 && std::is_sorted(widths.rbegin(), widths.rend()) &&
                        widths[widths.size() - 3] > widths[widths.size() - 2] &&
                        widths[widths.size() - 2] > widths.back();
  const std::size_t width = *std::max_element(widths.begin(), widths.end());
  const Texts& model =
      **std::find_if(rows.begin(), rows.end(), [&](const Texts* row) { return row->size() == width; });
  Texts header;
  if (first > 0 && !lines[top].empty()) cells[top] = header = fitHeader(lines[top], model);
  if (first > 1 && !wraps && wordsIn(lines[top]) == width && wordsIn(lines[top - 1]) == width &&
      cells[top - 1].size() == 1 && meaningOf(lines[top - 1]).isKnown() &&
      lines[top - 1].find(':') == std::string_view::npos && width > 4)
    cells[top - 1] = splitAt(lines[top - 1], ' ');
  for (std::size_t i = first; i < end; ++i) {
    Texts& row = cells[i];
    if (row.size() + 1 == width && !triangle) partCountFromSmallAmount(row, rows);
    if (row.size() >= width) continue;
    const auto year =
        header.size() == width ? std::find(header.begin() + 1, header.end(), row[0]) : header.end();
    const auto firstYear =
        header.size() == width ? std::find(header.begin() + 1, header.end(), model[0]) : header.end();
    if (triangle && year != header.end() && firstYear != header.end()) {
      // By calendar year, the empty cells come first.
      row.insert(row.begin() + std::min<std::size_t>(firstYear - header.begin(), row.size()),
                 width - row.size(), "");
    } else if (totalnessOf(row[0]) != Totalness::None) {
      row = underTheirSums(row, rows, width);
    } else if (!triangle) {
      fitted.shortRows.push_back(i);
    }
  }
}

}  // namespace

std::optional<FittedText> fitColumns(std::string_view text) {
  constexpr std::size_t kLongest = 2'000'000;  // nobody copies more out of a PDF
  if (text.size() > kLongest || text.find_first_of("\"\t") != std::string_view::npos) return {};
  const std::string plain = withPlainSpaces(text);
  Texts lines = splitAt(plain, '\n');
  Texts ofFigures;
  std::size_t gapped = 0;
  for (std::string_view& line : lines) {
    const bool indented = line.starts_with(' ');
    line = trimmed(line);
    if (std::none_of(line.begin(), line.end(), isDigit)) continue;
    ofFigures.push_back(line);
    gapped += indented || line.find("  ") != std::string_view::npos ? 1 : 0;
  }
  if (ofFigures.empty() || 3 * gapped > ofFigures.size()) return {};

  const Habits habits = habitsOf(ofFigures);
  std::vector<Texts> cells;
  std::vector<bool> isRow;
  for (const std::string_view line : lines) {
    const Texts& own = cells.emplace_back(cellsOf(line, habits));
    const std::size_t figures = figuresIn(own);
    isRow.push_back(own.size() > 1 && figures > 0 && !isHeaderOfAges(own) &&
                    (figures > 1 || (isValue(own.back()) && !own[0].ends_with(':') &&
                                     (own.size() > 2 || !readsLikeNote(own[0])))));
  }
  std::size_t worded = 0;
  for (std::size_t i = 0; i < lines.size(); ++i)
    worded += isRow[i] && hasWordsAmongFigures(cells[i]) && figuresIn(cells[i]) > 2 ? 1 : 0;
  std::size_t widest = 0;
  for (std::size_t i = 0; i < lines.size(); ++i)
    widest = std::max(widest, isRow[i] ? figuresIn(cells[i]) : 0);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const bool prose = hasWordsAmongFigures(cells[i]) ||
                       (!cells[i].empty() && cells[i][0].find(':') != std::string_view::npos);
    const bool sentence =
        !cells[i].empty() && std::any_of(cells[i].begin() + 1, cells[i].end(), [](auto cell) {
          return wordsIn(cell) > 2 && !isValue(cell) && !isCalendarPeriod(cell);
        });
    if (prose && (worded < 3 || sentence) && figuresIn(cells[i]) + 1 < std::max<std::size_t>(widest, 3))
      isRow[i] = false;
  }
  // A lone line with a figure, such as a policy's number, is no table.
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const bool beside = (i > 0 && isRow[i - 1]) || (i + 1 < lines.size() && isRow[i + 1]);
    if (!beside && figuresIn(cells[i]) < 2 && lines.size() > 2) isRow[i] = false;
  }
  if (std::count(isRow.begin(), isRow.end(), true) == 0) return {};
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (!isRow[i]) cells[i] = {lines[i]};
  }
  FittedText fitted;
  std::list<std::string> headers;
  for (std::size_t first = 0, end = 0; first < lines.size(); first = end + 1) {
    for (end = first; end < lines.size() && isRow[end];) ++end;
    if (end > first) joinBrokenHeader(lines, cells, first, headers);
    if (end > first) layOut(lines, cells, first, end, fitted);
  }
  for (const Texts& row : cells) {
    for (std::size_t i = 0; i < row.size(); ++i) fitted.text.append(i > 0 ? "\t" : "").append(row[i]);
    fitted.text += '\n';
  }
  return fitted;
}

}  // namespace credence
