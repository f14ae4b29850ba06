#include "core/methods/treaties.h"

#include <algorithm>
#include <unordered_set>

#include "core/common/checks.h"
#include "core/common/text.h"
#include "core/structure/variance_components.h"

namespace credence {
namespace {

const TreatyStructure& structureOf(const std::string& name, const TreatiesOptions& options) {
  const auto found = options.structure.find(name);
  if (found == options.structure.end()) {
    throw Refusal{
        .code = "missing-structure",
        .message = "The treaty " + inQuotes(name) +
                   " has no structure parameters. Give its mean and its within and between variances.",
        .value = name,
        .option = "structure"};
  }
  const std::string option = "structure." + name;
  requirePositive(option + ".mean", found->second.mean);
  requireNonNegative(option + ".within", found->second.within);
  requireNonNegative(option + ".between", found->second.between);
  if (found->second.between == 0) requirePositive(option + ".within", found->second.within);
  return found->second;
}

void warnOfUnusedStructures(const Portfolio& portfolio, const TreatiesOptions& options, Warnings& warnings) {
  const bool namesAreUnique = portfolio.levels.empty();
  if (namesAreUnique && options.structure.size() == portfolio.riskCount()) return;
  const std::unordered_set<std::string_view> names(portfolio.riskNames.begin(), portfolio.riskNames.end());
  std::vector<std::string> unused;
  for (const auto& [name, structure] : options.structure) {
    if (names.count(name) == 0) unused.push_back(inQuotes(name));
  }
  if (unused.empty()) return;
  std::sort(unused.begin(), unused.end());
  warnings.push_back({"unused-structure", "The table has no treaty named " + listed(unused) +
                                              ", so those parameters were not used. Check the names."});
}

}  // namespace

TreatiesResult treaties(const Portfolio& portfolio, const TreatiesOptions& options) {
  TreatiesResult result{};
  TreatyRisks& risks = result.risks;
  risks.name = portfolio.riskNames;
  risks.weight = riskWeights(portfolio);
  requireTwoRisks(risks.weight);
  risks.mean = riskMeans(portfolio, portfolio.ratio);

  std::vector<TreatyStructure> structures;
  std::vector<double> precisions;
  std::vector<double> relativeMeans;
  for (std::size_t h = 0; h < portfolio.riskCount(); ++h) {
    const TreatyStructure& own = structures.emplace_back(structureOf(risks.name[h], options));
    const double weight = risks.weight[h];
    precisions.push_back(weight > 0 ? weight * own.mean * own.mean / (own.within + weight * own.between) : 0);
    relativeMeans.push_back(risks.mean[h] / own.mean);
  }
  result.level = weightedMean(precisions, relativeMeans);

  for (std::size_t k = 0; k < portfolio.riskCount(); ++k) {
    const double z = credibilityFactor(risks.weight[k], structures[k].within, structures[k].between);
    const double complement = structures[k].mean * result.level;
    risks.credibility.push_back(z);
    risks.complement.push_back(complement);
    risks.premium.push_back(z > 0 ? z * risks.mean[k] + (1 - z) * complement : complement);
  }
  result.balance = balanceOf(risks.weight, risks.mean, risks.premium);
  warnOfUnusedStructures(portfolio, options, result.warnings);
  return result;
}

}  // namespace credence
