#include "core/table/roles/relations.h"

#include <algorithm>
#include <cmath>

#include "core/table/roles/figure_facts.h"

namespace credence {
namespace {

using Fields = std::vector<std::uint32_t>;

enum class Row { Agrees, Differs, SaysNothing };

// A few rows may differ: a total, a slip.
template <class Test>
bool holdsThroughout(std::size_t rows, Test test) {
  constexpr std::size_t kEnough = 60;
  constexpr std::size_t kLeast = 3;
  std::size_t agreeing = 0;
  std::size_t differing = 0;
  for (std::size_t i = 0; i < rows && agreeing < kEnough && differing <= 1 + agreeing / 10; ++i) {
    const Row row = test(i);
    agreeing += row == Row::Agrees ? 1 : 0;
    differing += row == Row::Differs ? 1 : 0;
  }
  return agreeing >= kLeast && differing <= agreeing / 10;
}

class RelationFinder {
 public:
  explicit RelationFinder(const std::vector<FieldProfile>& profiles)
      : profiles_(profiles), rounding_(profiles.size()) {
    constexpr std::size_t kMostColumns = 20;
    for (std::uint32_t i = 0; i < profiles.size(); ++i) {
      const FieldProfile& p = profiles[i];
      const bool mayAddUp =
          !p.meaning.isKnown() || p.meaning.isMeasure() || p.meaning.ideas.anyOf({Idea::Unborne, Idea::Tax});
      if (!p.numeric || p.distinct < 2 || p.rowNumber || !mayAddUp) continue;
      if (!p.calendar || p.meaning.isMeasure()) figures_.push_back(i);
      rounding_[i] = roundingOf(p.numbers);
    }
    std::stable_partition(figures_.begin(), figures_.end(),
                          [&](auto i) { return profiles[i].meaning.isKnown(); });
    figures_.resize(std::min(figures_.size(), kMostColumns));
    std::sort(figures_.begin(), figures_.end());
  }

  Relations run() {
    for (const std::uint32_t whole : figures_) {
      for (const std::uint32_t a : figures_) {
        if (a == whole) continue;
        if (isAmountOf(whole, a)) found_.amountsOfCounts.push_back(whole);
        for (const std::uint32_t b : figures_) {
          if (b <= a || b == whole) continue;
          if (isSum(whole, {a, b})) found_.sums.push_back({whole, {a, b}});
          findQuotient(whole, a, b);
        }
      }
      if (!found_.isTotal(whole)) findLongerSum(whole);
    }
    return found_;
  }

 private:
  double at(std::uint32_t field, std::size_t i) const { return profiles_[field].numbers[i]; }
  std::size_t rows() const { return profiles_[0].numbers.size(); }

  bool isSum(std::uint32_t total, const Fields& parts) const {
    constexpr std::size_t kFewRows = 10;
    std::vector<bool> counted(parts.size());
    const bool holds = holdsThroughout(rows(), [&](std::size_t i) {
      double sum = 0;
      double slack = rounding_[total];
      for (const std::uint32_t part : parts) {
        sum += std::isnan(at(part, i)) ? 0 : at(part, i);
        slack += rounding_[part];
      }
      if (std::isnan(at(total, i)) || (sum == 0 && at(total, i) == 0)) return Row::SaysNothing;
      slack = std::min(slack, 0.01 * std::abs(sum));
      if (std::abs(sum - at(total, i)) > slack) return Row::Differs;
      const auto matters = [&](std::uint32_t part) { return std::abs(at(part, i)) > 2 * slack; };
      for (std::size_t k = 0; k < parts.size(); ++k) counted[k] = counted[k] || matters(parts[k]);
      // A summary has few years with reserves. Its large figures do not agree by chance.
      const bool telling = rows() <= kFewRows && std::abs(sum) > 1000 * slack;
      return telling || std::count_if(parts.begin(), parts.end(), matters) > 1 ? Row::Agrees
                                                                               : Row::SaysNothing;
    });
    return holds && std::count(counted.begin(), counted.end(), false) == 0;
  }

