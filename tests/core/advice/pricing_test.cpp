#include "core/advice/pricing.h"

#include "tests/core/support.h"

namespace credence {
namespace {

Pricing pricesOfTwo(const Doubles& rmse, const PricingOptions& options) {
  const Doubles premium{0.5, 0.8};
  return priceRisks(
      read("Client,Year,Premium,Losses\nA,2024,90,40\nA,2025,100,50\nB,2024,250,200\nB,2025,200,170"),
      {premium, rmse}, options);
}

TEST(Pricing, ARateBecomesMoney) {
  const Prices prices =
      pricesOfTwo({}, {.targetRatio = 0.8, .volume = std::map<std::string, double>{{"A", 240}}}).prices;
  EXPECT_TRUE(near(prices.price, {150, 200}, 1e-12));
  EXPECT_TRUE(near(prices.change, {0.5, 0}, 1e-12));
  EXPECT_TRUE(std::isnan(prices.low[0]));
}

TEST(Pricing, WithoutATargetTheBookKeepsItsTotal) {
  const Pricing pricing = pricesOfTwo({}, {});
  EXPECT_NEAR(pricing.summary.total, 300, 1e-12);
  EXPECT_NEAR(pricing.summary.targetRatio, 0.7, 1e-12);
  EXPECT_NE(warningOf(pricing.warnings, "no-target-ratio"), "");
}

TEST(Pricing, PerCentWithoutItsSignIsWarnedOfWhereItWouldBecomeMoney) {
  const Portfolio portfolio =
      read("Client,Year,Premium,Loss ratio\nA,2024,90,45\nA,2025,100,55\nB,2025,200,80");
  const auto warning = [&](const Doubles& rates, const PricingOptions& options) {
    return warningOf(priceRisks(portfolio, {rates, {}}, options).warnings, "odd-loss-ratios");
  };
  EXPECT_TRUE(mentions(warning({50, 80}, {.targetRatio = 0.7}), "70 times the premium"));
  EXPECT_EQ(warning({50, 80}, {}), "");
  EXPECT_EQ(warning({0.5, 0.8}, {.targetRatio = 0.7}), "");
}

TEST(Pricing, AnErrorAsLargeAsTheRateGivesTheExponentialLaw) {
  const Prices prices = pricesOfTwo({0.5, 0.008}, {.targetRatio = 0.5, .quote = 250.0}).prices;
  EXPECT_NEAR(prices.low[0], -100 * std::log(0.9), 1e-8);
  EXPECT_NEAR(prices.high[0], -100 * std::log(0.1), 1e-8);
  EXPECT_NEAR(prices.quoteProbability[0], std::exp(-2.5), 1e-10);
  EXPECT_EQ(prices.quotePosition[0], QuotePosition::Above);
  EXPECT_EQ(prices.quotePosition[1], QuotePosition::Below);
}

TEST(Pricing, BadOptionsAreNamed) {
  EXPECT_EQ(refusalOf([] { pricesOfTwo({}, {.targetRatio = 70}); }).option, "pricing.targetRatio");
  EXPECT_EQ(refusalOf([] {
              pricesOfTwo({}, {.quote = std::map<std::string, double>{{"C", 1}}});
            }).code,
            "unknown-risk");
}

}  // namespace
}  // namespace credence
