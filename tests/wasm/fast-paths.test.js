import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { load, toCsv } from "../../dist/lib/index.js";
import { bookLayouts } from "../book-layouts.js";
import { seeded } from "../random.js";
import { fromRoot, scratchFolder } from "../support.js";
import { drawBook } from "./books.js";

// Each quick way must give just what the plain way gives.

const credence = await load();
const fromEngine = (table) =>
  `${Buffer.concat([...credence.csvPieces(table)].map((piece) => Buffer.from(piece)))}`;

test("the engine writes numbers as JavaScript does", () => {
  const { uniform } = seeded(3);
  const bits = Uint16Array.from({ length: 200_000 }, () => 65_536 * uniform());
  const powers = Array.from({ length: 632 }, (_, i) => Number(`1e${i - 323}`));
  const numbers = [
    ...new Float64Array(bits.buffer).filter(Number.isFinite),
    ...powers.flatMap((power) => [power, -1.25 * power, power * uniform()]),
    ...Array.from({ length: 2098 }, (_, i) => 2 ** (i - 1074)),
    ...[0, -0, 100_000_001, Number.MAX_VALUE, Number.MAX_SAFE_INTEGER],
  ];
  expect(fromEngine({ number: numbers }).split("\n").slice(1, -1)).toEqual(numbers.map(String));
});

test("a book that is longer than any sample has the same figures in every layout", () => {
  const layouts = bookLayouts(1200);
  const meant = layouts["as a plain list"].slice(1).sort();
  for (const [layout, lines] of Object.entries(layouts)) {
    const { rows } = credence.experience(lines.join("\n"));
    const read = rows.ratio.map((ratio, i) =>
      [rows.risk[i], rows.period[i], rows.weight[i], Math.round(ratio * rows.weight[i])].join(),
    );
    expect(read.sort(), layout).toEqual(meant);
  }
});

test("the one figure that settles the decimal mark is found at the end of a long table", () => {
  const rows = Array.from({ length: 21_000 }, (_, i) => `R${i >> 1}\t${2024 + (i % 2)}\t1,250\t7`);
  const firstRatio = (last) =>
    credence.experience(["Client\tYear\tClaims\tVehicles", ...rows, `Z\t2025\t${last}\t7`].join("\n")).rows
      .ratio[0];
  for (const last of ["0,125", "1250,125", "1,25"]) expect(7 * firstRatio(last)).toBeCloseTo(1.25);
  expect(7 * firstRatio("1,250,000")).toBeCloseTo(1250);
});

test("the engine's CSV is the library's", () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true });
  const text = fc.oneof(fc.string(), fc.string({ unit: "grapheme" })).filter((each) => !each.includes("\0"));
  const row = fc.tuple(
    text,
    number,
    fc.option(number),
    fc.oneof(text, number, fc.boolean(), fc.constant(null)),
  );
  fc.assert(
    fc.property(fc.array(row), (rows) => {
      const table = Object.fromEntries([..."abcd"].map((name, c) => [name, rows.map((cells) => cells[c])]));
      expect(fromEngine(table)).toBe(toCsv(table));
    }),
    { seed: 1970 },
  );
});

const { text } = drawBook(seeded(1), { risks: 4000, periods: 5, groups: 0.3 });

test.each([
  ["buhlmannStraub", {}],
  ["forecast", {}],
  ["hierarchical", {}],
  ["market", { mean: 1 }],
  ["powerMean", {}],
  ["regression", {}],
  ["trimming", {}],
  ["trimming", { estimator: "proportional" }],
])("%s %j has the same figures and words with typed columns", async (model, own) => {
  const positive = text.replaceAll(",-", ",");
  const options = { ...own, pricing: {} };
  const typed = (await load({ typedColumns: true }))[model](positive, options);
  const plain = credence[model](positive, options);
  expect(typed.risks.premium).toBeInstanceOf(Float64Array);
  expect(JSON.stringify(typed, (_, value) => (value instanceof Float64Array ? [...value] : value))).toBe(
    JSON.stringify(plain),
  );
  expect(credence.inWords(model, typed, options)).toEqual(credence.inWords(model, plain, options));
});

