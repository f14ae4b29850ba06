import { expect, test } from "vitest";
import { load } from "../../dist/lib/index.js";
import { seeded } from "../random.js";

const credence = await load();
const draws = 40;

/** `effect(risk, year)` is added to each risk's own level. */
function ratios({ normal, uniform }, effect) {
  const lines = ["region,risk,year,ratio,weight"];
  for (let risk = 0; risk < 120; risk++) {
    const level = 100 + 8 * normal();
    for (let year = 0; year < 7; year++) {
      const weight = 1 + 4 * uniform();
      lines.push(
        `Region ${risk % 10},R${risk},${2015 + year},${level + effect(risk, year) + (30 * normal()) / Math.sqrt(weight)},${weight}`,
      );
    }
  }
  return lines.join("\n");
}

function heavyClaims({ normal, uniform, poisson }) {
  const [claims, exposure] = [["risk,year,claim"], ["risk,year,vehicles"]];
  for (let risk = 0; risk < 200; risk++) {
    const frequency = 0.2 * Math.exp(0.6 * normal());
    for (let year = 2015; year < 2022; year++) {
      exposure.push(`R${risk},${year},30`);
      for (let count = poisson(30 * frequency); count > 0; count--)
        claims.push(`R${risk},${year},${1000 * uniform() ** (-1 / 1.5)}`);
    }
  }
  return { claims: claims.join("\n"), exposure: exposure.join("\n") };
}

function hierarchy(random) {
  const regions = Array.from({ length: 10 }, () => 18 * random.normal());
  return ratios(random, (risk) => regions[risk % 10]);
}

test.each([
  ["a trend", (random) => ratios(random, (_, year) => 4 * year), ["regression"]],
  ["a hierarchy", hierarchy, ["hierarchical"]],
  ["heavy tails", heavyClaims, ["trimming", "cap-and-spread"]],
  ["none of these", (random) => ratios(random, () => 0), ["buhlmann-straub"]],
])("with %s, the fitting method is recommended in most draws", (_, draw, fitting) => {
  const recommended = Array.from(
    { length: draws },
    (_, seed) => credence.backtest(draw(seeded(seed))).recommended,
  );
  expect(recommended.filter((method) => fitting.includes(method)).length).toBeGreaterThan(draws / 2);
});
