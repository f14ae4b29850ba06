#include "core/bonus_malus/linear_scale.h"

#include "core/bonus_malus/claim_counts.h"
#include "core/bonus_malus/prior.h"
#include "core/common/checks.h"

namespace credence {

LinearScale::LinearScale(const DriverPortfolio& portfolio) : claims_(portfolio.severity) {
  const bool given = portfolio.mean && portfolio.between;
  if (portfolio.policies.empty() != given) {
    throw Refusal{
        .code = "missing-option",
        .message = "Give either the frequency's “mean” and “between” variance, or the counts of “policies”.",
        .option = "mean"};
  }
  const ClaimCountsResult fit =
      given ? ClaimCountsResult{.mean = *portfolio.mean, .between = *portfolio.between}
            : claimCounts({portfolio.policies, CountEstimator::Moments});
  mean_ = fit.mean;
  between_ = fit.between;
  within_ = portfolio.within.value_or(mean_);
  requireWithin("mean", mean_, 1e-9, kHighestFrequency);
  requireWithin("between", between_, 1e-18, 1e9);
  requireWithin("within", within_, 1e-18, 1e9);
}

double LinearScale::kappa(double assumed) const {
  const double reported = claims_.survival(assumed);
  return (within_ + mean_ * std::max(1 - reported, 0.0) / reported) / between_;
}

LinearPremium LinearScale::premiumAfter(int years, double assumed) const {
  const double k = kappa(assumed);
  const double cost = claims_.above(assumed);
  return {mean_ * cost * k / (years + k), cost / claims_.survival(assumed) / (years + k)};
}

std::vector<double> LinearScale::costsOfReporting(const std::vector<LinearPremium>& premiums,
                                                  double interest) {
  // Own payments fall due at a year's end, when the next premium does.
  std::vector<double> costs(premiums.size());
  for (std::size_t j = premiums.size() - 1; j-- > 0;)
    costs[j] = premiums[j + 1].perClaim + costs[j + 1] / (1 + interest);
  return costs;
}

}  // namespace credence
