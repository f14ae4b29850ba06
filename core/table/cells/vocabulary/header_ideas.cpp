#include "core/table/cells/vocabulary/header_ideas.h"

#include <algorithm>
#include <string>
#include <vector>

#include "core/table/cells/label_index.h"
#include "core/table/sheet/words.h"

namespace credence {
namespace {

class Dictionary {
 public:
  Dictionary() {
    for (const Language& language : lexicon()) {
      for (const Terms& entry : language.terms) {
        for (const std::string_view term : splitAt(entry.terms, ' '))
          add(term, entry.idea, language.decimalMark);
      }
    }
  }

  Ideas word(std::string_view text) const { return entry(text).ideas; }
  Ideas stem(std::string_view text) const { return entry(text).stem ? word(text) : Ideas(); }

 private:
  struct Entry {
    Ideas ideas;
    bool stem = false;
  };

  void add(std::string_view term, Idea idea, char decimalMark) {
    const bool stem = consumePrefix(term, "*");
    const std::uint32_t label = index_.add(term);
    if (label == entries_.size())
      entries_.push_back({decimalMark == ',' ? Ideas{Idea::DecimalComma} : Ideas()});
    entries_[label].ideas.add({idea});
    entries_[label].stem |= stem;
  }

  Entry entry(std::string_view text) const {
    const std::uint32_t label = index_.find(text);
    return label == kNone ? Entry() : entries_[label];
  }

