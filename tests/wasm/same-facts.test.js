import { expect, test } from "vitest";
import { load, withChoice } from "../../dist/lib/index.js";
import { clicksTo, readingOf } from "./readings.js";

const credence = await load();

const premiums = [100_000, 105_000, 110_000, 118_000, 90_000];
const losses = [40_000, 70_000, 52_000, 81_000, 21_000];
const long = (labels) =>
  ["Year,Premium,Incurred", ...labels.map((l, i) => [l, premiums[i], losses[i]])].join("\n");
const across = (labels) =>
  [
    ["", labels],
    ["Premium", premiums],
    ["Incurred", losses],
  ].join("\n");

/** After the first answer to each of `codes`. */
function priceOf(table, ...codes) {
  let options = { targetRatio: 0.6, inflation: 0.1 };
  for (const code of codes) {
    const question = credence.renewal(table, options).warnings.find((warning) => warning.code === code);
    options = withChoice(options, question.choices[0]);
  }
  return credence.renewal(table, options).price;
}

const years = ["2021", "2022", "2023", "2024"];

test.for([
  [["FY21", "FY22", "FY23", "FY24", "FY25 YTD"]],
  [["Year 1", "Year 2", "Year 3", "Year 4", "Year 5 (9 months)"]],
])("%s give the price of calendar years with a part year", ([labels]) => {
  const remark = labels[4].replace(/^\D+\d+/, "");
  const expected = priceOf(long([...years, `2025${remark}`]), "part-period");
  for (const layout of [long, across])
    expect(priceOf(layout(labels), "part-period")).toBeCloseTo(expected, 6);
});

test.for([[["N-4", "N-3", "N-2", "N-1", "N"]], [["Year -4", "Year -3", "Year -2", "Year -1", "Year 0"]]])(
  "%s count back from the latest year",
  ([labels]) => {
    for (const layout of [long, across])
      expect(priceOf(layout(labels))).toBeCloseTo(priceOf(long([...years, "2025"])), 6);
  },
);

test("a last column headed as a sum is asked about, unless it is one", () => {
  const withColumn = (header, premium, loss) =>
    readingOf(
      credence,
      [
        ["", years, header],
        ["Premium", premiums.slice(0, 4), premium],
        ["Incurred", losses.slice(0, 4), loss],
      ].join("\n"),
    ).notes.map(({ code }) => code);
  for (const header of ["YTD", "Cumulative", "Total to date", "4 years"]) {
    expect(withColumn(header, 90_000, 21_000), header).toContain("figures-left-out");
    expect(withColumn(header, 433_000, 243_000), header).not.toContain("figures-left-out");
  }
});

const parted = (header, row) =>
  [
    header,
    ...[...years, "2025"].flatMap((year, i) =>
      [0.25, 0.75].map((share, part) => row(year, premiums[i], share * losses[i], part)),
    ),
  ].join("\n");

test.for([
  ["status", parted("Year,Status,Premium,Incurred", (y, p, l, part) => [y, ["Open", "Closed"][part], p, l])],
  ["nothing named", parted("Year,Premium,Incurred", (y, p, l) => [y, p, l])],
  [
    "peril, as in a pivot table",
    parted("Year,Premium,Peril,Incurred", (y, p, l, part) =>
      part ? ["", "", "Fire", l] : [y, p, "Theft", l],
    ),
  ],
])("a premium beside losses that are parted by %s is asked about, and then counts once", ([, table]) => {
  expect(readingOf(credence, table).notes.map(({ code }) => code)).toContain("repeated-weights");
  const { choices } = readingOf(credence, table).notes.find(({ code }) => code === "repeated-weights");
  const [once, added] = choices.map((choice) => readingOf(credence, table, choice.options));
  expect(once).toMatchObject({ risks: 1, weight: 523_000, losses: expect.closeTo(264_000, 6) });
  expect(once.notes.map(({ code }) => code)).not.toContain("rows-added");
  for (const { notes } of [once, added])
    expect(notes.map(({ code }) => code)).not.toContain("repeated-weights");
});

test("clients that pay the same premium are not asked whether they are one", () => {
  const table = parted("Client,Year,Premium,Incurred", (y, p, l, part) => [["Acme", "Beta"][part], y, p, l]);
  expect(readingOf(credence, table)).toMatchObject({ risks: 2, weight: 2 * 523_000, notes: [] });
});

