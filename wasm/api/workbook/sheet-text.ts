import { mostColumns, mostRows } from "../limits.ts";
import { Refusal } from "../refusal.ts";
import { type CellFormat, numberText } from "./cell-format.ts";
import { type Attributes, damagedWorkbook, walkXml } from "./xml.ts";

export interface WorkbookParts {
  strings: string[];
  formats: CellFormat[];
  from1904: boolean;
}

function unescaped(text: string): string {
  return text
    .replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replaceAll("\0", "");
}

export function readSharedStrings(bytes: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let text = "";
  let reading = false;
  let phonetic = false;
  walkXml(bytes, {
    open(tag) {
      if (tag === "rPh") phonetic = true;
      reading = tag === "t" && !phonetic;
    },
    text(piece) {
      if (reading) text += piece;
    },
    close(tag) {
      reading = false;
      if (tag === "rPh") phonetic = false;
      if (tag !== "si") return;
      strings.push(unescaped(text));
      text = "";
    },
  });
  return strings;
}

function columnOf(reference: string): number {
  let column = 0;
  for (const letter of reference.replace(/\d+$/, "")) column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}

const quoted = (text: string): string => (/["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

function cellText({ t: type, s: style }: Attributes, value: string, parts: WorkbookParts): string {
  if (type === "s") return quoted(parts.strings[Number(value)] ?? "");
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  const number = type === undefined || type === "n" ? Number(value) : Number.NaN;
  if (Number.isFinite(number)) return numberText(number, parts.formats[Number(style)], parts.from1904);
  return quoted(unescaped(value));
}

/**
 * A sheet as tab-separated text, every cell in its row and column. A merged cell keeps its text in its
 * first place, as a paste does, and the reader carries it on from there.
 */
export function sheetText(bytes: Uint8Array, parts: WorkbookParts): string {
  const rows: string[] = [];
  let cells: string[] = [];
  let row = -1;
  let column = -1;
  let cell: Attributes = {};
  let value = "";
  let reading = false;
  let formula = false;
  walkXml(bytes, {
    open(tag, attributes) {
      reading = tag === "v" || tag === "t";
      if (tag === "f") formula = true;
      if (tag === "row") {
        row = Number(attributes().r ?? row + 2) - 1;
        [cells, column] = [[], -1];
      } else if (tag === "c") {
        cell = attributes();
        column = cell.r ? columnOf(cell.r) : column + 1;
        [value, formula] = ["", false];
      }
    },
    text(piece) {
      if (reading) value += piece;
    },
    close(tag) {
      reading = false;
      if (tag === "row" && cells.length > 0) rows[row] = cells.join("\t");
      // A formula that was never calculated has no value, which must not pass for an empty cell.
      const uncalculated = formula && value === "" && cell.t !== "str";
      if (tag !== "c" || (value === "" && !uncalculated)) return;
      if (!Number.isInteger(row) || row < 0 || column < 0) throw damagedWorkbook();
      if (row > mostRows || column >= mostColumns) {
        const message = `The sheet has a cell at ${cell.r}, past the limit of ${mostRows} rows and ${mostColumns} columns. Clear what is not needed.`;
        throw new Refusal({ code: "too-large", message, value: cell.r });
      }
      cells[column] = uncalculated ? "#NOT CALCULATED" : cellText(cell, value, parts);
    },
  });
  return `sep=\t\n${rows.join("\n")}`;
}
