import { listFrom } from "../figures.ts";
import { calculator, type ModelResult, type OptionsOf } from "../model.ts";
import { number, numbers } from "../options.ts";

const entries = { alpha: number, delta: number, gamma: number, beta: number, history: numbers };

export type PowerExactOptions = OptionsOf<typeof entries>;

/** premium^α = a0·collective^α + ak·Σ t^α */
export interface PowerExactResult extends ModelResult {
  collective: number;
  premium: number;
  a0: number;
  ak: number;
}

export const powerExact = calculator<PowerExactOptions, PowerExactResult>(entries, {
  name: "power-exact",
  summary: "The exact power-mean premium for a known tariff",
  optionsFrom: (figures) => ({ history: listFrom(figures) }),
});
