#include "core/bonus_malus/bonus_game.h"
#include "core/bonus_malus/bonus_hunger.h"
#include "core/bonus_malus/reporting_policy.h"
#include "tests/core/bonus_malus/swiss_scale.h"
#include "tests/core/support.h"

namespace credence {
namespace {

const DriverPortfolio kStraubsModel{.mean = 1, .between = 1, .severity = Pareto{2, 1}};

// Straub (1969), tables 1 and 2.
TEST(BonusHunger, GivesThePrintedTables) {
  const BonusHungerResult first = bonusHunger({kStraubsModel, 0, 2, 5});
  EXPECT_TRUE(near(first.results, {0.44, 0, -0.15, -0.23, -0.27}, 0.008));
  EXPECT_EQ(first.criticalYear, 2);
  EXPECT_NEAR(first.reserve, 0.15 + 0.23 + 0.27, 0.02);
  EXPECT_TRUE(near(bonusHunger({kStraubsModel, 1, 0, 5}).results, {-0.25, 0.2, 0.5, 0.71, 0.88}, 0.008));
  EXPECT_EQ(bonusHunger({kStraubsModel, 1, 1, 5}).results, Doubles(5, 0));
  EXPECT_EQ(refusalOf([] { bonusHunger({{1, 1, {}, {}, Pareto{1, 1}}, 0, 1}); }).code, "no-mean");
}

TEST(BonusHunger, SimulatedDriversConfirmTheResults) {
  // Claims are exponential with mean 1, so above the assumed 0.5 their share is e^−0.5 and their mean 1.5.
  const BonusHungerResult fit = bonusHunger({{0.5, 0.125, {}, {}, Exponential{1}}, 0.5, 1.5, 4});
  const double kappa = 0.5 / (std::exp(-0.5) * 0.125);
  Random random(7);
  std::vector<Average> results(4);
  for (int driver = 0; driver < 60000; ++driver) {
    const double frequency = random.gamma(2, 4);
    int reported = 0;
    for (int year = 0; year < 4; ++year) {
      double result = 1.5 * (reported + kappa * 0.5 * std::exp(-0.5)) / (year + kappa);
      for (int count = random.poisson(frequency); count > 0; --count) {
        const double claim = random.gamma(1, 1);
        result -= claim > 1.5 ? claim : 0;
        reported += claim > 1.5 ? 1 : 0;
      }
      results[year].add(result);
    }
  }
  for (int year = 0; year < 4; ++year)
    EXPECT_NEAR(results[year].mean(), fit.results[year], results[year].tolerance());
}

TEST(BonusGame, HasTheSignsThatStraubStates) {
  for (const int years : {3, 8}) {
    EXPECT_EQ(bonusGame({kStraubsModel, years, false, false}).value, 0);
    EXPECT_GT(bonusGame({kStraubsModel, years, true, false}).value, 0);
    EXPECT_LT(bonusGame({kStraubsModel, years, false, true}).value, 0);
    EXPECT_LT(bonusGame({kStraubsModel, years, true, true}).value, 0);
  }
}

TEST(BonusGame, NoSteadyHabitBeatsTheSafeThreshold) {
  const double safe = bonusGame({kStraubsModel, 6}).insurerThresholds[0];
  for (int step = 0; step < 50; ++step)
    EXPECT_GE(bonusHunger({kStraubsModel, safe, step / 10.0, 6}).total, -1e-9);
}

TEST(BonusGame, NoThresholdsOnAGridBeatTheValueForOtherCounts) {
  const DriverPortfolio bernoulli{.mean = 0.5, .between = 0.05, .within = 0.2, .severity = Pareto{2, 1}};
  const LinearScale scale(bernoulli);
  const double value = bonusGame({bernoulli, 3, true, true}).value;
  double best = -1;
  for (int second = 0; second < 60; ++second) {
    for (int third = 0; third < 60; ++third) {
      const std::vector<LinearPremium> premiums = {scale.premiumAfter(0, 0),
                                                   scale.premiumAfter(1, second / 100.0),
                                                   scale.premiumAfter(2, third / 100.0)};
      double payoff = 0;
      for (const LinearPremium& premium : premiums) payoff += premium.fixed;
      for (const double threshold : LinearScale::costsOfReporting(premiums, 0))
        payoff -= 0.5 / (1 + threshold);
      best = std::max(best, payoff);
    }
  }
  EXPECT_LE(best, value + 1e-12);
  EXPECT_NEAR(best, value, 1e-4);
}

ReportingPolicyOptions policyFor(double years) {
  return {swissScale(), 500, 0.3, Exponential{900}, years, 0.04};
}

struct Drive {
  Average cost;
  Average reportedInFirstYear;
};

// `threshold(year, class, reports so far, year left)` decides each claim. All rules meet the same claims.
template <class Threshold>
Drive simulateDrivers(int years, Threshold threshold) {
  Random random(8);
  Drive drive;
  const ScaleOptions scale = swissScale();
  for (int driver = 0; driver < 20000; ++driver) {
    double cost = 0;
    int current = 8;
    for (int year = 0; year < years; ++year) {
      int reports = 0;
      cost += 5 * scale.levels[current] / std::pow(1.04, year);
      double time = 0;
      while ((time += random.gamma(1, 0.3)) < 1) {
        const double claim = random.gamma(1, 1.0 / 900);
        const bool report = claim > threshold(year, current, reports, 1 - time);
        reports += report ? 1 : 0;
        cost += report ? 0 : claim / std::pow(1.04, year + 1);
      }
      if (year == 0) drive.reportedInFirstYear.add(reports);
      current = nextSwissClass(current, reports);
    }
    drive.cost.add(cost);
  }
  return drive;
}

TEST(ReportingPolicy, CostsWhatItSaysAndNoSimpleThresholdBeatsIt) {
  constexpr int kYears = 6;
  std::vector<ReportingPolicyResult> byYear;
  byYear.reserve(kYears);
  for (int year = 0; year < kYears; ++year) byYear.push_back(reportingPolicy(policyFor(kYears - year)));
  std::map<std::tuple<int, int, int>, double> laterThresholds;
  const Drive best = simulateDrivers(kYears, [&](int year, int current, int reports, double left) {
    const ReportingPolicyResult& policy = byYear[year];
    if (reports == 0)
      return left * policy.thresholdAtYearStart[current] + (1 - left) * policy.thresholdAtYearEnd[current];
    auto [known, isNew] = laterThresholds.try_emplace({year, current, reports});
    ReportingPolicyOptions options = policyFor(kYears - year);
    options.claim = ClaimToDecide{current + 1, 0, reports, 0.3};
    if (isNew) known->second = reportingPolicy(options).decision->threshold;
    return known->second;
  });
  const ReportingPolicyResult& exact = byYear[0];
  EXPECT_NEAR(best.cost.mean(), exact.cost[8], best.cost.tolerance());
  EXPECT_NEAR(best.reportedInFirstYear.mean(), exact.withPolicy.reportedFrequency[0],
              best.reportedInFirstYear.tolerance());
  for (const double simple : {0.0, 200.0, 400.0, 700.0, 1500.0}) {
    const Drive drive = simulateDrivers(kYears, [&](int, int, int, double) { return simple; });
    EXPECT_GT(drive.cost.mean(), best.cost.mean()) << simple;
    if (simple == 0) {
      EXPECT_NEAR(drive.cost.mean(), exact.costReportingAll[8], drive.cost.tolerance());
    }
  }
}

TEST(ReportingPolicy, AnUnlimitedHorizonIsTheLimitOfLongOnes) {
  ReportingPolicyOptions options{
      {{60, 80, 100, 120, 150, 200}, 3, 1, 2}, 500, 0.2, Exponential{900}, 100.0, 0.25};
  const ReportingPolicyResult finite = reportingPolicy(options);
  options.years = Horizon::Unlimited;
  EXPECT_TRUE(near(reportingPolicy(options).cost, finite.cost, 1e-3));
  EXPECT_TRUE(near(reportingPolicy(options).thresholdAtYearStart, finite.thresholdAtYearStart, 1e-3));
}

// In the last year but one, class 9 goes to 8, 12, 15 or 18, which pay 500, 500, 700 and 1,000.
TEST(ReportingPolicy, ReportsTheLargestFewAtYearEnd) {
  ReportingPolicyOptions options = policyFor(2);
  options.yearEnd = ClaimsAtYearEnd{9, {250, 5000, 290}};
  const YearEndDecision decision = *reportingPolicy(options).yearEnd;
  EXPECT_EQ(decision.report, (std::vector<bool>{false, true, true}));
  EXPECT_EQ(decision.nextClass, 15);
}

}  // namespace
}  // namespace credence
