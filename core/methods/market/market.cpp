#include "core/methods/market/market.h"

#include <algorithm>
#include <cmath>

#include "core/common/checks.h"
#include "core/methods/market/market_checks.h"

namespace credence {
namespace {

constexpr double kSwingOfYears = 0.1;  // good and bad years, which hit all claims alike

// One risk's periods.
struct Record {
  double periods = 0;
  double weight = 0;
  double mean = 0;
  double concentration = 0;  // ΣPᵢ²/P²
  double squares = 0;        // ΣPᵢ(Xᵢ − X̄)²/P
};

Record recordOf(const Portfolio& portfolio, Values ratios, const MarketRisks& risks, std::size_t j) {
  Record record{1.0 * portfolio.riskStart[j + 1] - portfolio.riskStart[j], risks.weight[j], risks.mean[j]};
  for (std::size_t i = portfolio.riskStart[j]; i < portfolio.riskStart[j + 1]; ++i) {
    const double share = portfolio.weight[i] / record.weight;
    record.concentration += share * share;
    record.squares += share * std::pow(ratios[i] - record.mean, 2);
  }
  return record;
}

// With noise = a·θ + b and θ = (s²·x + noise)/(s² + noise), θ is the positive root of a quadratic.
double relativityWith(double a, double b, double s2, double x) {
  const double linear = s2 + b - a;
  const double constant = s2 * x + b;
  const double root = std::sqrt(linear * linear + 4 * a * constant);
  return linear > 0 ? 2 * constant / (linear + root) : (root - linear) / (2 * a);
}

struct Noise {
  ClaimSource source;
  double variance;  // of the record's mean, over m²
  double count = kUndefined;
  double expected = kUndefined;
};

Noise noiseOf(const Record& record, const ClaimNumber& claims, const Portfolio& portfolio,
              const MarketOptions& options) {
  const double s2 = options.spread * options.spread;
  if (options.k) return {ClaimSource::K, *options.k * s2 / record.weight};
  const double ofYears = kSwingOfYears * kSwingOfYears * record.concentration;
  const double losses = options.mean * record.weight;
  if (options.typicalClaim && holdsMoney(portfolio)) {
    const double expected = losses / *options.typicalClaim;
    return {ClaimSource::TypicalClaim, kSizeAllowance / expected + ofYears, kUndefined, expected};
  }
  if (portfolio.lossKind == LossKind::ClaimCounts)
    return {ClaimSource::Losses, 1 / losses + ofYears, record.mean * record.weight, losses};
  const double a = kSizeAllowance / (claims.count + 1);
  const double relativity = relativityWith(a, ofYears, s2, std::max(record.mean, 0.0) / options.mean);
  return {claims.source, a * relativity + ofYears, claims.count, (claims.count + 1) / relativity};
}

void addRisk(const Record& record, Noise noise, const MarketOptions& options, MarketResult& result) {
  const double m = options.mean;
  const double s2 = options.spread * options.spread;
  const double x = std::max(record.mean, 0.0) / m;
  const double leastNoise = s2 * (result.floor - x) / (1 - result.floor);
  const bool floored = noise.variance < leastNoise;
  if (floored) noise.variance = leastNoise;

  const bool observed = record.periods > 0;
  const double z = observed ? s2 / (s2 + noise.variance) : 0;
  const double rest = observed ? noise.variance / (s2 + noise.variance) : 1;
  const double relativity = observed ? z * x + rest : 1;
  const double q = record.mean > 0
                       ? (2 * noise.variance + record.squares / (m * record.mean)) / (record.periods + 1)
                       : noise.variance;
  MarketRisks& risks = result.risks;
  risks.within.push_back(options.k ? *options.k * result.between : noise.variance * record.weight * m * m);
  risks.credibility.push_back(z);
  risks.premium.push_back(relativity * m);
  risks.rmse.push_back(m * std::sqrt(relativity * (rest * rest * s2 + (observed ? z * z * q : 0))));
  risks.tolerance.push_back(observed ? m * std::sqrt(s2 + noise.variance) : kInfinity);
  result.periodVariance.push_back(observed ? relativity * q * record.weight * m * m : kUndefined);

  MarketClaims& claims = result.claims;
  claims.source.push_back(noise.source);
  claims.count.push_back(observed ? noise.count : kUndefined);
  claims.expected.push_back(observed ? noise.expected : kUndefined);
  claims.typical.push_back(noise.source == ClaimSource::Losses ? kUndefined
                                                               : m * record.weight / noise.expected);
  claims.noise.push_back(observed ? noise.variance : kUndefined);
  claims.scatter.push_back(observed ? q : kUndefined);
  claims.floored.push_back(floored);
}

}  // namespace

std::vector<double> ratiosUnder(const MarketCap& cap, const Portfolio& portfolio) {
  std::vector<double> ratios = portfolio.ratio;
  for (std::size_t c = 0; portfolio.claims && c < portfolio.claims->amount.size(); ++c) {
    const std::size_t i = portfolio.claims->observation[c];
    ratios[i] -= std::max(portfolio.claims->amount[c] - cap.at, 0.0) / portfolio.weight[i];
  }
  for (std::size_t i = 0; i < ratios.size(); ++i) {
    if (!portfolio.claims) ratios[i] = std::min(ratios[i], cap.at / portfolio.wholeWeightOf(i));
    ratios[i] /= 1 - cap.excessShare.value_or(0);
  }
  return ratios;
}

MarketResult market(const Portfolio& portfolio, const MarketOptions& options) {
  checkMarket(options);
  const std::vector<double> ratios = options.cap ? ratiosUnder(*options.cap, portfolio) : portfolio.ratio;
  MarketResult result{options.mean,
                      std::pow(options.spread * options.mean, 2),
                      {portfolio.riskNames, riskWeights(portfolio), riskMeans(portfolio, ratios)}};
  if (countWeighted(result.risks.weight) == 0) requireTwoRisks(result.risks.weight);
  const std::vector<ClaimNumber> numbers = claimNumbersOf(portfolio, ratios);
  if (portfolio.weightIsPremium && holdsMoney(portfolio) && !options.k)
    result.floor = std::exp(-3 * options.spread);
  for (std::size_t j = 0; j < portfolio.riskCount(); ++j) {
    const Record record = recordOf(portfolio, ratios, result.risks, j);
    addRisk(record, noiseOf(record, numbers[j], portfolio, options), options, result);
  }
  warnAboutMarket(portfolio, ratios, numbers, options, result);
  return result;
}

}  // namespace credence
