import { walkXml } from "./xml.ts";

export type CellFormat = { kind: "number" | "percent" | "date" } | { kind: "padded"; digits: number };

/** Tells the core that a number has a decimal point, whatever the text cells around it use. */
const exactNumberMark = "\x01";

function formatOfCode(code: string): CellFormat {
  if (/^00+$/.test(code)) return { kind: "padded", digits: code.length };
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, "");
  if (symbols.includes("%")) return { kind: "percent" };
  return { kind: /[dy]|mmm/i.test(symbols) ? "date" : "number" };
}

function builtInFormat(id: number): CellFormat {
  if (id === 9 || id === 10) return { kind: "percent" };
  const date = (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return { kind: date ? "date" : "number" };
}

/** The format of each cell style. */
export function readFormats(styles: Uint8Array | undefined): CellFormat[] {
  const codes = new Map<number, string>();
  const formats: CellFormat[] = [];
  let section = "";
  walkXml(styles, {
    open(tag, attributes) {
      if (tag === "numFmts" || tag === "cellXfs") section = tag;
      if (section === "" || (tag !== "numFmt" && tag !== "xf")) return;
      const { numFmtId, formatCode } = attributes();
      const id = Number(numFmtId ?? 0);
      if (tag === "numFmt") codes.set(id, formatCode ?? "");
      else formats.push(codes.has(id) ? formatOfCode(codes.get(id) ?? "") : builtInFormat(id));
    },
    close(tag) {
      if (tag === section) section = "";
    },
  });
  return formats;
}

/** A number as a spreadsheet holds it, to its 15 digits, in a form that the core reads. */
export function numberText(value: number, format: CellFormat | undefined, from1904: boolean): string {
  const rounded = (number: number): number => Number(number.toPrecision(15));
  if (format?.kind === "date" && value >= 0 && value < 1e6) {
    const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    return new Date(epoch + Math.floor(value) * 86_400_000).toISOString().slice(0, 10);
  }
  if (format?.kind === "percent") return `${exactNumberMark}${rounded(value * 100)}%`;
  if (!Number.isInteger(value)) return `${exactNumberMark}${rounded(value)}`;
  return format?.kind === "padded" && value >= 0 ? String(value).padStart(format.digits, "0") : String(value);
}
