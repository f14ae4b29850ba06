import * as v from "valibot";
import { policiesFrom } from "../figures.ts";
import { calculator, type ModelResult, type OptionsOf } from "../model.ts";
import { numbers } from "../options.ts";

const entries = {
  /** The numbers of policies with 0, 1, 2 … claims. */
  policies: numbers,
  estimator: v.optional(v.picklist(["likelihood", "moments"])),
};

export type ClaimCountsOptions = OptionsOf<typeof entries>;

export interface ClaimCountsResult extends ModelResult {
  /** Of the gamma structure: Bühlmann's γ and c. */
  shape: number;
  rate: number;
  /** Of the counts. */
  mean: number;
  variance: number;
  /** The variance of the frequencies, as fitted. */
  between: number;
  observed: number[];
  fitted: number[];
  fittedPoisson: number[];
  goodnessOfFit: { statistic: number; freedom: number; pValue: number | null };
}

export const claimCounts = calculator<ClaimCountsOptions, ClaimCountsResult>(entries, {
  name: "claim-counts",
  summary: "Fit a gamma structure to the numbers of policies by claims",
  optionsFrom: (figures) => ({ policies: policiesFrom(figures) }),
  mainTable: ({ observed, fitted, fittedPoisson }) => ({
    claims: observed.map((_, k) => k),
    observed,
    fitted,
    fittedPoisson,
  }),
});
