import { expect, test } from "vitest";
import { load, withChoice } from "../../dist/lib/index.js";
import { down, layouts, plain, years } from "./five-years.js";

const credence = await load();

const headed = (start, words) => (columns) =>
  Object.fromEntries(
    Object.entries(columns).map(([header, cells]) => [
      header.startsWith(start) ? `${header} ${words}` : header,
      cells,
    ]),
  );
const further = (header, cells) => [header, (columns) => ({ ...columns, [header]: cells })];

// Each change to a sheet, by the words that its question has.
const doubts = [
  ["includes tax", headed("Premium", "incl. IPT")],
  ["a part of the year", headed("Premium", "per quarter")],
  ["leave some losses out", headed("Incurred", "capped")],
  ["(est.)", (columns) => ({ ...columns, Year: years.with(2, "2023 (est.)") })],
  ["120,000", further("Notes", ["", "fire of 120,000 not included", "", "", ""])[1]],
  ["5 months", further("Comment", ["", "", "", "", "only 5 months into the year"])[1]],
  further("Return premium", [0, 4_200, 0, 6_100, 0]),
  further("Recoveries", [3_000, 0, 12_000, 4_000, 0]),
  further("IBNR", [0, 0, 3_000, 9_000, 22_000]),
  further("Large losses", [0, 150_000, 0, 0, 90_000]),
  further("Fees", [3_900, 1_200, 5_800, 1_500, 2_700]),
  further("Qzx", [22_000, 0, 71_000, 3_000, 15_000]),
  further("No. of large claims", [1, 1, 2, 1, 1]),
];

const wordsOf = ({ message, choices = [] }) => [message, ...choices.map(({ label }) => label)].join();

test.for(doubts)("no answer to another question hides the one about %j", ([words, change]) => {
  let answers = 0;
  for (const [otherWords, otherChange] of doubts.filter(([other]) => other !== words)) {
    for (const layout of layouts) {
      const text = layout(change(otherChange(plain)));
      const questionsWith = (options) => credence.experience(text, options).warnings;
      const isOpen = (options) =>
        questionsWith(options).some((question) => wordsOf(question).includes(words));
      const other = questionsWith({}).find((question) => wordsOf(question).includes(otherWords));
      if (!other || !isOpen({}) || wordsOf(other).includes(words)) continue;
      // To price the large losses alone answers for their number too.
      for (const choice of other.choices.filter(({ label }) => label !== "Losses = Large losses")) {
        expect(isOpen(withChoice({}, choice)), `${choice.label}\n${text}`).toBe(true);
        answers++;
      }
    }
  }
  expect(answers).toBeGreaterThan(20);
});

test("naming the columns settles no doubt about their headers, and each name in `confirmed` settles its own", () => {
  const [weight, loss] = ["Quarterly premium incl. IPT", "Incurred capped"];
  const text = layouts[0]({ Year: years, [weight]: plain.Premium, [loss]: plain.Incurred });
  const names = ["tax", "term", "capped"];
  for (let settled = 0; settled <= names.length; settled++) {
    const options = { columns: { weight, loss }, confirmed: names.slice(0, settled) };
    expect(credence.describe(text, options).table.doubts).toHaveLength(names.length - settled);
  }
});

test.for([
  ["Prämie halbjährlich", true],
  ["Premiums shown are per quarter", true],
  ["Premium payable monthly", false],
  ["Prämie: Zahlweise halbjährlich", false],
  ["Annual premium, in quarterly instalments", false],
])("the note %j puts the premium's term in doubt: %s", ([note, asked]) => {
  const doubtsIn = (options) => credence.experience(`${down(plain)}\n\n${note}`, options).warnings;
  expect(doubtsIn().some(({ message }) => message.includes("for a part of the year"))).toBe(asked);
  expect(doubtsIn({ confirmed: ["term"] }).map(({ code }) => code)).not.toContain("figures-left-out");
});
