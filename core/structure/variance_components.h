#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/experience/portfolio.h"

// The estimators that the portfolio models share. `values` has one entry an observation; `weights` and
// `means` have one a risk. A risk without weight counts in no sum and no degree of freedom.
namespace credence {

using Values = std::span<const double>;

std::vector<double> riskWeights(const Portfolio& portfolio);

// Undefined for a risk without weight.
std::vector<double> riskMeans(const Portfolio& portfolio, Values values);

// The ratios' weights, means and squares, in one pass over the observations.
struct RiskMoments {
  std::vector<double> weights;
  std::vector<double> means;
  std::vector<double> squares;  // Σ P_ij (X_ij − X̄_j)²
};

RiskMoments riskMoments(const Portfolio& portfolio);

std::size_t countWeighted(Values weights);

// Exact where all means are equal, so that constant data have no variance.
double weightedMean(Values weights, Values means);

// Refuses a portfolio without weight, or with fewer than two risks that have any.
void requireTwoRisks(Values weights);

// ΣΣ P_ij (a_ij − Ā_j)(b_ij − B̄_j) / (T − N). Undefined where no risk has two observations.
double withinCovariance(const Portfolio& portfolio, Values a, Values meansA, Values b, Values meansB);

struct BetweenParts {
  double excess;  // Σ P_j (A_j − Ã)(B_j − B̃) − (N − 1)·within
  double volume;  // P − ΣP_j²/P
};

BetweenParts betweenParts(Values weights, Values meansA, Values meansB, double within);

// The unbiased covariance between the risks' true means. As a variance it can come out negative.
inline double betweenCovariance(Values weights, Values meansA, Values meansB, double within) {
  const BetweenParts parts = betweenParts(weights, meansA, meansB, within);
  return parts.excess / parts.volume;
}

// The mean under P_j/(P_j·between + within): the least-variance estimate of the collective mean.
double credibilityMean(Values weights, Values means, double within, double between);

// Σ g_j (X̄_j − mean under g)²/(N − 1) with g_j = P_j/(1 + ρ·P_j). It falls as ρ grows.
double scatter(Values weights, Values means, double rho);

// The ρ at which `scatter` equals `target`, or 0 where it starts below that.
double rhoAtScatter(Values weights, Values means, double target, double least = 0);

// The same for the children of several parents, each about its own parent's mean.
struct Siblings {
  Values weights;
  Values means;
};

double rhoAtScatter(std::span<const Siblings> families, double target, double least = 0);

// Refuses a portfolio in which no risk has two observations. `waysOn` is a sentence.
void requireTwoPeriods(double within, const std::string& waysOn = "Add more periods.");

// The fixed point of w = Σ Z_j (X̄_j − m)²/(N − 1), after Bichsel and Straub.
double iterativeBetween(Values weights, Values means, double within);

inline double credibilityFactor(double weight, double within, double between) {
  return weight > 0 && between > 0 ? weight / (weight + within / between) : 0;
}

}  // namespace credence
