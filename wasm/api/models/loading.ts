import * as v from "valibot";
import { severity } from "../distributions.ts";
import { outcomesFrom } from "../figures.ts";
import { type Column, calculator, type ModelResult, type OptionsOf } from "../model.ts";
import { number, numbers } from "../options.ts";

const principle = v.picklist([
  "uniform-variance",
  "variance",
  "standard-deviation",
  "expected-value",
  "exponential",
]);

/** The probabilities of 0, 1, 2 … claims, or a family. */
export const countsShape = v.union([
  numbers,
  v.variant("family", [
    v.strictObject({ family: v.literal("poisson"), mean: number }),
    v.strictObject({ family: v.literal("negative-binomial"), mean: number, size: number }),
  ]),
]);

const entries = {
  principle: v.optional(principle),
  alpha: number,
  /** Any joint table of the loss and the two conditions. */
  outcomes: v.optional(
    v.strictObject({ probability: numbers, loss: numbers, first: numbers, second: v.optional(numbers) }),
  ),
  /** Or a compound loss, and what the first premium may depend on. */
  counts: v.optional(
    v.pipe(
      countsShape,
      v.transform((given) => (Array.isArray(given) ? { family: "listed", probabilities: given } : given)),
    ),
  ),
  severity: v.optional(severity),
  given: v.optional(v.picklist(["count", "average", "stop-loss"])),
  retention: v.optional(number),
  /** A lower one, for the second step. */
  secondRetention: v.optional(number),
};

export type Principle = v.InferInput<typeof principle>;
export type LoadingOptions = OptionsOf<typeof entries>;

export interface LoadingResult extends ModelResult {
  mean: number;
  variance: number | null;
  /** Fixed, and bought at once. */
  premium: number;
  /** The sorted values of the second condition, and the two premiums for each. */
  second: number[];
  twoStep: number[];
  direct: number[];
  /** The two agree for this loss. */
  iterative: boolean;
  /** The first step's premium: kept + variable + fixedLoading. */
  variablePremium: {
    given: number[];
    second: number[];
    probability: number[];
    premium: number[];
    kept: number[];
    variable: number[];
    fixedLoading: number;
  };
  /** All five principles, each with an α that loads about as much. Premiums are averages over the second condition. */
  comparison: {
    principle: Principle[];
    alpha: Column;
    direct: Column;
    twoStep: Column;
    iterative: (boolean | null)[];
    /** Why a principle gives no premium. */
    obstacle: (string | null)[];
  };
}

export const loading = calculator<LoadingOptions, LoadingResult>(entries, {
  name: "loading",
  summary: "Safety loadings, in one step or two (Straub 1971)",
  optionsFrom: (figures) => ({ outcomes: outcomesFrom(figures) }),
  mainTable: ({ second, direct, twoStep }) => ({ second, direct, twoStep }),
});
