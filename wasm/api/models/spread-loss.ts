import * as v from "valibot";
import { historyFrom } from "../figures.ts";
import { calculator, countedFromOne, type ModelResult, type OptionsOf } from "../model.ts";
import { integer, number, numbers } from "../options.ts";

const entries = {
  /** Oldest first. */
  losses: numbers,
  premiums: numbers,
  /** By default 100/75, 3 %, 8 % and five years. */
  loading: v.optional(number),
  floor: v.optional(number),
  ceiling: v.optional(number),
  window: v.optional(integer),
};

export type SpreadLossOptions = OptionsOf<typeof entries>;

/** Each entry is for the year after the one that its window ends with. */
export interface SpreadLossResult extends ModelResult {
  /** For the coming year. */
  rate: number;
  burningCost: number[];
  loaded: number[];
  rates: number[];
}

export const spreadLoss = calculator<SpreadLossOptions, SpreadLossResult>(entries, {
  name: "spread-loss",
  summary: "A reinsurance rate that follows the latest years' losses",
  optionsFrom: historyFrom,
  mainTable: ({ burningCost, loaded, rates }) => ({
    afterYear: countedFromOne(rates),
    burningCost,
    loaded,
    rates,
  }),
});
