import * as v from "valibot";
import { type Column, type TableOptionsOf, type TableResult, tableModel } from "../model.ts";
import { integer, number } from "../options.ts";

const entries = {
  intercept: v.optional(v.picklist(["barycentre", "origin"])),
  /** At the origin there is only the iterative one. */
  estimator: v.optional(v.picklist(["unbiased", "iterative"])),
  trend: v.optional(v.picklist(["linear", "quadratic"])),
  /** How many periods after the last the forecast is for. */
  ahead: v.optional(number),
  maxIterations: v.optional(integer),
};

export type RegressionOptions = TableOptionsOf<typeof entries>;

export interface RegressionResult extends TableResult {
  /** The portfolio's forecast. */
  collective: number;
  within: number;
  /** The covariance matrix of the lines' coefficients. */
  between: number[][];
  /** The time t of each period, the first being 1. */
  times: number[];
  forecastTime: number;
  converged: boolean;
  iterations: number;
  /** Coefficients of 1, t and t². For the risks' lines, each coefficient is a column by risk. */
  lines: { collective: number[]; own: Column[]; credibility: number[][] };
  risks: { name: string[]; weight: number[]; mean: Column; ownForecast: Column; premium: number[] };
}

export const regression = tableModel<RegressionOptions, RegressionResult>(entries, {
  name: "regression",
  summary: "A trend for each risk, and its forecast (Hachemeister)",
});
