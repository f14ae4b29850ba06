import fc from "fast-check";
import { expect, test } from "vitest";
import { load, withChoice } from "../../dist/lib/index.js";
import { gridOf, summaries, textOf } from "./damaged-summaries.js";
import { across, book, down, layouts, losses, plain, premiums, right, years } from "./five-years.js";
import { clicksTo, readingOf } from "./readings.js";

const credence = await load();

function questionsOf(text, options) {
  const { question, doubts } = credence.describe(text, options).table;
  return [question ?? [], doubts].flat();
}

const uneven = [9_200, 0, 16_150, 4_900, 12_800];
const once = ["", "", 180_000, "", ""];

test.for([
  ["Premium refund", uneven, { losses: 274_000, weight: 443_950 }],
  ["Return premium", uneven.map((each) => 0 - each), { losses: 274_000, weight: 443_950 }],
  ["Profit share", uneven, { losses: 274_000, weight: 443_950 }],
  ["Refunds received", uneven, { losses: 230_950, weight: 487_000 }],
  ["Ex gratia", uneven, { losses: 317_050, weight: 487_000 }],
  ["Zusatz", uneven, { losses: 317_050, weight: 487_000 }],
  ["MTA", [4_100, 4_200, 4_400, 4_300, 4_500], { losses: 274_000, weight: 508_500 }],
  ["Disputed", once, { losses: 454_000, weight: 487_000 }],
  ["Amount in excess of cap", once, { losses: 454_000, weight: 487_000 }],
  ["Not yet booked", ["", "", "", 3_000, 19_000], { losses: 296_000, weight: 487_000 }],
  ["Litiges", ["", 201_512, "", "", ""], { losses: 475_512, weight: 487_000 }],
  ["Site 2", uneven, { losses: 317_050, weight: 487_000 }],
  ["Ceded", uneven, { losses: 230_950, weight: 487_000 }],
  ["No claims bonus", [4_000, 9_000, 0, 0, 3_000], { losses: 274_000, weight: 471_000 }],
  ["Erwarteter Nachlauf", [0, 0, 1_500, 4_000, 14_000], { losses: 293_500, weight: 487_000 }],
  ["General average", uneven, { losses: 317_050, weight: 487_000 }],
  ["No-fault claims cost", uneven, { losses: 317_050, weight: 487_000 }],
  ["No blame claims paid", once, { losses: 454_000, weight: 487_000 }],
  ["Unearned premium", [0, 0, 0, 0, 28_000], { losses: 274_000, weight: 459_000 }],
])("one choice brings %s into the price", ([header, cells, meant]) => {
  const columns = { ...plain, [header]: cells };
  for (const layout of layouts) expect(clicksTo(credence, layout(columns), meant)).toBe(1);
  expect(clicksTo(credence, book(columns), { losses: 6 * meant.losses, weight: 6 * meant.weight })).toBe(1);
});

test.for([
  ["IBNR loading", ["0%", "0%", "4%", "25%", "60%"]],
  ["IBNR %", [0, 0, 4, 25, 60]],
  ["Abwicklungsfaktor", [1, 1, 1.04, 1.25, 1.6]],
  ["Uplift", ["", "", 1.04, 1.25, 1.6]],
  ["% reported", ["100%", "100%", `${100 / 1.04}%`, "80%", "62.5%"]],
])("%s can be taken as the development", ([header, cells]) => {
  const ratiosOf = (text, options) => credence.experience(text, options).rows.ratio;
  const developed = { ...plain, Incurred: losses.map((loss, i) => loss * [1, 1, 1.04, 1.25, 1.6][i]) };
  const newestFirst = (columns) => {
    const [head, ...rows] = down(columns).split("\n");
    return [head, "2026 budget\t120000", ...rows.toReversed()].join("\n");
  };
  for (const layout of [down, across, book, newestFirst]) {
    const text = layout({ ...plain, [header]: cells });
    const [question, ...others] = questionsOf(text);
    expect(others).toEqual([]);
    const { options } = question.choices[1];
    expect(ratiosOf(text, options)).toEqual(
      ratiosOf(layout(developed)).map((each) => expect.closeTo(each, 9)),
    );
    expect(questionsOf(text, { columns: options.columns })).toEqual([]);
  }
});

test("a loading in per cent without the sign may be small", () => {
  const [question] = questionsOf(down({ ...plain, "IBNR %": [0, 0, 1, 3, 8] }));
  expect(question.message).toContain("grow by 8%");
});

