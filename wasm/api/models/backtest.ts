import * as v from "valibot";
import { type Column, type TableOptionsOf, type TableResult, tableModel } from "../model.ts";
import { integer } from "../options.ts";

const entries = {
  /** How many of the latest periods are forecast. */
  holdout: v.optional(integer),
};

export type BacktestOptions = TableOptionsOf<typeof entries>;

export type BacktestMethod =
  | "portfolio-mean"
  | "own-mean"
  | "buhlmann-straub"
  | "hierarchical"
  | "regression"
  | "trimming"
  | "cap-and-spread"
  | "power-mean";

type ByMethod<Value> = Partial<Record<BacktestMethod, Value>>;

export interface BacktestResult extends TableResult {
  recommended: BacktestMethod;
  /** False where the data are too few to tell. */
  conclusive: boolean;
  /** The periods that were forecast, and the number of forecasts. */
  periods: string[];
  forecasts: number;
  meanSquaredError: ByMethod<number>;
  /** Tweedie's, at power 1.5. */
  deviance: ByMethod<number | null>;
  /** The mean squared error less that of Bühlmann–Straub, and its standard error over risks. */
  difference: ByMethod<number>;
  standardError: ByMethod<number | null>;
  /** The same figures, best first. */
  ranking: {
    method: BacktestMethod[];
    meanSquaredError: number[];
    deviance: Column;
    difference: number[];
    standardError: Column;
  };
  /** Why the data do not allow a method. */
  leftOut: ByMethod<string>;
}

export const backtest = tableModel<BacktestOptions, BacktestResult>(entries, {
  name: "backtest",
  summary: "Compare the methods by forecasting the latest periods",
  detectLevels: true,
  mainTable: (result) => result.ranking,
  tabulated: ["meanSquaredError", "deviance", "difference", "standardError"],
});
