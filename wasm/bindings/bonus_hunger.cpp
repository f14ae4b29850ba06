#include "core/bonus_malus/bonus_hunger.h"

#include "core/bonus_malus/bonus_game.h"
#include "core/bonus_malus/reporting_policy.h"
#include "wasm/bindings/bonus_malus_fields.h"

namespace credence {

CREDENCE_FIELDS(BonusHungerOptions, mean, between, within, policies, severity, assumed, actual, years,
                interest, thresholds)
CREDENCE_FIELDS(BonusHungerResult, kappa, meanClaim, shareReported, results, total, criticalYear, reserve,
                optimalThresholds, resultsByThreshold, warnings)

CREDENCE_FIELDS(BonusGameOptions, mean, between, within, policies, severity, years, insurerVaries,
                insuredVaries)
CREDENCE_FIELDS(BonusGameResult, value, insurerThresholds, insuredThresholds, warnings)

CREDENCE_ENUM(Horizon, "unlimited")
CREDENCE_FIELDS(ClaimToDecide, inClass, amount, reported, yearLeft)
CREDENCE_FIELDS(ClaimsAtYearEnd, inClass, amounts)
CREDENCE_FIELDS(ReportingPolicyOptions, scale, basePremium, frequency, severity, years, interest, claim,
                yearEnd)
CREDENCE_FIELDS(ClaimDecision, report, threshold, classIfReported, classIfPaid)
CREDENCE_FIELDS(YearEndDecision, report, paid, nextClass)
CREDENCE_FIELDS(PolicyEffects, reportedFrequency, meanLevel, insurerResult, shares)
CREDENCE_FIELDS(ReportingPolicyResult, levels, cost, costReportingAll, thresholdAtYearStart,
                thresholdAtYearEnd, decision, yearEnd, withPolicy, reportingAll, warnings)

EMSCRIPTEN_BINDINGS(bonus_hunger) {
  bindModel<bonusHunger>("bonus-hunger");
  bindModel<bonusGame>("bonus-game");
  bindModel<reportingPolicy>("reporting-policy");
}

}  // namespace credence
