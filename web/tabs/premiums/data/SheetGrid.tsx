import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { SkipReason, TableDescription, TableFacts } from "#library";
import { counted, whole } from "#library/internal";
import { ask } from "../../../engine/client.ts";
import { useEngine } from "../../../engine/use-engine.ts";
import type { Dataset } from "../../../state/dataset.ts";
import { letterOf } from "../../../ui/column-letters.ts";
import { Button } from "../../../ui/layout.tsx";
import { useRowWindow } from "../../../ui/use-row-window.ts";
import type { Slot } from "./panel-state.ts";
import { arrangementOf, changeArrangement, editCells } from "./reading.ts";
import { SheetCell } from "./SheetCell.tsx";

const rowHeight = 28;
const renderedRows = 18;
const mostColumns = 60;

const reasons: Record<SkipReason, string> = {
  title: "a title",
  note: "a note",
  "repeated-header": "a repeated header",
  total: "a total",
  chosen: "your choice",
  invalid: "unreadable",
};

/** Digits and capitals are the wide ones. */
const emsOf = (text: string): number =>
  1 + 0.46 * text.length + 0.2 * text.replace(/[^\dA-Zmw%]/g, "").length;

function toggleRow(slot: Slot, row: number, skipped: SkipReason | undefined): void {
  const { skipRows = [], keepRows = [] } = arrangementOf(slot);
  const without = (rows: number[]): number[] => rows.filter((each) => each !== row);
  if (skipped === "chosen") changeArrangement(slot, { skipRows: without(skipRows) });
  else if (skipped) changeArrangement(slot, { keepRows: [...keepRows, row] });
  else
    changeArrangement(
      slot,
      keepRows.includes(row) ? { keepRows: without(keepRows) } : { skipRows: [...skipRows, row] },
    );
}

interface SheetGridProps {
  slot: Slot;
  table: Dataset;
  facts: TableFacts;
  read: TableDescription;
}

