#include "core/advice/pricing.h"

#include <cmath>
#include <numeric>
#include <set>

#include "core/common/checks.h"
#include "core/common/text.h"
#include "core/numerics/special_functions.h"

namespace credence {
namespace {

// Overwrites `values` where `given` has a figure.
void fillIn(std::vector<double>& values, const std::optional<ByRisk>& given, const std::string& option,
            const Portfolio& portfolio, bool skipUnknown) {
  if (!given) return;
  if (const double* forAll = std::get_if<double>(&*given)) {
    requireWithin(option, *forAll, 0, 1e30);
    values.assign(values.size(), *forAll);
    return;
  }
  const auto& byName = std::get<1>(*given);
  std::set<std::string_view> used;
  for (std::size_t j = 0; j < values.size() && !byName.empty(); ++j) {
    std::string path = portfolio.riskNames[j];
    for (const Grouping& level : portfolio.levels) path.insert(0, level.labels[level.labelOfRisk[j]] + " › ");
    for (const auto found : {byName.find(portfolio.riskNames[j]), byName.find(path)}) {
      if (found == byName.end()) continue;
      requireWithin(option + "." + found->first, found->second, 0, 1e30);
      values[j] = found->second;
      used.insert(found->first);
    }
  }
  for (const auto& [name, value] : byName) {
    if (skipUnknown || used.contains(name)) continue;
    throw Refusal{.code = "unknown-risk",
                  .message = inQuotes(option) + " names " + inQuotes(name) +
                             ", but the table has no such risk. Check the name.",
                  .value = name,
                  .option = option};
  }
}

PriceSummary targetFor(const Portfolio& portfolio, const Rates& rates, const std::vector<double>& latest,
                       const std::vector<double>& current, std::optional<double> given) {
  if (given) {
    if (!(*given >= 1e-6 && *given <= 3))
      refuseOption("pricing.targetRatio", *given, "above 0 and up to 3, such as 0.7 for 70%");
    return {*given, PriceBasis::Target};
  }
  if (rates.marketMean && portfolio.weightIsPremium && portfolio.riskCount() == 1)
    return {*rates.marketMean, PriceBasis::Market};
  // On the latest volumes, so that one client's growth does not move the others' prices.
  double losses = 0;
  double premiums = 0;
  for (std::size_t j = 0; j < current.size(); ++j) {
    if (latest[j] == 0) continue;
    losses += rates.premium[j] * latest[j];
    premiums += current[j];
  }
  if (portfolio.riskCount() > 1 && losses > 0 && premiums > 0)
    return {losses / premiums, PriceBasis::BookTotal};
  return {1, PriceBasis::LossesOnly};
}

// Ratios keep their unit, so a loss ratio typed as 65 would be priced at 65 times the premium.
void warnOfPlainPerCent(const Portfolio& portfolio, const Rates& rates, const std::vector<double>& premiums,
                        Pricing& pricing) {
  constexpr double kHighestLossRatio = 10;
  if (!portfolio.weightIsPremium || portfolio.amounts || portfolio.percent ||
      pricing.summary.basis == PriceBasis::BookTotal)
    return;
  const double ratio = std::inner_product(premiums.begin(), premiums.end(), rates.premium.begin(), 0.0) /
                       std::accumulate(premiums.begin(), premiums.end(), 0.0);
  if (!(ratio > kHighestLossRatio)) return;
  pricing.warnings.push_back(
      {"odd-loss-ratios", "The prices take the losses to be " + numberText(ratio, 3) +
                              " times the premium. If the ratios are per cent, write each with its % sign."});
}

Warning withoutTarget(const PriceSummary& summary) {
  const std::string ratio = numberText(100 * summary.targetRatio, 3) + "%";
  return {"no-target-ratio", (summary.basis == PriceBasis::BookTotal
                                  ? "The prices keep the book's total, at a loss ratio of " + ratio
                              : summary.basis == PriceBasis::Market
                                  ? "The price aims at the market's loss ratio of " + ratio
                                  : "The prices are the expected losses alone, without expenses or profit") +
                                 ". Give “pricing.targetRatio” to price for the insurer's own."};
}

// The gamma law of the fair price.
class PriceLaw {
 public:
  PriceLaw(double mean, double deviation)
      : mean_(mean), deviation_(deviation), shape_(std::pow(mean / deviation, 2)) {}

