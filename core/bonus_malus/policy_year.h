#pragma once

#include <vector>

#include "core/bonus_malus/claim_size.h"
#include "core/bonus_malus/scale.h"

namespace credence {

// What a year in one class comes to under the best policy.
struct YearOutcome {
  std::vector<double> chances;  // of ending it with 0, 1, … reports
  double reported = 0;          // the expected number
  double paidByInsurer = 0;
};

// The best reporting policy within one year in one class. With U_k the cost to go after k reports and r the
// part of the year left, dU_k/dr = λ·E[min(Y, U_{k+1} − U_k)]; a claim is reported if it exceeds that gap.
class PolicyYear {
 public:
  // `nextCosts` are those of each class at the start of the next year. Refers to `claims`.
  PolicyYear(const Scale& scale, std::size_t from, const std::vector<double>& nextCosts, double frequency,
             const ClaimSize& claims);

  double costAtStart() const { return costs_.back()[0]; }
  double threshold(std::size_t reports, double yearLeft) const;
  YearOutcome outcome() const;

 private:
  double frequency_;
  const ClaimSize* claims_;
  std::vector<std::vector<double>> costs_;  // U, at even steps from the year's end back to its start
};

}  // namespace credence
