#include "core/bonus_malus/claim_size.h"

#include <algorithm>

#include "core/numerics/special_functions.h"

namespace credence {

ClaimSize::ClaimSize(Distribution distribution) : distribution_(std::move(distribution)) {
  requireValid("severity", distribution_);
  mean_ = meanOf(distribution_);
  requireFiniteMean("severity", distribution_);
  const auto* list = std::get_if<Discrete>(&distribution_);
  if (list == nullptr) return;
  std::vector<std::pair<double, double>> sorted;
  for (std::size_t i = 0; i < list->values.size(); ++i)
    sorted.emplace_back(list->values[i], list->probabilities[i]);
  std::sort(sorted.begin(), sorted.end());
  values_.resize(sorted.size());
  tailChance_.resize(sorted.size() + 1);
  tailMean_.resize(sorted.size() + 1);
  for (std::size_t i = sorted.size(); i-- > 0;) {
    values_[i] = sorted[i].first;
    tailChance_[i] = tailChance_[i + 1] + sorted[i].second;
    tailMean_[i] = tailMean_[i + 1] + sorted[i].second * sorted[i].first;
  }
}

std::size_t ClaimSize::firstAbove(double x) const {
  return std::upper_bound(values_.begin(), values_.end(), x) - values_.begin();
}

double ClaimSize::survival(double x) const {
  return isList() ? tailChance_[firstAbove(x)] : credence::survival(distribution_, x);
}

double ClaimSize::excess(double x) const {
  if (!isList()) return excessMean(distribution_, x);
  const std::size_t first = firstAbove(x);
  return tailMean_[first] - x * tailChance_[first];
}

double ClaimSize::limited(double x) const {
  return isList() ? mean_ - excess(x) : limitedMean(distribution_, x);
}

std::vector<double> ClaimSize::thresholds() const {
  constexpr std::size_t kMostOfList = 5000;
  std::vector<double> found = {0};
  for (std::size_t i = 0; i < values_.size(); i += 1 + values_.size() / kMostOfList)
    found.push_back(values_[i]);
  for (int i = -40; !isList() && i <= 60; ++i) found.push_back(quantile(distribution_, normalCdf(i / 10.0)));
  std::erase_if(found, [&](double x) { return survival(x) <= 0; });
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

}  // namespace credence
