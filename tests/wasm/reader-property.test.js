import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../../dist/lib/index.js";
import { expectNear } from "../support.js";
import { bytesOf, dialects, portfolios, textOf } from "./dialects.js";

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
