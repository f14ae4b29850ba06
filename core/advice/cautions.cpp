#include "core/advice/cautions.h"

#include <algorithm>
#include <cmath>

#include "core/common/text.h"
#include "core/experience/part_period.h"
#include "core/experience/patterns.h"
#include "core/structure/variance_components.h"

namespace credence {
namespace {

std::string inPerCent(double share) { return numberText(std::round(100 * share)) + "%"; }

void warnOfDominantLoss(const Portfolio& portfolio, Warnings& warnings) {
  if (portfolio.riskCount() != 1 || portfolio.observationCount() < 3) return;
  double all = 0;
  std::size_t worst = 0;
  for (std::size_t i = 0; i < portfolio.observationCount(); ++i) {
    all += std::max(portfolio.lossOf(i), 0.0);
    if (portfolio.lossOf(i) > portfolio.lossOf(worst)) worst = i;
  }
  if (!(portfolio.lossOf(worst) > all / 2)) return;
  std::string what =
      "One period, " + portfolio.labelOf(worst).name + ", makes " + inPerCent(portfolio.lossOf(worst) / all);
  if (portfolio.claims && !portfolio.claims->amount.empty()) {
    const Claims& claims = *portfolio.claims;
    const std::size_t c =
        std::max_element(claims.amount.begin(), claims.amount.end()) - claims.amount.begin();
    if (claims.amount[c] > all / 2) {
      what = "One claim, in " + portfolio.labelOf(claims.observation[c]).name + " (row " +
             std::to_string(claims.row[c]) + "), makes " + inPerCent(std::min(claims.amount[c] / all, 1.0));
    }
  }
  warnings.push_back({"dominant-loss", what + " of the losses, so the price hangs on it. Consider how often "
                                              "such a loss really comes."});
}

double middleOf(std::vector<double> figures) {
  const auto middle = figures.begin() + (figures.size() - 1) / 2;
  std::nth_element(figures.begin(), middle, figures.end());
  return *middle;
}

constexpr double kHighestUsualRatio = 3;

double usualRatioOf(const Portfolio& portfolio) {
  constexpr std::size_t kLookedAt = 2000;
  const std::vector<double>& ratios = portfolio.ratio;
  return middleOf({ratios.begin(), ratios.begin() + std::min(ratios.size(), kLookedAt)});
}

// Ratios keep their unit, so a loss ratio typed as 65 would be priced at 65 times the premium.
void warnOfPlainPerCent(const Portfolio& portfolio, Warnings& warnings) {
  constexpr double kHighestMean = 10;  // where most periods are free of claims, only the mean shows it
  const double usual = usualRatioOf(portfolio);
  const double ratio = usual > kHighestUsualRatio ? usual : weightedMean(portfolio.weight, portfolio.ratio);
  if (usual <= kHighestUsualRatio && !(ratio > kHighestMean)) return;
  warnings.push_back({"odd-loss-ratios",
                      "A loss ratio of " + numberText(ratio, 3) + " is priced as " + numberText(ratio, 3) +
                          " times the premium. Are the table's figures in per cent?",
                      {{"They are in per cent", {{"perCent", true}}}}});
}

void warnOfHighLossRatios(const Portfolio& portfolio, bool keepsTotal, Warnings& warnings) {
  const auto saysSo = [](const Warning& warning) { return warning.code == "odd-loss-ratios"; };
  if (!portfolio.weightIsPremium || portfolio.ratio.empty() ||
      std::any_of(portfolio.warnings.begin(), portfolio.warnings.end(), saysSo))
    return;
  if (!portfolio.amounts && !portfolio.percent) {
    if (!keepsTotal) warnOfPlainPerCent(portfolio, warnings);
    return;
  }
  const double usual = usualRatioOf(portfolio);
  if (portfolio.observationCount() < 2 || usual <= kHighestUsualRatio) return;
  warnings.push_back({"odd-loss-ratios", "Most loss ratios are " + inPerCent(usual) +
                                             " or more. Check that losses and premiums are in one unit, and "
                                             "for the same length of time."});
}

// In a book, one slip moves little. In one client's few years it moves the price.
void warnOfOddWeight(const Portfolio& portfolio, Warnings& warnings) {
  constexpr double kFarApart = 50;
  constexpr double kSlippedDigit = 7;
  if (portfolio.riskCount() != 1 || portfolio.observationCount() < 3) return;
  const std::vector<double>& weights = portfolio.weight;
  const double middle = middleOf(weights);
  for (std::size_t i = 0, last = weights.size() - 1; i <= last; ++i) {
    const auto [lower, higher] = std::minmax(weights[i == 0 ? 1 : i - 1], weights[i == last ? i - 1 : i + 1]);
    // A first or last period may well be short, and so far below its neighbour.
    const bool slipped = weights[i] > kSlippedDigit * std::max(higher, middle) ||
                         (i > 0 && i < last && kSlippedDigit * weights[i] < lower);
    if (!slipped && std::max(weights[i] / middle, middle / weights[i]) <= kFarApart) continue;
    warnings.push_back({"odd-weight", (portfolio.weightIsPremium ? "The premium of " : "The exposure of ") +
                                          portfolio.labelOf(i).name + " is far " +
                                          (weights[i] < middle ? "below" : "above") +
                                          " that of the other periods. Check its digits and its unit."});
    return;
  }
}

// 2052 for 2025 would bring decades of inflation.
void warnOfStrayPeriod(const Portfolio& portfolio, Warnings& warnings) {
  constexpr double kLongestGap = 7;
  const std::vector<PeriodLabel>& labels = portfolio.labels;
  const auto gap = std::adjacent_find(
      labels.begin(), labels.end(),
      [](const PeriodLabel& a, const PeriodLabel& b) { return b.time - a.time > kLongestGap; });
  if (gap == labels.end()) return;
  warnings.push_back({"period-gap", "No period lies between " + gap->name + " and " + (gap + 1)->name +
                                        ". Check that neither is mistyped."});
}

Choices patternChoices(const Portfolio& portfolio) {
  Choices choices;
  for (const Pattern& pattern :
       portfolio.monthsInPeriod == 12 ? developmentPatterns() : std::vector<Pattern>()) {
    choices.push_back(listing("Claims settle " + pattern.name + ", as in " + pattern.suchAs,
                              "development.factors", pattern.factors));
  }
  choices.push_back({"They will not grow", {{"development.factors.0", 1}}});
  return choices;
}

void warnOfGrowingLosses(const Portfolio& portfolio, Warnings& warnings) {
  constexpr double kLargeReserves = 0.2;
  constexpr double kStillGrowing = 1.005;
  if (portfolio.growthBeyondLadder > kStillGrowing) {
    const double tail = std::round(1000 * portfolio.growthBeyondLadder) / 1000;
    warnings.push_back(
        {"no-tail",
         "The triangle's losses still grow by " + numberText(100 * (tail - 1), 3) +
             "% up to its oldest age, but the price allows for no growth after it. Give a tail factor.",
         {{"As much again: " + numberText(tail), {{"development.tail", tail}}},
          {"No further growth", {{"development.tail", 1}}}}});
  }
  const bool paid = portfolio.lossKind == LossKind::PaidAlone;
  if (portfolio.developed || portfolio.isTriangle || !portfolio.hasPeriods ||
      !(paid || portfolio.reservedShare > kLargeReserves))
    return;
  warnings.push_back(
      {"losses-may-grow",
       (paid ? "The losses are payments alone, without reserves"
             : "Reserves make " + inPerCent(portfolio.reservedShare) + " of the losses") +
           ", so the latest periods may still grow, and the price may be too low. Give development "
           "factors." +
           (paid ? " Payments grow by more than the patterns here, which hold reserves." : ""),
       patternChoices(portfolio)});
}

void warnOfBlankLatestPeriod(const Portfolio& portfolio, Warnings& warnings) {
  if (portfolio.latestIsNamed || portfolio.labels.empty()) return;
  const PeriodLabel& known = portfolio.labels.back();
  const PeriodLabel& latest = portfolio.latest();
  const auto inForce = [](const Expiring& expiring) { return expiring.inForce; };
  if (latest.time == known.time ||
      std::none_of(portfolio.expiring.begin(), portfolio.expiring.end(), inForce))
    return;
  warnings.push_back(
      {"blank-latest-period",
       "The table's last period, " + latest.name +
           ", has no losses here. It still counts as the "
           "latest: development and inflation count from it, and the price is for the period after it.",
       {{latest.name + " is the latest", {{"latestPeriod", latest.name}}},
        {known.name + " is the latest", {{"latestPeriod", known.name}}}}});
}

void warnOfLapsedRisks(const Portfolio& portfolio, const Prices& prices, Warnings& warnings) {
  std::vector<std::string> names;
  std::size_t count = 0;
  for (std::size_t j = 0; j < portfolio.riskCount(); ++j) {
    if (prices.inForce[j] || portfolio.expiring[j].volume == 0) continue;
    if (++count <= 5) names.push_back(inQuotes(portfolio.riskNames[j]));
  }
  if (count == 0) return;
  const bool one = count == 1;
  warnings.push_back(
      {"not-in-force", listed(names, count) + (one ? " has no " : " have no ") +
                           (portfolio.weightIsPremium ? "premium" : "exposure") +
                           " in the latest period, and " + (one ? "seems" : "seem") + " to have left. " +
                           (one ? "It keeps its" : "Each keeps its") +
                           " price, but is in no total. To renew one, give its next premium or exposure."});
}

}  // namespace

void addCautions(const Portfolio& portfolio, const Prices& prices, Warnings& warnings, bool keepsTotal) {
  const bool volumeIsGiven = portfolio.riskCount() == 1 && prices.volume[0] != portfolio.expiring[0].volume;
  if (const auto doubt = doubtAboutLatestWeight(portfolio); doubt && !volumeIsGiven)
    warnings.push_back(*doubt);
  warnOfHighLossRatios(portfolio, keepsTotal, warnings);
  warnOfOddWeight(portfolio, warnings);
  warnOfStrayPeriod(portfolio, warnings);
  warnOfBlankLatestPeriod(portfolio, warnings);
  warnOfGrowingLosses(portfolio, warnings);
  warnOfLapsedRisks(portfolio, prices, warnings);
  warnOfDominantLoss(portfolio, warnings);
}

}  // namespace credence
