#include "core/methods/regression/regression.h"

#include <Eigen/Eigenvalues>

#include "core/common/checks.h"
#include "core/common/text.h"
#include "core/common/undefined.h"
#include "core/methods/regression/trend_lines.h"
#include "core/structure/linear_credibility.h"

namespace credence {
namespace {

template <int kTerms>
class TrendModel {
  using Vector = Coefficients<kTerms>;
  using Matrix = CoefficientMatrix<kTerms>;
  using Line = OwnLine<kTerms>;

 public:
  TrendModel(const Portfolio& portfolio, RegressionResult& result)
      : result_(result),
        basis_(portfolio, result.times),
        level_(weightedMean(result.risks.weight, result.risks.mean)) {
    std::vector<Vector> regressors;
    for (const double time : result.times) regressors.push_back(basis_.at(time));
    lines_.reserve(portfolio.riskCount());
    for (std::size_t j = 0; j < portfolio.riskCount(); ++j)
      lines_.push_back(ownLine<kTerms>(portfolio, j, regressors, level_));
    estimateWithin();
    adjusted_.resize(lines_.size());
  }

  // Each coefficient gets a Bühlmann–Straub fit of its own.
  void fitAtBarycentre(RegressionEstimator estimator) {
    std::vector<double> weights(lines_.size());
    std::vector<double> own(lines_.size());
    for (int term = 0; term < kTerms; ++term) {
      for (std::size_t j = 0; j < lines_.size(); ++j) {
        weights[j] = lines_[j].exists ? lines_[j].information(term, term) : 0;
        own[j] = lines_[j].exists ? lines_[j].coefficients[term] : 0;
      }
      between_(term, term) = estimator == RegressionEstimator::Iterative
                                 ? iterativeBetween(weights, own, within_)
                                 : std::max(betweenCovariance(weights, own, own, within_), 0.0);
      const LinearCredibility fit = linearCredibility(weights, own, within_, between_(term, term));
      collective_[term] = fit.collective;
      for (std::size_t j = 0; j < lines_.size(); ++j) adjusted_[j][term] = fit.premium[j];
    }
  }

  // Weighing the coefficients apart is sound only where each risk's own are nearly uncorrelated.
  void warnOfRisksOffCentre() {
    constexpr double kMostCorrelation = 0.6;
    const auto offCentre = [](const Line& line) {
      const Vector scale = line.information.diagonal().cwiseSqrt().cwiseInverse();
      const Matrix correlation = scale.asDiagonal() * line.information * scale.asDiagonal();
      return line.exists && (correlation - Matrix::Identity()).cwiseAbs().maxCoeff() > kMostCorrelation;
    };
    const std::size_t count = std::count_if(lines_.begin(), lines_.end(), offCentre);
    if (count == 0) return;
    result_.warnings.push_back({"off-centre",
                                "The experience of " + counted(count, "client") +
                                    " lies far from the middle of the portfolio's periods. With the "
                                    "intercept at the barycentre, such "
                                    "a client can be badly mispriced. Put the intercept at the origin.",
                                {{"Use the origin", {{"intercept", "origin"}, {"estimator", "iterative"}}}}});
  }

  // Hachemeister's iteration gives the same forecasts in any basis, so it runs in the orthonormal one.
  void fitAtOrigin(int mostIterations) {
    for (std::size_t j = 0; j < lines_.size(); ++j) {
      if (!lines_[j].exists) continue;
      collective_ += lines_[j].coefficients / lineCount_;
      adjusted_[j] = lines_[j].coefficients;
    }
    between_ = spreadOfLines();
    if (within_ == 0) return;  // every risk keeps its own line
    const double size = std::sqrt(between_.trace());
    for (result_.converged = false; !result_.converged && result_.iterations < mostIterations;
         ++result_.iterations) {
      result_.converged = refit() <= 1e-9 * size;
      between_ = spreadOfLines();
    }
  }

