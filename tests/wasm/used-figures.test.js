import { expect, test } from "vitest";
import { load, withChoice } from "../../dist/lib/index.js";
import { seeded } from "../random.js";
import { down, layouts, losses, plain, premiums, right, years } from "./five-years.js";
import { agrees, clicksTo, readingOf } from "./readings.js";

const credence = await load();

const saidOf = (text, options) => readingOf(credence, text, options).notes.map(({ message }) => message);
const codesOf = (text, options) => readingOf(credence, text, options).notes.map(({ code }) => code);
const priceOf = (text, options) => credence.renewal(text, { targetRatio: 0.6, ...options }).price;
const expectRight = (text, meant = right) =>
  expect(agrees(readingOf(credence, text), meant), text).toBe(true);

const counts = [11, 9, 14, 12, 10];

test.for([["No-fault claims cost"], ["No blame claims incurred"]])(
  "the money in %s counts no claims",
  ([header]) => {
    for (const layout of layouts) {
      const text = layout({ ...plain, Claims: counts, [header]: [7_900, 0, 15_300, 2_100, 9_400] });
      expect(credence.describe(text).table.columns.count).toBe("Claims");
    }
  },
);

test.for([
  ["No. of large claims", [1, 1, 2, 1, 1]],
  ["No. of claims", [0, 0, 2, 0, 1]],
])("%s is asked about where it counts only some", ([header, cells]) => {
  const text = down({ ...plain, [header]: cells });
  const [question, ...others] = readingOf(credence, text).notes;
  expect(others).toEqual([]);
  expect(priceOf(text, question.choices.at(-1).options)).toBe(priceOf(down(plain)));
  expect(saidOf(text, question.choices[0].options)).toEqual([]);
});

test.for([["Claims lodged"], ["No. of claims"]])("%s counts them all", ([header]) => {
  expect(saidOf(down({ ...plain, [header]: counts }))).toEqual([]);
});

test("an empty loss beside a count of 0 is 0, unless its period is the latest or it is said to be unknown", () => {
  const typed = { ...plain, Incurred: losses.with(1, 0), "No. of claims": counts.with(1, 0) };
  for (const layout of layouts) {
    const text = layout({ ...typed, Incurred: losses.with(1, "") });
    expect(priceOf(text)).toBe(priceOf(layout(typed)));
    expect(saidOf(text)).toEqual([]);
    expect(readingOf(credence, text, { emptyLoss: "gap" }).weight).toBe(398_100);
    const coming = layout({ ...plain, Incurred: losses.with(4, ""), "No. of claims": counts.with(4, 0) });
    expect(codesOf(coming)).toEqual(["empty-losses"]);
  }
});

test.for(["No claims", "schadenfrei", "néant", "nihil", "-.--"])("%j among the losses is 0", (words) => {
  for (const layout of layouts)
    expectRight(layout({ ...plain, Incurred: losses.with(1, words) }), { losses: 242_650, weight: 487_000 });
});

test("as a header, “No claims” counts them", () => {
  const text = down({ ...plain, "No claims": counts });
  expectRight(text);
  expect(credence.describe(text).table.columns.count).toBe("No claims");
});

test("thousands and millions in shorthand are multiplied, with a warning beside plain figures", () => {
  const short = {
    Year: years,
    Premium: premiums.map((each) => `£${each / 1e6}m`),
    Incurred: losses.map((each) => `${each / 1000}k`),
  };
  for (const layout of layouts) {
    const text = layout({ ...short, Premium: short.Premium.with(4, "112,000") });
    expectRight(text);
    expect(codesOf(text)).toEqual(["mixed-units"]);
  }
});

test.for(["6m", "1.250m", "840 mil"])("%j has two meanings, and is refused", (amount) => {
  expect(readingOf(credence, down({ ...plain, Incurred: losses.with(2, amount) })).refusal).toBe(
    "not-a-number",
  );
});

const taxes = premiums.map((each) => each * 0.12);
const taxed = premiums.map((each, i) => each + taxes[i]);

