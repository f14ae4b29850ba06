import * as v from "valibot";
import { listFrom } from "../figures.ts";
import { calculator, type ModelResult, type OptionsOf } from "../model.ts";
import { number, numbers } from "../options.ts";

const parameter = v.optional(number);

const entries = {
  likelihood: v.picklist([
    "poisson",
    "exponential",
    "gamma",
    "normal",
    "bernoulli",
    "binomial",
    "geometric",
    "negative-binomial",
    "pareto",
  ]),
  /** The conjugate prior: gamma {shape, rate}, normal {mean, sd} or beta {shape1, shape2}. */
  prior: v.strictObject({
    shape: parameter,
    rate: parameter,
    mean: parameter,
    sd: parameter,
    shape1: parameter,
    shape2: parameter,
  }),
  /** The likelihood's other parameter, where it has one. */
  known: v.optional(v.strictObject({ shape: parameter, sd: parameter, size: parameter, min: parameter })),
  history: numbers,
  /** Of the interval; 0.9 by default. */
  level: parameter,
};

export type BayesOptions = OptionsOf<typeof entries>;

/** For the Pareto likelihood there is no premium, and every figure is about the tail index. */
export interface BayesResult extends ModelResult {
  collective: number | null;
  mean: number | null;
  credibility: number | null;
  premium: number | null;
  tailIndex: number | null;
  posterior: Record<keyof BayesOptions["prior"], number | null>;
  /** Of the risk's true mean. */
  interval: { level: number; low: number | null; high: number | null };
  densities: { at: number[]; prior: number[]; posterior: number[] };
}

export const bayes = calculator<BayesOptions, BayesResult>(entries, {
  name: "bayes",
  summary: "The exact Bayes premium under a conjugate prior",
  optionsFrom: (figures) => ({ history: listFrom(figures) }),
});