  void finish() {
    const Vector future = basis_.at(result_.forecastTime);
    const Matrix toPowers = basis_.toPowers();
    const auto powers = [&](const Vector& line) -> Vector {
      return toPowers * line + level_ * Vector::Unit(0);
    };
    RegressionLines& lines = result_.lines;
    lines.own.assign(kTerms, std::vector<double>(lines_.size(), kUndefined));
    lines.credibility = lines.own;
    std::size_t tooShort = 0;
    for (std::size_t j = 0; j < lines_.size(); ++j) {
      const Line& line = lines_[j];
      const Vector adjusted = line.exists ? adjusted_[j] : lineOfShortRisk(line);
      tooShort += !line.exists && result_.risks.weight[j] > 0 ? 1 : 0;
      result_.risks.premium.push_back(level_ + future.dot(adjusted));
      result_.risks.ownForecast.push_back(line.exists ? level_ + future.dot(line.coefficients) : kUndefined);
      for (int term = 0; term < kTerms; ++term) {
        lines.credibility[term][j] = powers(adjusted)[term];
        if (line.exists) lines.own[term][j] = powers(line.coefficients)[term];
      }
    }
    result_.collective = level_ + future.dot(collective_);
    result_.within = within_;
    const Matrix between = toPowers * between_ * toPowers.transpose();
    for (int term = 0; term < kTerms; ++term) {
      lines.collective.push_back(powers(collective_)[term]);
      result_.between.emplace_back(between.col(term).data(), between.col(term).data() + kTerms);
    }
    if (tooShort == 0) return;
    result_.warnings.push_back(
        {"too-short", "For " + counted(tooShort, "client") +
                          " there are too few periods for a trend. They start from the portfolio's "
                          "line, moved by the credibility of what they have."});
  }

 private:
  void estimateWithin() {
    double withResiduals = 0;
    for (const Line& line : lines_) {
      lineCount_ += line.exists ? 1 : 0;
      if (line.freedom == 0) continue;
      within_ += line.residualSquares / line.freedom;
      ++withResiduals;
    }
    if (lineCount_ < 2 || withResiduals == 0) {
      throw Refusal{"too-few-periods", "This trend needs two clients with " + counted(kTerms, "period") +
                                           ", and one with " + std::to_string(kTerms + 1) +
                                           ". Add periods, or use Bühlmann–Straub."};
    }
    within_ /= withResiduals;
  }

  // sym Σ Z_j (b_j − β)(b_j − β)ᵀ/(N − 1), where Z_j (b_j − β) is the adjusted line less β.
  Matrix spreadOfLines() const {
    Matrix sum = Matrix::Zero();
    for (std::size_t j = 0; j < lines_.size(); ++j) {
      if (lines_[j].exists)
        sum += (adjusted_[j] - collective_) * (lines_[j].coefficients - collective_).transpose();
    }
    return (sum + sum.transpose()) / (2 * (lineCount_ - 1));
  }

  // Taking the symmetric part can leave a negative variance. It is cut off once it would do harm.
  Matrix withoutNegativeVariance() const {
    Eigen::SelfAdjointEigenSolver<Matrix> solver;
    solver.computeDirect(between_);
    return solver.eigenvectors() * solver.eigenvalues().cwiseMax(0).asDiagonal() *
           solver.eigenvectors().transpose();
  }

  // A is often nearly singular, so only A + s²U_j is inverted.
  Matrix precisionOf(const Line& line) const {
    Matrix variance = between_ + within_ * line.inverseInformation;
    variance.diagonal() *= 1 + 1e-14;  // for weights so large that s²U_j vanishes beside A
    return variance.inverse();
  }

  // Gives the largest move of any coefficient.
  double refit() {
    const auto harmed = [&](const Line& line) {
      return line.exists && (2 * between_ + within_ * line.inverseInformation).determinant() <= 0;
    };
    if (between_.determinant() < 0 && std::any_of(lines_.begin(), lines_.end(), harmed))
      between_ = withoutNegativeVariance();
    Matrix total = Matrix::Zero();
    Vector sum = Vector::Zero();
    for (const Line& line : lines_) {
      if (!line.exists) continue;
      const Matrix precision = precisionOf(line);
      total += precision;
      sum += precision * (line.coefficients - collective_);
    }
    collective_ += total.fullPivLu().solve(sum);
    double move = 0;
    for (std::size_t j = 0; j < lines_.size(); ++j) {
      if (!lines_[j].exists) continue;
      const Vector adjusted =
          collective_ + between_ * precisionOf(lines_[j]) * (lines_[j].coefficients - collective_);
      move = std::max(move, (adjusted - adjusted_[j]).cwiseAbs().maxCoeff());
      adjusted_[j] = adjusted;
    }
    return move;
  }

