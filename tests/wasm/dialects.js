import fc from "fast-check";

// Writes a portfolio as people do. A portfolio is {names, years, cells[risk][year] = {loss, weight}}.

const names = [
  "Müller & Söhne",
  "Acme",
  "007",
  "1E5",
  "NA",
  "Total Logistics",
  "Café Sud",
  "O'Neill, Ltd",
  'The "Best" Co',
  "=1+1",
  "42",
  "Beta;Gamma",
  "Zürich Nord 2",
];

const periodStyles = [
  (y) => `${y}`,
  (y) => `${y}/${`${y + 1}`.slice(2)}`,
  (y) => `31.12.${y}`,
  (y) => `${y}-01-01`,
  (y) => `Q3 ${y}`,
  (y) => `FY${y}`,
];

const headers = [
  ["Client", "Year", "Incurred losses", "Earned premium", "Loss ratio"],
  ["Vertrag", "Jahr", "Schadenaufwand", "Prämie", "Schadenquote"],
  ["Contrat", "Année", "Sinistres", "Primes", "S/P"],
  ["risk", "period", "loss", "weight", "ratio"],
];

const numberStyles = [
  { decimal: ".", group: "" },
  { decimal: ".", group: "," },
  { decimal: ".", group: "'", before: "CHF " },
  { decimal: ".", group: ",", before: "$", accounting: true },
  { decimal: ",", group: "" },
  { decimal: ",", group: ".", after: " €" },
  { decimal: ",", group: "\u00A0" },
  { decimal: ",", group: " ", accounting: true },
];

export const portfolios = fc
  .record({
    names: fc.shuffledSubarray(names, { minLength: 2, maxLength: 7 }),
    first: fc.integer({ min: 1995, max: 2022 }),
    length: fc.integer({ min: 2, max: 6 }),
  })
  .chain(({ names: chosen, first, length }) => {
    const cell = fc.record({
      percent: fc.oneof(fc.integer({ min: 1, max: 250 }), fc.integer({ min: -20, max: 1 })),
      weight: fc.integer({ min: 1, max: 9_000_000 }),
    });
    const row = fc.array(
      cell.map(({ percent, weight }) => ({ loss: (percent * weight) / 100, weight })),
      { minLength: length, maxLength: length },
    );
    return fc
      .array(row, { minLength: chosen.length, maxLength: chosen.length })
      .map((cells) => ({ names: chosen, years: Array.from({ length }, (_, i) => first + i), cells }));
  });

export const dialects = fc.record({
  layout: fc.constantFrom("long", "byYear", "pivot", "actuar", "paired", "twoLines", "blocks", "across"),
  words: fc.constantFrom(...headers),
  periodStyle: fc.nat(periodStyles.length - 1),
  numbers: fc.constantFrom(...numberStyles),
  ratios: fc.boolean(),
  separator: fc.constantFrom(",", ";", "\t", "|", " "),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  encoding: fc.constantFrom("utf8", "utf8-bom", "utf16le", "cp1252"),
  quoteAll: fc.boolean(),
  title: fc.boolean(),
  note: fc.boolean(),
  total: fc.boolean(),
  rowNumbers: fc.boolean(),
});

function amount(value, { decimal, group, before = "", after = "", accounting }) {
  if (accounting && value === 0) return "-";
  const [whole, cents] = Math.abs(value).toFixed(2).split(".");
  const digits = `${before}${whole.replace(/\B(?=(\d{3})+$)/g, group)}${decimal}${cents}${after}`;
  return value >= 0 ? digits : accounting ? `(${digits})` : `-${digits}`;
}

