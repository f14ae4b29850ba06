import fc from "fast-check";
import { seeded } from "../random.js";

// Tables of known meaning, disguised by decoy columns, a new order of columns and headers of nonsense.

const sum = (values) => values.reduce((a, b) => a + b, 0);

function drawBook({ uniform, normal }, risks, years) {
  return Array.from({ length: risks }, (_, risk) => {
    const size = 20_000 * Math.exp(3 * uniform());
    const level = 0.35 + 0.5 * uniform();
    return Array.from({ length: years }, (_, year) => {
      const premium = Math.round(size * 1.03 ** year * Math.exp(0.05 * normal()));
      const losses = Math.round(premium * level * Math.exp(0.4 * normal()));
      const open = Math.round(losses * 0.7 ** (2 * (years - 1 - year) + 1) * (0.8 + 0.4 * uniform()));
      const count = Math.max(1, Math.round((losses / 2500) * Math.exp(0.2 * normal())));
      const share = Math.round(losses * (0.1 + 0.8 * ((premium % 97) / 97)));
      return { risk, year: 2015 + year, ages: years - year, premium, losses, open, count, share };
    });
  }).flat();
}

const valued = (row) =>
  Array.from({ length: row.ages }, (_, age) => {
    const upTo = (valuations) => Math.round((row.losses * (1 - 0.45 ** valuations)) / (1 - 0.45 ** row.ages));
    return { ...row, age: age + 1, toDate: upTo(age + 1), increment: upTo(age + 1) - upTo(age) };
  });

const percent = (row) => ((100 * row.losses) / row.premium).toFixed(1);

const shapes = {
  amounts: { Losses: (row) => row.losses },
  apart: { Paid: (row) => row.losses - row.open, Outstanding: (row) => row.open },
  summed: { Paid: (row) => row.losses - row.open, Reserve: (row) => row.open, Incurred: (row) => row.losses },
  ratios: { "Loss ratio": (row) => `${percent(row)}%` },
  cumulative: { Lag: (row) => 12 * row.age, "Reported losses": (row) => row.toDate },
  incremental: { "Calendar year": (row) => row.year + row.age - 1, Paid: (row) => row.increment },
};

// These are always asked about, as only the user knows whether the parts belong together.
const partShapes = {
  heads: {
    "Own damage": (row) => row.losses - row.share,
    "Third party": (row) => row.share,
  },
  numbered: { Claims1: (row) => row.losses - row.share, Claims2: (row) => row.share },
};

const decoys = {
  "Row no": (_, i) => i + 1,
  Region: (row) => ["North", "South"][row.risk % 2],
  Currency: () => "EUR",
  "Number of claims": (row) => row.count,
  "Average claim": (row) => Math.round(row.losses / row.count),
  "Claims ratio": (row) => (row.losses / row.premium).toFixed(3),
  Deductible: (row) => [500, 1000, 2500][row.risk % 3],
  "Average FX rate": (row) => (1.05 + 0.02 * Math.sin(row.year)).toFixed(3),
  "Unearned premium": (row, _, { uniform }) => Math.round(row.premium * (0.2 + 0.4 * uniform())),
  "Risk score": (_row, _i, { normal }) => normal().toFixed(2),
  Comment: (_row, _i, { uniform }) => (uniform() < 0.2 ? "checked" : ""),
};

export const disguises = fc.record({
  seed: fc.nat(),
  risks: fc.constantFrom(1, 3, 5, 12),
  years: fc.integer({ min: 4, max: 8 }),
  shape: fc.constantFrom(...Object.keys(shapes)),
  decoys: fc.subarray(Object.keys(decoys), { maxLength: 4 }),
  nonsense: fc.constantFrom(0, 0.5, 1),
});

export const lossesInParts = fc
  .tuple(disguises, fc.constantFrom(...Object.keys(partShapes)))
  .map(([disguise, shape]) => ({ ...disguise, shape }));

/** Gives the text, and the number of risks and the totals that the right reading has. */
export function disguised({ seed, risks, years, shape, decoys: chosen, nonsense }) {
  const random = seeded(seed);
  const book = drawBook(random, risks, years);
  const rows = shape === "cumulative" || shape === "incremental" ? book.flatMap(valued) : book;
  const columns = Object.entries({
    ...(risks > 1 && { Client: (row) => `Firm ${String.fromCharCode(65 + row.risk)}` }),
    Year: (row) => row.year,
    Premium: (row) => row.premium,
    ...(shapes[shape] ?? partShapes[shape]),
    ...Object.fromEntries(chosen.map((name) => [name, decoys[name]])),
  })
    .map(([name, cell], i) => ({
      header: random.uniform() < nonsense ? `Zq${"aeiou"[i % 5]}${"xkvj"[i % 4]}${"owu"[i % 3]}` : name,
      cell,
      place: random.uniform(),
    }))
    .sort((a, b) => a.place - b.place);
  const lines = rows.map((row, i) => columns.map(({ cell }) => cell(row, i, random)).join(","));
  const lossOf = (row) => (shape === "ratios" ? (percent(row) * row.premium) / 100 : row.losses);
  return {
    text: [columns.map(({ header }) => header).join(","), ...lines].join("\n"),
    right: { risks, losses: sum(book.map(lossOf)), weight: sum(book.map((row) => row.premium)) },
  };
}
