import * as v from "valibot";
import type { Engine } from "./engine.ts";
import type { Figures } from "./figures.ts";
import { mostBytes, tooLarge } from "./limits.ts";
import { integer, parseOptions } from "./options.ts";
import { readingEntries } from "./reading.ts";
import { Refusal } from "./refusal.ts";
import { type Findings, withoutEdited } from "./workbook/findings.ts";
import { readWorkbook } from "./workbook/read-workbook.ts";
import { withExplanation, workbookWarnings } from "./workbook/warnings.ts";
import { isZip } from "./workbook/zip.ts";

/** Text as pasted, or the bytes of a text file or an .xlsx workbook. */
export type TableContent = string | Uint8Array | ArrayBuffer;

/** @internal A text file that writes itself into the engine's memory, so that no copy is needed. */
export class TextSource {
  readonly size: number;
  readonly fill: (target: Uint8Array) => void;

  constructor(size: number, fill: (target: Uint8Array) => void) {
    this.size = size;
    this.fill = fill;
  }
}

const sourceOf = (bytes: Uint8Array): TextSource =>
  new TextSource(bytes.length, (target) => target.set(bytes));

const openSchema = v.strictObject({
  /** A workbook's sheet. By default, the one that holds the most figures. */
  sheet: v.optional(v.string()),
  /** Cells to overwrite, counted from 1. The content itself is never changed. */
  edits: v.optional(v.array(v.strictObject({ row: integer, column: integer, text: v.string() }))),
  /** Parts text with single spaces as saved formats 1 and 2 did. */
  olderRules: v.optional(v.boolean()),
});

export type OpenOptions = v.InferInput<typeof openSchema>;

export interface TableFacts {
  rowCount: number;
  columnCount: number;
  encoding: string;
  /** A space for aligned text. */
  separator: string;
  /** The text parts its columns by spaces, and today's rules found them. */
  partedAtSpaces: boolean;
  /** A workbook's sheets; empty for text. */
  sheets: string[];
  sheet: string | null;
  /** Other sheets that hold figures, where none was chosen. */
  rivalSheets: string[];
}

function bytesOf(content: TableContent): Uint8Array {
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  throw new Refusal({
    code: "no-table",
    message: "This model needs a table. Give it as text or as a file's bytes.",
  });
}

/** A table that is read once and stays in the engine's memory until `close`. */
export class Table {
  readonly facts: TableFacts;
  /** @internal What a workbook holds that its cells do not show. */
  readonly findings: Findings | undefined;
  readonly #engine: Engine;
  /** Kept only where a warning offers another sheet. */
  #workbookBytes: Uint8Array | undefined;
  #handle: number | undefined;

  /** @internal Use `credence.openTable`. */
  constructor(engine: Engine, content: TableContent | TextSource, options: OpenOptions = {}) {
    const { sheet, edits, olderRules = false } = parseOptions(openSchema, options);
    if (typeof content === "string" && content.length > mostBytes) throw tooLarge();
    const given = content instanceof TextSource ? new Uint8Array() : bytesOf(content);
    const workbook = isZip(given) ? readWorkbook(given, sheet) : undefined;
    if (!workbook && sheet !== undefined) {
      const message = `The table is text, so it has no sheet “${sheet}”. Leave the sheet out.`;
      throw new Refusal({ code: "unknown-sheet", message, value: sheet, option: "sheet" });
    }
    const { size, fill } =
      content instanceof TextSource ? content : sourceOf(workbook ? bytesOf(workbook.text) : given);
    const { handle, ...facts } = engine.call<TableFacts & { handle: number }>(
      "openTable",
      size,
      fill,
      edits,
      olderRules,
    );
    const { sheet: sheetRead = null, rivalSheets = [] } = workbook?.findings ?? {};
    this.facts = { ...facts, sheets: workbook?.sheets ?? [], rivalSheets, sheet: sheetRead };
    this.findings = workbook && withoutEdited(workbook.findings, edits ?? []);
    if (rivalSheets.length > 0) this.#workbookBytes = new Uint8Array(given);
    this.#engine = engine;
    this.#handle = handle;
  }

  /** The cells of `count` rows, the first being row `from`, counted from 1. */
  cells(from: number, count: number): string[][] {
    return this.#engine.call(
      "tableCells",
      this.handleIn(this.#engine),
      Math.max(from - 1, 0),
      Math.max(count, 0),
    );
  }

  /** The table as plain columns of numbers, for the calculators. */
  figures(decimal?: "." | ","): Figures {
    const handle = this.handleIn(this.#engine);
    const mark = parseOptions(readingEntries.decimal, decimal);
    // A calculator has no options that could take a choice.
    const warnings = workbookWarnings(this.findings, "table").map(({ code, message }) => ({ code, message }));
    const figures = withExplanation(warnings, () => this.#engine.call<Figures>("tableFigures", handle, mark));
    return { ...figures, warnings: [...warnings, ...figures.warnings] };
  }

  /** Frees the table's memory. */
  close(): void {
    if (this.#handle !== undefined) this.#engine.close(this.#handle);
    this.#handle = undefined;
    this.#workbookBytes = undefined;
  }

  /** @internal This table, or a new one where `sheet` takes a choice of the `other-sheets` warning. */
  onSheet(sheet: string | undefined): Table {
    if (!this.#workbookBytes || sheet === undefined || !this.facts.rivalSheets.includes(sheet)) return this;
    return new Table(this.#engine, this.#workbookBytes, { sheet });
  }

  /** @internal */
  handleIn(engine: Engine): number {
    if (this.#handle !== undefined && engine === this.#engine) return this.#handle;
    const message = "The table was closed, or belongs to another load(). Open it again.";
    throw new Refusal({ code: "closed-table", message });
  }
}
