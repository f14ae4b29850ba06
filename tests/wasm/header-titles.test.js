import { expect, test } from "vitest";
import { load } from "../../dist/lib/index.js";
import { across, losses, premiums, right, years } from "./five-years.js";
import { agrees, readingOf } from "./readings.js";

const credence = await load();

const minus = (whole, ...parts) =>
  whole.map((figure, i) => parts.reduce((rest, part) => rest - part[i], figure));
const ownOpen = [0, 0, 6_100, 3_750, 7_700];
const thirdOpen = [0, 2_400, 36_000, 22_700, 31_300];
const thirdPaid = [19_120, 14_300, 4_410, 11_870, 3_300];
const glass = [1_510, 690, 1_860, 1_310, 940];
const paid = minus(losses, ownOpen, thirdOpen);
const open = minus(losses, paid);
const ownPaid = minus(paid, thirdPaid);

/** Each title with the columns below it. */
const groupsFor = (own, third) => ({
  "equal groups": [
    ["Paid", { [own]: ownPaid, [third]: thirdPaid }],
    ["Outstanding", { [own]: ownOpen, [third]: thirdOpen }],
  ],
  "unequal groups": [
    ["Paid", { [own]: minus(ownPaid, glass), [third]: thirdPaid, Glass: glass }],
    ["Outstanding", { [own]: ownOpen, [third]: thirdOpen }],
  ],
  "one group": [
    ["", { Paid: paid }],
    ["Outstanding", { [own]: ownOpen, [third]: thirdOpen }],
  ],
  "heads of damage as titles": [
    [own, { Paid: ownPaid, "O/S": ownOpen }],
    [third, { Paid: thirdPaid, "O/S": thirdOpen }],
  ],
  "one title": [["Claims", { Paid: paid, Outstanding: open }]],
});

function sheetOf(groups) {
  const columns = groups.flatMap(([title, below]) =>
    Object.entries(below).map(([header, cells], i) => [i === 0 ? title : "", header, ...cells]),
  );
  return columns[0].map((_, row) => columns.map((cells) => cells[row]).join("\t")).join("\n");
}

const steady = [25_000, 25_300, 26_100, 26_400, 27_900];
const lastColumns = {
  Total: losses,
  Incurred: losses,
  Mileage: steady,
  Turnover: steady.map((figure) => 100 * figure),
  Vehicles: [52, 54, 54, 59, 61],
  "No. of claims": [16, 11, 21, 17, 12],
  Commission: premiums.map((premium) => premium / 10),
};

const cases = [
  ["AD", "TP"],
  ["Own damage", "Third party"],
].flatMap((heads) =>
  Object.entries(groupsFor(...heads)).map(([name, groups]) => [`${name}, ${heads}`, groups]),
);

test.for(cases)("no title reaches over the column after its own: %s", ([, groups]) => {
  const premium = ["", { Premium: premiums }];
  const sheets = [
    [...groups, premium],
    ...Object.entries(lastColumns).flatMap(([header, cells]) => [
      [premium, ...groups, ["", { [header]: cells }]],
      [...groups, ["", { [header]: cells }], premium],
    ]),
  ].map((columns) => sheetOf([["", { Year: years }], ...columns]));
  for (const text of sheets)
    expect(readingOf(credence, text), text).toMatchObject({
      ...right,
      losses: expect.closeTo(right.losses),
      notes: [],
    });
});

test.for(cases)(
  "fees or an unknown word after the last title are asked about, and not added: %s",
  ([, groups]) => {
    for (const header of ["Fees", "Qzx"]) {
      const text = sheetOf([["", { Year: years, Premium: premiums }], ...groups, ["", { [header]: steady }]]);
      const reading = readingOf(credence, text);
      expect(agrees(reading, right), text).toBe(true);
      expect(reading.notes[0].message).toContain(header);
    }
  },
);

test("a list of large claims below the total is another table", () => {
  const table = sheetOf([["", { Year: years, Premium: premiums, Paid: paid, Reserve: open }]]).trimStart();
  const total = ["Total", ...[premiums, paid, open].map((cells) => cells.reduce((a, b) => a + b))].join("\t");
  const reading = readingOf(
    credence,
    `${table}\n${total}\n\nLarge losses\n14/03/2023\tFall from height\t2,000\t36,000`,
  );
  expect(agrees(reading, right)).toBe(true);
  expect(reading.notes.map(({ code }) => code)).toContain("other-tables");
});

test.for([(figure) => `${figure} ?`, (figure) => `about ${figure}`])(
  "a first row of annotated premiums is no second header: %#",
  (annotated) => {
    const text = across({
      Year: [...years, "Total"],
      Premium: [...years.map(() => "118,170"), "590,850"].map(annotated),
      Incurred: [...losses, right.losses],
    });
    const { notes } = readingOf(credence, text);
    expect(notes.map(({ message }) => message).join()).toContain("Premium");
  },
);