  // The credibility estimate in a form that needs no line of the risk's own: β + A(XᵀPX·A + s²)⁻¹XᵀP(y − Xβ).
  Vector lineOfShortRisk(const Line& line) const {
    const Matrix between = between_.determinant() < 0 ? withoutNegativeVariance() : between_;
    const Matrix system = line.information * between + within_ * Matrix::Identity();
    return collective_ + between * system.fullPivLu().solve(line.moments - line.information * collective_);
  }

  RegressionResult& result_;
  TrendBasis<kTerms> basis_;
  double level_;
  std::vector<Line> lines_;
  std::vector<Vector> adjusted_;
  double lineCount_ = 0;
  double within_ = 0;
  Matrix between_ = Matrix::Zero();
  Vector collective_ = Vector::Zero();
};

template <int kTerms>
void fitTrend(const Portfolio& portfolio, const RegressionOptions& options, RegressionResult& result) {
  TrendModel<kTerms> model(portfolio, result);
  if (options.intercept == Intercept::Origin) {
    model.fitAtOrigin(options.maxIterations);
  } else {
    model.fitAtBarycentre(options.estimator.value_or(RegressionEstimator::Unbiased));
    model.warnOfRisksOffCentre();
  }
  model.finish();
}

void warnOfDoubtfulForecasts(const Portfolio& portfolio, RegressionResult& result) {
  if (!result.converged) {
    result.warnings.push_back(
        {"not-converged", "The iteration has not converged after " + counted(result.iterations, "step") +
                              ", so the premiums may still move. Put the intercept at the "
                              "barycentre, which needs no iteration, or allow more steps."});
  }
  if (!portfolio.hasPeriods) {
    result.warnings.push_back(
        {"no-periods",
         "The table has no period column, so each client's rows were taken as periods 1, "
         "2, … in their order. Choose the period column if there is one."});
  }
  const auto isNegative = [](double value) { return value < 0; };
  const auto negative = std::count_if(result.risks.premium.begin(), result.risks.premium.end(), isNegative);
  if (negative > 0 && std::none_of(portfolio.ratio.begin(), portfolio.ratio.end(), isNegative)) {
    result.warnings.push_back(
        {"negative-forecast", "The trend carries " + counted(negative, "client") +
                                  " below 0. Do not charge that: use Bühlmann–Straub for them."});
  }
}

}  // namespace

RegressionResult regression(const Portfolio& portfolio, const RegressionOptions& options) {
  constexpr int kMostIterations = 100'000;
  requireWithin("ahead", options.ahead, 0, 1000);
  requireCount("maxIterations", options.maxIterations, 1, kMostIterations);
  if (options.intercept == Intercept::Origin && options.estimator == RegressionEstimator::Unbiased) {
    throw Refusal{
        .code = "invalid-option",
        .message =
            "With the intercept at the origin there is only the iterative estimator. Leave the estimator "
            "out, or put the intercept at the barycentre.",
        .option = "estimator"};
  }
  RegressionResult result{.converged = true, .iterations = 0};
  result.risks.name = portfolio.riskNames;
  result.risks.weight = riskWeights(portfolio);
  requireTwoRisks(result.risks.weight);
  result.risks.mean = riskMeans(portfolio, portfolio.ratio);
  for (const PeriodLabel& label : portfolio.labels) result.times.push_back(label.time + 1);
  result.trend = commonTrend(portfolio, result.risks.weight, result.risks.mean);
  result.forecastTime = portfolio.nextTime() + options.ahead;
  (options.trend == Trend::Linear ? fitTrend<2> : fitTrend<3>)(portfolio, options, result);
  warnOfDoubtfulForecasts(portfolio, result);
  return result;
}

}  // namespace credence
