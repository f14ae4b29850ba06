import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../../dist/lib/index.js";
import { damage, gridOf, summaries, textOf } from "./damaged-summaries.js";
import { agrees, readingOf } from "./readings.js";

const credence = await load();

// These say nothing of a figure that went missing.
const beside = [
  "totals-skipped",
  "total-column",
  "notes-skipped",
  "part-period",
  "low-latest-weight",
  "low-latest-period",
  "period-remark",
];

test("a summary is read rightly and without a question", () => {
  const readsRightly = (summary) => {
    const { grid, right } = gridOf(summary);
    const reading = readingOf(credence, textOf(grid));
    expect(agrees(reading, right), textOf(grid)).toBe(true);
    expect(
      reading.notes.filter(({ code }) => !beside.includes(code)),
      textOf(grid),
    ).toEqual([]);
  };
  fc.assert(fc.property(summaries, readsRightly), { seed: 1967, numRuns: 150 });
});

test("damage to one cell, row or column gives the same answer, a question or a refusal", () => {
  const failsSafely = (summary, harm) => {
    const { grid, right } = gridOf(summary);
    const text = textOf(harm(grid));
    const reading = readingOf(credence, text);
    expect(
      agrees(reading, right, 3e-3) || reading.notes.some(({ code }) => !beside.includes(code)),
      text,
    ).toBe(true);
  };
  fc.assert(fc.property(summaries, damage, failsSafely), { seed: 1967, numRuns: 1200 });
});

function cellsIn(range) {
  const [[left, top], [right, bottom] = [left, top]] = range
    .split(":")
    .map((name) => [name.charCodeAt(0) - 65, name.slice(1) - 1]);
  const cells = [];
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++) cells.push([row, column]);
  return cells;
}

test("each figure lies in one entry of the ledger, and those that are used add up to the reading", () => {
  const accounts = (summary, harm) => {
    const grid = harm(gridOf(summary).grid);
    const text = textOf(grid);
    const { table, refusal } = credence.describe(text);
    if (refusal) return;
    const entered = table.ledger.flatMap(({ reason, ranges }) =>
      ranges.flatMap(cellsIn).map((at) => ({ reason, at })),
    );
    for (const [r, row] of grid.entries()) {
      for (const [c, { text: own }] of row.entries()) {
        if (/^([\d,.]+[%k]?|#[A-Z].*)$/.test(own))
          expect(
            entered.filter(({ at }) => at[0] === r && at[1] === c),
            `${own} in\n${text}`,
          ).toHaveLength(1);
      }
    }
    const sumOf = (wanted) =>
      entered
        .filter(({ reason }) => reason === wanted)
        .reduce(
          (sum, { at: [r, c] }) =>
            sum + (Number.parseFloat(grid[r][c]?.text.replaceAll(",", "").replace(/k$/, "e3")) || 0),
          0,
        );
    if (table.columns.loss && table.columns.weight && table.decimal === "." && !table.triangle)
      expect(
        agrees(readingOf(credence, text), { losses: sumOf("losses"), weight: sumOf("weight") }),
        text,
      ).toBe(true);
  };
  fc.assert(fc.property(summaries, damage, accounts), { seed: 1970, numRuns: 400 });
});