test("one choice leaves a measure out for all the clients of a book", () => {
  const rows = Array.from({ length: 300 }, (_, i) =>
    Object.entries({ Premium: premiums, Incurred: losses, IBNR: uneven }).map(([name, cells]) => [
      `Firm ${i}`,
      name,
      ...cells.map((cell) => cell * (i + 1)),
    ]),
  );
  const text = [["Client", "Item", ...years], ...rows.flat()].join("\n");
  const [question] = questionsOf(text);
  const { options } = question.choices[0];
  expect(questionsOf(text, options)).toEqual([]);
  expect(readingOf(credence, text, options)).toMatchObject({ risks: 300, weight: 487_000 * 45_150 });
});

test("a column that is ignored gets no role, and is still named", () => {
  const text = down({ ...plain, Paid: uneven });
  const options = { columns: { ignore: ["Incurred"] } };
  expect(readingOf(credence, text, options).losses).toBeCloseTo(43_050);
  expect(credence.experience(text, options).input.unusedColumns).toEqual(["Incurred"]);
  expect(readingOf(credence, text, { columns: { ignore: ["Paid"], loss: "Paid" } }).refusal).toBe(
    "conflicting-columns",
  );
});

test("deducting one column of recoveries leaves the question about the next", () => {
  const text = down({ ...plain, Salvage: uneven, Subrogation: [0, 3_000, 0, 7_000, 0] });
  expect(clicksTo(credence, text, { losses: 220_950, weight: 487_000 })).toBe(2);
});

test.for([
  ["Index", [100, 104, 111, 118, 122]],
  ["Trend factor", [1.22, 1.17, 1.12, 1.07, 1.03]],
  ["Rate change", ["0%", "2%", "5%", "7%", "9%"]],
  ["Premium rate change", ["0%", "2%", "5%", "-7%", "19%"]],
  ["Lohnindex", [100, 103, 105, 108, 112]],
  ["FX rate", [1.01, 1.02, 1.05, 1.11, 1.17]],
  ["EUR/USD", [1.05, 1.05, 1.08, 1.08, 1.13]],
  ["Our line", ["35%", "35%", "35%", "25%", "25%"]],
  ["Share", ["50%", "50%", "50%", "30%", "30%"]],
])("%s is asked about, and is no development", ([header, cells]) => {
  for (const layout of [...layouts, book]) {
    const questions = questionsOf(layout({ ...plain, [header]: cells }));
    expect(questions.flatMap(({ choices }) => choices.map(({ label }) => label))).toEqual(["Leave it out"]);
  }
});

test.for([["IBNR"], ["Recoveries"], ["Large losses"]])(
  "a row %s without figures parts no table",
  ([header]) => {
    const columns = {
      Year: years,
      Premium: premiums,
      [header]: uneven,
      Incurred: losses,
      Excess: years.map(() => 500),
    };
    expect(readingOf(credence, across({ ...columns, [header]: [] }))).toMatchObject({ ...right, risks: 1 });
    expect(readingOf(credence, across(columns), { leaveOut: ["B3:F3"] })).toMatchObject({
      ...right,
      risks: 1,
    });
  },
);

test("clients under their own names may have empty rows, and more rows that are no measure than rows that are", () => {
  const further = { Commission: premiums.map((each) => each / 10), Excess: years.map(() => 500), Fees: [] };
  const table = across({ ...plain, ...further }).replace("Year", "");
  const text = `Alder Ltd\n${table}\n\nBirch AG\n${table}`;
  expect(readingOf(credence, text)).toMatchObject({ risks: 2, losses: 548_000, weight: 974_000 });
  expect(questionsOf(text)).toEqual([]);
});

test("a column that was turned down as losses can still go to the premium", () => {
  const text = down({ Year: years, Premium: premiums, "Year-end adjustment": uneven, Claims: losses });
  expect(clicksTo(credence, text, { losses: 274_000, weight: 530_050 })).toBeLessThanOrEqual(2);
});

test("a percentage that was turned down as the loss ratio can still be the development", () => {
  const text = down({ ...plain, "Allowance for late claims": ["0%", "0%", "3%", "12%", "35%"] });
  const [question] = questionsOf(text, questionsOf(text)[0].choices[0].options);
  expect(question.choices[1].options.development.factors[0]).toBeCloseTo(1.35);
});

test("a column of a table of premiums below the losses can be left out", () => {
  for (const layout of layouts) {
    const text = `${layout({ Year: years, Incurred: losses })}\n\n${layout({ Year: years, Premium: premiums, Refund: uneven })}`;
    const { options } = questionsOf(text)[0].choices[0];
    expect(questionsOf(text, options)).toEqual([]);
    expect(readingOf(credence, text, options)).toMatchObject({ ...right, risks: 1 });
  }
});

