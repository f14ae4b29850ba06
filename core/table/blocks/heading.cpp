#include "core/table/blocks/heading.h"

#include <algorithm>

#include "core/experience/dates.h"
#include "core/table/cells/number.h"
#include "core/table/cells/part_remark.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/cells/vocabulary/money_words.h"

namespace credence {
namespace {

using Pieces = std::vector<std::string_view>;

constexpr std::size_t kLongestCell = 300;
constexpr std::uint32_t kWidestLine = 40;

// A row's cells, parted further at colons and at dashes between spaces.
Pieces piecesOf(const Sheet& sheet, std::uint32_t row) {
  Pieces pieces;
  for (std::uint32_t column = 0; column < std::min(sheet.width(row), kWidestLine); ++column) {
    std::string_view rest = sheet.cell(row, column).substr(0, kLongestCell);
    while (!rest.empty()) {
      std::pair<std::size_t, std::size_t> cut{rest.size(), 0};
      for (const std::string_view mark : {":", " - ", " – ", " — ", " | "})
        cut = std::min(cut, {rest.find(mark), mark.size()});
      if (cut.first > 0) pieces.push_back(trimmed(rest.substr(0, cut.first)));
      rest = trimmed(rest.substr(cut.first + cut.second));
    }
  }
  return pieces;
}

bool namesTheInsured(std::string_view label) {
  const Meaning meaning = meaningOf(label);
  return meaning.namesRisks() && meaning.ideas.without({Idea::Client, Idea::Name}).empty() &&
         meaning.otherWords < 2 &&
         !isAmong(squeezed(label),
                  "policy police polizza poliza polis apolice contract vertrag contrat contratto scheme");
}

// It ends as a firm's name does, and is no insurer's or broker's.
std::optional<std::string> firmIn(std::string_view text) {
  constexpr std::string_view kForms =
      "ltd limited plc llp llc inc corp ag gmbh kg sa sarl sas spa srl bv nv sl lda ltda pty";
  constexpr std::string_view kInsurers =
      "insur assur versich assicur segur verzeker broker underwrit makler courtage";
  const std::string loose = folded(text);
  for (const std::string_view stem : splitAt(kInsurers, ' ')) {
    if (loose.find(stem) != std::string::npos) return {};
  }
  const Pieces words = splitAt(text, ' ');
  const auto form = std::find_if(words.rbegin(), words.rend(), [&](std::string_view word) {
    std::string letters = folded(word);
    std::erase_if(letters, [](char c) { return !isLetter(c); });
    return isAmong(letters, kForms) && !word.empty() && word != folded(word);
  });
  if (form == words.rend() || form + 1 == words.rend()) return {};
  // The name starts after the words that say what the sheet is.
  const auto start = std::find_if(form + 1, words.rend(), [](std::string_view word) {
    return meaningOf(word).isMeasure() || (word.size() > 4 && isDigit(word.back())) ||
           isAmong(folded(word), "for of fur pour per experience summary history report record run");
  });
  if (start == form + 1) return {};
  std::string name((start - 1)->data(), form->data() + form->size());
  if (name.ends_with(',')) name.pop_back();
  return name;
}

// In text from a PDF, the next label follows the name on its line.
std::string withoutSequel(std::string_view text) {
  const std::optional<std::string> firm = firmIn(text);
  const bool followed = firm && text.starts_with(*firm) && text.size() > firm->size() + 1 &&
                        (isUpper(text[firm->size() + 1]) || text[firm->size() + 1] == '(');
  return followed ? *firm : std::string(text.substr(0, text.find("  ")));
}

}  // namespace

std::vector<std::string> linesIn(const Sheet& sheet, const std::vector<std::uint32_t>& rows) {
  std::vector<std::string> lines;
  for (const std::uint32_t row : rows) {
    std::string line;
    for (std::uint32_t column = 0; column < std::min(sheet.width(row), kWidestLine); ++column) {
      const std::string_view text = sheet.cell(row, column).substr(0, kLongestCell);
      if (!text.empty()) line.append(line.empty() ? "" : " ").append(text);
    }
    if (!line.empty()) lines.push_back(std::move(line));
  }
  return lines;
}

Heading headingIn(const Sheet& sheet, const std::vector<std::uint32_t>& rows, DateOrder order) {
  Heading heading;
  std::optional<std::string> firm;
  for (const std::uint32_t row : rows) {
    const Pieces pieces = piecesOf(sheet, row);
    std::string line;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      line.append(pieces[i]).push_back(' ');
      const bool valueFollows = i + 1 < pieces.size() && !looksNumeric(pieces[i + 1]) &&
                                std::count_if(pieces[i + 1].begin(), pieces[i + 1].end(), isDigit) < 4;
      if (!heading.insured && valueFollows && namesTheInsured(pieces[i]))
        heading.insured = withoutSequel(pieces[i + 1]);
      if (!firm) firm = firmIn(pieces[i]);
      if (heading.unit == 1) heading.unit = unitIn(pieces[i]);
    }
    if (const std::string currency = currencyIn(line); !heading.currency && !currency.empty())
      heading.currency = currency;
    if (const auto date = heading.valuedAt ? std::nullopt : valuationDateIn(line, order))
      heading.valuedAt = isoDayBefore(*date);
  }
  if (!heading.insured) heading.insured = firm;
  return heading;
}

}  // namespace credence