function rowsOf({ names: risks, years, cells }, dialect) {
  const { layout, words, numbers, ratios, total } = dialect;
  const [risk, period, loss, weight, ratio] = words;
  const value = ratios ? ratio : loss;
  const periods = years.map(periodStyles[dialect.periodStyle]);
  const shownValue = (cell) =>
    ratios
      ? `${((100 * cell.loss) / cell.weight).toFixed(1).replace(".", numbers.decimal)}%`
      : amount(cell.loss, numbers);
  const weightOf = (cell) => amount(cell.weight, numbers);
  const pair = (cell) => [shownValue(cell), weightOf(cell)];
  const sum = (list) => list.reduce((a, b) => ({ loss: a.loss + b.loss, weight: a.weight + b.weight }));
  const byYear = years.map((_, t) => cells.map((row) => row[t]));
  const named = [...risks.map((name, j) => [name, cells[j]]), ...(total ? [["Total", byYear.map(sum)]] : [])];
  const grandTotal = total ? [["Total", "", ...pair(sum(cells.flat()))]] : [];
  const long = (rows) => {
    const all = [[risk, period, value, weight], ...rows, ...grandTotal];
    return dialect.rowNumbers
      ? all.map((row, i) => [i === 0 ? "Nr" : i <= rows.length ? `${i}` : "", ...row])
      : all;
  };

  return {
    long: () => long(risks.flatMap((name, j) => periods.map((p, t) => [name, p, ...pair(cells[j][t])]))),
    byYear: () =>
      long(
        periods
          .toReversed()
          .flatMap((p, t) => risks.map((name, j) => [name, p, ...pair(cells[j].at(-1 - t))])),
      ),
    pivot: () => [
      [risk, period, value, weight],
      ...risks.flatMap((name, j) => [
        ...periods.map((p, t) => [t === 0 ? name : "", p, ...pair(cells[j][t])]),
        ...(total ? [[`${name} Total`, "", ...pair(sum(cells[j]))]] : []),
      ]),
      ...grandTotal,
    ],
    actuar: () => [
      [risk, ...[value, weight].flatMap((word) => periods.map((p) => `${word} ${p}`))],
      ...named.map(([name, row]) => [name, ...row.map(shownValue), ...row.map(weightOf)]),
    ],
    paired: () => [
      [risk, ...periods.flatMap((p) => [`${p} ${value}`, `${p} ${weight}`])],
      ...named.map(([name, row]) => [name, ...row.flatMap(pair)]),
    ],
    twoLines: () => [
      ["", ...periods.flatMap((p) => [p, ""])],
      [risk, ...periods.flatMap(() => [value, weight])],
      ...named.map(([name, row]) => [name, ...row.flatMap(pair)]),
    ],
    blocks: () => [
      [value, ...periods],
      ...named.map(([name, row]) => [name, ...row.map(shownValue)]),
      [],
      [weight, ...periods],
      ...named.map(([name, row]) => [name, ...row.map(weightOf)]),
    ],
    across: () => [
      ["", ...risks.flatMap((name) => [name, ""])],
      [period, ...risks.flatMap(() => [value, weight])],
      ...periods.map((p, t) => [p, ...byYear[t].flatMap(pair)]),
      ...(total ? [["Total", ...cells.map(sum).flatMap(pair)]] : []),
    ],
  }[layout]();
}

function linesOf(rows, { separator, quoteAll }) {
  if (separator === "|") return rows.map((row) => (row.length > 0 ? `| ${row.join(" | ")} |` : ""));
  if (separator === " ") {
    const widthOf = (column) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return rows.map((row) =>
      row
        .map((cell, column) =>
          quoteAll && column > 0 ? cell.padStart(widthOf(column)) : cell.padEnd(widthOf(column)),
        )
        .join("  ")
        .trimEnd(),
    );
  }
  const quoted = (cell) =>
    quoteAll || cell.includes(separator) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
  return rows.map((row) => row.map(quoted).join(separator));
}

export function textOf(portfolio, dialect) {
  const title = dialect.title ? ["Fleet experience as at 31 December", ""] : [];
  const note = dialect.note ? ["", "Source: claims system"] : [];
  return [...title, ...linesOf(rowsOf(portfolio, dialect), dialect), ...note, ""].join(dialect.lineEnd);
}

export function bytesOf(text, encoding) {
  if (encoding === "cp1252") return Buffer.from(text.replaceAll("€", "\x80"), "latin1");
  return encoding === "utf8"
    ? Buffer.from(text)
    : Buffer.from(`\uFEFF${text}`, encoding === "utf16le" ? encoding : "utf8");
}
