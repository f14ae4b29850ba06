import * as v from "valibot";
import { type Balance, type Column, type TableOptionsOf, type TableResult, tableModel } from "../model.ts";
import { number } from "../options.ts";

const entries = {
  /** By treaty name. */
  structure: v.record(v.string(), v.strictObject({ mean: number, within: number, between: number })),
};

export type TreatiesOptions = TableOptionsOf<typeof entries>;

export interface TreatiesResult extends TableResult {
  /** The portfolio's experience as a multiple of the given means. */
  level: number;
  risks: {
    name: string[];
    weight: number[];
    mean: Column;
    complement: number[];
    credibility: number[];
    premium: number[];
  };
  balance: Balance;
}

export const treaties = tableModel<TreatiesOptions, TreatiesResult>(entries, {
  name: "treaties",
  summary: "Treaties that each have their own structure parameters",
});
