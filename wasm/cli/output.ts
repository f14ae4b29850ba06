import { delimited } from "../api/delimited.ts";
import type { Cells, ModelResult } from "../api/model.ts";
import type { Format } from "./arguments.ts";

type Columns = Record<string, Cells>;
type Value = Cells[number];

const isValue = (value: unknown): value is Value => value === null || typeof value !== "object";

/** Every single figure of a result, under its path. */
function figuresOf(result: object, prefix = ""): [string, Value][] {
  return Object.entries(result).flatMap(([key, value]): [string, Value][] => {
    if (isValue(value)) return [[prefix + key, value]];
    if (!Array.isArray(value)) return key === "input" ? [] : figuresOf(value, `${prefix}${key}.`);
    return key === "variances" ? value.map((each, i) => [`${key}.${i + 1}`, each]) : [];
  });
}

function figuresTable(result: object): Columns {
  const figures = figuresOf(result);
  return { name: figures.map(([name]) => name), value: figures.map(([, value]) => value) };
}

function shown(value: Value | undefined): string {
  if (typeof value === "number")
    return `${Math.abs(value) >= 1e6 ? Math.round(value) : Number(value.toPrecision(6))}`;
  // Control characters in a name could command the terminal.
  return `${value ?? "-"}`.replace(/\p{Cc}/gu, " ");
}

function aligned(table: Columns, withHeader: boolean): string {
  const columns = Object.entries(table).map(([name, cells]) => {
    const texts = [...(withHeader ? [shown(name)] : []), ...cells.map(shown)];
    const words = cells.every((cell) => typeof cell === "string");
    // A sentence among figures runs past them.
    const width = texts.reduce(
      (widest, text) => (words || text.length < 30 ? Math.max(widest, text.length) : widest),
      0,
    );
    return texts.map((text) => (words ? text.padEnd(width) : text.padStart(width)));
  });
  return (columns[0] ?? [])
    .map(
      (_, row) =>
        `${columns
          .map((column) => column[row])
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}

export function formatResult(
  result: ModelResult,
  mainTable: Columns | undefined,
  format: Format,
  tabulated: string[] = [],
): Iterable<string> {
  if (format === "json") return [`${JSON.stringify(result)}\n`];
  const figures = figuresTable(
    Object.fromEntries(Object.entries(result).filter(([key]) => !tabulated.includes(key))),
  );
  if (format === "csv") return delimited(mainTable ?? figures, ",", ".");
  return [[aligned(figures, false), mainTable ? aligned(mainTable, true) : ""].filter(Boolean).join("\n")];
}
