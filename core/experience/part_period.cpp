#include "core/experience/part_period.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/common/text.h"
#include "core/experience/dates.h"

namespace credence {
namespace {

constexpr double kUsualShare = 0.75;  // figures for a renewal are mostly drawn three months before it

double inTwelfths(double share) { return std::clamp(std::round(12 * share), 1.0, 11.0) / 12; }

std::string weightNoun(const Portfolio& portfolio) {
  return portfolio.weightIsPremium ? "premium" : "exposure";
}

bool seemsEarned(const Portfolio& portfolio, double share) {
  if (!portfolio.weighted) return false;
  if (std::isnan(portfolio.latestWeightShare)) return portfolio.weightIsEarned;
  return portfolio.latestWeightShare < std::pow(share, portfolio.weightIsEarned ? 0.25 : 0.5);
}

Choice withWeight(Choice run, bool toDate, const Portfolio& portfolio) {
  if (portfolio.weighted)
    run.label += (run.label.empty() ? "The " : "; the ") + weightNoun(portfolio) +
                 (toDate ? " is earned so far" : " is for the whole period");
  run.settings.push_back({"development.toDate", toDate});
  return run;
}

Choice havingRun(double share, const Portfolio& portfolio) {
  return {partInWords(share, portfolio) + " run", {{"development.elapsed", share}}};
}

Choices byWeight(const Choice& run, bool earned, const Portfolio& portfolio) {
  Choices choices = {withWeight(run, earned, portfolio)};
  if (portfolio.weighted) choices.push_back(withWeight(run, !earned, portfolio));
  return choices;
}

// Renewal dates differ, so the periods that are running have each run for another time.
bool runUnevenly(const Portfolio& portfolio) {
  const PeriodLabel& latest = portfolio.latest();
  return portfolio.valuedAt && !std::isnan(latest.stated) &&
         std::any_of(portfolio.labels.begin(), portfolio.labels.end(), [&](auto& label) {
           return label.time == latest.time ? label.stated != latest.stated : label.stated < 1;
         });
}

Warning ofUnevenPeriods(const Portfolio& portfolio) {
  const std::string date = dayBeforeInWords(*portfolio.valuedAt);
  const Choice run{"Each has run until " + date,
                   {{"development.valuedAt", isoDayBefore(*portfolio.valuedAt)}}};
  return {"part-period",
          "The losses stand as at " + date + ", when the latest periods had run for different numbers of " +
              "months.",
          byWeight(run, seemsEarned(portfolio, 0.5), portfolio)};
}

Choice withLikelierWeight(const Choice& run, double share, const Portfolio& portfolio) {
  return seemsEarned(portfolio, share) ? withWeight(run, true, portfolio) : run;
}

// A year such as 2024/25 may start in any month of 2024. Each choice says what had run by `until`, a date or
// a day of any year.
Choices byYearStart(const Portfolio& portfolio, double until) {
  Choices choices;
  for (const auto& [month, name] :
       {std::pair{4, "April"}, {7, "July"}, {10, "October"}, {2, "February"}, {12, "December"}}) {
    const double months = std::round(until) - (month - 1);
    const double share = (until > 12 ? months - portfolio.latest().start : std::fmod(months + 12, 12)) / 12;
    const bool rare = month % 3 != 1;
    if (share <= 0 || share >= 1 || (rare && !choices.empty())) continue;
    Choice start = havingRun(share, portfolio);
    start.label = "From " + std::string(name) + ": " + start.label;
    start.settings.push_back({"yearStartMonth", month});
    choices.push_back(withLikelierWeight(start, share, portfolio));
  }
  return choices;
}

// Empty where no hint bears on the latest year.
std::optional<Warning> ofHints(const Portfolio& portfolio) {
  constexpr std::size_t kLongestQuote = 120;
  constexpr std::size_t kMostQuotes = 3;
  const PeriodLabel& latest = portfolio.latest();
  std::vector<std::string> quotes;
  std::vector<double> offered;  // months
  bool vague = false;
  for (const PartHint& hint : portfolio.partHints) {
    const double months = hint.date ? std::round(*hint.date - latest.start) : std::round(2 * hint.months) / 2;
    if (hint.date && !(latest.months == 12 && months >= 1 && months < (portfolio.yearStartUnknown ? 23 : 12)))
      continue;
    const bool stated = months >= 1 && months < 12 && !(hint.date && portfolio.yearStartUnknown);
    if (stated) offered.push_back(months);
    vague = vague || !stated;
    const std::string quote = inQuotes(hint.text, kLongestQuote);
    if (quotes.size() < kMostQuotes && std::count(quotes.begin(), quotes.end(), quote) == 0)
      quotes.push_back(quote);
  }
  if (quotes.empty()) return {};
  if (vague) offered.insert(offered.end(), {9, 6, 3});
  Warning warning{"possible-part-period",
                  inQuotes(latest.name) + " counts as a whole year, but the sheet says " + listed(quotes) +
                      ". If the year has not ended, say how much of it has run."};
  for (auto months = offered.begin(); months != offered.end(); ++months) {
    if (std::find(offered.begin(), months, *months) == months)
      warning.choices.push_back(
          withLikelierWeight(havingRun(*months / 12, portfolio), *months / 12, portfolio));
  }
  return warning;
}

Warning ofUnknownStart(const Portfolio& portfolio) {
  const PeriodLabel& latest = portfolio.latest();
  const std::string sign = portfolio.valuedAt
                               ? "the losses stand as at " + dayBeforeInWords(*portfolio.valuedAt)
                               : "it names a last day";
  return {"possible-part-period",
          inQuotes(latest.name) + " counts as a whole year, but " + sign +
              ". If the year had not ended, say when it began.",
          byYearStart(portfolio, portfolio.valuedAt.value_or(latest.until))};
}

Warning ofPeriodNotBegun(const Portfolio& portfolio) {
  Warning warning{"part-period", "The losses stand as at " + dayBeforeInWords(*portfolio.valuedAt) +
                                     ", before " + inQuotes(portfolio.latest().name) + " began."};
  const auto begun = std::find_if(portfolio.labels.rbegin(), portfolio.labels.rend(),
                                  [](const PeriodLabel& label) { return label.stated != 0; });
  if (begun != portfolio.labels.rend())
    warning.choices.push_back({"The latest period is " + begun->name, {{"latestPeriod", begun->name}}});
  return warning;
}

Warning ofUnknownShare(const Portfolio& portfolio) {
  const bool earned = portfolio.latestWeightShare < 0.93;
  const double share = earned ? inTwelfths(portfolio.latestWeightShare) : kUsualShare;
  Warning warning{"part-period",
                  inQuotes(portfolio.latest().name) +
                      " seems not to have ended, and the table does not say how many months have run.",
                  byWeight(havingRun(share, portfolio), seemsEarned(portfolio, share), portfolio)};
  for (const double other : {kUsualShare, 0.5, 0.25}) {
    if (other != share)
      warning.choices.push_back(
          withWeight(havingRun(other, portfolio), seemsEarned(portfolio, other), portfolio));
  }
  return warning;
}

Warning ofStatedShare(const Portfolio& portfolio) {
  const PeriodLabel& latest = portfolio.latest();
  const bool byDate = portfolio.valuedAt && shareRunBy(*portfolio.valuedAt, latest) == latest.stated;
  return {"part-period",
          inQuotes(latest.name) + " had run for only " + partInWords(latest.stated, portfolio) +
              (byDate ? ", from " + dayBeforeInWords(latest.start + kDay) + " to " +
                            dayBeforeInWords(*portfolio.valuedAt)
                      : "") +
              ".",
          byWeight(havingRun(latest.stated, portfolio), seemsEarned(portfolio, latest.stated), portfolio)};
}

std::string lowWeightInWords(const Portfolio& portfolio) {
  return "The " + weightNoun(portfolio) + " of " + portfolio.latest().name + " is " +
         numberText(std::round(100 * portfolio.latestWeightShare)) + "% of what the earlier ones suggest";
}

}  // namespace

double shareRunBy(double moment, const PeriodLabel& label) {
  const double months = moment - label.start;
  return std::clamp((label.months >= 3 ? inRoundMonths(months) : months) / label.months, 0.0, 1.0);
}

void setValuationDate(Portfolio& portfolio, double moment) {
  if (std::isnan(portfolio.latest().start)) return;
  portfolio.valuedAt = moment;
  for (std::size_t l = 0; l < portfolio.labelCount(); ++l) {
    PeriodLabel& label = portfolio.labelAt(l);
    if (label.stated < 1) continue;
    // A year such as 2024/25 may end as late as in the December of its second half.
    label.stated = !portfolio.yearStartUnknown ? shareRunBy(moment, label)
                   : label.time == portfolio.latest().time && moment < label.start + 23 ? kUndefined
                                                                                        : label.stated;
  }
}

void measureLatestWeight(Portfolio& portfolio) {
  constexpr std::size_t kEnough = 4'000;
  constexpr std::size_t kSteps = 4;
  // The weights of each period and of the one before it, from the latest back, for the risks that have both.
  std::array<double, kSteps> later{};
  std::array<double, kSteps> earlier{};
  const double latest = portfolio.latest().time;
  for (std::size_t j = 0; j < portfolio.riskCount(); j += portfolio.riskCount() / kEnough + 1) {
    std::array<double, kSteps + 1> own{};
    const Expiring& expiring = portfolio.expiring[j];
    if (expiring.volume == 0) continue;
    if (expiring.label >= portfolio.labels.size() && portfolio.labelAt(expiring.label).time == latest)
      own[0] = expiring.volume;
    for (std::size_t i = portfolio.riskStart[j + 1]; i-- > portfolio.riskStart[j];) {
      const double back = std::round(latest - portfolio.labelOf(i).time);
      if (back > kSteps) break;
      own[static_cast<std::size_t>(back)] += portfolio.weight[i];
    }
    for (std::size_t step = 0; step < kSteps; ++step) {
      later[step] += own[step + 1] > 0 ? own[step] : 0;
      earlier[step] += own[step] > 0 ? own[step + 1] : 0;
    }
  }
  const double growth = portfolio.weighted && portfolio.hasPeriods ? later[0] / earlier[0] : kUndefined;
  double lowest = 1;
  double product = 1;
  std::size_t step = 1;
  for (; step < kSteps && earlier[step] > 0; ++step) {
    lowest = std::min(lowest, later[step] / earlier[step]);
    product *= later[step] / earlier[step];
  }
  const double usual = step > 1 ? std::clamp(std::pow(product, 1.0 / (step - 1)), 0.9, 1.25) : 1;
  portfolio.latestWeightShare = growth / usual;
  portfolio.latestWeightDrops = growth < 0.9 * lowest;
}

void askAboutPartPeriod(Portfolio& portfolio, const PartPeriodAnswer& answer) {
  const double stated = portfolio.latest().stated;
  portfolio.partPeriodSettled = answer.elapsed || stated != 1;
  std::erase_if(portfolio.warnings,
                [&](const Warning& warning) { return warning.code.ends_with("part-period"); });
  if (answer.elapsed) {
    if (answer.toDate || *answer.elapsed == 1 || !seemsEarned(portfolio, *answer.elapsed)) return;
    const std::string sign = std::isnan(portfolio.latestWeightShare)
                                 ? "The " + weightNoun(portfolio) + " is headed as earned"
                                 : lowWeightInWords(portfolio);
    portfolio.warnings.push_back(
        {"part-period",
         sign + ", so it may be only for the months that have run. Say which, or it is " +
             "taken for the whole period and cut a second time.",
         byWeight({}, true, portfolio)});
    return;
  }
  const Choice complete{"It is complete", {{"development.elapsed", 1}}};
  const double until = portfolio.valuedAt.value_or(portfolio.latest().until);
  const bool needsStart = portfolio.yearStartUnknown && !std::isnan(until) && std::isnan(stated);
  const bool counted = std::any_of(portfolio.partHints.begin(), portfolio.partHints.end(),
                                   [](const PartHint& hint) { return hint.months >= 1; });
  if (stated == 1 || (needsStart && counted)) {
    if (std::optional<Warning> doubt = ofHints(portfolio)) {
      doubt->choices.push_back(complete);
      portfolio.warnings.push_back(*std::move(doubt));
    }
    return;
  }
  if (answer.inLadder && !seemsEarned(portfolio, std::isnan(stated) ? kUsualShare : stated)) return;
  Warning warning = needsStart                          ? ofUnknownStart(portfolio)
                    : runUnevenly(portfolio)            ? ofUnevenPeriods(portfolio)
                    : stated == 0 && portfolio.valuedAt ? ofPeriodNotBegun(portfolio)
                    : stated > 0                        ? ofStatedShare(portfolio)
                                                        : ofUnknownShare(portfolio);
  if (needsStart && warning.choices.empty() && until > portfolio.latest().start + 12) return;
  if (!needsStart) warning.message += " Say how much has run, or it counts as a whole period.";
  warning.choices.push_back(complete);
  portfolio.unripe = portfolio.unripe || !(stated > 0 && seemsEarned(portfolio, stated));
  portfolio.warnings.push_back(std::move(warning));
}

std::optional<Warning> doubtAboutLatestWeight(const Portfolio& portfolio) {
  constexpr double kLow = 0.88;
  if (portfolio.partPeriodSettled || !portfolio.latestWeightDrops || portfolio.latestWeightShare > kLow)
    return {};
  return Warning{"low-latest-weight",
                 lowWeightInWords(portfolio) + ", and the price is for that much. If it is only what was " +
                     "earned so far, say how much of the period has run.",
                 {withWeight(havingRun(inTwelfths(portfolio.latestWeightShare), portfolio), true, portfolio),
                  {"It is for a whole period", {{"development.elapsed", 1}}}}};
}

std::string partInWords(double share, const Portfolio& portfolio) {
  if (portfolio.latest().months != 12) return numberText(std::round(100 * share)) + "%";
  return numberText(std::round(120 * share) / 10) + (std::round(120 * share) == 10 ? " month" : " months");
}

}  // namespace credence
