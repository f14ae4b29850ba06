import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../../dist/lib/index.js";
import { expectNear } from "../support.js";
import { bytesOf, dialects, portfolios, textOf } from "./dialects.js";
import { disguised, disguises, lossesInParts } from "./disguises.js";
import { agrees, clicksTo, readingOf } from "./readings.js";

const credence = await load();

test("a random portfolio in a random dialect and layout reads back as it was", () => {
  const readsBack = (portfolio, dialect) => {
    const text = textOf(portfolio, dialect);
    const cells = portfolio.cells.flat();
    try {
      const { rows } = credence.experience(bytesOf(text, dialect.encoding));
      expect(rows.risk).toEqual(portfolio.names.flatMap((name) => portfolio.years.map(() => name)));
      expect(rows.weight).toEqual(cells.map((cell) => cell.weight));
      expectNear(
        rows.ratio,
        cells.map((cell) => cell.loss / cell.weight),
        1e-12,
      );
    } catch (cause) {
      throw new Error(`${cause.message}\n${text.replaceAll("\r", "\n")}`, { cause });
    }
  };
  fc.assert(fc.property(portfolios, dialects, readsBack), { seed: 1970, numRuns: 3000 });
});

const numRuns = Number(process.env.CREDENCE_RUNS ?? 1500);
const shownRatios = 2e-3; // a decoy ratio of three digits is the same reading

test("decoys, a new order of columns and nonsense headers leave the right reading, or a question that offers it", () => {
  const readsOrAsks = (disguise) => {
    const { text, right } = disguised(disguise);
    expect(clicksTo(credence, text, right, shownRatios), text).toBeDefined();
  };
  fc.assert(fc.property(disguises, readsOrAsks), { seed: 1964, numRuns });
});

test("losses in parts are added up or asked about, under any headers", () => {
  const neverSilent = (disguise) => {
    const { text, right } = disguised(disguise);
    const reading = readingOf(credence, text);
    const asked = reading.notes.some(({ code }) => code.startsWith("guessed-") || code === reading.refusal);
    expect(asked || agrees(reading, right, shownRatios), text).toBe(true);
    if (disguise.nonsense === 0) expect(clicksTo(credence, text, right, shownRatios), text).toBeLessThan(2);
  };
  fc.assert(fc.property(lossesInParts, neverSilent), { seed: 1980, numRuns: numRuns / 3 });
});

test("with its headers, such a table is read at once and without a question", () => {
  const readsAtOnce = (disguise) => {
    const { text, right } = disguised({ ...disguise, nonsense: 0 });
    const reading = readingOf(credence, text);
    expect(agrees(reading, right), text).toBe(true);
    // These two are about the losses, not about the reading.
    expect(
      reading.notes.filter(({ code }) => code !== "undeveloped" && code !== "low-latest-period"),
      text,
    ).toEqual([]);
  };
  fc.assert(fc.property(disguises, readsAtOnce), { seed: 1969, numRuns: numRuns / 3 });
});

test("without any header, the figures alone get most tables right, and all are asked about", () => {
  const readings = fc.sample(disguises, { seed: 1971, numRuns: 400 }).map((disguise) => {
    const { text, right } = disguised({ ...disguise, nonsense: 1 });
    const reading = readingOf(credence, text);
    expect(
      reading.notes.some((note) => note.choices?.length > 0),
      text,
    ).toBe(true);
    return agrees(reading, right, shownRatios);
  });
  expect(readings.filter(Boolean).length).toBeGreaterThan(0.85 * readings.length);
});
