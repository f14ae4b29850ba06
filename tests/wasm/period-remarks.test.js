import { expect, test } from "vitest";
import { load, withChoice } from "../../dist/lib/index.js";
import { book, down, layouts, plain, years } from "./five-years.js";
import { clicksTo } from "./readings.js";

const credence = await load();

const priceOf = (text, options) => credence.renewal(text, { targetRatio: 0.6, ...options }).price;
const renewalCodesOf = (text, options) =>
  credence.renewal(text, { targetRatio: 0.6, ...options }).warnings.map(({ code }) => code);
const beside = (remark) => layouts.map((layout) => layout({ ...plain, Notes: ["", "", "", "", remark] }));
const footnoted = (remark) => `${down({ ...plain, Year: years.with(4, "2025*") })}\n* ${remark}`;

test.for(["6 months only", "to 30 June", "bis 30.06.", "dati al 30/06", "2025: 6 months"])(
  "the remark %j makes a part of the latest year, as it would in its label",
  (remark) => {
    const choiceIn = (text) =>
      credence.renewal(text, { targetRatio: 0.6 }).warnings.find(({ code }) => code === "part-period")
        .choices[0];
    const labelled = down({ ...plain, Year: years.with(4, "2025 (6 months)") });
    for (const text of [...beside(remark), footnoted(remark)])
      expect(priceOf(text, choiceIn(text).options)).toBeCloseTo(
        priceOf(labelled, choiceIn(labelled).options),
        -2,
      );
  },
);

test.for([
  "Theft in May",
  "Litigation ongoing",
  "Partial recovery expected",
  "Full year",
  "Fire 12 March, reserve to be reviewed",
  "£1.2m limit",
  "12 months",
  "Reserve may rise",
  "Renewal",
])("the remark %j says nothing of its year", (remark) => {
  for (const text of beside(remark)) expect(renewalCodesOf(text)).toEqual(renewalCodesOf(down(plain)));
});

test("a forecast among the years is asked about, and one choice leaves it out", () => {
  const status = down({ ...plain, Status: [...Array(4).fill("Actual"), "Forecast"] });
  const suffixed = layouts.map((layout) => layout({ ...plain, Year: years.with(4, "2025F") }));
  for (const text of [status, ...beside("prévisionnel"), footnoted("forecast"), ...suffixed])
    expect(clicksTo(credence, text, { losses: 216_150, weight: 375_000 }), text).toBe(1);
});

const doubtIn = (text, options) =>
  credence.experience(text, options).warnings.find(({ code }) => code === "possible-part-period");
const noted = (note) =>
  layouts.flatMap((layout) => [`${note}\n\n${layout(plain)}`, `${layout(plain)}\n\n${note}`]);

test.for(["only 5 months into the year", "five months' experience", "nur 5 Monate erfasst"])(
  "%j beside the latest year changes nothing until its choice is taken",
  (remark) => {
    const labelled = down({ ...plain, Year: years.with(4, "2025 (5 months)") });
    for (const text of [...beside(remark), footnoted(remark), ...noted(`Note: 2025, ${remark}`)]) {
      const [part, complete] = doubtIn(text).choices;
      expect(priceOf(text)).toBe(priceOf(down(plain)));
      expect(priceOf(text, complete.options)).toBe(priceOf(down(plain)));
      expect(priceOf(text, part.options)).toBe(priceOf(labelled, { development: { elapsed: 5 / 12 } }));
      for (const { options } of [complete, part]) expect(doubtIn(text, options)).toBeUndefined();
    }
  },
);

test.for([
  "Policy started in May",
  "cancelled 30/06",
  "not a full year",
  "Jan-Aug",
  "Open",
  "en cours",
  "Jahr noch nicht abgeschlossen",
  "26 weeks",
])("%j beside the latest year is asked about, and not beside an earlier one", (remark) => {
  for (const text of beside(remark)) expect(doubtIn(text).message).toContain(remark);
  expect(doubtIn(down({ ...plain, Notes: ["", remark, "", "", ""] }))).toBeUndefined();
});

test("dates and policy numbers beside every year are no remarks", () => {
  const columns = {
    Expiry: years.map((year) => `31/12/${year}`),
    Ref: years.map((year) => `MF/${year - 2000}/01`),
  };
  for (const layout of layouts) expect(doubtIn(layout({ ...plain, ...columns }))).toBeUndefined();
});

