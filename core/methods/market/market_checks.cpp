#include "core/methods/market/market_checks.h"

#include <algorithm>
#include <cmath>

#include "core/common/checks.h"
#include "core/common/text.h"

namespace credence {
namespace {

void warnOfUnits(MarketResult& result) {
  constexpr double kFarApart = 20;
  const double own = weightedMean(result.risks.weight, result.risks.mean);
  if (own <= 0 || std::max(own / result.marketMean, result.marketMean / own) < kFarApart) return;
  result.warnings.push_back({"market-far-off", "The market's figure, " + numberText(result.marketMean, 3) +
                                                   ", is far from the table's " + numberText(own, 3) +
                                                   ". Check that both are in one unit: 61% is 0.61."});
}

void warnOfClaimNumbers(const Portfolio& portfolio, const std::vector<ClaimNumber>& numbers,
                        const MarketOptions& options, MarketResult& result) {
  std::size_t guessed = 0;
  std::size_t clean = 0;
  bool gaps = false;
  for (std::size_t j = 0; j < numbers.size(); ++j) {
    const ClaimSource source = result.claims.source[j];
    if (result.risks.weight[j] == 0 || source < ClaimSource::Column) continue;
    (numbers[j].count == 0 ? clean : guessed) +=
        numbers[j].count == 0 || source == ClaimSource::Guess ? 1 : 0;
    gaps = gaps || numbers[j].hasGaps;
  }
  Warnings& warnings = result.warnings;
  const bool one = portfolio.riskCount() == 1;
  if (guessed > 0) {
    warnings.push_back(
        {"claims-guessed",
         "The table does not count its claims, so their number was guessed from how the periods vary" +
             (one ? ": about " + numberText(std::max(std::round(numbers[0].count), 1.0)) : "") +
             ". It sets the weight of the record. Add the number of claims, or give a typical claim."});
  }
  if (clean > 0 && one) {
    warnings.push_back(
        {"no-claims",
         "A record without claims earns little weight, because it does not show how large a claim "
         "would be. Give a typical claim for such clients."});
  }
  if (gaps) {
    warnings.push_back({"claims-partly-counted",
                        "Some periods have losses but no number of claims. They were taken to have claims as "
                        "often as the others. Fill in their numbers."});
  }
  if (options.typicalClaim && !options.k && !holdsMoney(portfolio)) {
    warnings.push_back(
        {"typical-claim-unused",
         "The typical claim was not used, because these losses are no amounts of money. Leave it out."});
  }
}

void warnOfFloor(MarketResult& result) {
  const auto floored = std::count(result.claims.floored.begin(), result.claims.floored.end(), true);
  if (floored == 0) return;
  result.warnings.push_back(
      {"quiet-record",
       (result.claims.floored.size() > 1 ? "For " + counted(floored, "client") + ", the"
                                         : std::string("The")) +
           " rate was held at " + numberText(std::round(100 * result.floor)) +
           "% of the market's, because a quiet record cannot show the rare large claim that a premium pays "
           "for. "
           "A wider spread lowers that floor."});
}

void warnOfDroppedExcess(const Portfolio& portfolio, Values capped, const MarketCap& cap,
                         Warnings& warnings) {
  double all = 0;
  double dropped = 0;
  for (std::size_t i = 0; i < capped.size(); ++i) {
    all += portfolio.lossOf(i);
    dropped += (portfolio.ratio[i] - capped[i]) * portfolio.weight[i];
  }
  if (cap.excessShare || dropped <= 0 || dropped >= all) return;
  const double share = std::clamp(std::round(1000 * dropped / all) / 1000, 0.001, 0.99);
  warnings.push_back(
      {"cap-drops-losses",
       "The cap drops " + numberText(dropped, 3) + ", which is " + numberText(100 * share, 3) +
           "% of the losses, and the price holds nothing for them. Give the share of losses that "
           "usually lies above the cap.",
       {{"Add back this record's own " + numberText(100 * share, 3) + "%", {{"cap.excessShare", share}}},
        {"They are covered elsewhere", {{"cap.excessShare", 0}}}}});
}

}  // namespace

void checkMarket(const MarketOptions& options) {
  requirePositive("mean", options.mean);
  requireWithin("mean", options.mean, 1e-30, 1e30);
  requirePositive("spread", options.spread);
  requireWithin("spread", options.spread, 1e-6, 10);
  if (options.k) requireWithin("k", *options.k, 0, 1e30);
  if (options.typicalClaim) {
    requirePositive("typicalClaim", *options.typicalClaim);
    requireWithin("typicalClaim", *options.typicalClaim, 1e-30, 1e30);
  }
  if (!options.cap) return;
  requirePositive("cap.at", options.cap->at);
  if (const double share = options.cap->excessShare.value_or(0); !(share >= 0 && share < 1))
    refuseOption("cap.excessShare", share, "a share from 0 up to below 1");
}

bool holdsMoney(const Portfolio& portfolio) {
  return portfolio.lossKind != LossKind::ClaimCounts && (portfolio.amounts || portfolio.weighted);
}

void warnAboutMarket(const Portfolio& portfolio, Values ratios, const std::vector<ClaimNumber>& numbers,
                     const MarketOptions& options, MarketResult& result) {
  warnOfUnits(result);
  if (options.cap) warnOfDroppedExcess(portfolio, ratios, *options.cap, result.warnings);
  warnOfClaimNumbers(portfolio, numbers, options, result);
  warnOfFloor(result);
}

}  // namespace credence
