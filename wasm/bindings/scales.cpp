#include "core/bonus_malus/bonus_malus.h"
#include "core/bonus_malus/premium_scale.h"
#include "core/bonus_malus/spread_loss.h"
#include "core/bonus_malus/structure_condition.h"
#include "wasm/bindings/bonus_malus_fields.h"

namespace credence {

CREDENCE_ENUM(LossFunction, "squared", "absolute")
CREDENCE_FIELDS(PremiumScaleOptions, prior, loss, years, claims, scale, levels, base)
CREDENCE_FIELDS(ByRule, optimal, ownMean, scale)
CREDENCE_FIELDS(RuleColumns, optimal, ownMean, scale)
CREDENCE_FIELDS(RuleRisk, portfolio, byYear, frequency, byFrequency)
CREDENCE_FIELDS(PremiumScaleResult, mean, variance, premiums, relativities, credibility, steps, risk,
                warnings)

CREDENCE_FIELDS(StructureConditionOptions, shape, rate, trueMean, trueVariance, years)
CREDENCE_FIELDS(PayingRegion, mean, maxVariance)
CREDENCE_FIELDS(StructureConditionResult, value, bound, holds, maxYears, priorMean, priorVariance,
                errorWithPrior, errorWithoutPrior, region, warnings)

CREDENCE_FIELDS(BonusMalusOptions, scale, frequency, prior, years, history)
CREDENCE_FIELDS(DriverPath, classes, levels)
CREDENCE_FIELDS(ScaleResponse, frequency, meanLevel, efficiency)
CREDENCE_FIELDS(BonusMalusResult, levels, stationary, meanLevel, efficiency, meanLevelByYear, sharesByYear,
                relativities, optimalRelativities, response, path, warnings)

CREDENCE_FIELDS(SpreadLossOptions, losses, premiums, loading, floor, ceiling, window)
CREDENCE_FIELDS(SpreadLossResult, rate, burningCost, loaded, rates, warnings)

EMSCRIPTEN_BINDINGS(scales) {
  bindModel<premiumScale>("premium-scale");
  bindModel<structureCondition>("structure-condition");
  bindModel<bonusMalus>("bonus-malus");
  bindModel<spreadLoss>("spread-loss");
}

}  // namespace credence