test.for([
  ",2020,2021,2022\nPaid,0,400,100\nOutstanding,0,0,250\n\n,2019,2020,2021,2022\nEarned premium,50,100,700,900",
  "Year,2021,2022\nIncurred,400,350\n\nYear,2022,2021\nPremium,900,800\nVehicles,31,30",
  "Claims,2021,2022\nPaid,400,100\nOutstanding,0,250\nTotal,400,350\n\nPremium,2021,2022\nGross,800,900",
])("measures in blocks, each under its own years, are one client's: %j", (text) => {
  expect(readingOf(credence, text)).toMatchObject({ risks: 1, losses: expect.closeTo(750), weight: 1_700 });
});

test("£000 in the corner is a unit, and no figure", () => {
  const text = across(plain).replace("Year", "£000");
  expect(readingOf(credence, text)).toMatchObject(right);
  expect(credence.experience(text).input.unit).toBe(1000);
});

test("O/S before a year is outstanding, and no semester", () => {
  const header = years.flatMap((year) => ["Premium", "Paid", "O/S"].map((name) => `${name} ${year}`));
  const cells = years.flatMap((_, i) => [premiums[i], losses[i] - uneven[i], uneven[i]]);
  expect(readingOf(credence, `Client,${header}\nAlder,${cells}`)).toMatchObject(right);
});

test("further figures, in any layout, change nothing until they are taken up, nor once they are dismissed", () => {
  const further = {
    IBNR: [0, 0, 4_000, 9_000, 30_000],
    Uplift: [1, 1, 1.04, 1.25, 1.6],
    Disputed: once,
    Commission: premiums.map((each) => each / 10),
    Excess: [500, 500, 500, 1_000, 1_000],
    Index: [100, 104, 111, 118, 122],
  };
  const stacked = ({ Year, ...columns }) =>
    [
      "Year,Item,Amount",
      ...years.flatMap((year, i) => Object.keys(columns).map((name) => [year, name, columns[name][i]])),
    ].join("\n");
  const holds = (names, layout) => {
    const all = { ...plain, ...further };
    const order = ["Year", ...new Set([...names, "Premium", "Incurred"])];
    const text = layout(Object.fromEntries(order.map((name) => [name, all[name]])));
    let options = {};
    for (let open = questionsOf(text).length; open >= 0; open--) {
      expect(readingOf(credence, text, options), text).toMatchObject({ ...right, risks: 1 });
      const questions = questionsOf(text, options);
      expect(questions, text).toHaveLength(open);
      if (open > 0) options = withChoice(options, questions[0].choices[0]);
    }
  };
  const names = fc.shuffledSubarray([...Object.keys(further), "Premium", "Incurred"]);
  fc.assert(fc.property(names, fc.constantFrom(...layouts, stacked), holds), { seed: 1970, numRuns: 150 });
});

test("a column of figures under any header is used, asked about or named", () => {
  const words = "net open paid large fee tax site rate gross prior staff share excess claims qzx".split(" ");
  const header = fc.uniqueArray(fc.constantFrom(...words), { minLength: 1, maxLength: 3 });
  const cells = fc.constantFrom(
    uneven,
    once,
    [4_100, 4_250, 4_400, 4_300, 4_500],
    ["1%", "9%", "4%", "7%", "3%"],
  );
  const isShown = (parts, figures, layout) => {
    const name = `Col ${parts.join(" ")}`;
    const text = layout({ ...plain, [name]: figures });
    const { sentence, unusedColumns } = credence.describe(text).table;
    expect(JSON.stringify([sentence, questionsOf(text), unusedColumns]), text).toContain(name);
  };
  fc.assert(fc.property(header, cells, fc.constantFrom(...layouts, book), isShown), {
    seed: 1967,
    numRuns: 300,
  });
});

test.for([
  ["Commission", premiums.map((each) => 0.15 * each)],
  ["Deductible", [5_000, 5_000, 5_000, 10_000, 10_000]],
  ["Sum insured", premiums.map((each) => 300 * each)],
  ["Result", premiums.map((each, i) => each - losses[i])],
  ["Largest claim", [18_000, 9_000, 51_000, 30_000, 22_000]],
  ["of which large", [0, 0, 51_000, 0, 0]],
  ["Mileage", [812_000, 840_000, 901_000, 930_000, 990_000]],
  ["Commission %", Array(5).fill("15%")],
  ["Change", ["", "+5.6%", "+9.4%", "+7.5%", "+7.1%"]],
  ["Days on risk", [365, 365, 365, 366, 365]],
  ["Expected claims", [52_000, 54_500, 58_000, 61_000, 66_000]],
  ["ESL", premiums.map((each) => 0.13 * each)],
])("%s needs no question, and is named", ([header, cells]) => {
  for (const layout of layouts) {
    const text = layout({ ...plain, [header]: cells });
    expect(questionsOf(text)).toEqual([]);
    expect(readingOf(credence, text)).toMatchObject(right);
    expect(credence.experience(text).input.unusedColumns).toEqual([header]);
  }
});

