import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { seeded } from "../random.js";

export const folder = fileURLToPath(new URL("../../build/bench/", import.meta.url));
const periods = 10;

function write(name, lines) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(folder + name, `${lines.join("\n")}\n`);
  return folder + name;
}

/** Ten periods for each risk. Each risk has a level and a trend of its own; `grouped` puts 100 in a sector. */
export function experienceFile(risks, grouped = false) {
  const { uniform, normal } = seeded(1);
  const lines = [`${grouped ? "sector," : ""}risk,period,ratio,weight`];
  let sectorLevel = 0;
  for (let risk = 0; risk < risks; risk++) {
    if (grouped && risk % 100 === 0) sectorLevel = 0.2 * normal();
    const [level, trend, size] = [sectorLevel + 0.25 * normal(), 0.02 * normal(), 20 + 400 * uniform()];
    const sector = grouped ? `S${Math.floor(risk / 100)},` : "";
    for (let period = 1; period <= periods; period++) {
      const weight = Math.round(size * (0.5 + uniform()));
      const ratio = 0.7 * Math.exp(level + trend * period + (2 * normal()) / Math.sqrt(weight));
      lines.push(`${sector}R${risk},${period},${ratio.toFixed(4)},${weight}`);
    }
  }
  return write(`${grouped ? "grouped" : "experience"}-${risks}.csv`, lines);
}

/** About a hundred lognormal claims for each risk. */
export function claimsFiles(risks) {
  const { normal, poisson } = seeded(2);
  const claims = ["risk,period,claim"];
  const exposure = ["risk,period,weight"];
  for (let risk = 0; risk < risks; risk++) {
    const frequency = 10 * Math.exp(0.2 * normal());
    for (let period = 1; period <= periods; period++) {
      exposure.push(`R${risk},${period},100`);
      for (let left = poisson(frequency); left > 0; left--) {
        claims.push(`R${risk},${period},${Math.exp(7 + 1.5 * normal()).toFixed(2)}`);
      }
    }
  }
  return { claims: write(`claims-${risks}.csv`, claims), exposure: write(`exposure-${risks}.csv`, exposure) };
}
