#include "core/table/cells/separator.h"

#include <algorithm>
#include <vector>

#include "core/table/cells/number.h"
#include "core/table/sheet/byte_scan.h"
#include "core/table/sheet/words.h"

namespace credence {
namespace {

// The start of the text. Long lines lose their middle, so that one huge cell does not fill the sample.
std::string sampleText(std::string_view text) {
  constexpr std::size_t kKeptAtEachEnd = 8000;
  constexpr std::size_t kMostSampledBytes = 1U << 20U;
  constexpr std::size_t kMostSampledLines = 1000;
  std::string sample;
  for (std::size_t lines = 0;
       !text.empty() && lines < kMostSampledLines && sample.size() < kMostSampledBytes;) {
    const std::string_view line = text.substr(0, findByte(text, '\n') + 1);
    text.remove_prefix(line.size());
    if (trimmed(line).empty()) continue;
    ++lines;
    sample += line.substr(0, kKeptAtEachEnd);
    if (line.size() > kKeptAtEachEnd)
      sample += line.substr(std::max(kKeptAtEachEnd, line.size() - kKeptAtEachEnd));
  }
  return sample;
}

// Neither an inch mark, which follows its figure, nor a ditto mark, which stands alone.
bool opensQuote(std::string_view text, std::size_t at) {
  if (text[at] != '"' || (at > 0 && isAlphanumeric(text[at - 1]))) return false;
  const std::string_view next = text.substr(at + 1, 2);
  return next.find_first_of("\t,;|\r\n") != 0 && next != "  " && next != " |";
}

// The first lines, with each quoted cell replaced by one letter or digit.
std::vector<std::string> sampleLines(std::string_view text) {
  constexpr std::size_t kMostLines = 300;
  std::vector<std::string> lines(1);
  for (std::size_t i = 0; i < text.size() && lines.size() <= kMostLines; ++i) {
    const std::size_t close = opensQuote(text, i) ? text.find('"', i + 1) : std::string_view::npos;
    if (close != std::string_view::npos && close - i < 1000) {
      const std::string_view inside = text.substr(i, close - i);
      lines.back() += std::any_of(inside.begin(), inside.end(), isDigit) ? "q0q" : "q";
      i = close;
    } else if (text[i] != '\n') {
      lines.back() += text[i];
    } else if (!lines.back().empty()) {
      lines.emplace_back();
    }
  }
  return lines;
}

bool hasDigit(const std::string& line) { return std::any_of(line.begin(), line.end(), isDigit); }

bool commaOutsideNumber(const std::string& line) {
  for (std::size_t at = line.find(','); at != std::string::npos; at = line.find(',', at + 1)) {
    if (at == 0 || !isDigit(line[at - 1]) || !isDigit(line[at + 1])) return true;
  }
  return false;
}

bool spaceBeforeNumber(const std::string& line) {
  const std::size_t comma = line.find(',');
  const std::size_t space = line.find(' ', line.find_first_not_of(' '));
  return space < comma || line.find(' ', comma) < trimmed(line).size();
}

std::size_t figuresPartedBy(char separator, const std::vector<std::string>& lines) {
  std::size_t figures = 0;
  for (const std::string& line : lines) {
    for (const std::string_view cell : splitAt(line, separator))
      figures += cell == "q0q" || looksNumeric(trimmed(cell)) ? 1 : 0;
  }
  return figures;
}

// Where lines hold both commas and `mark`, is the mark only a part of names, as in "Motor|North,2022,942"?
bool standsInNames(char mark, const std::vector<std::string>& lines) {
  const auto first = std::find_if(lines.begin(), lines.end(), [mark](const std::string& line) {
    return hasDigit(line) && countBytes(line, mark) > 0 && countBytes(line, ',') > 0;
  });
  if (first == lines.end()) return false;
  if (first != lines.begin()) {
    const std::string& above = *(first - 1);
    const std::size_t commas = countBytes(above, ',');
    if (countBytes(above, mark) > 0 && commas == 0) return false;
    if (countBytes(above, mark) == 0 && commas > 1 && commas == countBytes(*first, ',')) return true;
  }
  return figuresPartedBy(',', lines) > figuresPartedBy(mark, lines);
}

}  // namespace

char takeDeclaredSeparator(std::string& text) {
  const std::size_t end = text.find('\n');
  if (end > 64) return 0;
  std::string_view line = std::string_view(text).substr(0, end);
  consumePrefix(line, "\"");
  if (!consumePrefix(line, "sep=") && !consumePrefix(line, "SEP=")) return 0;
  if (line.empty() || (!isVisibleAscii(line[0]) && line[0] != '\t') || line[0] == '"') return 0;
  const char separator = line[0];
  text.erase(0, end + 1);
  return separator;
}

bool hasCommasOfProse(std::string_view text) {
  std::size_t without = 0;
  std::size_t with = 0;
  for (const std::string& line : sampleLines(sampleText(text))) {
    const std::size_t comma = line.find(',');
    // "Nov 1, 2024 $31,760" has no comma that parts cells.
    const bool ofDate = comma != std::string::npos && comma > 3 && line[comma - 1] != ' ' &&
                        line.find(' ') < comma && line.compare(comma, 4, ", 20") == 0 &&
                        line.find(' ', comma + 2) == comma + 6;
    if (hasDigit(line)) ++(comma != std::string::npos && !ofDate ? with : without);
    if (comma != std::string::npos && line[comma + 1] != ' ' && commaOutsideNumber(line)) return false;
  }
  return without > with;
}

char detectSeparator(std::string_view text, bool olderRules) {
  const std::vector<std::string> lines = sampleLines(sampleText(text));
  const auto count = [&](auto test) { return std::count_if(lines.begin(), lines.end(), test); };
  const auto holding = [&](char c) {
    return count(
        [c](const std::string& line) { return hasDigit(line) && line.find(c) != std::string::npos; });
  };

  // Commas are also found in numbers and names, so each of the others wins once it is about as common.
  const auto commas = holding(',');
  const auto most = std::max({holding('\t'), holding(';'), holding('|'), commas});
  const auto gapped = count([](const std::string& line) {
    return hasDigit(line) && trimmed(line).find("  ") != std::string_view::npos;
  });
  if (4 * most < count(hasDigit) || most < gapped) return ' ';
  for (const char separator : {'\t', ';', '|'}) {
    if (most == 0 || 3 * holding(separator) < 2 * most) continue;
    const bool rivalled = separator != '\t' && commas >= holding(separator);
    return rivalled && standsInNames(separator, lines) ? ',' : separator;
  }

  // In aligned text, nearly all commas stand inside numbers, and spaces part the columns.
  const auto spaced = count([](const std::string& line) {
    return line.find(',') != std::string::npos && !commaOutsideNumber(line) && spaceBeforeNumber(line);
  });
  const auto commaHeaders = count([&](const std::string& line) {
    constexpr std::size_t kSurelySampled = 200;
    const auto commasIn = [&](const std::string& each) {
      return std::min(countBytes(each, ','), kSurelySampled);
    };
    const bool asWideAsTheRest = commasIn(line) == commasIn(lines[lines.size() / 2]);
    const bool greets = !olderRules && commasIn(line) == 1 && trimmed(line).ends_with(',');  // in a mail
    const bool wholeUnits = !olderRules && line.find(",- ") != std::string::npos;            // "€ 950,-"
    return !greets && !wholeUnits && (!hasDigit(line) || asWideAsTheRest) && commaOutsideNumber(line) &&
           line.find(", ") == std::string::npos;
  });
  const auto aligned = count([](const std::string& line) {
    const std::size_t gap = trimmed(line).find("  ");
    return gap != std::string::npos && gap < trimmed(line).find(',') && line.find(" ,") == std::string::npos;
  });
  return commaHeaders == 0 && commas > 0 && 2 * std::max(spaced, aligned) > commas ? ' ' : ',';
}

}  // namespace credence