test("adding one column to the losses leaves the question about the next", () => {
  const text = down({ ...plain, "Legal fees": uneven, Disputed: once });
  const adding = questionsOf(text)[0].choices.find(({ label }) => label === "Add it to the losses");
  const [next, ...others] = questionsOf(text, withChoice({}, adding));
  expect(next.message).toContain("Disputed");
  expect(others).toEqual([]);
});

test("an insurer's share of the losses over the whole premium is asked about", () => {
  const text = down({ Year: years, "Premium (100%)": premiums, "Incurred (our share)": losses });
  const [question] = questionsOf(text);
  expect(question.message).toContain("says that it is a share");
  expect(questionsOf(text, withChoice({}, question.choices[0]))).toEqual([]);
  const alike = down({ Year: years, "Premium (our share)": premiums, "Incurred (our share)": losses });
  expect(questionsOf(alike)).toEqual([]);
  expect(readingOf(credence, alike)).toMatchObject(right);
});

test("a rare loss is asked about in a table of thousands too, and beside loss ratios", () => {
  const thousands = { Year: years, Premium: [84, 89, 97, 105, 112], Incurred: [41, 31, 85, 59, 58] };
  expect(questionsOf(down({ ...thousands, Disputed: ["", "", 95, "", ""] }))).toHaveLength(1);
  const ratios = { Year: years, Premium: premiums, "Loss ratio": ["49%", "35%", "87%", "56%", "52%"] };
  expect(questionsOf(down({ ...ratios, IBNR: uneven }))).toHaveLength(1);
});

test("losses that are smaller than their largest claim are asked about", () => {
  const [question] = questionsOf(
    down({ ...plain, "Largest claim": [30_000, 21_000, 390_000, 28_000, 31_000] }),
  );
  expect(question.message).toContain("“Largest claim” is more than “Incurred”");
});

test.for([
  "Incurred (capped at 50k)",
  "Claims excl. large losses",
  "Schäden ohne Grossschäden",
  "Claims above 10,000",
  "Large losses",
])("the header %s is asked about once", (header) => {
  const text = down({ Year: years, Premium: premiums, [header]: losses });
  const [question] = questionsOf(text);
  expect(question.message).toContain("seems to leave some losses out");
  expect(questionsOf(text, question.choices[0].options)).toEqual([]);
});

test("adding one column to the losses leaves the question about another open", () => {
  const text = down({ ...plain, Expenses: uneven, IBNR: [0, 0, 4_000, 9_000, 30_000] });
  const [first] = questionsOf(text);
  expect(questionsOf(text, first.choices[1].options)[0].message).toContain("IBNR");
});

test("a return premium is deducted as if the premiums had been typed net of it", () => {
  const options = { columns: { weightDeduction: "Returns" }, targetRatio: 0.6 };
  const gross = credence.renewal(down({ ...plain, Returns: ["", 900, "", 4_600, ""] }), options);
  const net = credence.renewal(down({ ...plain, Premium: [84_200, 88_000, 97_300, 100_000, 112_000] }), {
    targetRatio: 0.6,
  });
  expect(gross.price).toBe(net.price);
  expect(gross.warnings).toEqual(net.warnings);
  expect(gross.table.weightDeductions).toEqual(["Returns"]);
});

const placed = (layout, note) => [
  `${layout(plain)}\n\n${note}`,
  `${note}\n\n${layout(plain)}`,
  ...(note.includes("\t") ? [] : [layout({ ...plain, Comments: ["", "", note, "", ""] })]),
];

test.for([
  "Plus one open injury claim from 2024, reserved at 180,000",
  "Note: figures exclude a fire claim of £410k",
  "NB large loss 2023 (flood) £1.2m not included",
  "* Claims capped at 50,000",
  "Return premium of 14,000 paid in 2024",
  "Ohne Grossschaden 2023 (CHF 250'000)",
  "Hors sinistre grave de 320 000 €",
  "A further claim was notified last week, estimate 95000",
  "Excess 500; one claim of 75.000 is still open",
  "There is a reserve of £60,000 which isn't on the system yet",
  "The claim on the depot should reach 300,000, far more than the excess",
  "Excludes the warehouse fire",
  "A fire claim of half a million is pending",
  "Large losses are not included",
  "Late claim\t180,000",
])("the note %j is asked about wherever it stands, until it is answered", (note) => {
  for (const text of layouts.flatMap((layout) => placed(layout, note))) {
    const questions = questionsOf(text);
    expect(questions.length, text).toBe(1);
    const answered = withChoice({}, questions[0].choices[0]);
    expect(questionsOf(text, answered), text).toEqual([]);
    expect(readingOf(credence, text, answered), text).toMatchObject(right);
  }
});

