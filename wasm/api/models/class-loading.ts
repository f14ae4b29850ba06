import * as v from "valibot";
import { classesFrom } from "../figures.ts";
import { calculator, countedFromOne, type ModelResult, type OptionsOf } from "../model.ts";
import { number, numbers } from "../options.ts";

const entries = {
  alpha: number,
  classes: v.strictObject({ probability: numbers, mean: numbers, variance: numbers }),
};

export type ClassLoadingOptions = OptionsOf<typeof entries>;

export interface ClassLoadingResult extends ModelResult {
  /** Each class's premium, loaded for its own variance or for the mean variance. */
  individual: number[];
  uniform: number[];
  /** The premium for a risk of unknown class, at once and in two steps. */
  direct: number;
  twoStepIndividual: number;
  twoStepUniform: number;
}

export const classLoading = calculator<ClassLoadingOptions, ClassLoadingResult>(entries, {
  name: "class-loading",
  summary: "Individual against uniform loading, for classes of risk",
  optionsFrom: (figures) => ({ classes: classesFrom(figures) }),
  mainTable: ({ individual, uniform }) => ({ class: countedFromOne(uniform), individual, uniform }),
});
