#include "core/bonus_malus/long_run.h"

#include <Eigen/Core>
#include <numeric>

#include "core/common/refusal.h"

namespace credence {
namespace {

// The fewest years from `from` to each class, or −1.
std::vector<int> yearsFrom(const Scale& scale, std::size_t from) {
  std::vector<int> years(scale.size(), -1);
  years[from] = 0;
  std::vector<std::size_t> queue = {from};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (std::size_t k = 0; k <= scale.lastCount(queue[i]); ++k) {
      const std::size_t to = scale.next(queue[i], k);
      if (years[to] >= 0) continue;
      years[to] = years[queue[i]] + 1;
      queue.push_back(to);
    }
  }
  return years;
}

}  // namespace

LongRun::LongRun(const Scale& scale) : scale_(scale), placeOf_(scale.size()) {
  std::vector<std::vector<int>> years;
  for (std::size_t c = 0; c < scale.size(); ++c) years.push_back(yearsFrom(scale, c));
  for (std::size_t c = 0; c < scale.size(); ++c) {
    bool returns = true;
    for (std::size_t to = 0; to < scale.size(); ++to)
      returns = returns && (years[c][to] < 0 || years[to][c] >= 0);
    if (!returns) continue;
    if (!recurrent_.empty() && years[recurrent_[0]][c] < 0) {
      throw Refusal{.code = "no-stationary",
                    .message = "The scale has no single long-run distribution: a driver in class " +
                               std::to_string(recurrent_[0] + 1) + " never reaches class " +
                               std::to_string(c + 1) +
                               ", nor the other way round. Change the rules so that the classes connect.",
                    .option = "scale"};
    }
    placeOf_[c] = recurrent_.size();
    recurrent_.push_back(c);
  }
}

bool LongRun::cycles() const {
  const std::vector<int> years = yearsFrom(scale_, recurrent_[0]);
  int period = 0;
  for (const std::size_t from : recurrent_) {
    for (std::size_t k = 0; k <= scale_.lastCount(from); ++k)
      period = std::gcd(period, years[from] + 1 - years[scale_.next(from, k)]);
  }
  return period > 1;
}

// The elimination of Grassmann, Taksar and Heyman. It never subtracts, so the rarest class keeps its digits.
std::vector<double> LongRun::shares(double frequency) const {
  constexpr double kRarest = 1e-100;  // keeps the chain connected at extreme frequencies
  const auto n = static_cast<Eigen::Index>(recurrent_.size());
  const std::vector<double> chances = scale_.claimChances(frequency);
  Eigen::MatrixXd moves = Eigen::MatrixXd::Zero(n, n);
  for (const std::size_t from : recurrent_) {
    scale_.forEachMove(from, chances, [&](std::size_t to, double chance) {
      moves(placeOf_[from], placeOf_[to]) += std::max(chance, kRarest);
    });
  }
  for (Eigen::Index last = n - 1; last > 0; --last) {
    moves.col(last).head(last) /= std::max(moves.row(last).head(last).sum(), kRarest * kRarest);
    for (Eigen::Index to = 0; to < last; ++to) {
      if (moves(last, to) > 0) moves.col(to).head(last) += moves(last, to) * moves.col(last).head(last);
    }
  }
  Eigen::VectorXd found = Eigen::VectorXd::Unit(n, 0);
  for (Eigen::Index c = 1; c < n; ++c) {
    found[c] = found.head(c).dot(moves.col(c).head(c));
    found /= found.sum();
  }
  std::vector<double> all(scale_.size());
  for (const std::size_t c : recurrent_) all[c] = found[placeOf_[c]];
  return all;
}

}  // namespace credence
