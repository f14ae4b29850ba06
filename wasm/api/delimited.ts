import type { Cells } from "./model.ts";

/** A spreadsheet would run text that starts like a formula. An apostrophe before it keeps it text. */
const asText = (text: string): string => (/^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text);

/** In pieces of some lines each, so that a long table need not be held whole. */
export function* delimited(
  table: Record<string, Cells>,
  separator: string,
  decimal: string,
): Generator<string> {
  const cell = (value: Cells[number] | undefined): string => {
    if (typeof value === "number") return decimal === "." ? `${value}` : `${value}`.replace(".", decimal);
    const text = asText(`${value ?? ""}`);
    // Any of these may be the separator where the file is opened.
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const columns = Object.values(table);
  let piece = `${Object.keys(table).map(cell).join(separator)}\n`;
  for (let row = 0; row < (columns[0]?.length ?? 0); row++) {
    for (let at = 0; at < columns.length; at++) piece += (at > 0 ? separator : "") + cell(columns[at]?.[row]);
    piece += "\n";
    if (piece.length < 60_000) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

/** Columns as CSV. With a decimal comma the separator is a semicolon, as spreadsheets expect. */
export function toCsv(table: Record<string, Cells>, decimal: "." | "," = "."): string {
  return [...delimited(table, decimal === "," ? ";" : ",", decimal)].join("");
}

/** Columns as tab-separated text, to paste into a spreadsheet. */
export function toTsv(table: Record<string, Cells>, decimal: "." | "," = "."): string {
  return [...delimited(table, "\t", decimal)].join("");
}
