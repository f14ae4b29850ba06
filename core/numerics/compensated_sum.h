#pragma once

namespace credence {

// A running sum that keeps its rounding errors (Knuth's two-sum). A large term that is added and later
// taken off again leaves no trace.
class CompensatedSum {
 public:
  void add(double term) {
    const double sum = sum_ + term;
    const double taken = sum - sum_;
    error_ += (sum_ - (sum - taken)) + (term - taken);
    sum_ = sum;
  }

  void replace(double oldTerm, double newTerm) {
    add(-oldTerm);
    add(newTerm);
  }

  double value() const { return sum_ + error_; }

 private:
  double sum_ = 0;
  double error_ = 0;
};

}  // namespace credence
