#pragma once

#include <optional>
#include <vector>

#include "core/bonus_malus/claim_size.h"

// Straub's (1969) theoretical scale: the premium is linear in the number of reported claims, and the insurer
// sets it assuming that drivers report only claims above a threshold τ.
namespace credence {

struct DriverPortfolio {
  std::optional<double> mean;     // μ
  std::optional<double> between;  // t²
  std::optional<double> within;   // σ², by default μ
  std::vector<double> policies;   // instead of μ and t²: the numbers of policies with 0, 1, 2 … claims
  Distribution severity;
};

// A year's premium is fixed + perClaim × the claims reported so far.
struct LinearPremium {
  double fixed;
  double perClaim;
};

class LinearScale {
 public:
  explicit LinearScale(const DriverPortfolio& portfolio);

  double frequency() const { return mean_; }
  const ClaimSize& claims() const { return claims_; }

  double kappa(double assumed) const;
  LinearPremium premiumAfter(int years, double assumed) const;

  // For each year, what reporting a claim in it adds to the later premiums: the drivers' best threshold.
  static std::vector<double> costsOfReporting(const std::vector<LinearPremium>& premiums, double interest);

 private:
  ClaimSize claims_;
  double mean_;
  double between_;
  double within_;
};

}  // namespace credence
