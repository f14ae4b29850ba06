import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { seeded } from "../random.js";

export const folder = fileURLToPath(new URL("../../build/bench/", import.meta.url));
const periods = 10;

export function write(name, lines) {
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

/** The observations of `experienceFile`, as people also have them. */
export function otherLayouts(risks) {
  const { uniform } = seeded(3);
  const [header, ...rows] = readFileSync(experienceFile(risks), "utf8").trim().split("\n");
  const sortedBy = (keyOf) =>
    rows
      .map((row, i) => [keyOf(i), row])
      .sort(([a], [b]) => a - b)
      .map(([, row]) => row);
  const numbered = (name) => Array.from({ length: periods }, (_, t) => `${name}_${t + 1}`);
  const wide = Array.from({ length: risks }, (_, risk) => {
    const own = rows.slice(risk * periods, (risk + 1) * periods).map((row) => row.split(","));
    return [own[0][0], own.map((cells) => cells[2]), own.map((cells) => cells[3])].join();
  });
  return {
    byPeriod: write("by-period.csv", [header, ...sortedBy((i) => i % periods)]),
    shuffled: write("shuffled.csv", [header, ...sortedBy(uniform)]),
    wide: write("wide.csv", [["risk", numbered("ratio"), numbered("weight")].join(), ...wide]),
  };
}

/** Fifty clients, with premium, paid and outstanding for each month across the top. */
export function monthsAcross(months) {
  const { uniform } = seeded(4);
  const headers = Array.from({ length: months }, (_, i) =>
    ["Premium", "Paid", "Outstanding"].map(
      (measure) => `${measure} ${1975 + Math.floor(i / 12)}-${`${(i % 12) + 1}`.padStart(2, "0")}`,
    ),
  );
  const rows = Array.from({ length: 50 }, (_, client) => {
    const size = 1000 + 9000 * uniform();
    const figures = headers.map(() =>
      [0.9 + 0.2 * uniform(), uniform(), 0.3 * uniform()].map((share) => Math.round(size * share)),
    );
    return [`Client ${client + 1}`, figures].join();
  });
  return write(`months-${months}.csv`, [["Client", headers].join(), ...rows]);
}

/** One client's five years of premiums, and its loss run. */
export function lossRunFiles(claims) {
  const { uniform, normal } = seeded(5);
  const years = [2021, 2022, 2023, 2024, 2025];
  const run = Array.from({ length: claims }, (_, i) => {
    const date = new Date(Date.UTC(2021, 0, 1 + 1826 * uniform())).toISOString().slice(0, 10);
    return `C${i},${date},${Math.exp(7 + 1.3 * normal()).toFixed(2)}`;
  });
  return [
    write("loss-run.csv", ["Claim number,Date of loss,Incurred", ...run]),
    write("premiums.csv", ["Year,Premium", ...years.map((year) => `${year},${800 * claims}`)]),
  ];
}

/** A book in money, over five years. */
export function bookFile(clients) {
  const { uniform, normal } = seeded(6);
  const rows = Array.from({ length: clients }, (_, client) => {
    const [premium, level] = [Math.round(20_000 + 200_000 * uniform()), 0.25 * normal()];
    return [2021, 2022, 2023, 2024, 2025].map(
      (year) =>
        `Fleet ${client + 1},${year},${premium},${Math.round(0.6 * premium * Math.exp(level + 0.3 * normal()))}`,
    );
  });
  return write(`book-${clients}.csv`, ["Client,Year,Premium,Incurred", ...rows.flat()]);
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
