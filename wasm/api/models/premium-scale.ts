import * as v from "valibot";
import { prior } from "../distributions.ts";
import { type Column, calculator, type ModelResult, type OptionsOf } from "../model.ts";
import { integer, number, numbers } from "../options.ts";
import { scale } from "../scale.ts";

const entries = {
  prior,
  /** For the posterior mean or median. */
  loss: v.optional(v.picklist(["squared", "absolute"])),
  years: v.optional(integer),
  claims: v.optional(integer),
  /** A practical scale to compare with. */
  scale: v.optional(scale),
  /** Levels in per cent to choose the best step from; by default the scale's. */
  levels: v.optional(numbers),
  /** The frequency that a level of 100 stands for; by default the prior's mean. */
  base: v.optional(number),
};

export type PremiumScaleOptions = OptionsOf<typeof entries>;

type ByRule<Value, OfScale> = { optimal: Value; ownMean: Value; scale: OfScale };

/** The tables are indexed [years][claims]. */
export interface PremiumScaleResult extends ModelResult {
  /** Of the prior. */
  mean: number;
  variance: number;
  premiums: Column[];
  /** Over the premium of a new driver. */
  relativities: Column[];
  /** By year, for a gamma prior under squared loss. */
  credibility: number[] | null;
  /** The level of least posterior loss. */
  steps: Column[] | null;
  /** Expected errors over the first `years` years: W(N), its yearly terms, and V_θ(N) by frequency. */
  risk: {
    portfolio: ByRule<number, number | null>;
    byYear: ByRule<number[], Column>;
    frequency: number[];
    byFrequency: ByRule<number[], Column>;
  } | null;
}

export const premiumScale = calculator<PremiumScaleOptions, PremiumScaleResult>(entries, {
  name: "premium-scale",
  summary: "The optimal premium by years and claims (Bühlmann 1964)",
  mainTable: ({ premiums }) => ({
    years: premiums.map((_, years) => years),
    ...Object.fromEntries(
      (premiums[0] ?? []).map((_, s) => [`claims${s}`, premiums.map((row) => row[s] ?? null)]),
    ),
  }),
});
