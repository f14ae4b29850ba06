import { backtest } from "./backtest.ts";
import { bayes } from "./bayes.ts";
import { buhlmannStraub } from "./buhlmann-straub.ts";
import { experience } from "./experience.ts";
import { hierarchical } from "./hierarchical.ts";
import { limitedFluctuation } from "./limited-fluctuation.ts";
import { powerExact } from "./power-exact.ts";
import { powerMean } from "./power-mean.ts";
import { regression } from "./regression.ts";
import { simulate } from "./simulate.ts";
import { treaties } from "./treaties.ts";
import { trimming } from "./trimming.ts";
import { trimmingKnown } from "./trimming-known.ts";

export type { BacktestMethod, BacktestOptions, BacktestResult } from "./backtest.ts";
export type { BayesOptions, BayesResult } from "./bayes.ts";
export type { BuhlmannStraubOptions, BuhlmannStraubResult } from "./buhlmann-straub.ts";
export type { ExperienceOptions, ExperienceResult, ExperienceRows } from "./experience.ts";
export type { HierarchicalOptions, HierarchicalResult, HierarchyNodes } from "./hierarchical.ts";
export type { LimitedFluctuationOptions, LimitedFluctuationResult } from "./limited-fluctuation.ts";
export type { PowerExactOptions, PowerExactResult } from "./power-exact.ts";
export type { PowerMeanOptions, PowerMeanResult } from "./power-mean.ts";
export type { RegressionOptions, RegressionResult } from "./regression.ts";
export type { SimulateOptions, SimulateResult } from "./simulate.ts";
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
  experience,
  simulate,
};
