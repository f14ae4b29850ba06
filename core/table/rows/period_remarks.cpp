#include "core/table/rows/period_remarks.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

#include "core/common/text.h"
#include "core/experience/dates.h"
#include "core/table/cells/part_remark.h"
#include "core/table/cells/vocabulary/time_words.h"
#include "core/table/rows/latest_period.h"

namespace credence {
namespace {

constexpr std::size_t kMostInColumn = 100;
constexpr std::size_t kMostRemarks = 1000;

enum class Reach {
  Mention,  // a heading or a note that may speak of the period among other things
  SomeRows,
  AllRows
};

struct Remark {
  std::string_view text;
  Reach reach;
  bool routine = false;     // it is of an earlier period, or those have the like, such as a date
  bool datesSheet = false;  // a date in it may be the one that the losses stand at
};

// Words that stand beside the latest period and no other.
void addRemarksBeside(const Entries& entries, const Survey& survey, const FieldProfile& column,
                      std::vector<Remark>& remarks) {
  std::set<std::string_view> own;
  const auto isLatest = [&](std::size_t s) {
    return entries.periodOf(survey.sample[s]) == entries.latestPeriod;
  };
  for (std::size_t s = 0; s < column.texts.size() && own.size() < kMostInColumn; ++s) {
    if (isLatest(s)) own.insert(column.texts[s]);
  }
  const Reach reach = own.size() == 1 ? Reach::AllRows : Reach::SomeRows;
  if (column.calendar && column.distinct == 1 && !column.texts[0].empty())
    return remarks.push_back({column.texts[0], Reach::SomeRows, true, true});
  own.erase("");
  std::vector<std::string_view> earlier;
  for (std::size_t s = 0; s < column.texts.size() && !own.empty(); ++s) {
    if (entries.periodOf(survey.sample[s]) < entries.latestPeriod)
      own.erase(earlier.emplace_back(column.texts[s]));
  }
  const bool routine =
      column.calendar || (!earlier.empty() && mayMeanPart(earlier[0]) && mayMeanPart(earlier.back()));
  for (const std::string_view text : own)
    remarks.push_back({text, reach, routine, column.meaning.sense == Sense::Valuation});
}

// The line starts with as many stars as the label has, or with its mark, such as "(a)" or "†".
bool isFootnoteTo(const std::string& label, const std::string& line) {
  constexpr std::size_t kLongestMark = 4;
  if (const std::size_t stars = std::count(label.begin(), label.end(), '*'); stars > 0)
    return line.find_first_not_of("*(") == stars + (line.starts_with('(') ? 1 : 0);
  const std::string mark = line.substr(0, line.find(' '));
  return !mark.empty() && mark.size() <= kLongestMark && !isAlphanumeric(mark.back()) &&
         label.ends_with(mark);
}

std::vector<Remark> remarksOnLatest(const Entries& entries, const Survey& survey,
                                    const std::vector<std::string>& lines) {
  std::vector<Remark> remarks;
  for (std::uint32_t field = 0; field < survey.profiles.size() && entries.roles.valueKind != ValueKind::Claim;
       ++field) {
    if (!survey.profiles[field].numeric && !entries.roles.uses(field) && remarks.size() < kMostRemarks)
      addRemarksBeside(entries, survey, survey.profiles[field], remarks);
  }
  const std::string& label = entries.timeline.names[entries.latestPeriod];
  // "2025 not yet expired" below the table has passed for one more row of that period.
  const std::vector<std::string_view>& texts = entries.period->index.texts();
  for (std::size_t i = 0; i < texts.size(); ++i) {
    if (entries.timeline.periodOfLabel[i] == entries.latestPeriod && texts[i].size() > label.size() &&
        texts[i].starts_with(label))
      remarks.push_back({texts[i], Reach::SomeRows});
  }
  const Records& records = entries.records;
  for (const std::uint32_t row : records.headerRows) {
    for (std::uint32_t column = 0; column < records.sheet->width(row) && remarks.size() < kMostRemarks;
         ++column) {
      if (records.sheet->cell(row, column) != label)
        remarks.push_back({records.sheet->cell(row, column), Reach::Mention, false, true});
    }
  }
  const auto namesEarlier = [&](const std::string& line) {
    const auto isIn = [&](const std::string& name) {
      return name.size() > 3 && line.find(name) != std::string::npos;
    };
    const auto first = entries.timeline.names.begin();
    return !isIn(label) && std::any_of(first, first + entries.latestPeriod, isIn);
  };
  for (const std::string& line : lines) {
    remarks.push_back({line,
                       isFootnoteTo(label, line) || line.starts_with(label) ? Reach::AllRows : Reach::Mention,
                       namesEarlier(line), true});
  }
  return remarks;
}

bool saysForecast(const Remark& remark) {
  constexpr std::size_t kMostWords = 3;
  if (remark.reach != Reach::AllRows || wordsOf(remark.text).size() > kMostWords) return false;
  const Ideas ideas = ideasOf(remark.text).ideas;
  return ideas.has(Idea::Plan) && !ideas.anyOf({Idea::Date, Idea::Recovery, Idea::Outstanding});
}

// One letter marks a footnote, unless it may stand for an estimate, a forecast, a budget or a plan.
bool hasRemark(const Period& period, const std::string& label) {
  if (period.plainSize == 0 || period.part) return false;
  const std::string remark = label.substr(period.plainFrom + period.plainSize);
  const std::vector<std::string> words = wordsOf(remark);
  return std::count_if(remark.begin(), remark.end(), isLetter) > 1 || remark.find('/') != std::string::npos ||
         (!words.empty() && isAmong(words[0], "e f b p"));
}

void askIfReal(Entries& entries, const std::vector<Remark>& remarks, const Brief& brief) {
  const Timeline& timeline = entries.timeline;
  const auto forecast = std::find_if(remarks.begin(), remarks.end(), saysForecast);
  std::vector<std::string> labels;
  std::size_t lastPlain = entries.latestPeriod;
  for (std::size_t p = 0; p <= entries.latestPeriod; ++p) {
    const std::string& name = timeline.names[p];
    if (!timeline.periods.empty() && hasRemark(timeline.periods[p], name)) {
      labels.push_back(inQuotes(name));
    } else if (p == entries.latestPeriod && forecast != remarks.end()) {
      labels.push_back(inQuotes(name) + " (" + std::string(forecast->text) + ")");
    } else {
      lastPlain = p;
    }
  }
  if (labels.empty()) return;
  const bool one = labels.size() == 1;
  Warning warning{"period-remark",
                  listed(labels) +
                      (one ? " was read like any other period. Leave it out if its"
                           : " were read like any other period. Leave them out if their") +
                      " figures are not real ones.",
                  {brief.confirming(one ? "It counts" : "They count", "remarks")}};
  if (lastPlain < entries.latestPeriod)
    warning.choices.push_back(
        {"End with " + timeline.names[lastPlain], {{"latestPeriod", timeline.names[lastPlain]}}});
  entries.records.warnings.push_back(std::move(warning));
}

// A column of days or years on cover.
void hintAtTimeOnCover(Entries& entries, const Survey& survey) {
  for (std::uint32_t field = 0; field < survey.profiles.size(); ++field) {
    const FieldProfile& p = survey.profiles[field];
    const bool ofYears =
        (p.typical == 1 && p.largest == 1 && !p.percent) || (p.typical >= 365 && p.largest <= 366);
    for (std::size_t s = 0; s < p.texts.size() && p.numeric && ofYears && !entries.roles.uses(field); ++s) {
      const double months = 12 * p.numbers[s] / p.typical;
      if (entries.periodOf(survey.sample[s]) == entries.latestPeriod && months > 0 && months < 11.5)
        entries.partHints.push_back(
            {entries.records.fields[field].name + ": " + std::string(p.texts[s]), months});
    }
  }
}

// An "as at" date says how much has run only if it is the sheet's one such date, and the years start in
// January.
void doubtValuationDate(Entries& entries, const std::vector<Remark>& remarks, bool startIsGiven,
                        DateOrder order) {
  const double valuedAt = *entries.valuedAt;
  const Period& latest = entries.timeline.periods[entries.latestPeriod];
  const bool mayRun = latest.kind != PeriodKind::Count && latest.kind <= PeriodKind::SplitYear &&
                      !startIsGiven && valuedAt > latest.start && valuedAt < latest.start + 23;
  const auto doubt = [&](std::string_view text, double anniversary) {
    const double run = std::fmod(std::round(valuedAt) - anniversary, 12);
    if (!(mayRun && anniversary > 0 && run > 0 && valuedAt < latest.start + anniversary + 12)) return;
    entries.partHints.push_back({std::string(text), run});
    entries.valuedAt.reset();
  };
  if (latest.part) doubt(entries.timeline.names[entries.latestPeriod], latest.part->from);
  for (const Remark& remark : remarks) {
    if (remark.reach != Reach::Mention) continue;
    doubt(remark.text, anniversaryIn(remark.text, order));
    if (saysAsAt(remark.text) && valuationDateIn(remark.text, order).value_or(valuedAt) > valuedAt + kDay / 2)
      entries.valuedAt.reset();
  }
}

void hintAtRemarks(Entries& entries, const std::vector<Remark>& remarks, DateOrder order) {
  const Period& latest = entries.timeline.periods[entries.latestPeriod];
  const std::string& label = entries.timeline.names[entries.latestPeriod];
  const std::string plain = latest.plainSize > 0 ? label.substr(latest.plainFrom, latest.plainSize) : label;
  const bool worded = latest.plainSize > 0 || latest.kind == PeriodKind::Count;
  const auto hint = [&](const std::string& text, double months) {
    if (months < 12) entries.partHints.push_back({text, months});
    if (months >= 13)
      warnOfLongPeriod(entries, inQuotes(text) + " may mean that " + inQuotes(plain) +
                                    " is longer than the earlier periods");
  };
  // "H2" may be the year to its end, or only that half.
  if (worded && (!latest.part || label.find("H2") != std::string::npos) &&
      mayMeanPart(label.substr(latest.plainFrom + latest.plainSize)))
    hint(label, monthsCountedIn(label));
  // "Cover until 31 December" passes for the date of the figures, but leaves room for doubt.
  const auto isWeakDate = [&](const Remark& remark) {
    return remark.reach == Reach::Mention && !saysAsAt(remark.text) && valuationDateIn(remark.text, order);
  };
  const bool valued = entries.valuedAt && std::none_of(remarks.begin(), remarks.end(), isWeakDate);
  for (const Remark& remark : remarks) {
    const std::string text(remark.text);
    const std::optional<PartRun> span = remark.reach == Reach::Mention ? std::nullopt : spanIn(text, order);
    if (span || saysExtended(text)) {
      hint(text, span ? span->months : std::numeric_limits<double>::infinity());
    } else if (!remark.routine &&
               (remark.reach == Reach::Mention
                    ? mentionsPartOf(plain, text) ||
                          (!entries.valuedAt && datesIn(text, order).empty() && stopsAtDate(text))
                    : mayMeanPart(text))) {
      hint(text, monthsCountedIn(text));
    }
    if (valued || !remark.datesSheet) continue;
    for (const double date : datesIn(text, order)) entries.partHints.push_back({text, 0, date});
  }
}

}  // namespace

void readPeriodRemarks(Entries& entries, const Survey& survey, const std::vector<std::string>& lines,
                       const Brief& brief, DateOrder order) {
  if (entries.latestPeriod == kNone || brief.kind == TableKind::Claims) return;
  const std::vector<Remark> remarks = remarksOnLatest(entries, survey, lines);
  if (!brief.confirms("remarks"))
    askIfReal(entries, brief.kind == TableKind::Experience ? remarks : std::vector<Remark>(), brief);
  if (entries.timeline.periods.empty() || entries.valuation) return;
  Period& latest = entries.timeline.periods[entries.latestPeriod];
  // Where every year has such a span, it may be the season that is insured.
  const std::optional<PartRun>& before =
      entries.timeline.periods[std::max(entries.latestPeriod, 1U) - 1].part;
  if (entries.latestPeriod > 0 && latest.part && before && before->months < 12 &&
      before->months == latest.part->months)
    latest.part.reset();
  for (const Remark& remark : remarks) {
    if (!latest.part && remark.reach == Reach::AllRows && !brief.arrangement.olderRules &&
        !(remark.routine && spanIn(remark.text, order)))
      latest.part = partRunSaidBy(remark.text, order);
  }
  if ((latest.part && latest.part->months != 12) || (latest.months > 0 && latest.months != 12)) return;
  if (entries.valuedAt && brief.kind == TableKind::Experience && !brief.arrangement.olderRules)
    doubtValuationDate(entries, remarks, brief.yearStartIsGiven, order);
  hintAtTimeOnCover(entries, survey);
  hintAtRemarks(entries, remarks, order);
}

}  // namespace credence