  LabelIndex index_;
  std::vector<Entry> entries_ = {Entry()};
};

const Dictionary& dictionary() {
  static const Dictionary words;
  return words;
}

// Each of a header's terms in turn. One that the lexicon lacks has no ideas.
using Parts = std::vector<Ideas>;

// What stands between the stems of a compound: a short word, as in "numclaims", or an ending.
void addLeftover(std::string_view text, bool leading, Parts& parts) {
  constexpr std::size_t kLongestEnding = 2;
  const Ideas ideas = dictionary().word(text).without({Idea::Apropos, Idea::Including});
  if (leading && text == "n") {
    parts.push_back({Idea::Number});
  } else if (text.size() > kLongestEnding ||
             ideas.anyOf({Idea::Id, Idea::Number, Idea::Count, Idea::Aside})) {
    parts.push_back(ideas);
  }
}

void addCompound(std::string_view word, Parts& parts) {
  constexpr std::size_t kShortestStem = 3;
  constexpr std::size_t kLongestStem = 20;
  std::size_t used = 0;
  for (std::size_t from = 0; from + kShortestStem <= word.size(); ++from) {
    for (std::size_t size = std::min(kLongestStem, word.size() - from); size >= kShortestStem; --size) {
      const Ideas ideas = dictionary().stem(word.substr(from, size));
      if (ideas.empty()) continue;
      addLeftover(word.substr(used, from - used), used == 0, parts);
      parts.push_back(ideas);
      used = from + size;
      from = used - 1;
      break;
    }
  }
  if (used == 0) {
    parts.emplace_back();
  } else {
    addLeftover(word.substr(used), false, parts);
  }
}

Parts termsOf(const std::vector<std::string>& words) {
  constexpr std::size_t kMostWordsInTerm = 4;
  Parts parts;
  for (std::size_t at = 0; at < words.size();) {
    std::string together;
    std::size_t taken = 0;
    Ideas found;
    for (std::size_t count = 1; count <= kMostWordsInTerm && at + count <= words.size(); ++count) {
      together += words[at + count - 1];
      const Ideas ideas = dictionary().word(together);
      if (ideas.empty()) continue;
      found = ideas;
      taken = count;
    }
    // Elsewhere "inc" is short for incurred.
    if (words[at] == "inc" && at + 1 < words.size() && !parts.empty() && parts.back().has(Idea::Premium)) {
      parts.push_back({Idea::Including});
    } else if (taken > 0) {
      parts.push_back(found);
    } else if (words[at] == "n") {
      parts.push_back({Idea::Number});
    } else if (!isDigit(words[at][0])) {
      addCompound(words[at], parts);
    } else if (words[at].size() == 1) {
      parts.emplace_back();  // it tells "Claims 1" from "Claims 2"
    }
    at += std::max<std::size_t>(taken, 1);
  }
  return parts;
}

// "up to 25,000", "over 50k", "über 10.000": claims of one size, which are a part of the losses.
bool namesSizeBand(const std::vector<std::string>& words) {
  for (std::size_t i = 0; i + 1 < words.size(); ++i) {
    if (!isAmong(words[i], "to under below above over xs bis unter uber ueber ab oltre fino hasta tot boven"))
      continue;
    const auto figure =
        std::find_if(words.begin() + i + 1, words.end(), [](const auto& word) { return isDigit(word[0]); });
    if (figure == words.end()) return false;
    if ((figure->size() > 4 && figure->ends_with("000")) ||
        (figure + 1 != words.end() && isAmong(figure[1], "000 500 k m mio")))
      return true;
  }
  return false;
}

// "Ø Schaden", but not "Østfold".
bool hasAverageSign(std::string_view header) {
  for (const std::string_view sign : {"Ø", "ø", "∅", "⌀"}) {
    std::string_view rest = header;
    if (consumePrefix(rest, sign)) return rest.empty() || rest[0] < 'a' || rest[0] > 'z';
    if (header.ends_with(" " + std::string(sign))) return true;
  }
  return false;
}

// "Loss %", but not "Premium incl. 12% tax" or "Losses at 100 %".
bool hasBarePerCent(std::string_view header) {
  const std::size_t sign = header.find('%');
  if (sign == std::string_view::npos || header.find("100") != std::string_view::npos) return false;
  const std::string_view before = trimmed(header.substr(0, sign));
  const std::size_t digits = before.size() - (before.find_last_not_of("0123456789") + 1);
  return digits == 0 || digits > 2;
}

}  // namespace

HeaderIdeas ideasOf(std::string_view header) {
  using enum Idea;
  constexpr std::size_t kLongestHeader = 200;
  constexpr Ideas kMeasures = {Loss,     Claim,   Claims,   Amount, Incurred, Paid,   Outstanding,
                               Ultimate, Premium, Exposure, Units,  Ratio,    Earned, Written};
  const std::vector<std::string> words = wordsOf(header.substr(0, kLongestHeader));
  if (words.size() == 1 && words[0].size() == 1 && !hasAverageSign(header)) {
    for (const Terms& letters : letterLexicon()) {
      if (isAmong(words[0], letters.terms)) return {{letters.idea}};
    }
    return {};
  }

  HeaderIdeas found;
  Ideas* into = &found.ideas;
  Ideas included;
  for (const Ideas part : termsOf(words)) {
    const bool qualifies = found.ideas.anyOf(kMeasures);
    if (part.has(Apropos) && qualifies) {
      found.ideas.add({Variant});
      break;
    }
    if (part.has(Including) && qualifies) into = &included;
    if (part.has(Per) && !found.ideas.empty()) into = &found.divisor;
    if (into == &found.divisor && part.empty()) found.perUnknown = true;
    into->add(part);
    found.otherWords += part.empty() || part.has(Head) ? 1 : 0;
  }
  if (found.ideas.anyOf({Loss, Claim, Claims, Incurred, Paid}) && namesSizeBand(words)) {
    found.ideas = found.ideas.without({Variant, Later});
    found.ideas.add({Head, Size});
    found.otherWords = 1;
  }
  if (included.has(Outstanding)) found.ideas.add({Incurred});
  // An unknown word after "incl. 19 %" names a tax too.
  const bool someRate =
      included.without({DecimalComma}) == Ideas{Including} && header.find('%') != std::string_view::npos;
  if (included.has(Tax) || (someRate && found.ideas.has(Premium))) found.ideas.add({Tax});
  if (included.has(Aside)) found.ideas.add({Variant});
  // What is left of "Paid in 2024" once its period is taken off.
  if (found.ideas.has(Paid) && isAmong(words.back(), "in during im en nel em"))
    found.ideas.add({Incremental});
  if (hasAverageSign(header)) found.ideas.add({Average});
  if (hasBarePerCent(header)) found.ideas.add({Rate});
  if (header.find('#') != std::string_view::npos) found.ideas.add({words.empty() ? Row : Number});
  if (words.size() == 2 && words[0] == "y") found.ideas.add({Response});  // yAvg
  found.decimalComma = found.ideas.has(DecimalComma);
  found.ideas = found.ideas.without({Apropos, Including, Filler, Per, DecimalComma});
  return found;
}

}  // namespace credence