test.for([
  "Excess £10,000 each and every claim",
  "Limit of indemnity 5,000,000",
  "Policy no. 440.118.902",
  "Tel 020 7946 0000, ext. 4410",
  "Claims reference CL-2023-104455",
  "2023 includes a fire of 60,000",
  "Renewal premium quoted: 125,000",
  "Claims came to 274,000 in five years",
  "SA au capital de 1 000 000 €",
  "Premiums exclude tax, and claims exclude VAT",
  "The count excludes nil claims",
  "Obs.: prêmios sem IOF; sinistros líquidos de franquia.",
  "One claim of 250 was declined",
  "The limit for claims is five million",
])("the note %j needs no question", (note) => {
  for (const text of layouts.flatMap((layout) => placed(layout, note)))
    expect(questionsOf(text), text).toEqual([]);
});

test("a note that is dismissed still gives its date", () => {
  const text = `${down(plain)}\n\nAs at 30 September 2025; excludes a fire claim of 410,000`;
  const [question] = questionsOf(text);
  expect(credence.experience(text, question.choices[0].options).input.valuedAt).toBe("2025-09-30");
});

test("a loss under any unknown header, or in any note, changes the reading or is asked about", () => {
  const word = fc.stringMatching(/^[QZX][qzxw]{3,7}$/);
  const isNoticed = (summary, header, size, inNote) => {
    const { grid, right: meant } = gridOf({ ...summary, shape: "years down", total: false, heading: false });
    const amount = (1000 * size + 1).toLocaleString("en");
    const further = [header, "", amount];
    const text = inNote
      ? `${textOf(grid)}\n\n${header} ${amount}`
      : textOf(grid.map((row, r) => [...row, { text: further[r] ?? "" }]));
    expect(questionsOf(text).length > 0 || readingOf(credence, text).losses !== meant.losses, text).toBe(
      true,
    );
  };
  fc.assert(fc.property(summaries, word, fc.integer({ min: 20, max: 2000 }), fc.boolean(), isNoticed), {
    seed: 1972,
    numRuns: 200,
  });
});

test("two columns that count different claims are asked about, and can be added up", () => {
  const text = down({ ...plain, "Fault claims": [2, 4, 1, 3, 2], "Non-fault claims": [9, 12, 7, 10, 8] });
  const [question] = questionsOf(text);
  const whole = down({ ...plain, "No. of claims": [11, 16, 8, 13, 10] });
  const options = { targetRatio: 0.6 };
  expect(credence.renewal(text, withChoice(options, question.choices[1])).price).toBe(
    credence.renewal(whole, options).price,
  );
  expect(credence.renewal(text, options).price).not.toBe(credence.renewal(whole, options).price);
  expect(questionsOf(text, question.choices[0].options)).toEqual([]);
});

const running = (figures) => figures.map((_, i) => figures.slice(0, i + 1).reduce((a, b) => a + b));

test.for([
  [{ Premium: running(premiums), Claims: running(losses) }],
  [{ Premium: premiums, "Cumulative claims": running(losses) }],
])("running totals give the price of each year's own figures", ([columns]) => {
  const counts = [8, 6, 13, 9, 7];
  const options = { targetRatio: 0.6, inflation: 0.05 };
  const expected = credence.renewal(down({ ...plain, "No. of claims": counts }), options).price;
  for (const layout of layouts) {
    const text = layout({ Year: years, ...columns, "No. of claims": running(counts) });
    const [question] = questionsOf(text);
    expect(question.code).toBe("running-totals");
    expect(credence.renewal(text, withChoice(options, question.choices[0])).price).toBeCloseTo(expected, 6);
    expect(questionsOf(text, question.choices[1].options)).toEqual([]);
  }
});

test("a client that only grows has no running totals", () => {
  const rising = losses.toSorted((a, b) => a - b);
  expect(questionsOf(down({ ...plain, Incurred: rising }))).toEqual([]);
  expect(questionsOf(down({ Year: years, Premium: premiums, "Paid to date": losses }))).toEqual([]);
});
