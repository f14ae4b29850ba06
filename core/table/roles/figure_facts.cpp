#include "core/table/roles/figure_facts.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/common/undefined.h"

namespace credence {
namespace {

struct Moments {
  double count = 0;
  double meanX = 0;
  double meanY = 0;
  double squaresX = 0;
  double squaresY = 0;
  double products = 0;

  void add(double x, double y) {
    const double dx = x - meanX;
    const double dy = y - meanY;
    const double share = count / (count + 1);
    ++count;
    meanX += dx / count;
    meanY += dy / count;
    squaresX += share * dx * dx;
    squaresY += share * dy * dy;
    products += share * dx * dy;
  }

  double correlation() const { return products / std::sqrt(squaresX * squaresY); }
};

}  // namespace

double roughness(const Numbers& figures, const Codes& risks) {
  Numbers last(figures.size() + 1, kUndefined);
  double sum = 0;
  double count = 0;
  for (std::size_t i = 0; i < figures.size(); ++i) {
    if (std::isnan(figures[i])) continue;
    const double size = std::abs(figures[i]) + std::abs(last[risks[i]]);
    if (size > 0) {
      sum += 2 * std::abs(figures[i] - last[risks[i]]) / size;
      ++count;
    }
    last[risks[i]] = figures[i];
  }
  return count < 2 ? kUndefined : sum / count;
}

double typicalStep(const Numbers& figures) {
  Numbers steps;
  for (std::size_t i = 1; i < figures.size(); ++i) {
    const double size = std::abs(figures[i]) + std::abs(figures[i - 1]);
    if (size > 0) steps.push_back(2 * std::abs(figures[i] - figures[i - 1]) / size);
  }
  if (steps.empty()) return 0;
  std::nth_element(steps.begin(), steps.begin() + steps.size() / 2, steps.end());
  return steps[steps.size() / 2];
}

double growthWith(const Numbers& figures, const Numbers& volumes) {
  constexpr double kEnough = 400;
  Moments logs;
  for (std::size_t i = 0; i < figures.size() && logs.count < kEnough; ++i) {
    if (figures[i] > 0 && volumes[i] > 0) logs.add(std::log(volumes[i]), std::log(figures[i]));
  }
  if (logs.count < 3 || logs.squaresX < 1e-9 || logs.squaresY < 1e-9) return 0;
  // The slope is 1 for amounts and 0 for ratios. It counts as far as its standard error can tell them apart.
  const double slope = logs.products / logs.squaresX;
  const double variance =
      std::max(logs.squaresY - slope * logs.products, 0.0) / (logs.count - 2) / logs.squaresX;
  const double nearness = slope > 1 ? 2 - slope : 2 * slope - 1;
  return std::clamp(1.5 * nearness, -1.0, 1.0) / (1 + 8 * variance);
}

double shareWithoutVolume(const Numbers& losses, const Numbers& volumes) {
  double withLoss = 0;
  double bare = 0;
  for (std::size_t i = 0; i < losses.size(); ++i) {
    withLoss += losses[i] > 0 ? 1 : 0;
    bare += losses[i] > 0 && !(volumes[i] > 0) ? 1 : 0;
  }
  return bare / std::max(withLoss, 1.0);
}

double sumOf(const Numbers& figures) {
  double sum = 0;
  for (const double figure : figures) sum += std::isnan(figure) ? 0 : figure;
  return sum;
}

double roundingOf(const Numbers& figures) {
  constexpr std::size_t kLookedAt = 50;
  double unit = 1;
  for (std::size_t i = 0; i < std::min(figures.size(), kLookedAt); ++i) {
    while (unit > 1e-6 && std::abs(std::remainder(figures[i], unit)) > 1e-4 * unit) unit /= 10;
  }
  return unit / 2;
}

double shareAbove(const Numbers& part, const Numbers& whole) {
  double above = 0;
  for (std::size_t i = 0; i < part.size(); ++i)
    above += part[i] > whole[i] + 0.01 * std::abs(whole[i]) ? 1 : 0;
  return above / part.size();
}

bool growsLikeReserves(const Numbers& open, const Numbers& paid, const Numbers& times) {
  Moments overTime;
  std::map<double, Moments> byPeriod;
  for (std::size_t i = 0; i < open.size(); ++i) {
    const double reserve = std::isnan(open[i]) ? 0 : open[i];
    if (std::isnan(times[i]) || !(reserve >= 0 && paid[i] >= 0 && reserve + paid[i] > 0)) continue;
    overTime.add(times[i], reserve / (reserve + paid[i]));
    byPeriod[times[i]].add(times[i], reserve / (reserve + paid[i]));
  }
  if (byPeriod.size() < 3) return false;
  const double oldest = byPeriod.begin()->second.meanY;
  const double latest = byPeriod.rbegin()->second.meanY;
  return overTime.correlation() > 0.5 && oldest < 0.25 && latest > std::max(2 * oldest, 0.25);
}

Steps stepsOf(const Numbers& figures, const Histories& histories, const Codes& valuations) {
  Steps steps;
  Numbers sums;
  for (const std::vector<std::uint32_t>& history : histories) {
    sums.clear();
    std::uint32_t valuation = kNone;
    for (const std::uint32_t i : history) {
      if (std::isnan(figures[i])) continue;
      if (valuations[i] != valuation) sums.push_back(0);
      valuation = valuations[i];
      sums.back() += figures[i];
    }
    while (!sums.empty() && sums.back() == 0) sums.pop_back();  // the future is often filled with zeros
    for (std::size_t k = 1; k < sums.size(); ++k) {
      if (sums[k - 1] == 0) continue;
      ++steps.count;
      steps.falls += sums[k] < 0.8 * sums[k - 1] || sums[k] < 0 ? 1 : 0;
      steps.repeats += sums[k] == sums[k - 1] ? 1 : 0;
    }
  }
  return steps;
}

}  // namespace credence