test("a remark on one client of a book is asked about, and makes no part year for all", () => {
  const text = `${book({ ...plain, Notes: ["", "", "", "", ""] })}6 months only`;
  expect(doubtIn(text).message).toContain("6 months only");
  expect(credence.experience(text).warnings.map(({ code }) => code)).not.toContain("part-period");
});

test.for([
  ["The current year covers seven months", true],
  ["2025 not yet expired", true],
  ["Figures to end May", true],
  ["Claims 2021-2025 by policy year", false],
  ["Last 60 months", false],
  ["Years to 31 March", false],
  ["Policy years run from 1 April to 31 March", false],
  ["Premium paid monthly since 2025", false],
  ["As at 31 March 2026", false],
])("the line %j above or below the table is asked about: %s", ([note, asked]) => {
  for (const text of noted(note)) expect(doubtIn(text) !== undefined, text).toBe(asked);
});

test("leaving a forecast out keeps the question about an estimate", () => {
  const text = down({
    ...plain,
    Year: [2021, "2022 (est.)", 2023, 2024, "2025F"],
  });
  const questionIn = (options) =>
    credence.experience(text, options).warnings.find(({ code }) => code === "period-remark");
  const shortened = questionIn().choices[1].options;
  expect(credence.experience(text, shortened).input.observations).toBe(4);
  expect(questionIn(shortened).message).toContain("“2022 (est.)” was read");
  expect(questionIn(withChoice(shortened, questionIn(shortened).choices[0]))).toBeUndefined();
});

const labelsIn = (text, options) => doubtIn(text, options)?.choices.map(({ label }) => label.split(";")[0]);

test.for([
  ["Run date 14-Oct-25", 9],
  ["Zürich, 31. Juli 2025", 7],
  ["Cover until 31 December 2025. Printed 30 June 2025", 6],
  ["Extracted 2025-04-30 for the renewal on 1 January 2026", 4],
  ["Beobachtungszeitraum: 01.2021 - 08.2025", 8],
])("the date in %j lies %i months into the latest year", ([note, months]) => {
  for (const text of noted(note))
    expect(labelsIn(text), text).toEqual([`${months} months run`, "It is complete"]);
});

test.for([
  "Printed 3 March 2026",
  "Client since 1 June 2019",
  "Page 1 2025",
  "Fire of 3 March 2025. As at 31 March 2026",
  "Hi, as discussed last week, see below.",
])("%j puts no date into the latest year", (note) => {
  for (const text of noted(note)) expect(doubtIn(text), text).toBeUndefined();
});

test("a date is placed in a year such as 2025/26 once its start is known", () => {
  const Year = years.map((year) => `${year}/${year - 1999}`);
  const text = `Printed 30 November 2025\n${down({ ...plain, Year })}`;
  expect(labelsIn(text)).toHaveLength(4);
  expect(labelsIn(text, { yearStartMonth: 4 })[0]).toBe("8 months run");
});

test("days and months on cover say how much has run, in both layouts", () => {
  const labelled = down({ ...plain, Year: years.with(4, "2025 (8 months)") });
  const { Year, ...figures } = plain;
  for (const length of [{ "Days on risk": [365, 365, 365, 366, 243] }, { Months: [12, 12, 12, 12, 8] }]) {
    for (const text of layouts.map((layout) => layout({ Year, ...length, ...figures }))) {
      const [{ choices }] = credence.experience(text).warnings;
      expect(priceOf(text, choices[0].options), text).toBe(
        priceOf(labelled, { development: { elapsed: 8 / 12 } }),
      );
    }
  }
});

test("a note that the policy was extended warns of a longer period", () => {
  for (const text of noted("Policy extended to 31 March 2026"))
    expect(renewalCodesOf(text)).toContain("long-period");
});

test.for(["2025 Q1-Q3", "Q1-Q3 2025", "2025 Q1-3", "2025 M1-M9"])(
  "%s is nine months, and no day",
  (label) => {
    const [{ message }] = credence.experience(down({ ...plain, Year: years.with(4, label) })).warnings;
    expect(message).toContain("had run for only 9 months");
  },
);

test("a column of valuation dates that differ, and the label “Current year”, are asked about", () => {
  expect(labelsIn(down({ ...plain, Valued: [...Array(4).fill("31/12/2024"), "31/08/2025"] }))[0]).toBe(
    "8 months run",
  );
  const text =
    "Period\tPremium\tIncurred\nCurrent year\t130,000\t47,000\n1st prior\t125,000\t73,000\n2nd prior\t120,000\t50,000";
  expect(credence.experience(text).rows.weight).toEqual([120_000, 125_000, 130_000]);
  expect(doubtIn(text).message).toContain("Current year");
});

