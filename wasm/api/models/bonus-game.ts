import * as v from "valibot";
import { policiesFrom } from "../figures.ts";
import { calculator, countedFromOne, type ModelResult, type OptionsOf } from "../model.ts";
import { driverEntries } from "./bonus-hunger.ts";

const entries = {
  ...driverEntries,
  /** Whether each side may change its threshold from year to year. */
  insurerVaries: v.optional(v.boolean()),
  insuredVaries: v.optional(v.boolean()),
};

export type BonusGameOptions = OptionsOf<typeof entries>;

export interface BonusGameResult extends ModelResult {
  /** The sum of the yearly results that the insurer can be sure of. */
  value: number;
  insurerThresholds: number[];
  /** The drivers' best reply. */
  insuredThresholds: number[];
}

export const bonusGame = calculator<BonusGameOptions, BonusGameResult>(entries, {
  name: "bonus-game",
  summary: "Insurer against insured: the safe threshold",
  optionsFrom: (figures) => ({ policies: policiesFrom(figures) }),
  mainTable: ({ insurerThresholds, insuredThresholds }) => ({
    year: countedFromOne(insurerThresholds),
    insurerThresholds,
    insuredThresholds,
  }),
});
