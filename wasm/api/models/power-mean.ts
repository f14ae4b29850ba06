import * as v from "valibot";
import { type Balance, type Column, type TableOptionsOf, type TableResult, tableModel } from "../model.ts";
import { number } from "../options.ts";

const entries = {
  alpha: v.optional(v.union([number, v.picklist(["likelihood", "ratio"])])),
  estimator: v.optional(v.picklist(["weighted", "published"])),
  /** Scales the premiums so that they pay for the past losses. */
  rebalance: v.optional(v.boolean()),
};

export type PowerMeanOptions = TableOptionsOf<typeof entries>;

export interface PowerMeanResult extends TableResult {
  alpha: number;
  /** Ammeter's γ₀. */
  correction: number;
  collective: number;
  /** What would balance the premiums as fitted. */
  rebalanceFactor: number;
  risks: {
    name: string[];
    weight: number[];
    mean: Column;
    powerMean: Column;
    credibility: number[];
    premiumLinear: number[];
    premium: number[];
  };
  balance: Balance;
  /** With `columns.group`: each group fitted alone. `group` and `premium` are by risk. */
  groups: {
    /** Kruskal–Wallis: do the groups share one tariff? */
    test: { statistic: number; freedom: number; pValue: number | null; shared: boolean; pairs: number[] };
    name: string[];
    alpha: Column;
    collective: Column;
    group: string[];
    premium: Column;
  } | null;
}

export const powerMean = tableModel<PowerMeanOptions, PowerMeanResult>(entries, {
  name: "power-mean",
  summary: "Credibility for a power mean of the ratios (Ammeter)",
  mainTable: ({ risks, groups }) =>
    groups ? { ...risks, group: groups.group, premiumInGroup: groups.premium } : risks,
});
