import * as v from "valibot";
import { severity } from "../distributions.ts";
import { scaleFrom } from "../figures.ts";
import { type Column, calculator, countedFromOne, type ModelResult, type OptionsOf } from "../model.ts";
import { integer, number, numbers } from "../options.ts";
import { scale } from "../scale.ts";

const entries = {
  scale,
  /** At level 100. */
  basePremium: number,
  frequency: number,
  severity,
  years: v.optional(v.union([integer, v.literal("unlimited")])),
  interest: v.optional(number),
  /** A claim to decide on, after `reported` others and with the share `yearLeft` of the year to go. */
  claim: v.optional(
    v.strictObject({
      inClass: integer,
      amount: number,
      reported: v.optional(integer),
      yearLeft: v.optional(number),
    }),
  ),
  /** A year's claims, to decide on together at its end. */
  yearEnd: v.optional(v.strictObject({ inClass: integer, amounts: numbers })),
};

export type ReportingPolicyOptions = OptionsOf<typeof entries>;

/** Year by year for drivers who begin in the starting class, and their `shares` by class in the last year. */
export interface PolicyEffects {
  reportedFrequency: number[];
  meanLevel: number[];
  insurerResult: number[];
  shares: number[];
}

export interface ReportingPolicyResult extends ModelResult {
  levels: number[];
  /** Premiums and own payments, discounted, by class. Null for an unlimited horizon without interest. */
  cost: Column;
  costReportingAll: Column;
  /** For the first claim of the first year, by class. */
  thresholdAtYearStart: number[];
  thresholdAtYearEnd: number[];
  decision: { report: boolean; threshold: number; classIfReported: number; classIfPaid: number } | null;
  yearEnd: { report: boolean[]; paid: number; nextClass: number } | null;
  withPolicy: PolicyEffects;
  reportingAll: PolicyEffects;
}

export const reportingPolicy = calculator<ReportingPolicyOptions, ReportingPolicyResult>(entries, {
  name: "reporting-policy",
  summary: "Should I report this claim? The exact policy on a scale",
  optionsFrom: (figures, given) => ({ scale: { ...given.scale, ...scaleFrom(figures) } }),
  mainTable: ({ levels, cost, costReportingAll, thresholdAtYearStart, thresholdAtYearEnd }) => ({
    class: countedFromOne(levels),
    levels,
    thresholdAtYearStart,
    thresholdAtYearEnd,
    cost,
    costReportingAll,
  }),
});
