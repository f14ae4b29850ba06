#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "core/experience/portfolio.h"
#include "core/structure/balance.h"

// Bühlmann and Straub's formula 5: each treaty has its own terms, and so its own structure parameters.
namespace credence {

struct TreatyStructure {
  double mean;
  double within;
  double between;
};

struct TreatiesOptions {
  std::unordered_map<std::string, TreatyStructure> structure;
};

struct TreatyRisks {
  std::vector<std::string> name;
  std::vector<double> weight;
  std::vector<double> mean;
  std::vector<double> complement;
  std::vector<double> credibility;
  std::vector<double> premium;
};

struct TreatiesResult {
  double level;  // the portfolio's experience as a multiple of the given means
  TreatyRisks risks;
  Balance balance;
  Warnings warnings;
};

TreatiesResult treaties(const Portfolio& portfolio, const TreatiesOptions& options);

}  // namespace credence
