#include "core/experience/development.h"

#include <algorithm>
#include <cmath>

#include "core/common/checks.h"
#include "core/common/text.h"
#include "core/experience/dates.h"
#include "core/experience/loss_run.h"
#include "core/experience/part_period.h"

namespace credence {
namespace {

[[noreturn]] void refuseDevelopment(const std::string& field, const std::string& fault) {
  const std::string option = "development." + field;
  throw Refusal{.code = "invalid-option", .message = inQuotes(option) + " " + fault, .option = option};
}

void check(const Portfolio& portfolio, const Development& development) {
  constexpr double kFurthest = 1000;
  for (const double factor : development.factors.value_or(std::vector<double>()))
    requireWithin("development.factors", factor, 1 / kFurthest, kFurthest);
  requireWithin("development.tail", development.tail.value_or(1), 1 / kFurthest, kFurthest);
  if (const double share = development.elapsed.value_or(1); !(share >= 1e-6 && share <= 1))
    refuseOption("development.elapsed", share,
                 "the share of the latest period that has run, above 0 and up to 1");
  if (development.elapsed && development.valuedAt)
    refuseDevelopment("valuedAt", "and “development.elapsed” say the same. Give one of them.");
  if (development.toDate == true && !development.elapsed && !development.valuedAt)
    refuseDevelopment("toDate",
                      "needs the share of the latest period that has run. Give “development.elapsed”.");
  if (development.chainLadder && development.factors)
    refuseChainLadder("Give either “development.chainLadder” or “development.factors”, not both.");
  if (development.chainLadder && !portfolio.valuations)
    refuseChainLadder(
        "“development.chainLadder” needs a triangle, and this table has no valuations. Give factors "
        "instead.");
  if (portfolio.hasPeriods || (!development.factors && !development.elapsed)) return;
  throw Refusal{
      .code = "no-periods",
      .message =
          "“development” needs to know which rows are the latest. Choose the period column, or add one.",
      .option = "development"};
}

double momentOfValuation(const Portfolio& portfolio, const std::string& text) {
  const std::optional<double> date = parseIsoDate(text);
  if (!date)
    refuseDevelopment("valuedAt", "is " + inQuotes(text) + ". It must be a date such as 2025-09-30.");
  if (std::isnan(portfolio.latest().start))
    refuseDevelopment("valuedAt",
                      "needs periods that are years or dates. Give “development.elapsed” instead.");
  if (portfolio.yearStartUnknown)
    refuseUnknownYearStart("The losses are valued at a date, but the table has", portfolio.latest().name);
  return endOfDay(*date);
}

double shareRun(const PeriodLabel& label, const Portfolio& portfolio, const Development& development) {
  if (development.valuedAt) return shareRunBy(momentOfValuation(portfolio, *development.valuedAt), label);
  return label.time == portfolio.latest().time ? development.elapsed.value_or(1) : 1;
}

void placePartPeriods(Portfolio& portfolio, const Development& development) {
  const bool inLadder = development.chainLadder && holdsRestOfPeriod(portfolio);
  for (std::size_t l = 0; l < portfolio.labelCount(); ++l) {
    PeriodLabel& label = portfolio.labelAt(l);
    const double share = shareRun(label, portfolio, development);
    // A period that has not begun keeps a day, since every observation has a weight.
    label.elapsed = inLadder ? 1 : share > 0 ? share : kDay / 12;
    label.earned = development.toDate == true && share > 0 ? share : 1;
  }
  for (Expiring& expiring : portfolio.expiring) {
    if (expiring.volume > 0) expiring.current = expiring.volume /= portfolio.labelAt(expiring.label).earned;
  }
}

std::vector<double> givenFactors(const Portfolio& portfolio, const Development& development) {
  const std::vector<double> given = development.factors.value_or(std::vector<double>());
  const double latest = portfolio.latest().time;
  std::vector<double> factors(portfolio.observationCount(), development.tail.value_or(1));
  for (std::size_t i = 0; i < factors.size(); ++i) {
    const double back = std::round(latest - portfolio.labelOf(i).time);
    if (back < given.size()) factors[i] *= given[static_cast<std::size_t>(back)];
  }
  return factors;
}

void closeQuestions(Portfolio& portfolio, const Development& development) {
  const bool grown = development.chainLadder || development.factors;
  portfolio.developed = grown || development.tail;
  const bool given = development.elapsed || development.valuedAt;
  const auto answered = [&](const Warning& warning) {
    return warning.code == "undeveloped" ? grown : warning.code == "low-latest-period" && (grown || given);
  };
  std::erase_if(portfolio.warnings, answered);
  portfolio.unripe = std::any_of(
      portfolio.warnings.begin(), portfolio.warnings.end(),
      [](const Warning& each) { return each.code == "undeveloped" || each.code == "low-latest-period"; });
  askAboutPartPeriod(
      portfolio, {given ? std::optional(shareRun(portfolio.latest(), portfolio, development)) : std::nullopt,
                  development.toDate, development.chainLadder && holdsRestOfPeriod(portfolio)});
}

}  // namespace

ChainLadder develop(Portfolio& portfolio, const Development& development) {
  check(portfolio, development);
  // A period that has only just begun may well have no claim yet.
  if (const auto whole = portfolio.withLastPeriod) {
    if (const double share = shareRun(whole->latest(), *whole, development); share > 0 && share < 0.5)
      portfolio = withinLossRun(*whole, {}, share);
  }

  ChainLadder ladder;
  if (development.chainLadder) ladder = chainLadderOf(*portfolio.valuations, development.tail.value_or(1));
  if (!development.tail && !ladder.ageToAge.empty()) portfolio.growthBeyondLadder = ladder.ageToAge.back();
  portfolio.factor =
      development.chainLadder ? factorsBy(ladder, portfolio) : givenFactors(portfolio, development);
  placePartPeriods(portfolio, development);
  for (std::size_t i = 0; i < portfolio.observationCount(); ++i) {
    const PeriodLabel& label = portfolio.labelOf(i);
    const double factor = portfolio.factor[i] * label.earned / label.elapsed;
    portfolio.weight[i] /= factor;
    portfolio.ratio[i] *= factor;
  }
  closeQuestions(portfolio, development);
  return ladder;
}

}  // namespace credence