test.for([
  "Premium incl. 12% IPT",
  "Premium (inc IPT)",
  "Beitrag inkl. VSt.",
  "Prämie inkl. 5% Stempel",
  "Beitrag inkl. 19% VSt",
  "Prime TTC",
])("%s is a premium, and its tax is asked about", (header) => {
  const text = down({ Year: years, [header]: taxed, Incurred: losses });
  const [question, ...others] = readingOf(credence, text).notes;
  expect(others).toEqual([]);
  expect(question.message).toContain("includes tax");
  expect(saidOf(text, withChoice({}, question.choices[0]))).toEqual([]);
  expectRight(down({ Year: years, [header]: taxed, "Premium ex tax": premiums, Incurred: losses }));
});

test.for([
  [{ "Premium incl. IPT": taxed, IPT: taxes }],
  [{ Base: premiums, GST: taxes, "Premium payable": taxed }],
])("one choice takes the tax off a premium: %j", ([columns]) => {
  expect(clicksTo(credence, down({ Year: years, ...columns, Incurred: losses }), right)).toBe(1);
});

test.for(["Declined", "Deductible"])(
  "one choice takes what is %s off the losses that add it up",
  (header) => {
    const unborne = [2_500, 0, 12_000, 5_000, 7_500];
    const text = down({
      Year: years,
      Premium: premiums,
      Claims: losses.map((each, i) => each + unborne[i]),
      [header]: unborne,
      Paid: losses,
    });
    expect(saidOf(text).join()).toContain(`“${header}” is a part of`);
    expect(clicksTo(credence, text, right)).toBe(1);
  },
);

test("a bare total of known and unknown parts is the losses", () => {
  const open = [0, 0, 0, 30_000, 40_000];
  const text = down({
    Year: years,
    Premium: premiums,
    Qzx: losses.map((each, i) => each - open[i]),
    Reserves: open,
    Total: losses,
  });
  expectRight(text);
  expect(saidOf(text)).toEqual([]);
});

test.for([
  [
    "a column of large losses",
    { Year: years, Premium: premiums, Claims: losses, "Large losses": ["", "", 60_000, "", ""] },
  ],
  [
    "an adjustment",
    {
      Year: years,
      "Adjustment premium": [3_000, -900, 2_200, 4_100, ""],
      "Deposit premium": premiums,
      Incurred: losses,
    },
  ],
])("%s does not stand in for the whole", ([, columns]) => expectRight(down(columns)));

test("a count under an unknown header names no clients", () => {
  expectRight("Year,Coaches,Premium,Incurred\n2022,24,580,224\n2023,26,615,350\n2024,26,660,412", {
    risks: 1,
  });
});

test("a year's subtotal is skipped, and a claim that is called a total loss is not", () => {
  const halves = years.flatMap((year, i) => [
    [year, "First half", premiums[i] / 2, losses[i] - 9_000],
    [year, "Total loss of a van", premiums[i] / 2, 9_000],
    [year, "Total year", premiums[i], losses[i]],
  ]);
  const text = ["Year,Remark,Premium,Incurred", ...halves].join("\n");
  expect(agrees(readingOf(credence, text, { columns: { risk: null } }), right)).toBe(true);
});

test("a policy year written 10/1/21-22 is a year from that day", () => {
  const Policy = years.map((year) => `10/1/${year - 2000}-${year - 1999}`);
  const { input } = credence.experience(down({ Policy, Premium: premiums, Incurred: losses }));
  expect(input).toMatchObject({ risks: 1, periods: Policy, monthsInPeriod: 12 });
});

test("currencies that differ are noticed in a column of their own, and in a line of units", () => {
  const withUnits = (units) => down(plain).replace("\n", `\n\t${units}\n`);
  expect(codesOf(down({ ...plain, Currency: ["HRK", "HRK", "EUR", "EUR", "EUR"] }))).toEqual([
    "mixed-currencies",
  ]);
  expect(codesOf(withUnits("EUR\tUSD"))).toEqual(["mixed-currencies"]);
  expect(codesOf(down({ ...plain, Currency: years.map(() => "EUR") }))).toEqual([]);
  expect(codesOf(withUnits("EUR\tEUR"))).toEqual([]);
});