test("an “as at” date beside years such as 2025/26 first asks for their start", () => {
  const text = `As at 31 December 2025\n${down({ ...plain, Year: years.map((year) => `${year}/${year - 1999}`) })}`;
  expect(labelsIn(text)).toEqual([
    "From April: 9 months run",
    "From July: 6 months run",
    "From October: 3 months run",
    "It is complete",
  ]);
  expect(priceOf(text)).toBe(priceOf(down(plain)));
  const april = doubtIn(text).choices[0].options;
  expect(priceOf(text, april)).toBe(priceOf(down(plain), { development: { elapsed: 0.75 } }));
  expect(credence.experience(text, april).warnings).toEqual([]);
  expect(credence.experience(text, { yearStartMonth: 6 }).warnings[0].message).toContain("only 7 months");
});

const { Incurred, ...withoutLosses } = plain;

test.for([
  ["a header", down({ ...withoutLosses, "Incurred @ 30/06/25": Incurred })],
  ["a column of one date", down({ ...plain, "Last updated": years.map(() => "30/06/2025") })],
  ["years on cover", down({ ...plain, "Years on risk": [1, 1, 1, 1, 0.5] })],
  ["a title", `Experience of 4 years and 6 months\n${down(plain)}`],
  ["a numbered footnote", `${down({ ...plain, Year: years.with(4, "2025 (1)") })}\n(1) Six months`],
  ["a footnote to a figure", `${down({ ...plain, Incurred: Incurred.with(4, "57850*") })}\n* 6 months only`],
])("half a year is offered for %s", ([, text]) =>
  expect(labelsIn(text)).toEqual(["6 months run", "It is complete"]),
);

test("a note on an earlier year says nothing of the latest", () => {
  expect(doubtIn(`${down(plain)}\nNote: 2021 was 6 months only`)).toBeUndefined();
});

test.for([
  ["Renewal date: 1 October\nAs at 30/06/2026", 9],
  ["Policy year runs 1 July to 30 June. Valued 31 October 2025", 4],
  ["Years ended 30 June\nAs at 31/03/2025", 9],
  ["Vehicles as at 31/03/2025: 45\nClaims as at 30/09/2025", 9],
])("%j offers %i months, and applies nothing", ([heading, months]) => {
  const text = `${heading}\n${down(plain)}`;
  expect(labelsIn(text)).toContain(`${months} months run`);
  expect(renewalCodesOf(text)).not.toContain("part-period");
});

test("a renewal on 1 January leaves the “as at” date in force", () => {
  expect(renewalCodesOf(`Renewal date: 1 January 2026\nAs at 30/09/2025\n${down(plain)}`)).toContain(
    "part-period",
  );
});

test("an “as of” date that could have its month first is asked about", () => {
  const text = `Valued as of 10/01/2025\n${down(plain)}`;
  const question = credence.experience(text).warnings.find(({ code }) => code === "ambiguous-dates");
  const [{ message }, ...others] = credence.experience(text, question.choices[1].options).warnings;
  expect(message).toContain("only 9 months");
  expect(others).toEqual([]);
});

test("“Year to 30 June 2025” ends on that day", () => {
  const text = `As at 31/12/2024\n${down({ ...plain, Year: years.map((year) => `Year to 30 June ${year}`) })}`;
  expect(credence.experience(text).warnings[0].message).toContain("only 6 months");
});

test("under the older rules, a span of months still counts as a period, in both layouts", () => {
  for (const layout of layouts) {
    const text = layout({ ...plain, Year: years.with(4, "2025 (Jan-Aug)") });
    expect(credence.experience(text, { olderRules: true }).rows.weight).toEqual(plain.Premium);
  }
});

test("months that remain are not taken for those that have run", () => {
  const labelled = down({ ...plain, Year: years.with(4, "2025 (3 months remaining)") });
  for (const text of [labelled, ...beside("3 months still to run")])
    expect(labelsIn(text)[0]).toBe("9 months run");
});

test.for(["(a)", "(2)", "[1]", "1)", "†", "¹"])(
  "a footnote with the mark %s speaks of the year that bears it",
  (mark) => {
    const marked = (at) =>
      `${down({ ...plain, Year: years.with(at, `${years[at]} ${mark}`) })}\n\n${mark} Valores acumulados até ao 3.º trimestre.`;
    expect(doubtIn(marked(4)).message).toContain("trimestre");
    expect(doubtIn(marked(1))).toBeUndefined();
  },
);
