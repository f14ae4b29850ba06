import * as v from "valibot";
import { type Column, type TableOptionsOf, type TableResult, tableModel } from "../model.ts";
import { number } from "../options.ts";
import { structureEntries } from "./buhlmann-straub.ts";

const entries = {
  ...structureEntries,
  /** The loading for each unit of variance, or the `margin` that all loadings come to as a share of the premiums. */
  alpha: v.optional(number),
  margin: v.optional(number),
};

export type PortfolioLoadingOptions = TableOptionsOf<typeof entries>;

export interface PortfolioLoadingResult extends TableResult {
  collective: number;
  alpha: number;
  margin: number | null;
  totalLoading: number;
  /** As a rate. */
  uniformLoading: number;
  /** Rates for next period's volume, which is taken to be each risk's latest. */
  risks: {
    name: string[];
    volume: number[];
    premium: number[];
    variance: Column;
    individual: Column;
    uniform: number[];
  };
}

export const portfolioLoading = tableModel<PortfolioLoadingOptions, PortfolioLoadingResult>(entries, {
  name: "portfolio-loading",
  summary: "The same on Bühlmann–Straub's fitted premiums",
});
