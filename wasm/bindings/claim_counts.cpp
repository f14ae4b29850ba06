#include "core/bonus_malus/claim_counts.h"

#include "wasm/bindings/shared_fields.h"

namespace credence {

CREDENCE_ENUM(CountEstimator, "likelihood", "moments")
CREDENCE_FIELDS(ClaimCountsOptions, policies, estimator)
CREDENCE_FIELDS(GoodnessOfFit, statistic, freedom, pValue)
CREDENCE_FIELDS(ClaimCountsResult, shape, rate, mean, variance, between, observed, fitted, fittedPoisson,
                goodnessOfFit, warnings)
CREDENCE_FIELDS(FrequencyStructure, mean, within, between, shape, rate, warnings)

EMSCRIPTEN_BINDINGS(claim_counts) {
  bindModel<claimCounts>("claim-counts");
  bindTableModel<frequencyStructure>("frequency-structure");
}

}  // namespace credence
