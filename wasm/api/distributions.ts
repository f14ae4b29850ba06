import * as v from "valibot";
import { number, numbers } from "./options.ts";

/** Starts at 0: P(Y > x) = (scale/(scale + x))^shape. */
const pareto = v.strictObject({ family: v.literal("pareto"), shape: number, scale: number });
const lognormal = v.strictObject({ family: v.literal("lognormal"), meanlog: number, sdlog: number });
const exponential = v.strictObject({ family: v.literal("exponential"), mean: number });
const gamma = v.strictObject({ family: v.literal("gamma"), shape: number, rate: number });
const gammaByScale = v.strictObject({ family: v.literal("gamma"), shape: number, scale: number });
const discrete = v.strictObject({
  family: v.literal("discrete"),
  values: numbers,
  probabilities: v.optional(numbers),
});
const unnamedDiscrete = v.strictObject({ values: numbers, probabilities: v.optional(numbers) });

const anyPrior = v.variant("family", [gamma, lognormal, discrete]);
const anySeverity = v.union([
  v.variant("family", [pareto, lognormal, exponential, gamma, gammaByScale, discrete]),
  unnamedDiscrete,
  numbers,
]);

/** A claim size: a family, values with probabilities, or a list of claims that count alike. */
export type Severity = v.InferInput<typeof anySeverity>;
/** The distribution of the claim frequency over a portfolio. */
export type Prior = v.InferInput<typeof anyPrior>;

function forCore(given: Severity): object {
  if (Array.isArray(given)) return forCore({ values: given });
  if ("values" in given) {
    const { values, probabilities = values.map(() => 1 / values.length) } = given;
    return { family: "discrete", values, probabilities };
  }
  return given.family === "gamma" && "scale" in given ? { ...given, rate: 1 / given.scale } : given;
}

export const severity: v.GenericSchema<Severity, object> = v.pipe(anySeverity, v.transform(forCore));
export const prior: v.GenericSchema<Prior, object> = v.pipe(anyPrior, v.transform<Prior, object>(forCore));
export { anyPrior as priorShape, anySeverity as severityShape };
