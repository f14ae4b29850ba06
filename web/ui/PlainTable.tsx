import type { ComponentChildren, JSX } from "preact";
import { Scroller } from "./Scroller.tsx";

interface PlainTableProps {
  label: string;
  head: string[];
  /** The first cell of each row names it. */
  rows: ComponentChildren[][];
  /** The columns that hold words; the others are set as numbers. */
  words?: number[];
  kind?: "editable" | "shaded";
}

/** A short table that needs no tools. */
export function PlainTable({ label, head, rows, words = [0], kind }: PlainTableProps): JSX.Element {
  const classOf = (column: number): string | undefined => (words.includes(column) ? undefined : "number");
  return (
    <Scroller label={label}>
      <table class={`plain ${kind ?? ""}`}>
        <thead>
          <tr>
            {head.map((text, column) => (
              <th key={column} scope="col" class={classOf(column)}>
                {text}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) =>
                column === 0 ? (
                  <th key={column} scope="row" class={classOf(column)}>
                    {cell}
                  </th>
                ) : (
                  <td key={column} class={classOf(column)}>
                    {cell}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
