import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../../dist/lib/index.js";
import { across, down, layouts, plain, years } from "./five-years.js";

const credence = await load();

const splitYears = years.map((year) => `${year}/${year - 1999}`);
const ending = (label, Year = years) => ({ ...plain, Year: Year.with(4, label) });
const beside = (remark) => down({ ...plain, Notes: ["", "", "", "", remark] });
const warningIn = (text, code) => credence.experience(text).warnings.find((each) => each.code === code);
const monthsOffered = (text, code) =>
  warningIn(text, code)?.choices.map(({ options }) => Math.round(24 * options.development.elapsed) / 2);

test("a span counts for its own length, however it is written", () => {
  const names = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  const lastDay = (month) => new Date(Date.UTC(2025, month, 0)).getUTCDate();
  const padded = (month) => String(month).padStart(2, "0");
  const span = fc
    .tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 12 }))
    .filter(([first, last]) => last > first && last - first < 11);
  const counts = ([first, last]) => {
    const [from, to] = [names[first - 1], names[last - 1]];
    for (const label of [
      `2025 (${from}-${to})`,
      `${from} to ${to} 2025`,
      `${first}-${last}/2025`,
      `2025 (${first}-${last})`,
      `2025 (1 ${from} – ${lastDay(last)} ${to})`,
      `2025 (01.${padded(first)}.-${lastDay(last)}.${padded(last)}.)`,
      `2025 (01/${padded(first)}/25 - ${lastDay(last)}/${padded(last)}/25)`,
    ]) {
      for (const layout of layouts)
        expect(monthsOffered(layout(ending(label)), "part-period")?.[0], label).toBe(last - first + 1);
    }
  };
  fc.assert(fc.property(span, counts), { seed: 1967, numRuns: 25 });
});

test.for([
  ["(Oct-Mar)", 6],
  ["(01/07/25 - 31/01/26)", 7],
  ["(H1)", 6],
  ["(Q2-Q3)", 6],
])("2025/26 %s has run for %i months, whenever it began", ([remark, months]) =>
  expect(monthsOffered(down(ending(`2025/26 ${remark}`, splitYears)), "part-period")[0]).toBe(months),
);

test.for([
  ["to 30 Sep", [6, 3, 12]],
  ["to 31/01/26", [10, 7, 4, 12]],
])("2025/26 %s asks when the year began, and applies nothing", ([remark, months]) => {
  const text = down(ending(`2025/26 (${remark})`, splitYears));
  expect(monthsOffered(text, "possible-part-period")).toEqual(months);
  expect(warningIn(text, "part-period")).toBeUndefined();
});

test("spans of one year add up", () => {
  const Year = ["2023 Jan-Dec", "2024 Jan-Jun", "2024 Jul-Dec", "2025 Jan-Mar", "2025 Apr-Jul"];
  expect(monthsOffered(down({ ...plain, Year }), "part-period")[0]).toBe(7);
});

test("clients' spans that overlap do not add up to a whole year", () => {
  const text = `Client,Year,Premium,Incurred
A,2024,84000,52000
A,2025 (Jan-Sep),88000,30000
B,2024,52000,39000
B,2025 (Apr-Sep),54000,12000`;
  expect(warningIn(text, "part-period").message).toContain("had run for only");
});

test("years from April to March are whole, unless the losses stand at a day within the last", () => {
  const text = down({ ...plain, Year: years.map((year) => `${year} (Apr-Mar)`) });
  for (const heading of ["", "As at 31/05/2026\n"])
    expect(credence.experience(heading + text).warnings).toEqual([]);
  expect(monthsOffered(`As at 31/12/2025\n${text}`, "possible-part-period")).toEqual([9, 12]);
});

test("a span beside the latest year is offered, and one of a whole year is not", () => {
  for (const span of ["Apr-Sep", "01/04/25 to 30/09/25"])
    expect(monthsOffered(beside(span), "possible-part-period")).toEqual([6, 12]);
  expect(credence.experience(beside("01/01/25 - 31/12/25")).warnings).toEqual([]);
});

test.for(["7.5 months", "7,5 Monate"])("%s is not five months", (remark) => {
  for (const text of [beside(remark), down(ending(`2025 (${remark})`))])
    expect(monthsOffered(text, "possible-part-period")).toEqual([7.5, 12]);
});

test.for(["274 days", "26 weeks", "6 months to 30 Sep", "H2", "3/4"])(
  "2025 (%s) is still a year, and is asked about",
  (remark) => {
    const { rows, warnings } = credence.experience(down(ending(`2025 (${remark})`)));
    expect(rows.weight).toEqual(plain.Premium);
    expect(warnings.map(({ code }) => code).join()).toMatch(/^(period-remark|possible-part-period)/);
  },
);

test("more than twelve months is a long period, and no part", () => {
  for (const text of [down(ending("2025 (18 months)")), beside("01/01/25 - 30/06/26")]) {
    expect(warningIn(text, "long-period").message).toContain("“2025” is longer");
    expect(warningIn(text, "possible-part-period")).toBeUndefined();
  }
});

test("a span that is the period's own label is no sign of a part", () => {
  const Year = years.map((year) => `Apr ${year} - Mar ${year + 1}`);
  expect(
    credence.experience(`\t${years.map((_, i) => `Year ${i + 1}`).join("\t")}\n${across({ ...plain, Year })}`)
      .warnings,
  ).toEqual([]);
});

test("a count of 2 before an amount of 12.865,90 is not two twelfths", () => {
  const text = `Zeitraum Anzahl Schadenaufwand Beitrag
01.01.2022 – 01.01.2023 1 6.120,00 EUR 98.175,50 EUR
01.01.2023 – 01.01.2024 4 51.377,40 EUR 103.084,30 EUR
01.01.2024 – 01.01.2025 2 12.865,90 EUR 108.238,50 EUR`;
  expect(credence.experience(text).rows.weight).toEqual([98_175.5, 103_084.3, 108_238.5]);
});

test("a footnote that counts the months goes before the question of when the year began", () => {
  const text = `${down(ending("2025/26*", splitYears))}\n* 7 months to 30 September 2025`;
  expect(monthsOffered(text, "possible-part-period")[0]).toBe(7);
});

test("a season that every year has is asked about, and cuts no premium", () => {
  const labelled = down({ ...plain, Year: years.map((year) => `${year} (May-Sep)`) });
  const noted = down({ ...plain, Season: years.map((year) => `1 May ${year} to 30 Sep ${year}`) });
  for (const text of [labelled, noted])
    expect(credence.experience(text).warnings.map(({ code }) => code)).toEqual(["possible-part-period"]);
});

test.for(["3 to 4", "3-4"])("the bare numbers %j beside a year are no months", (remark) => {
  expect(credence.experience(beside(remark)).warnings).toEqual([]);
});