  // Three or more parts stand side by side.
  void findLongerSum(std::uint32_t total) {
    constexpr std::size_t kMostParts = 8;
    for (std::size_t from = 0; from < figures_.size(); ++from) {
      Fields parts;
      for (std::size_t i = from; i < figures_.size() && figures_[i] != total && parts.size() < kMostParts;
           ++i) {
        parts.push_back(figures_[i]);
        if (parts.size() > 2 && isSum(total, parts)) return found_.sums.push_back({total, parts});
      }
    }
  }

  // Of two factors, the one that a sheet would have computed from the other.
  bool seemsComputed(const FieldProfile& a, const FieldProfile& b) const {
    if (a.meaning.isQuotient() != b.meaning.isQuotient()) return a.meaning.isQuotient();
    if (a.meaning.isMeasure() != b.meaning.isMeasure()) return b.meaning.isMeasure();
    if (a.percent != b.percent) return a.percent;
    if (a.whole != b.whole) return b.whole;
    return a.whole ==
           (a.typical > b.typical);  // an average is larger than its count, a ratio smaller than its volume
  }

  void findQuotient(std::uint32_t numerator, std::uint32_t a, std::uint32_t b) {
    if (profiles_[a].isFlag() || profiles_[b].isFlag()) return;
    const auto [quotient, denominator] =
        seemsComputed(profiles_[a], profiles_[b]) ? std::pair(a, b) : std::pair(b, a);
    const QuotientRelation relation{quotient, numerator, denominator};
    for (const double scale : {1, 100, 1000}) {
      const bool holds = holdsThroughout(rows(), [&](std::size_t i) {
        const double exact = scale * at(numerator, i) / at(relation.denominator, i);
        if (!std::isfinite(exact) || exact == 0 || std::isnan(at(relation.quotient, i)))
          return Row::SaysNothing;
        const double slack = 1.01 * rounding_[relation.quotient] + 1e-3 * std::abs(exact);
        if (std::abs(exact - at(relation.quotient, i)) > slack) return Row::Differs;
        return slack < 0.1 * std::abs(exact) && at(relation.denominator, i) != 1 ? Row::Agrees
                                                                                 : Row::SaysNothing;
      });
      if (holds) return found_.quotients.push_back(relation);
    }
  }

  bool isAmountOf(std::uint32_t amount, std::uint32_t count) const {
    const FieldProfile& counts = profiles_[count];
    if (!counts.whole || counts.zeroShare < 0.1 || profiles_[amount].typical < 20 * counts.typical)
      return false;
    std::size_t both = 0;
    std::size_t one = 0;
    for (std::size_t i = 0; i < rows(); ++i) {
      both += at(amount, i) > 0 && at(count, i) > 0 ? 1 : 0;
      one += (at(amount, i) > 0) != (at(count, i) > 0) ? 1 : 0;
    }
    return both > 2 && one <= both / 5 && profiles_[amount].zeroShare > counts.zeroShare / 2;
  }

  const std::vector<FieldProfile>& profiles_;
  std::vector<double> rounding_;
  Fields figures_;
  Relations found_;
};

}  // namespace

bool Relations::isTotal(std::uint32_t field) const {
  return std::any_of(sums.begin(), sums.end(), [&](const SumRelation& sum) { return sum.total == field; });
}

bool Relations::isPartOf(std::uint32_t field, std::uint32_t total) const {
  return std::any_of(sums.begin(), sums.end(), [&](const SumRelation& sum) {
    return sum.total == total && std::count(sum.parts.begin(), sum.parts.end(), field) > 0;
  });
}

bool Relations::isPart(std::uint32_t field) const {
  return std::any_of(sums.begin(), sums.end(),
                     [&](const SumRelation& sum) { return isPartOf(field, sum.total); });
}

bool Relations::isQuotient(std::uint32_t field) const {
  return std::any_of(quotients.begin(), quotients.end(), [&](const auto& q) { return q.quotient == field; });
}

bool Relations::divides(std::uint32_t denominator, std::uint32_t numerator) const {
  return std::any_of(quotients.begin(), quotients.end(),
                     [&](const auto& q) { return q.numerator == numerator && q.denominator == denominator; });
}

Relations findRelations(const std::vector<FieldProfile>& profiles) { return RelationFinder(profiles).run(); }

}  // namespace credence
