import { unzipSync } from "fflate";
import { mostBytes, tooLarge } from "../limits.ts";
import { Refusal } from "../refusal.ts";
import { readFormats } from "./cell-format.ts";
import { readSharedStrings, sheetText } from "./sheet-text.ts";
import { damagedWorkbook, walkXml } from "./xml.ts";

export interface WorkbookSheet {
  text: string;
  sheet: string;
  sheets: string[];
  rivalSheets: string[];
}

interface SheetEntry {
  name: string;
  hidden: boolean;
  bytes: Uint8Array;
}

type Files = Record<string, Uint8Array | undefined>;

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 8;

function unpack(bytes: Uint8Array): Files {
  const wanted = (name: string): boolean =>
    /^xl\/.*\.(xml|rels)$/i.test(name) && !/^xl\/(pivot|drawing|chart|theme|external|calcChain)/i.test(name);
  try {
    // The archive's index gives each size, and no part is unpacked beyond what it declares.
    let size = 0;
    unzipSync(bytes, {
      filter(file) {
        if (wanted(file.name)) size += file.originalSize;
        return false;
      },
    });
    if (size > mostBytes) throw tooLarge("The unpacked workbook");
    const files = unzipSync(bytes, { filter: (file) => wanted(file.name) });
    return Object.fromEntries(Object.entries(files).map(([name, content]) => [name.toLowerCase(), content]));
  } catch (error) {
    throw error instanceof Refusal ? error : damagedWorkbook();
  }
}

function listSheets(files: Files): { entries: SheetEntry[]; from1904: boolean } {
  const paths = new Map<string | undefined, string>();
  walkXml(files["xl/_rels/workbook.xml.rels"], {
    open(_, attributes) {
      const { Id, Target = "" } = attributes();
      paths.set(Id, (Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`).toLowerCase());
    },
  });
  const entries: SheetEntry[] = [];
  let from1904 = false;
  walkXml(files["xl/workbook.xml"], {
    open(tag, attributes) {
      const { name = "", id, state = "visible", date1904 } = attributes();
      if (tag === "workbookPr") from1904 = date1904 === "1" || date1904 === "true";
      const bytes = tag === "sheet" ? files[paths.get(id) ?? ""] : undefined;
      if (bytes) entries.push({ name, hidden: state !== "visible", bytes });
    },
  });
  return { entries, from1904 };
}

/** Counts the figures near a sheet's top. A hidden sheet is taken only for want of another. */
function dataScore(entry: SheetEntry, text: string): number {
  const figures = text.slice(0, 200_000).match(/\t[^\t\na-z]{0,4}\d/gi)?.length ?? 0;
  return entry.hidden ? figures / 1e6 : figures;
}

export function readWorkbook(bytes: Uint8Array, chosen: string | undefined): WorkbookSheet {
  const files = unpack(bytes);
  if (!files["xl/workbook.xml"]) {
    const message =
      "This is not an .xlsx workbook; it may be an .ods, .xlsb or Numbers file. Open it, copy the table's cells and paste them, or save it as .xlsx or CSV.";
    throw new Refusal({ code: "unsupported-format", message });
  }
  const { entries, from1904 } = listSheets(files);
  const sheets = entries.map((entry) => entry.name);
  const candidates = entries.filter((entry) => chosen === undefined || entry.name === chosen);
  if (chosen !== undefined && candidates.length === 0) {
    const message = `The workbook has no sheet “${chosen}”. Choose one of ${sheets.map((name) => `“${name}”`).join(", ")}.`;
    throw new Refusal({ code: "unknown-sheet", message, value: chosen, option: "sheet" });
  }

  const strings = readSharedStrings(files["xl/sharedstrings.xml"]);
  const parts = { strings, formats: readFormats(files["xl/styles.xml"]), from1904 };
  const scored = candidates
    .map((entry) => ({ entry, text: sheetText(entry.bytes, parts) }))
    .map(({ entry, text }) => ({ name: entry.name, text, score: dataScore(entry, text) }))
    .sort((a, b) => b.score - a.score);
  const [best, ...others] = scored;
  if (!best) throw damagedWorkbook();
  const rivalSheets = others.filter(({ score }) => score >= 6).map(({ name }) => name);
  return { text: best.text, sheet: best.name, sheets, rivalSheets };
}
