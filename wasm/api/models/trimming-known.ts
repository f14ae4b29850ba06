import * as v from "valibot";
import { severity } from "../distributions.ts";
import { type Column, calculator, type ModelResult, type OptionsOf } from "../model.ts";
import { integer, number, numbers } from "../options.ts";

const entries = {
  values: v.optional(numbers),
  classes: v.array(
    v.strictObject({
      probability: number,
      /** The probability of each of `values`. */
      distribution: v.optional(numbers),
      /** Instead of `distribution`; it is discretised on `points` values. */
      severity: v.optional(severity),
      /** Claims per unit of weight, for model II. */
      frequency: v.optional(number),
    }),
  ),
  periods: v.optional(integer),
  /** The weight in each period. Giving it selects model II. */
  weight: v.optional(number),
  /** Each period's total, or in model II the single claims. */
  histories: v.optional(v.array(numbers)),
  points: v.optional(integer),
};

export type TrimmingKnownOptions = OptionsOf<typeof entries>;

export interface TrimmingKnownResult extends ModelResult {
  cap: number | null;
  mean: number;
  meanTrimmed: number;
  factor: number;
  factorUntrimmed: number;
  /** The mean squared errors, Gisler's QM and QO. */
  loss: number;
  lossUntrimmed: number;
  curve: { cap: number[]; gain: number[] };
  /** For each history. */
  estimates: { untrimmed: number[]; trimmed: number[]; bayes: Column };
}

export const trimmingKnown = calculator<TrimmingKnownOptions, TrimmingKnownResult>(entries, {
  name: "trimming-known",
  summary: "The optimal cap for known classes of risk",
  mainTable: (result) => (result.estimates.bayes.length > 0 ? result.estimates : undefined),
});
