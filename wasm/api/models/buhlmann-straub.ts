import * as v from "valibot";
import { type Balance, type Column, type TableOptionsOf, type TableResult, tableModel } from "../model.ts";
import { number } from "../options.ts";

export const structureEntries = {
  estimator: v.optional(v.picklist(["unbiased", "iterative", "poisson"])),
  /** Known values, used instead of estimates. */
  within: v.optional(number),
  between: v.optional(number),
  collective: v.optional(number),
};

const entries = {
  ...structureEntries,
  /** A tariff's prior, to be checked against the data. */
  prior: v.optional(v.strictObject({ mean: number, k: number })),
};

export type BuhlmannStraubOptions = TableOptionsOf<typeof entries>;

export interface BuhlmannStraubResult extends TableResult {
  within: number;
  between: number;
  /** The given value, else the unbiased estimate before it is cut off at 0. */
  betweenRaw: number;
  k: number | null;
  collective: number;
  volumeMean: number;
  risks: {
    name: string[];
    weight: number[];
    mean: Column;
    credibility: number[];
    /** The 90 % interval of the credibility, for normal ratios. */
    credibilityLow: number[];
    credibilityHigh: number[];
    premium: number[];
    rmse: number[];
  };
  balance: Balance;
  /** Do the risks differ? The condition is W > V. */
  heterogeneity: { V: number; W: number; holds: boolean; f: number | null; pValue: number };
  /** The priors that pay at every volume: k below `maxK` for each `mean`. At the data's k, within `tolerance`. */
  priorRegion: { tolerance: number; mean: number[]; maxK: Column };
  /** Does the given prior beat a risk's own mean? Null without `prior`. */
  structureCondition: {
    value: number | null;
    bound: number;
    holds: boolean;
    maxWeight: number | null;
  } | null;
}

export const buhlmannStraub = tableModel<BuhlmannStraubOptions, BuhlmannStraubResult>(entries, {
  name: "buhlmann-straub",
  summary: "Credibility premiums and structure conditions",
});
