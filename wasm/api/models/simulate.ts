import * as v from "valibot";
import { calculator, type ModelResult, type OptionsOf } from "../model.ts";
import { integer, number } from "../options.ts";
import type { ExperienceRows } from "./experience.ts";

const entries = {
  seed: v.optional(integer),
  risks: v.optional(integer),
  periods: v.optional(integer),
  mean: v.optional(number),
  between: v.optional(number),
  within: v.optional(number),
  /** A typical risk's weight in one period. */
  weight: v.optional(number),
};

export type SimulateOptions = OptionsOf<typeof entries>;

export interface SimulateResult extends ModelResult {
  collective: number;
  volumeMean: number;
  /** Root mean squared distances from the true means. */
  errors: { ownMean: number; portfolioMean: number; credibility: number };
  risks: {
    name: string[];
    weight: number[];
    truth: number[];
    mean: number[];
    credibility: number[];
    premium: number[];
  };
  rows: ExperienceRows;
}

export const simulate = calculator<SimulateOptions, SimulateResult>(entries, {
  name: "simulate",
  summary: "Draw a portfolio whose true means are known",
  mainTable: ({ rows: { riskIndex, ...columns } }) => columns,
});
