import * as v from "valibot";
import { calculator, type ModelResult, type OptionsOf } from "../model.ts";
import { number } from "../options.ts";

const entries = {
  /** The chance of lying within `range` of the true mean: 0.9 and 0.05 by default. */
  probability: v.optional(number),
  range: v.optional(number),
  claims: v.optional(number),
  /** The claim sizes' coefficient of variation; 0 for a standard on frequency alone. */
  severityCv: v.optional(number),
};

export type LimitedFluctuationOptions = OptionsOf<typeof entries>;

export interface LimitedFluctuationResult extends ModelResult {
  z: number;
  /** The number of claims for full credibility. */
  fullStandard: number;
  credibility: number | null;
  curve: { claims: number[]; credibility: number[] };
}

export const limitedFluctuation = calculator<LimitedFluctuationOptions, LimitedFluctuationResult>(entries, {
  name: "limited-fluctuation",
  summary: "The classical standard for full credibility",
});
