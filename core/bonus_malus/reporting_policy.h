#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "core/bonus_malus/scale.h"
#include "core/common/refusal.h"
#include "core/numerics/distribution.h"

// Should I report this claim? The exact optimum on a practical scale (Straub 1969, sections 2.1 and 2.4).
namespace credence {

enum class Horizon { Unlimited };

struct ClaimToDecide {
  int inClass;
  double amount;
  int reported = 0;  // earlier this year
  double yearLeft = 0.5;
};

struct ClaimsAtYearEnd {
  int inClass;
  std::vector<double> amounts;
};

struct ReportingPolicyOptions {
  ScaleOptions scale;
  double basePremium;  // at level 100
  double frequency;
  Distribution severity;
  std::variant<double, Horizon> years = 10.0;
  double interest = 0;
  std::optional<ClaimToDecide> claim;
  std::optional<ClaimsAtYearEnd> yearEnd;
};

struct ClaimDecision {
  bool report;
  double threshold;
  int classIfReported;  // next year, if no further claim is reported
  int classIfPaid;
};

struct YearEndDecision {
  std::vector<bool> report;
  double paid;
  int nextClass;
};

// Year by year for drivers who begin in the starting class, and their classes in the last of those years.
struct PolicyEffects {
  std::vector<double> reportedFrequency;
  std::vector<double> meanLevel;
  std::vector<double> insurerResult;
  std::vector<double> shares;
};

struct ReportingPolicyResult {
  std::vector<double> levels;
  std::vector<double> cost;  // premiums and own payments, discounted, by class
  std::vector<double> costReportingAll;
  std::vector<double> thresholdAtYearStart;
  std::vector<double> thresholdAtYearEnd;
  std::optional<ClaimDecision> decision;
  std::optional<YearEndDecision> yearEnd;
  PolicyEffects withPolicy;
  PolicyEffects reportingAll;
  Warnings warnings;
};

ReportingPolicyResult reportingPolicy(const ReportingPolicyOptions& options);

}  // namespace credence
