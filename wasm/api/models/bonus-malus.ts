import * as v from "valibot";
import { prior } from "../distributions.ts";
import { scaleFrom } from "../figures.ts";
import { type Column, calculator, countedFromOne, type ModelResult, type OptionsOf } from "../model.ts";
import { integer, number } from "../options.ts";
import { scale } from "../scale.ts";

const entries = {
  scale,
  /** One for all drivers, or a `prior`. */
  frequency: v.optional(number),
  prior: v.optional(prior),
  years: v.optional(integer),
  /** One driver's claims, year by year. */
  history: v.optional(v.array(integer)),
};

export type BonusMalusOptions = OptionsOf<typeof entries>;

export interface BonusMalusResult extends ModelResult {
  levels: number[];
  /** The long-run share of each class. */
  stationary: number[];
  meanLevel: number;
  /** d ln(meanLevel)/d ln(frequency); with a prior, for a change in all frequencies alike. */
  efficiency: number;
  /** The first year is the start. */
  meanLevelByYear: number[];
  sharesByYear: number[][];
  /** Each level over the mean level. */
  relativities: number[];
  /** E[θ | class]/E[θ], with a prior. */
  optimalRelativities: Column | null;
  /** In the long run, for a driver of each frequency. */
  response: { frequency: number[]; meanLevel: number[]; efficiency: number[] };
  /** From the first year up to the one after the history. */
  path: { classes: number[]; levels: number[] };
}

export const bonusMalus = calculator<BonusMalusOptions, BonusMalusResult>(entries, {
  name: "bonus-malus",
  summary: "A practical scale over time and in the long run",
  optionsFrom: (figures, given) => ({ scale: { ...given.scale, ...scaleFrom(figures) } }),
  mainTable: ({ levels, stationary, relativities, optimalRelativities }) => ({
    class: countedFromOne(levels),
    levels,
    stationary,
    relativities,
    ...(optimalRelativities && { optimalRelativities }),
  }),
});
