#include "core/numerics/distribution.h"
#include "core/numerics/solve.h"
#include "core/numerics/sort_by_value.h"
#include "core/numerics/special_functions.h"
#include "tests/core/support.h"

namespace credence {
namespace {

const std::vector<Distribution> kFamilies = {Pareto{3.5, 2}, Lognormal{0.2, 0.8}, Exponential{1.5},
                                             Gamma{2.5, 2}, Discrete{{4, 0.5, 2}, {0.2, 0.5, 0.3}}};

TEST(SpecialFunctions, MatchPrintedTables) {
  EXPECT_NEAR(normalQuantile(0.975), 1.959964, 1e-6);
  EXPECT_NEAR(fisherQuantile(0.95, 6, 28), 2.445, 5e-4);
  EXPECT_NEAR(fisherQuantile(0.95, 10, INFINITY), 18.307 / 10, 5e-5);
  EXPECT_NEAR(chiSquaredSurvival(5.991, 2), 0.05, 2e-5);
  EXPECT_NEAR(betaQuantile(2, 1, 0.25), 0.5, 1e-12);
}

TEST(Distributions, LimitedMeanIsTheIntegralOfSurvival) {
  for (const Distribution& distribution : kFamilies) {
    double integral = 0;
    for (int i = 0; i < 3000; ++i) integral += survival(distribution, (i + 0.5) / 1000) / 1000;
    EXPECT_NEAR(limitedMean(distribution, 3), integral, 1e-6);
    EXPECT_NEAR(limitedMean(distribution, 3) + excessMean(distribution, 3), meanOf(distribution), 1e-12);
  }
}

TEST(Distributions, DiscretisingKeepsTheMean) {
  Doubles grid = {0};
  while (grid.back() < 1e5) grid.push_back(grid.back() * 1.01 + 0.01);
  for (const Distribution& distribution : kFamilies) {
    const Discrete onGrid{grid, discretise(distribution, grid)};
    EXPECT_NEAR(meanOf(onGrid), meanOf(distribution), 1e-9);
    EXPECT_NEAR(momentOf(onGrid, 2) / momentOf(distribution, 2), 1, 1e-3);
  }
}

TEST(Solve, FindsRootsAndPeaks) {
  EXPECT_NEAR(findRoot([](double x) { return x * x - 2; }, 0, 5), std::sqrt(2), 1e-14);
  EXPECT_NEAR(findMaximum([](double x) { return x * std::exp(-x / 1e-9); }, 0, 1e-8).at, 1e-9, 1e-15);
}

TEST(SortByValue, AgreesWithTheStandardSort) {
  struct Item {
    double value;
  };
  Random random(1);
  std::vector<Item> items;
  Doubles expected;
  for (int i = 0; i < 5000; ++i) {
    expected.push_back(i % 9 == 0 ? std::round(random.normal()) : std::exp(random.normal(0, 8)));
    items.push_back({expected.back()});
  }
  sortByValue(items);
  std::sort(expected.begin(), expected.end());
  for (std::size_t i = 0; i < items.size(); ++i) ASSERT_EQ(items[i].value, expected[i]);
}

}  // namespace
}  // namespace credence
