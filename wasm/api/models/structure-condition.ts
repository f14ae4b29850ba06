import * as v from "valibot";
import { type Column, calculator, type ModelResult, type OptionsOf } from "../model.ts";
import { integer, number } from "../options.ts";

const entries = {
  shape: number,
  rate: number,
  trueMean: number,
  trueVariance: number,
  years: v.optional(integer),
};

export type StructureConditionOptions = OptionsOf<typeof entries>;

export interface StructureConditionResult extends ModelResult {
  value: number;
  bound: number;
  holds: boolean;
  /** Up to how many years of experience the prior pays, where it does not always. */
  maxYears: number | null;
  priorMean: number;
  priorVariance: number;
  /** After 0, 1, … years. */
  errorWithPrior: number[];
  errorWithoutPrior: Column;
  /** The true structures for which the prior always pays. */
  region: { mean: number[]; maxVariance: number[] };
}

export const structureCondition = calculator<StructureConditionOptions, StructureConditionResult>(entries, {
  name: "structure-condition",
  summary: "Does a wrong gamma prior still pay?",
  mainTable: ({ errorWithPrior, errorWithoutPrior }) => ({
    years: errorWithPrior.map((_, n) => n),
    errorWithPrior,
    errorWithoutPrior,
  }),
});