test.for([
  ["Premio semestrale", 1],
  ["Quarterly premium", 1],
  ["Premium per instalment", 1],
  ["Premium for 12 months", 0],
  ["Annual premium", 0],
])("%s beside a year's losses has %i questions", ([header, questions]) => {
  expect(saidOf(down({ Year: years, [header]: premiums, Incurred: losses }))).toHaveLength(questions);
});

test("an account by financial year can have its opening reserves taken off", () => {
  const closing = [25_000, 20_000, 30_000, 10_000, 35_000];
  const text = down({
    Year: years,
    Premium: premiums,
    Paid: losses,
    "Opening reserve": [0, ...closing.slice(0, 4)],
    "Closing reserve": closing,
  });
  expect(clicksTo(credence, text, { losses: 309_000, weight: 487_000 })).toBe(1);
});

test("reserves beside a triangle of payments are asked about", () => {
  const text =
    "Year,Premium,Paid 12m,Paid 24m,Paid 36m,Reserve\n2022,1100,100,300,500,50\n2023,1200,100,300,,200\n2024,1300,200,,,300";
  const [question] = credence.describe(text).table.doubts;
  expect(question.message).toContain("“Reserve” is not counted");
  expect(credence.describe(text, question.choices[0].options).table.doubts).toEqual([]);
});

const sites = (rows) => ["Site,Year,Premium,Claims", ...rows].join("\n");
const bothSites = { risks: 2, losses: 150_000, weight: 320_000 };
const [leeds, york] = [
  ["Leeds,2021,100000,50000", "Leeds,2022,110000,60000"],
  ["York,2021,50000,10000", "York,2022,60000,30000"],
];

test.for([
  ["a span of years", sites([...leeds, "Leeds,2021-2022,210000,110000", ...york]), bothSites],
  [
    "a part",
    sites([...leeds, "of which fire,2021,40000,30000", "of which fire,2022,45000,35000", ...york]),
    bothSites,
  ],
  [
    "a region",
    sites(["North,2021,150000,60000", "North,2022,170000,90000", ...leeds, ...york, "Bath,2021,20000,5000"]),
    { risks: 3, losses: 155_000, weight: 340_000 },
  ],
  [
    "a year beside its halves",
    ",H1 2023,H2 2023,FY 2023,H1 2024\nPremium,2500,2600,5100,2700\nClaims,1000,500,1500,900",
    { losses: 2_400, weight: 7_800 },
  ],
  [
    "a share beside the whole",
    ",100%,,Our share,\nYear,Premium,Claims,Premium,Claims\n2021,1000,500,400,200\n2022,1100,600,440,240",
    { risks: 1, losses: 1_100, weight: 2_100 },
  ],
])("one choice mends %s", ([, text, meant]) => expect(clicksTo(credence, text, meant)).toBe(1));

test("single claims that rise by chance are asked about, before they pass for a triangle", () => {
  const text =
    "Year,Premium,Claim 1,Claim 2,Claim 3\n2021,1000,500,,\n2022,1100,200,400,\n2023,1200,100,250,350";
  expect(clicksTo(credence, text, { losses: 1_800, weight: 3_300 })).toBe(2);
});

test("books of unrelated figures are not taken to add up", () => {
  const { uniform } = seeded(1964);
  const amount = (least) => Math.round(least * (1 + 9 * uniform()));
  for (let trial = 0; trial < 100; trial++) {
    const rows = Array.from({ length: 200 }, (_, i) => [
      `Firm ${i % 40}`,
      2021 + Math.floor(i / 40),
      amount(20_000),
      amount(10_000),
    ]);
    expect(codesOf(sites(rows))).toEqual([]);
  }
});

test("whole years beside quarters get a warning", () => {
  expect(codesOf(down({ ...plain, Year: [2023, 2024, "Q1 2025", "Q2 2025", "Q3 2025"] }))).toEqual([
    "uneven-periods",
  ]);
});

test("a column of units beside the measures names no clients", () => {
  expectRight(`,Unit,${years}\nPremium,EUR,${premiums}\nVehicles,No.,${counts}\nClaims,EUR,${losses}`, {
    ...right,
    risks: 1,
  });
});