test.for(["No.", "Anzahl", "Number"])(
  "“%s” beside the losses counts claims, unless it is as steady as a fleet",
  (header) => {
    const countIn = (figures) =>
      credence.describe(
        [
          `Year,Premium,${header},Incurred`,
          ...years.map((y, i) => [y, premiums[i], figures[i], losses[i]]),
        ].join("\n"),
      ).table.columns.count;
    expect([countIn([9, 17, 11, 19]), countIn([40, 42, 43, 46])]).toEqual([header, null]);
  },
);

test.for([
  ["Claims up to 25,000", "Claims above 25,000"],
  ["Incurred under 50k", "Incurred over 50k"],
  ["Schäden bis 10.000 €", "Schäden über 10.000 €"],
  ["Sinistres clos", "Sinistres en cours"],
  ["Paid", "Open claims"],
  ["Claims", "Thefts"],
  ["Attritional", "Nat cat"],
  ["Car claims", "Van claims"],
])("losses in “%s” and “%s” are added up or asked about, and neither counts claims", (headers) => {
  for (const second of [
    [0, 32_000, 410_000, 135_000],
    [3100, 5200, 8800, 2400],
  ]) {
    const rows = [
      ["Year", "Premium", ...headers],
      ...years.map((y, i) => [y, premiums[i], losses[i], second[i]]),
    ];
    const table = rows.map((row) => row.join("\t")).join("\n");
    const right = { losses: 243_000 + second.reduce((a, b) => a + b), weight: 433_000 };
    expect(clicksTo(credence, table, right), table).toBeLessThanOrEqual(1);
    expect(credence.describe(table).table.columns.count, table).toBeNull();
  }
});

test("loss ratios in per cent without the sign are asked about, and then give the price of the amounts", () => {
  const table = [
    "Year,Premium,Loss ratio (%)",
    ...years.map((y, i) => [y, premiums[i], (100 * losses[i]) / premiums[i]]),
  ].join("\n");
  expect(priceOf(table, "odd-loss-ratios")).toBeCloseTo(priceOf(long(years)), 4);
});

test("a change of insurer leaves one client, though the renewal date moves", () => {
  const starts = ["2022-06-01", "2023-06-01", "2023-12-01", "2024-12-01", "2025-12-01"];
  const rows = starts.map((start, i) => [start, i < 2 ? "Alder" : "Birch", premiums[i], losses[i]]);
  expect(readingOf(credence, ["Period,Insurer,Premium,Incurred", ...rows].join("\n")).risks).toBe(1);
});

const plain = long(years);
const terms = (end) =>
  long([2021, 2022, 2023].map((y) => `1 Jul ${y} - 30 Jun ${y + 1}`).concat(`1 Jul 2024 - ${end}`));

test.for([
  ["odd-weight", plain.replace("105000", "105")],
  ["odd-weight", plain.replace("105000", "1050000")],
  ["odd-weight", plain.replace("105000", "10500")],
  ["mixed-currencies", plain.replaceAll(/,(\d+),(\d+)/g, ",£$1,$$$2")],
  ["odd-loss-ratios", plain.replaceAll(/000,/g, "00,")],
  ["period-gap", plain.replace("2024", "2042")],
  ["mixed-currencies", plain.replace("Premium,Incurred", "Premium (USD),Incurred (EUR)")],
  ["mixed-decimals", plain.replaceAll(",", "\t").replaceAll(/000\b/g, ",000").replace("52,000", "52.000")],
  ["long-period", terms("31 Dec 2025")],
])("a renewal warns with %s of a slip that would move its price", ([code, table]) => {
  const codesOf = (each) =>
    credence.renewal(each, { targetRatio: 0.6 }).warnings.map((warning) => warning.code);
  expect(codesOf(table)).toContain(code);
  for (const sound of [plain, terms("30 Jun 2025")]) expect(codesOf(sound)).not.toContain(code);
});

test("money under an unknown header beside paid and outstanding is asked about, however small", () => {
  const rows = years.map((y, i) => [y, premiums[i], losses[i], 9000 * i, [2200, 0, 6150, 1900][i]]);
  const { notes } = readingOf(
    credence,
    ["Year,Premium,Paid,Outstanding,Refunds received", ...rows].join("\n"),
  );
  expect(JSON.stringify(notes)).toContain("Refunds received");
});
