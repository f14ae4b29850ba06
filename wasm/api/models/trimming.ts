import * as v from "valibot";
import { type Balance, type Column, type TableOptionsOf, type TableResult, tableModel } from "../model.ts";
import { number } from "../options.ts";

const entries = {
  /** Gisler's, or cap and spread. */
  estimator: v.optional(v.picklist(["optimal", "proportional"])),
  /** Under cap and spread, "common" picks the cap by back-test. */
  cap: v.optional(v.union([number, v.picklist(["common", "per-risk"])])),
  minimumCap: v.optional(number),
};

export type TrimmingOptions = TableOptionsOf<typeof entries>;

/** Gains are for a risk of mean weight. A cap of `null` means: do not trim. */
export interface TrimmingResult extends TableResult {
  /** In model I the ratios are trimmed, in model II single claims. */
  model: "I" | "II";
  collective: number;
  /** The variance between the risks' untrimmed means. */
  between: number;
  /** The cap in use; null under per-risk caps too. */
  cap: number | null;
  spread: number | null;
  optimalCap: number | null;
  optimalGain: number;
  gain: number | null;
  gainUntrimmed: number;
  curve: { cap: number[]; gain: number[] };
  /** `factor`, `gain` and `rmse` belong to Gisler's estimator, `credibility` to cap and spread. */
  risks: {
    name: string[];
    weight: number[];
    mean: Column;
    cap: Column;
    meanTrimmed: Column;
    collectiveTrimmed: number[];
    factor: Column;
    gain: Column;
    credibility: Column;
    premiumUntrimmed: number[];
    premium: number[];
    rmse: Column;
  };
  /** What was cut off, with the thousand largest cuts. */
  cut: {
    count: number;
    amount: number;
    largest: { risk: string[]; period: string[]; row: number[]; loss: number[]; cut: number[] };
  };
  balance: Balance;
}

export const trimming = tableModel<TrimmingOptions, TrimmingResult>(entries, {
  name: "trimming",
  summary: "Large claims: Gisler's optimal cap, or cap and spread",
});
