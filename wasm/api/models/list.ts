import { backtest } from "./backtest.ts";
import { bayes } from "./bayes.ts";
import { bonusGame } from "./bonus-game.ts";
import { bonusHunger } from "./bonus-hunger.ts";
import { bonusMalus } from "./bonus-malus.ts";
import { buhlmannStraub } from "./buhlmann-straub.ts";
import { claimCounts } from "./claim-counts.ts";
import { classLoading } from "./class-loading.ts";
import { experience } from "./experience.ts";
import { frequencyStructure } from "./frequency-structure.ts";
import { hierarchical } from "./hierarchical.ts";
import { limitedFluctuation } from "./limited-fluctuation.ts";
import { loading } from "./loading.ts";
import { portfolioLoading } from "./portfolio-loading.ts";
import { powerExact } from "./power-exact.ts";
import { powerMean } from "./power-mean.ts";
import { premiumScale } from "./premium-scale.ts";
import { regression } from "./regression.ts";
import { reportingPolicy } from "./reporting-policy.ts";
import { simulate } from "./simulate.ts";
import { spreadLoss } from "./spread-loss.ts";
import { structureCondition } from "./structure-condition.ts";
import { treaties } from "./treaties.ts";
import { trimming } from "./trimming.ts";
import { trimmingKnown } from "./trimming-known.ts";

export type { BacktestMethod, BacktestOptions, BacktestResult } from "./backtest.ts";
export type { BayesOptions, BayesResult } from "./bayes.ts";
export type { BonusGameOptions, BonusGameResult } from "./bonus-game.ts";
export type { BonusHungerOptions, BonusHungerResult } from "./bonus-hunger.ts";
export type { BonusMalusOptions, BonusMalusResult } from "./bonus-malus.ts";
export type { BuhlmannStraubOptions, BuhlmannStraubResult } from "./buhlmann-straub.ts";
export type { ClaimCountsOptions, ClaimCountsResult } from "./claim-counts.ts";
export type { ClassLoadingOptions, ClassLoadingResult } from "./class-loading.ts";
export type { ExperienceOptions, ExperienceResult, ExperienceRows } from "./experience.ts";
export type { FrequencyStructureResult } from "./frequency-structure.ts";
export type { HierarchicalOptions, HierarchicalResult, HierarchyNodes } from "./hierarchical.ts";
export type { LimitedFluctuationOptions, LimitedFluctuationResult } from "./limited-fluctuation.ts";
export type { LoadingOptions, LoadingResult, Principle } from "./loading.ts";
export type { PortfolioLoadingOptions, PortfolioLoadingResult } from "./portfolio-loading.ts";
export type { PowerExactOptions, PowerExactResult } from "./power-exact.ts";
export type { PowerMeanOptions, PowerMeanResult } from "./power-mean.ts";
export type { PremiumScaleOptions, PremiumScaleResult } from "./premium-scale.ts";
export type { RegressionOptions, RegressionResult } from "./regression.ts";
export type { PolicyEffects, ReportingPolicyOptions, ReportingPolicyResult } from "./reporting-policy.ts";
export type { SimulateOptions, SimulateResult } from "./simulate.ts";
export type { SpreadLossOptions, SpreadLossResult } from "./spread-loss.ts";
export type { StructureConditionOptions, StructureConditionResult } from "./structure-condition.ts";
export type { TreatiesOptions, TreatiesResult } from "./treaties.ts";
export type { TrimmingOptions, TrimmingResult } from "./trimming.ts";
export type { TrimmingKnownOptions, TrimmingKnownResult } from "./trimming-known.ts";

export const models = {
  buhlmannStraub,
  trimming,
  trimmingKnown,
  treaties,
  hierarchical,
  regression,
  powerMean,
  powerExact,
  backtest,
  bayes,
  limitedFluctuation,
  claimCounts,
  frequencyStructure,
  premiumScale,
  structureCondition,
  bonusMalus,
  spreadLoss,
  bonusHunger,
  bonusGame,
  reportingPolicy,
  loading,
  classLoading,
  portfolioLoading,
  experience,
  simulate,
};
