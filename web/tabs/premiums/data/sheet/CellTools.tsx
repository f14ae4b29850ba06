import type { JSX } from "preact";
import type { TableDescription } from "#library";
import { Button } from "../../../../ui/layout.tsx";
import { premiums } from "../../work/state.ts";
import type { Slot } from "../panel-state.ts";
import { arrangementOf, changeArrangement, changeReading, columnsOf, rearrange } from "../reading.ts";
import { type Area, areaNamed, hasRow, linesFrom, nameOf, overlap, swapped } from "./area.ts";

const mostHeaderRows = 8;

/** What undoes the omissions within `area`, if there are any. */
function countingAgain(
  slot: Slot,
  read: TableDescription,
  area: Area,
  fields: string[],
): (() => void) | undefined {
  const { ignore = [], ...columns } = columnsOf(slot);
  const stillIgnored = ignore.filter((name) => !fields.includes(name));
  if (stillIgnored.length < ignore.length)
    return () => changeArrangement(slot, {}, { ...columns, ignore: stillIgnored });
  const { leaveOut = [], skipRows = [], keepRows = [] } = arrangementOf(slot);
  const own = read.swap ? swapped(area) : area;
  const skipped = read.skipped.filter(({ row }) => hasRow(own, row) && own.right === Infinity);
  const stillOut = leaveOut.filter((name) => !overlap(areaNamed(name), area));
  if (stillOut.length === leaveOut.length && skipped.length === 0) return undefined;
  return () =>
    changeArrangement(slot, {
      leaveOut: stillOut,
      skipRows: skipRows.filter((row) => !hasRow(own, row)),
      keepRows: [...keepRows, ...skipped.filter(({ reason }) => reason !== "chosen").map(({ row }) => row)],
    });
}

interface CellToolsProps {
  slot: Slot;
  read: TableDescription;
  area: Area | undefined;
  /** The columns of the table that the area stands for. */
  fields: string[];
  /** No exposure table was given apart from this sheet. */
  alone: boolean;
  onDone(): void;
}

/** Says what the selected cells are to the table: all of it, its header, its premiums or nothing. */
export function CellTools({ slot, read, area, fields, alone, onDone }: CellToolsProps): JSX.Element {
  const { leaveOut = [], headerRows = [] } = arrangementOf(slot);
  const own = area && (read.swap ? swapped(area) : area);
  const isTable = area !== undefined && area.bottom > area.top && area.right > area.left;
  const again = area && countingAgain(slot, read, area, fields);
  const tool = (label: string, possible: boolean, run: (name: string, own: Area) => void): JSX.Element => (
    <Button
      label={label}
      disabled={!possible}
      run={() => {
        if (area && own) run(nameOf(area), own);
        onDone();
      }}
    />
  );
  return (
    <>
      {tool("The table", isTable, (range, within) =>
        rearrange(slot, {
          range,
          layout: undefined,
          headerRow: undefined,
          headerRows: headerRows.filter((row) => hasRow(within, row)),
        }),
      )}
      {tool("The header", own !== undefined && own.bottom - own.top < mostHeaderRows, (_, { top, bottom }) =>
        rearrange(slot, {
          headerRows: linesFrom(top, bottom),
          headerRow: undefined,
          layout: undefined,
          swap: read.swap,
        }),
      )}
      {alone &&
        tool("A table of premiums", isTable, (range) =>
          changeReading({
            exposureTable: { range },
            exposureColumns: undefined,
            headerRow: undefined,
            columns: { ...premiums.value.reading.columns, weight: undefined },
          }),
        )}
      {again
        ? tool("To be counted again", true, again)
        : tool("To be left out", area !== undefined, (name) =>
            changeArrangement(slot, { leaveOut: [...leaveOut, name] }),
          )}
    </>
  );
}