test.each(["ratio", "loss"])("tidy rows of %s give what they give with a total among them", (role) => {
  const table = text.replace("ratio", role).trim();
  const total = table.split("\n")[0].replace(/[^,]+/g, "").replace("", "Total");
  const { row, ...tidy } = credence.experience(table).rows;
  expect(credence.experience(`${table}\n${total}`).rows).toMatchObject(tidy);
});

const factsOf = (table) => {
  const { risk, period, ratio, weight } = credence.experience(table).rows;
  return risk.map((name, i) => [name, period[i], ratio[i], weight[i]].join()).sort();
};

test("the same facts are read shuffled, by period and across, under names of any length", () => {
  const { uniform } = seeded(4);
  const years = [2021, 2022, 2023];
  // Names of up to eight bytes are told apart in another way than longer ones.
  const names = Array.from({ length: 900 }, (_, j) => `${"Depot East".slice(0, 1 + (j % 10)).trim()}x${j}`);
  const facts = names.map((name) =>
    years.map((year) => [name, year, Math.ceil(900 * uniform()), 1000 + Math.ceil(50 * uniform())]),
  );
  const expected = facts
    .flat()
    .map(([name, year, loss, premium]) => [name, year, loss / premium, premium].join())
    .sort();
  const longBy = (keyOf) =>
    [
      "Client,Year,Losses,Premium",
      ...facts
        .flat()
        .map((row) => [keyOf(row), row])
        .sort(([a], [b]) => a - b)
        .map(([, row]) => row),
    ].join("\n");
  const block = (title, column, order = [0, 1, 2]) =>
    [
      [title, order.map((t) => years[t])],
      ...facts.map((own) => [own[0][0], order.map((t) => own[t][column])]),
    ].join("\n");
  for (const table of [
    longBy(uniform),
    longBy(([, year]) => year),
    `${block("Losses", 2)}\n${block("Premiums", 3)}`,
    `${block("Losses", 2)}\n${block("Premiums", 3, [2, 1, 0])}`,
  ])
    expect(factsOf(table)).toEqual(expected);
});

test("three measures for each month are read up to the limit of columns", () => {
  const { uniform } = seeded(5);
  const months = Array.from({ length: 666 }, (_, i) => new Date(Date.UTC(1970, i)).toISOString().slice(0, 7));
  const clients = [1, 2, 3].map(() =>
    months.map(() => [2000, 1500, 400].map((most) => 500 + Math.round(most * uniform()))),
  );
  const header = months.map((month) =>
    ["Premium", "Paid", "Outstanding"].map((measure) => `${measure} ${month}`),
  );
  const table = [["Client", header], ...clients.map((figures, j) => [`Client ${j + 1}`, figures])].join("\n");
  expect(credence.experience(table).rows.ratio).toEqual(
    clients.flat().map(([premium, paid, open]) => (paid + open) / premium),
  );
});

test("the command gives the library's CSV for a file that it reads straight into the engine", () => {
  const file = join(scratchFolder(), "large.csv");
  writeFileSync(file, text);
  expect(text.length).toBeGreaterThan(1_000_000);
  const words = [
    fromRoot("dist/lib/cli.js"),
    "hierarchical",
    file,
    "--pricing.target-ratio",
    "0.7",
    "--format",
    "csv",
  ];
  const { risks, prices } = credence.hierarchical(text, { pricing: { targetRatio: 0.7 } });
  const printed = (model) =>
    `${execFileSync(process.execPath, words.with(1, model), { maxBuffer: 1e8, stdio: "pipe" })}`;
  expect(printed("hierarchical")).toContain(`${risks.premium.at(-1)},`);
  expect(printed("hierarchical")).toContain(`${prices.price.at(-1)},`);
  const fit = credence.buhlmannStraub(text, { pricing: { targetRatio: 0.7 } });
  expect(printed("buhlmann-straub")).toBe(toCsv({ ...fit.risks, ...fit.prices }));
});
