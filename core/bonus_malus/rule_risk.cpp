#include "core/bonus_malus/rule_risk.h"

#include "core/common/progress.h"
#include "core/common/undefined.h"
#include "core/numerics/count_distribution.h"

namespace credence {
namespace {

class DriverErrors {
 public:
  DriverErrors(OptimalRule& rule, const std::optional<Scale>& scale, double base, int years)
      : rule_(rule), scale_(scale), base_(base), years_(years) {}

  std::vector<ByRule> byYear(double frequency) const {
    std::vector<ByRule> errors(years_, {0, 0, kUndefined});
    for (int n = 0; n < years_; ++n) addCountRules(errors[n], n, frequency);
    if (!scale_) return errors;
    const std::vector<double> chances = scale_->claimChances(frequency);
    std::vector<double> shares = scale_->allInStartClass();
    for (ByRule& year : errors) {
      year.scale = 0;
      for (std::size_t c = 0; c < shares.size(); ++c)
        year.scale += shares[c] * error(base_ * scale_->levels()[c] / 100, frequency);
      shares = scale_->sharesAfterYear(shares, chances);
    }
    return errors;
  }

 private:
  double error(double premium, double frequency) const {
    return errorUnder(rule_.loss(), premium - frequency);
  }

  void addCountRules(ByRule& errors, int years, double frequency) const {
    const double expected = years * frequency;
    const int first = static_cast<int>(std::max(expected - 7 * std::sqrt(expected), 0.0));
    double chance = chanceOf(Poisson{expected}, first);
    for (int claims = first; claims <= expected || chance > 1e-13; ++claims) {
      const double premium = rule_.premium(years, claims);
      errors.optimal += chance * error(premium, frequency);
      errors.ownMean += chance * error(years > 0 ? 1.0 * claims / years : premium, frequency);
      chance *= expected / (claims + 1);
    }
  }

  OptimalRule& rule_;
  const std::optional<Scale>& scale_;
  double base_;
  int years_;
};

void addTo(ByRule& sum, double weight, const ByRule& term) {
  sum = {sum.optimal + weight * term.optimal, sum.ownMean + weight * term.ownMean,
         sum.scale + weight * term.scale};
}

void append(RuleColumns& columns, const ByRule& row) {
  columns.optimal.push_back(row.optimal);
  columns.ownMean.push_back(row.ownMean);
  columns.scale.push_back(row.scale);
}

}  // namespace

std::optional<RuleRisk> ruleRisk(OptimalRule& rule, const std::optional<Scale>& scale, double base,
                                 int years) {
  constexpr double kMostClaims = 5000;
  constexpr double kNegligibleWeight = 1e-10;
  const Discrete drivers = priorNodes(rule.prior(), 0.1);
  const DriverErrors errors(rule, scale, base, years);
  const auto counts = [&](std::size_t i) { return drivers.probabilities[i] > kNegligibleWeight; };
  for (std::size_t i = 0; i < drivers.values.size(); ++i) {
    if (counts(i) && drivers.values[i] * years > kMostClaims) return {};
  }

  std::vector<ByRule> portfolio(years);
  for (std::size_t i = 0; i < drivers.values.size(); ++i) {
    if (!counts(i)) continue;
    const std::vector<ByRule> own = errors.byYear(drivers.values[i]);
    for (int n = 0; n < years; ++n) addTo(portfolio[n], drivers.probabilities[i], own[n]);
    if (i % 16 == 15) reportProgress(1.0 * i / drivers.values.size());
  }
  RuleRisk risk;
  for (const ByRule& year : portfolio) {
    append(risk.byYear, year);
    addTo(risk.portfolio, 1, year);
  }

  constexpr int kSteps = 40;
  const double highest = std::max(quantile(rule.prior(), 0.99), meanOf(rule.prior()));
  for (int i = 0; i <= kSteps; ++i) {
    ByRule total;
    for (const ByRule& year : errors.byYear(risk.frequency.emplace_back(highest * i / kSteps)))
      addTo(total, 1, year);
    append(risk.byFrequency, total);
  }
  return risk;
}

}  // namespace credence