/** The user's cells, to be edited, with what was skipped or cannot be read marked. One empty row follows, to add to. */
export function SheetGrid({ slot, table, facts, read }: SheetGridProps): JSX.Element {
  const columns = Math.min(facts.columnCount, mostColumns);
  const view = useRowWindow(facts.rowCount + 1, rowHeight, renderedRows);
  const { value: cells, pending } = useEngine(
    () => ask("cells", table, view.first + 1, renderedRows, columns),
    [table.key, view.first, columns],
  );
  const [active, setActive] = useState({ row: 1, column: 1 });
  const [visited, setVisited] = useState(0);

  const marks = useMemo(() => {
    const inUse = new Set([
      ...Object.values(read.columns).flat(),
      ...read.lossColumns,
      ...read.weightColumns,
    ]);
    return {
      skipped: new Map(read.skipped.map(({ row, reason }) => [row, reason])),
      invalid: new Map(read.invalid.map((cell) => [`${cell.row} ${cell.column}`, cell.message])),
      used: new Set(
        read.fields.filter(({ name }) => inUse.has(name)).flatMap(({ sheetColumns }) => sheetColumns),
      ),
    };
  }, [read]);

  const cellAt = (row: number, column: number): HTMLElement | null | undefined =>
    view.scroller.current?.querySelector<HTMLElement>(`[data-cell="${row} ${column}"]`);
  const goTo = (row: number, column: number): void => {
    const place = {
      row: Math.min(Math.max(row, 1), facts.rowCount + 1),
      column: Math.min(Math.max(column, 0), columns),
    };
    setActive(place);
    if (!cellAt(place.row, place.column)) view.scrollTo(place.row);
    setTimeout(() => cellAt(place.row, place.column)?.focus(), cellAt(place.row, place.column) ? 0 : 80);
  };
  const firstInvalid = read.invalid[0]?.row;
  useEffect(() => {
    if (firstInvalid) view.scrollTo(firstInvalid);
  }, [firstInvalid]);

  const rows = Array.from({ length: view.end - view.first }, (_, i) => view.first + i + 1);
  const numbers = Array.from({ length: columns }, (_, i) => i + 1);
  const tabRow = rows.includes(active.row) ? active.row : rows[4];
  const textOf = (row: number, column: number): string | undefined =>
    cells && row >= cells.from && row < cells.from + renderedRows
      ? (cells.rows[row - cells.from]?.[column - 1] ?? "")
      : undefined;
  const widthOf = (column: number): number =>
    Math.min(Math.max(3, ...(cells?.rows.map((row) => emsOf(row[column - 1] ?? "")) ?? [])), 12);
  const nextInvalid = read.invalid[visited % read.invalid.length];

  const move = (event: KeyboardEvent): void => {
    const input = event.target instanceof HTMLInputElement ? event.target : undefined;
    const step = {
      ArrowUp: [-1, 0],
      ArrowDown: [1, 0],
      Enter: input && [1, 0],
      PageUp: [-8, 0],
      PageDown: [8, 0],
      ArrowLeft: input?.selectionStart === 0 && [0, -1],
      ArrowRight: (!input || input.selectionEnd === input.value.length) && [0, 1],
    }[event.key];
    if (!step) return;
    event.preventDefault();
    input?.blur();
    goTo(active.row + (step[0] ?? 0), active.column + (step[1] ?? 0));
  };

  return (
    <>
      <section
        class="scroller sheet"
        ref={view.scroller}
        onScroll={view.onScroll}
        aria-busy={pending}
        aria-label="Your table. Arrow keys move between its cells."
      >
        <table aria-rowcount={facts.rowCount + 2} onKeyDown={move}>
          <thead>
            <tr>
              <td />
              {numbers.map((column) => (
                <th
                  key={column}
                  scope="col"
                  class={marks.used.has(column) ? "used" : undefined}
                  style={{ minWidth: `${widthOf(column)}em` }}
                >
                  {letterOf(column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody style={{ "--above": `${view.above}px`, "--below": `${view.below}px` }}>
            {rows.map((row) => {
              const skipped = marks.skipped.get(row);
              const header = read.headerRows.includes(row);
              const label = skipped
                ? `Row ${row} is left out as ${reasons[skipped]}. Keep it`
                : `Leave row ${row} out`;
              return (
                <tr
                  key={row}
                  aria-rowindex={row + 1}
                  class={skipped ? "skipped" : header ? "heading" : undefined}
                >
                  <th scope="row">
                    <button
                      type="button"
                      tabIndex={row === tabRow && active.column === 0 ? 0 : -1}
                      data-cell={`${row} 0`}
                      title={label}
                      aria-label={label}
                      onFocus={() => setActive({ row, column: 0 })}
                      onClick={() => toggleRow(slot, row, skipped)}
                    >
                      {row}
                    </button>
                  </th>
                  {numbers.map((column) => (
                    <SheetCell
                      key={column}
                      row={row}
                      column={column}
                      text={textOf(row, column)}
                      problem={marks.invalid.get(`${row} ${column}`)}
                      used={marks.used.has(column)}
                      tabbable={row === tabRow && column === active.column}
                      onFocus={() => setActive({ row, column })}
                      onEdit={(texts) => editCells(slot, table, row, column, texts)}
                    />
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </section>
      {facts.columnCount > columns && (
        <p class="note">
          The first {columns} of {whole(facts.columnCount)} columns are shown. All are read.
        </p>
      )}
      {read.skipped.length > 0 && (
        <p class="note">{counted(read.skipped.length, "row")} skipped and struck through.</p>
      )}
      {nextInvalid && (
        <div class="buttons spread">
          <span class="field-problem">{counted(read.invalidCount, "cell")} marked as unreadable</span>
          <Button
            label={read.invalid.length > 1 ? "Go to the next" : "Go to it"}
            kind="quiet"
            run={() => {
              goTo(nextInvalid.row, nextInvalid.column);
              setVisited(visited + 1);
            }}
          />
        </div>
      )}
    </>
  );
}
