#include "core/loading/average_claim.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <map>
#include <unsupported/Eigen/FFT>

#include "core/common/progress.h"
#include "core/common/text.h"

namespace credence {
namespace {

// Every possible average, as long as they are few.
std::optional<ConditionedLoss> exactAverages(const Compound& loss, double aversion) {
  constexpr std::size_t kMostPairs = 20'000;
  constexpr double kMostProducts = 1e6;
  const std::optional<Lattice> sizes = exactLattice(loss.severity());
  if (!sizes) return {};
  ConditionedLoss pairs;
  pairs.add({loss.chances()[0], 0}, 0);
  std::map<std::int64_t, double> totals = {{0, 1}};
  double products = 0;
  for (std::size_t count = 1; count < loss.chances().size(); ++count) {
    products += 1.0 * totals.size() * sizes->points.size();
    if (products > kMostProducts || pairs.events.size() > kMostPairs) return {};
    std::map<std::int64_t, double> withClaim;
    for (const auto& [total, chance] : totals) {
      for (const auto& [size, sizeChance] : sizes->points) withClaim[total + size] += chance * sizeChance;
    }
    totals = std::move(withClaim);
    for (const auto& [total, chance] : totals) {
      pairs.add({loss.chances()[count] * chance, total * sizes->step},
                withoutRoundingError(1.0 * total / count * sizes->step));
    }
  }
  ConditionedLoss united = sortedAndUnited(pairs, aversion);
  addExponentialTail(united, loss, aversion);
  return united;
}

constexpr int kBands = 256;
constexpr int kPointsInBand = 16;
constexpr int kPoints = kBands * kPointsInBand;

std::complex<double> powerOf(std::complex<double> base, int exponent) {
  std::complex<double> power = 1;
  for (; exponent > 0; exponent /= 2, base *= base) {
    if (std::norm(base) < 1e-60) return 0;
    if (exponent % 2 == 1) power *= base;
  }
  return power;
}

// The chances that `count` claims sum to 0, 1, … steps. Damping the sizes first keeps larger totals from
// wrapping round into these.
std::vector<double> totalsOf(const Lattice& sizes, int count, Eigen::FFT<double>& transform) {
  constexpr double kDamping = 8.0 / kPoints;
  std::vector<double> chances(2 * kPoints);
  for (const auto& [size, chance] : sizes.points) chances[size] = chance * std::exp(-kDamping * size);
  std::vector<std::complex<double>> spectrum;
  transform.fwd(spectrum, chances);
  for (std::complex<double>& term : spectrum) term = powerOf(term, count);
  transform.inv(chances, spectrum);
  chances.resize(kPoints);
  for (int total = 0; total < kPoints; ++total) chances[total] *= std::exp(kDamping * total);
  return chances;
}

// Nearly all averages lie below this. They scatter most in the years with few claims.
double highAverage(const Compound& loss) {
  std::size_t few = 1;
  const std::vector<double>& chances = loss.chances();
  for (double below = 0; few + 1 < chances.size() && (below += chances[few]) < 1e-3 * (1 - chances[0]);)
    ++few;
  const Event claim = loss.oneClaim(0);
  const double highest = std::max(1.02 * quantile(loss.severity(), 0.998), 2 * claim.mean);
  return std::min(highest, 1.02 * claim.mean + 8 * std::sqrt(claim.variance / few));
}

ConditionedLoss bandedAverages(const Compound& loss, double aversion, Warnings& warnings) {
  constexpr double kNoise = 1e-12;
  constexpr double kTopBandChance = 1e-4;
  const double top = highAverage(loss);
  const double width = top / kBands;
  Eigen::FFT<double> transform;
  transform.SetFlag(Eigen::FFT<double>::HalfSpectrum);

  // With a step of count × top/kPoints, each point stands for the same average whatever the count.
  std::vector<std::vector<Event>> bands(kBands);
  for (int count = 1; count < static_cast<int>(loss.chances().size()); ++count) {
    if (loss.chances()[count] < kNoise) continue;
    const Lattice sizes = roundedLattice(loss.severity(), count * top / kPoints, kPoints);
    const std::vector<double> totals = totalsOf(sizes, count, transform);
    std::vector<Event> inBand;
    for (int i = 0; i < kPoints; ++i) {
      if (totals[i] > kNoise) inBand.push_back({loss.chances()[count] * totals[i], i * sizes.step});
      if (i % kPointsInBand < kPointsInBand - 1 || inBand.empty()) continue;
      bands[i / kPointsInBand].push_back(unionOf(inBand, aversion));
      inBand.clear();
    }
    if (count % 16 == 0) reportProgress(1.0 * count / loss.chances().size());
  }

  ConditionedLoss conditioned;
  if (loss.chances()[0] > 0) conditioned.add({loss.chances()[0], 0}, 0);
  double left = 1 - loss.chances()[0];
  int band = 0;
  for (; band < kBands; ++band) {
    if (bands[band].empty()) continue;
    const Event event = unionOf(bands[band], aversion);
    if ((left -= event.probability) < kTopBandChance * (1 - loss.chances()[0])) break;
    conditioned.add(event, (band + 0.5) * width);
  }
  conditioned.add(complementOf(conditioned.events, loss.overall(aversion), aversion), (band + 0.5) * width);
  warnings.push_back({"banded-averages",
                      "The average claim takes too many values to list, so the premium depends on its band "
                      "of width " +
                          numberText(width, 3) + ". The last band holds all higher averages."});
  return conditioned;
}

}  // namespace

ConditionedLoss givenAverage(const Compound& loss, double aversion, Warnings& warnings) {
  if (loss.chances()[0] == 1) return givenCount(loss, aversion);
  std::optional<ConditionedLoss> exact = exactAverages(loss, aversion);
  return exact ? *std::move(exact) : bandedAverages(loss, aversion, warnings);
}

}  // namespace credence