test("a section that is called “All risks” is priced, and a row “All sites” that adds up is not", () => {
  expectRight(sites([...leeds, ...york]).replaceAll("York", "All risks"), bothSites);
  expectRight(
    sites([...leeds, ...york, "All sites,2021,150000,60000", "All sites,2022,170000,90000"]),
    bothSites,
  );
});

test("in aligned text below a heading, an empty cell keeps its column", () => {
  const text = `LOSS RECAP                        PAGE 1

TERM    UNITS    PREMIUM        PAID     RESERVE
2021       48    187,440      96,218
2022             211,900     174,902      35,000
2023       55    246,125      58,377      72,500`;
  expectRight(text, { losses: 436_997, weight: 645_465 });
});

test.for([
  ["2022,110000,55,300,", "55,300"],
  ["2022,110000,55,000,12000", "55,000"],
])("a comma that splits an amount into an empty last column is asked about: %s", ([row, amount]) => {
  const sheetWith = (first) =>
    `Year,Premium,Paid,Reserve,Notes\n${first}\n2023,120000,50000,0,Fire\n2024,130000,48000,9000,`;
  const text = sheetWith(row.endsWith(",") ? `${row}0` : row);
  const question = readingOf(credence, text).notes.find(({ code }) => code === "uneven-text");
  expect(question.message).toContain(amount);
  expect(codesOf(text, question.choices[0].options)).not.toContain("uneven-text");
  expect(codesOf(sheetWith("2022,110000,55,300,"))).toEqual([]);
});

test("a bare amount among comments is asked about", () => {
  expect(saidOf(down({ ...plain, Notes: ["Fire", "25,000", "Theft", "Quiet", "Hail"] })).join()).toContain(
    "25,000",
  );
});

test("payments “in” each year are added up, though they rise", () => {
  expectRight(
    "Year,Premium,Paid in 2022,Paid in 2023,Paid in 2024\n2022,1100,100,200,250\n2023,1200,,200,300\n2024,1300,,,500",
    { losses: 1_550, weight: 3_600 },
  );
});

test("an annual premium is asked about beside a longer period, and a period's own premium is not", () => {
  const ranges = [
    "01/01/2020 - 31/12/2020",
    "01/01/2021 - 30/06/2022",
    ...[2022, 2023, 2024].map((year) => `01/07/${year} - 30/06/${year + 1}`),
  ];
  for (const lengths of [{ Year: years, "Months on cover": [12, 18, 12, 12, 12] }, { Period: ranges }]) {
    const under = (header) => saidOf(down({ ...lengths, [header]: premiums, Incurred: losses }));
    expect(under("Annual premium")).toEqual([expect.stringContaining("not twelve months")]);
    expect(under("Premium")).toEqual([]);
  }
});

test.for([
  ["Premiums in EUR, claims in USD", ["mixed-currencies"]],
  ["All amounts in EUR. Limit USD 5m", []],
  ["Amounts in EUR; claims in USD were converted", []],
])("the heading %j gets %j", ([heading, codes]) => {
  expect(codesOf(`${heading}\n\n${down(plain)}`)).toEqual(codes);
});

const titled = (header, tables) =>
  Object.entries(tables)
    .map(([title, rows]) => [title, header, ...rows].join("\n"))
    .join("\n\n");
const alpha = ["2021,1000,500", "2022,1100,600"];

test.for([
  [{ "Alpha (EUR)": alpha, "Beta (TEUR)": ["2021,50,10", "2022,60,30"] }, "mixed-units"],
  [{ "Alpha (EUR)": alpha, "Beta (USD)": ["2021,500,100", "2022,600,300"] }, "mixed-currencies"],
  [
    {
      "Alpha Ltd": alpha,
      "Alpha Ltd (continued)": ["2023,1200,300", "2024,1300,900"],
      Beta: ["2021,500,100", "2022,600,300"],
    },
    "similar-names",
  ],
  [{ Alpha: alpha, Beta: ["2021,500,-100", "2022,600,-300"] }, "odd-loss-ratios"],
])("tables under their clients' names: %j", ([tables, code]) => {
  expect(codesOf(titled("Year,Premium,Claims", tables))).toEqual([code]);
});

