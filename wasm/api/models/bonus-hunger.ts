import * as v from "valibot";
import { severity } from "../distributions.ts";
import { policiesFrom } from "../figures.ts";
import { calculator, countedFromOne, type ModelResult, type OptionsOf } from "../model.ts";
import { integer, number, numbers } from "../options.ts";

export const driverEntries = {
  /** Straub's μ, t² and σ² of the claim frequency. σ² is μ by default. */
  mean: v.optional(number),
  between: v.optional(number),
  within: v.optional(number),
  /** Instead of `mean` and `between`: the numbers of policies with 0, 1, 2 … claims. */
  policies: v.optional(numbers),
  severity,
  years: v.optional(integer),
};

const entries = {
  ...driverEntries,
  /** The threshold that the insurer assumes, and the one that drivers use. */
  assumed: v.optional(number),
  actual: number,
  interest: v.optional(number),
  /** Further actual thresholds to tabulate. */
  thresholds: v.optional(numbers),
};

export type BonusHungerOptions = OptionsOf<typeof entries>;

export interface BonusHungerResult extends ModelResult {
  kappa: number;
  meanClaim: number;
  shareReported: number;
  /** The insurer's result for each policy, by year, and their sum. */
  results: number[];
  total: number;
  /** The last year that is not negative; null if the final one is not, 0 if all are. */
  criticalYear: number | null;
  /** What the years after it lose. */
  reserve: number;
  optimalThresholds: number[];
  resultsByThreshold: number[][];
}

export const bonusHunger = calculator<BonusHungerOptions, BonusHungerResult>(entries, {
  name: "bonus-hunger",
  summary: "The insurer's result when drivers keep small claims (Straub 1969)",
  optionsFrom: (figures) => ({ policies: policiesFrom(figures) }),
  mainTable: ({ results, optimalThresholds }) => ({
    year: countedFromOne(results),
    results,
    optimalThresholds,
  }),
});
