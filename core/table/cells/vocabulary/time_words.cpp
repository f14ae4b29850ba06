#include "core/table/cells/vocabulary/time_words.h"

#include <algorithm>
#include <cmath>

#include "core/table/cells/period.h"
#include "core/table/cells/vocabulary/header_ideas.h"
#include "core/table/sheet/words.h"

namespace credence {
namespace {

constexpr std::string_view kUnfinished =
    "ytd yeartodate incomplete partyear partialyear unterjahrig unvollstandig teiljahr rumpfjahr incomplet "
    "incompleto halfyear firsthalf halfway midyear shortperiod shortyear "
    "prorata unexpired notexpired notended notyetexpired notyetended stillinforce";
constexpr std::string_view kOpen =
    "open live active inforce immature provisional interim lauft offen zwischenstand vorlaufig provisorisch "
    "provisoire provvisorio";
constexpr std::string_view kPadding = "still only figures data policy cover is noch nur";
constexpr std::string_view kEnds =
    "from since after start started starts began incepted inception ended ends expires expired expiry "
    "cancelled canceled seit ab vom beginn depuis dal desde vanaf sinds";
constexpr std::string_view kLatest =
    "current latest lastyear expiring laufende laufendes laufenden aktuelle aktuelles cours corso curso "
    "lopende";

class Wording {
 public:
  explicit Wording(std::string_view text) : text_(text.substr(0, kLongest)), words_(wordsOf(text_)) {
    for (const std::string& word : words_) ideas_.push_back(word.size() > 2 ? ideasOf(word).ideas : Ideas());
  }

  bool says(std::string_view terms) const {
    for (std::size_t i = 0; i < words_.size(); ++i) {
      std::string term;
      for (std::size_t last = i; last < std::min(i + 3, words_.size()); ++last) {
        if (isAmong(term += words_[last], terms)) return true;
      }
    }
    return false;
  }

  bool names(Ideas wanted) const {
    return std::any_of(ideas_.begin(), ideas_.end(), [&](Ideas own) { return own.anyOf(wanted); });
  }

  // The number before a word for months, or 0.
  double monthsAt(std::size_t at) const {
    if (at == 0 || words_[at].size() < 2 || !isAmong(words_[at], kMonthWords)) return 0;
    if (at > 1 && isAmong(words_[at - 2], "last past next every within letzten")) return 0;
    const std::string& count = words_[at - 1];
    if (isDigit(count[0]) && count.size() > 2) return 0;
    if (isDigit(count[0])) {
      const std::string whole = at > 1 && words_[at - 2].size() <= 2 ? words_[at - 2] : "";
      const auto isJoinedBy = [&](char mark) {
        return text_.find(whole + mark + count) != std::string_view::npos;
      };
      if (whole.empty() || !isDigit(whole[0]) || !(isJoinedBy('.') || isJoinedBy(',')))
        return std::stoi(count);
      return std::stoi(whole) + std::stoi(count) / (count.size() == 1 ? 10.0 : 100.0);
    }
    const auto names = splitAt("one two three four five six seven eight nine ten eleven twelve", ' ');
    const auto name = std::find(names.begin(), names.end(), count);
    return name == names.end() ? 0 : static_cast<int>(name - names.begin()) + 1;
  }

  std::size_t size() const { return words_.size(); }

  // Months, weeks or quarters, unless the months make whole years; or words that only a period takes.
  bool speaksOfPart() const {
    for (std::size_t i = 0; i < size(); ++i) {
      if (i > 0 && isAmong(words_[i - 1], "last next this per each")) continue;
      if (i > 0 && isAmong(words_[i], "days tage jours giorni dias dagen") && words_[i - 1].size() == 3 &&
          isDigit(words_[i - 1][0]) && words_[i - 1] < "360")
        return true;
      if (monthsAt(i) > 0 ? std::fmod(monthsAt(i), 12) != 0
                          : ideas_[i].has(Idea::PartOfYear) && !words_[i].ends_with("ly"))
        return true;
    }
    return says(kUnfinished) || says("weeks quarters midterm q1 q2 q3 h1 h2");
  }