test.for(["Client", "Site"])("years above tables by %s are their periods", (names) => {
  const text = `2022\n${names},Premium,Claims\nLeeds,110000,60000\nYork,60000,30000\n\n2021\n${names},Premium,Claims\nLeeds,100000,50000\nYork,50000,10000`;
  expect(credence.experience(text).rows.ratio).toEqual(
    credence.experience(sites([...leeds, ...york])).rows.ratio,
  );
  expect(saidOf(text)).toEqual([]);
  expect(credence.experience(text, { olderRules: true }).input.periods).toEqual(["1", "2"]);
});

test("reserves with a minus sign, or alone in thousands, get a warning", () => {
  const open = [0, 4_000, 12_000, 18_000, 36_000];
  const withReserves = (header, scale) =>
    down({ Year: years, Premium: premiums, Paid: losses, [header]: open.map((each) => each * scale) });
  expect(codesOf(withReserves("Reserve", -1))).toEqual(["odd-loss-ratios"]);
  expect(codesOf(withReserves("Reserve (£k)", 0.001))).toEqual(["mixed-units"]);
  expect(codesOf(withReserves("Reserve", 1))).toEqual([]);
});

test("a nil year is asked about where the sheet says that it is unknown, or counts claims in it", () => {
  const nil = { ...plain, Incurred: losses.with(1, "-") };
  const signs = layouts.flatMap((layout) => [
    layout({ ...nil, Comments: ["", "Data awaited from the last insurer", "", "", ""] }),
    layout({ ...nil, "No. of claims": counts }),
    `${layout(nil)}\n\n* figures not available for 2022`,
  ]);
  expect(credence.describe(`${down(nil)}\nTerms to follow`).table.doubts).toEqual([]);
  for (const text of signs) {
    const [question] = credence.describe(text).table.doubts;
    expect(question.message, text).toContain("“2022” is priced as free of losses");
    expect(credence.describe(text, question.choices[0].options).table.doubts).toEqual([]);
    expect(clicksTo(credence, text, { losses: 242_650, weight: 398_100 }), text).toBe(1);
  }
  expect(
    saidOf(down({ ...nil, "No. of claims": counts.with(1, 0), Comments: ["", "A good year", "", "", ""] })),
  ).toEqual([]);
});

test.for([
  ["Total outstanding: £90,000", 1],
  ["Total incurred: £274,000", 0],
  ["Additional premium £30,000 charged in 2025", 1],
  ["Renewal premium £130,000", 0],
  ["Premiums include 12% IPT", 1],
  ["Premiums do not include IPT", 0],
  ["Claims shown are our 60% share, premium at 100%", 1],
])("the note %j gets %i questions", ([note, questions]) => {
  expect(credence.describe(`${down(plain)}\n${note}`).table.doubts).toHaveLength(questions);
});

test("a line of averages under Ø is no total that differs", () => {
  expect(credence.describe(`${down(plain)}\nTotal\t487000\t274000\nØ\t97400\t54800`).table.doubts).toEqual(
    [],
  );
});

test("the commas of American dates part no cells in text from a PDF", () => {
  const lines = years.map(
    (year, i) =>
      `Nov 1, ${year} to Nov 1, ${year + 1} $${premiums[i].toLocaleString("en-US")} $${losses[i].toLocaleString("en-US")}`,
  );
  expectRight(["Policy Term Premium Incurred", ...lines].join("\n"));
});

test("IBNR is not asked about beside losses that include it", () => {
  expect(
    saidOf(
      down({
        Year: years,
        Premium: premiums,
        "Incurred incl. IBNR": losses,
        IBNR: [0, 0, 3_000, 9_000, 22_000],
      }),
    ),
  ).toEqual([]);
});

test("one choice mends a running total that passes for the losses", () => {
  const running = losses.map((_, i) => losses.slice(0, i + 1).reduce((a, b) => a + b));
  const text = down({
    Year: years,
    Premium: premiums,
    Paid: losses,
    "Total paid": running,
    Outstanding: [0, 0, 1_000, 2_000, 3_000],
  });
  expect(clicksTo(credence, text, { ...right, losses: 280_000 })).toBe(1);
});
