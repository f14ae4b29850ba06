import type { Choice, Columns, Development, ReadingOptions, SkipReason } from "#library";
import { withChoice } from "#library/internal";
import { type Dataset, dataset } from "../../../state/dataset.ts";
import type { Action } from "../../../state/notice.ts";
import { undoably } from "../../../state/undo.ts";
import { premiums, renewal, tables } from "../work/state.ts";
import type { Slot } from "./panel-state.ts";

export type Arrangement = NonNullable<ReadingOptions["exposureTable"]>;

export function changeReading(changes: ReadingOptions): void {
  undoably(() => premiums.set({ reading: { ...premiums.value.reading, ...changes } }));
}

/** Every entry is there, so that those which are not given replace earlier ones. */
function arrangementIn(options: Arrangement): Arrangement {
  const { range, leaveOut, swap, layout, headerRow, headerRows, filter, skipRows, keepRows } = options;
  return { range, leaveOut, swap, layout, headerRow, headerRows, filter, skipRows, keepRows };
}

export function arrangementOf(slot: Slot): Arrangement {
  const { reading } = premiums.value;
  return slot === "data" ? arrangementIn(reading) : (reading.exposureTable ?? {});
}

export const columnsOf = (slot: Slot): Columns =>
  premiums.value.reading[slot === "data" ? "columns" : "exposureColumns"] ?? {};

/** The reading options that say `arrangement` and `columns` of one table. */
export function readingOf(slot: Slot, arrangement: Arrangement, columns: Columns): ReadingOptions {
  if (slot === "exposure") return { exposureTable: arrangement, exposureColumns: columns };
  return { ...arrangementIn(arrangement), columns };
}

export function changeArrangement(slot: Slot, changes: Arrangement, columns = columnsOf(slot)): void {
  changeReading(readingOf(slot, { ...arrangementOf(slot), ...changes }, columns));
}

/** Other cells, another header or another layout give other columns. */
export function rearrange(slot: Slot, changes: Arrangement): void {
  changeArrangement(slot, { filter: undefined, ...changes }, {});
}

export function toggleRow(slot: Slot, row: number, skipped: SkipReason | undefined, swap: boolean): void {
  const { skipRows = [], keepRows = [], leaveOut = [] } = arrangementOf(slot);
  const without = <Item>(items: Item[], item: Item): Item[] => items.filter((each) => each !== item);
  const range = `${row}:${row}`;
  const changes = (): Arrangement => {
    if (leaveOut.includes(range)) return { leaveOut: without(leaveOut, range) };
    if (swap) return { leaveOut: [...leaveOut, range] };
    if (skipped === "chosen") return { skipRows: without(skipRows, row) };
    if (skipped) return { keepRows: [...keepRows, row] };
    return keepRows.includes(row) ? { keepRows: without(keepRows, row) } : { skipRows: [...skipRows, row] };
  };
  changeArrangement(slot, changes());
}

/** Down a column, from one cell. */
export function editCells(slot: Slot, table: Dataset, first: number, column: number, texts: string[]): void {
  const current = tables.peek()[slot] ?? table;
  const others = current.edits.filter(
    (edit) => edit.column !== column || texts[edit.row - first] === undefined,
  );
  const edits = [...others, ...texts.map((text, i) => ({ row: first + i, column, text }))];
  undoably(() => {
    tables.value = { ...tables.peek(), [slot]: dataset({ ...current, edits }) };
  });
}

export function chooseSheet(slot: Slot, table: Dataset, sheet: string): void {
  undoably(() => {
    tables.value = { ...tables.peek(), [slot]: dataset({ ...table, sheet, edits: [] }) };
    premiums.set({
      reading: { ...premiums.value.reading, ...readingOf(slot, {}, {}), confirmed: undefined },
    });
  });
}

type Assumed = { development?: Development; cap?: { excessShare: number } };

function takeChoice(choice: Choice): void {
  // The page keeps a workbook's sheet with the table, so that the grid shows what is priced.
  for (const [slot, sheet] of [
    ["data", choice.options.sheet],
    ["exposure", choice.options.exposureSheet],
  ] as const) {
    const table = tables.peek()[slot];
    if (table && typeof sheet === "string") return void chooseSheet(slot, table, sheet);
  }
  // The page keeps assumptions under the library's names, but apart from the reading.
  const { development, cap, ...options } = choice.options as Assumed;
  const instead = (development?.elapsed ?? development?.valuedAt) !== undefined && {
    elapsed: undefined,
    valuedAt: undefined,
  };
  undoably(() => {
    if (development || cap) renewal.set({ ...instead, ...development, ...cap });
    if (Object.keys(options).length > 0)
      changeReading(withChoice(premiums.value.reading, { ...choice, options }));
  });
}

export const actionOf = (choice: Choice): Action => ({
  label: choice.label,
  choice,
  run: () => takeChoice(choice),
});