  // "Not a full year", "the year is still running".
  bool doubtsYear() const {
    return names({Idea::Year}) && (says(kSoFar) || says(kOpen) || says("not nicht pas non niet short"));
  }

  // It is no more than one of these terms, or than dates.
  bool saysOnly(std::string_view terms) const {
    std::string rest;
    for (std::size_t i = 0; i < size(); ++i) {
      if (!isDate(i) && !isDigit(words_[i][0]) && !isAmong(words_[i], kPadding)) rest += words_[i];
    }
    return rest.empty() ? dates() > 0 : isAmong(rest, terms);
  }

  int dates() const {
    int count = 0;
    for (std::size_t i = 0; i < size(); ++i) count += isDate(i) ? 1 : 0;
    return count;
  }

  bool hasDateAfter(std::string_view terms) const {
    constexpr std::size_t kReach = 3;
    for (std::size_t i = 0; i < size(); ++i) {
      if (!isAmong(words_[i], terms) && (i == 0 || !isAmong(words_[i - 1] + words_[i], terms))) continue;
      for (std::size_t at = i + 1; at < std::min(i + 1 + kReach, size()); ++at) {
        if (isDate(at)) return true;
      }
    }
    return false;
  }

 private:
  static constexpr std::size_t kLongest = 300;

  // A month's name, or the second figure of "30/06".
  bool isDate(std::size_t at) const {
    const auto isDay = [&](std::size_t i) { return words_[i].size() <= 2 && isDigit(words_[i][0]); };
    return words_[at].size() > 2 ? monthNamed(words_[at]) > 0
                                 : at > 0 && words_[at].size() == 2 && isDay(at) && isDay(at - 1);
  }

  std::string_view text_;
  std::vector<std::string> words_;
  std::vector<Ideas> ideas_;
};

}  // namespace

bool mayMeanPart(std::string_view remark) {
  const Wording said(remark);
  // "Theft in May" and "litigation ongoing" are not about the year.
  return said.speaksOfPart() || said.doubtsYear() || said.says("upto until till") ||
         said.hasDateAfter(kUntil) || said.hasDateAfter(kAsAt) || said.hasDateAfter(kEnds) ||
         said.saysOnly(kSoFar) || said.saysOnly(kOpen);
}

bool mentionsPartOf(std::string_view period, std::string_view note) {
  const Wording said(note);
  const bool ofPeriod = note.find(period) != std::string_view::npos || said.says(kLatest);
  const double months = monthsCountedIn(note);
  return (months > 0 && months < 12) || said.says(kUnfinished) ||
         (ofPeriod && (said.speaksOfPart() || said.doubtsYear()));
}

bool stopsAtDate(std::string_view note) {
  const Wording said(note);
  return said.dates() == 1 && !said.says("dec december dezember 3112") &&
         !said.names({Idea::Year, Idea::Years}) && (said.hasDateAfter(kUntil) || said.hasDateAfter(kAsAt));
}

bool saysAsAt(std::string_view note) { return Wording(note).says(kAsAt); }

bool saysExtended(std::string_view remark) {
  const Wording said(remark);
  return said.says(
             "extendedto extendeduntil extendedby verlangertbis verlangertum prorogatoal prorogataal") &&
         (said.dates() > 0 || said.speaksOfPart()) && !said.says("notincluded excluded");
}

double monthsCountedIn(std::string_view remark) {
  const Wording said(remark);
  for (std::size_t i = 0; i < said.size(); ++i) {
    if (const double months = said.monthsAt(i); months > 0 && months != 12 && months < 24)
      return months < 12 && said.says("remaining left torun togo") ? 12 - months : months;
  }
  return 0;
}

}  // namespace credence