  bool exists() const { return mean_ > 0 && deviation_ >= 0; }

  double quantile(double probability) const {
    return isNarrow() ? mean_ + deviation_ * normalQuantile(probability)
                      : mean_ * gammaQuantile(shape_, probability) / shape_;
  }

  double chanceOfAtLeast(double price) const {
    if (deviation_ == 0) return mean_ >= price ? 1 : 0;
    return isNarrow() ? normalCdf((mean_ - price) / deviation_)
                      : gammaSurvival(shape_, shape_ * price / mean_);
  }

 private:
  bool isNarrow() const { return shape_ > 1e8; }

  double mean_;
  double deviation_;
  double shape_;
};

void addRanges(Prices& prices, std::span<const double> rmse, double targetRatio) {
  for (std::size_t j = 0; j < rmse.size(); ++j) {
    const PriceLaw law(prices.price[j], rmse[j] * prices.volume[j] / targetRatio);
    if (!law.exists()) continue;
    prices.low[j] = law.quantile(0.1);
    prices.high[j] = law.quantile(0.9);
    const double quote = prices.quote[j];
    if (std::isnan(quote)) continue;
    prices.quoteProbability[j] = law.chanceOfAtLeast(quote);
    prices.quotePosition[j] = quote < prices.low[j]    ? QuotePosition::Below
                              : quote > prices.high[j] ? QuotePosition::Above
                                                       : QuotePosition::Within;
  }
}

}  // namespace

Pricing priceRisks(const Portfolio& portfolio, const Rates& rates, const PricingOptions& options) {
  const std::vector<double> undefined(portfolio.riskCount(), kUndefined);
  Pricing pricing{};
  Prices& prices = pricing.prices;
  for (std::vector<double>* column :
       {&prices.expectedLoss, &prices.price, &prices.low, &prices.high, &prices.current, &prices.change,
        &prices.quote, &prices.quoteProbability})
    *column = undefined;
  prices.quotePosition.resize(undefined.size());
  std::vector<double> latest(undefined.size());
  for (std::size_t j = 0; j < latest.size(); ++j) latest[j] = portfolio.latestWeight(j);
  prices.volume = latest;
  if (portfolio.weightIsPremium) prices.current = latest;
  fillIn(prices.volume, options.volume, "pricing.volume", portfolio, options.skipUnknown);
  fillIn(prices.current, options.current, "pricing.current", portfolio, options.skipUnknown);
  fillIn(prices.quote, options.quote, "pricing.quote", portfolio, options.skipUnknown);

  PriceSummary& summary = pricing.summary =
      targetFor(portfolio, rates, latest, prices.current, options.targetRatio);
  double expiring = 0;
  for (std::size_t j = 0; j < undefined.size(); ++j) {
    prices.expectedLoss[j] = rates.premium[j] * prices.volume[j];
    const double price = prices.price[j] = prices.expectedLoss[j] / summary.targetRatio;
    if (prices.current[j] > 0) prices.change[j] = price / prices.current[j] - 1;
    summary.total += price;
    expiring += prices.current[j];
  }
  summary.totalChange = summary.total / expiring - 1;
  if (options.range) addRanges(prices, rates.rmse, summary.targetRatio);
  if (summary.basis != PriceBasis::Target) pricing.warnings.push_back(withoutTarget(summary));
  warnOfPlainPerCent(portfolio, rates, latest, pricing);
  return pricing;
}

}  // namespace credence
