import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Description } from "#library";
import { counted, whole } from "#library/internal";
import { ask } from "../../../../engine/client.ts";
import { fitOf, useEngine } from "../../../../engine/use-engine.ts";
import { keyOf, type Tables } from "../../../../state/dataset.ts";
import { undo, undoSteps } from "../../../../state/undo.ts";
import { Message, Notes } from "../../../../ui/Answer.tsx";
import { Dialog } from "../../../../ui/Dialog.tsx";
import { Button } from "../../../../ui/layout.tsx";
import { premiums } from "../../work/state.ts";
import { sheetIsOpen } from "../panel-state.ts";
import { Agreements, questionNotes, sentenceOf } from "../ReadingLine.tsx";
import { LayoutChoice, SlotSwitch } from "../ReadingOptions.tsx";
import { actionOf, changeReading, editCells, readingOf, rearrange } from "../reading.ts";
import { shownReading } from "../shown-reading.ts";
import { areaNamed, areaOf, inWords, nameOf, overlap, type Place, type Selection } from "./area.ts";
import { CellTools } from "./CellTools.tsx";
import { toneOf } from "./marks.ts";
import { fieldsIn } from "./pointed-fields.ts";
import { RoleTools } from "./RoleTools.tsx";
import { SheetCell } from "./SheetCell.tsx";
import { SheetGrid, type SheetProps } from "./SheetGrid.tsx";

async function totalsInWords(tables: Tables): Promise<string> {
  const { reading } = premiums.value;
  const { input } = (await fitOf("experience", { ...reading, risks: [] }, tables)).result;
  const size = `${counted(input.risks, "client")}, ${counted(input.calendar.length, "period")}`;
  if (input.observations > 20_000 || !input.amounts) return `${size}.`;
  const { ratio, weight } = (await fitOf("experience", reading, tables)).result.rows;
  const losses = ratio.reduce((sum, each, i) => sum + each * (weight[i] ?? 0), 0);
  const volume = weight.reduce((sum, each) => sum + each, 0);
  return `${size}: losses of ${whole(losses)}${input.weighted ? ` over ${whole(volume)}` : ""}.`;
}

function Outcome({ tables, description }: { tables: Tables; description: Description }): JSX.Element {
  const { refusal } = description;
  const totals = useEngine(refusal ? undefined : () => totalsInWords(tables), [keyOf(tables), description]);
  const notes = questionNotes(description);
  const asked = notes.flatMap(({ actions = [] }) => actions.map(({ label }) => label));
  return (
    <div class="outcome stack" aria-live="polite" aria-busy={totals.pending}>
      {refusal ? (
        <Message
          kind="problem"
          actions={refusal.choices?.filter(({ label }) => !asked.includes(label)).map(actionOf)}
        >
          {refusal.message}
        </Message>
      ) : (
        <p>
          <strong>{totals.value}</strong> {sentenceOf(description)}. <Agreements description={description} />
        </p>
      )}
      <Notes notes={notes} />
    </div>
  );
}

function CellEditor({
  slot,
  table,
  place,
}: Pick<SheetProps, "slot" | "table"> & { place: Place }): JSX.Element {
  const { value, pending } = useEngine(
    () => ask("cells", table, place.row, 1, place.column),
    [table.key, place],
  );
  return (
    <SheetCell
      {...place}
      text={pending ? undefined : (value?.rows[0]?.[place.column - 1] ?? "")}
      tabbable
      onEdit={(texts) => editCells(slot, table, place.row, place.column, texts)}
    />
  );
}

function Legend({ read }: Pick<SheetProps, "read">): JSX.Element {
  return (
    <ul class="sheet-legend" aria-label="What became of the cells">
      {read.ledger.map((entry) => (
        <li key={`${entry.text} ${entry.asked}`}>
          <span class={`swatch ${toneOf(entry)}`} />
          {entry.text}
          {entry.use === "left-out" && entry.reason !== "chosen" && " (left out)"}
          <small>
            {entry.ranges.slice(0, 3).join(", ")}
            {entry.ranges.length > 3 && " and more"}
          </small>
        </li>
      ))}
    </ul>
  );
}

/** The whole sheet, to be mended by pointing at its cells. */
export function SheetDialog({
  tables,
  description,
  ...sheet
}: SheetProps & { tables: Tables; description: Description }): JSX.Element {
  const { slot, read, facts } = sheet;
  const [selection, setSelection] = useState<Selection>();
  const area = selection && areaOf(selection);
  // A loss run's premiums may stand on its own sheet.
  const ofVolumes =
    area &&
    !tables.exposure &&
    read.volumes &&
    overlap(area, areaNamed(read.volumes)) &&
    description.exposure;
  const roles = ofVolumes ? { slot: "exposure" as const, read: ofVolumes } : { slot, read };
  // The next tap starts another selection, and does not extend this one.
  const settle = (): void => setSelection((last) => last && { ...last, head: { ...last.head } });
  const turn = (): void =>
    rearrange(slot, {
      swap: !read.swap,
      layout: undefined,
      headerRow: undefined,
      headerRows: [],
      skipRows: [],
      keepRows: [],
    });
  const startAgain = (): void =>
    changeReading({
      ...(!tables.exposure && readingOf("exposure", {}, {})),
      ...readingOf(slot, {}, {}),
      confirmed: undefined,
    });
  const isCell = area && area.top === area.bottom && area.left === area.right;
  return (
    <Dialog
      title="The sheet"
      kind="wide"
      closeLabel="Done"
      onClose={() => {
        sheetIsOpen.value = false;
      }}
    >
      <div class="sheet-tools">
        <fieldset>
          <legend>
            {area ? `${inWords(area)} is` : "Select cells, a column or a row, and say what they are"}
          </legend>
          <div class="buttons">
            <CellTools
              {...{ slot, read, area }}
              fields={area ? fieldsIn(area, read, facts).names : []}
              alone={!tables.exposure}
              onDone={settle}
            />
          </div>
          <RoleTools
            slot={roles.slot}
            read={shownReading(roles.slot, roles.read)}
            paired={description.exposure !== null}
            pointed={area && fieldsIn(area, roles.read, facts)}
            onDone={settle}
          />
        </fieldset>
        <fieldset>
          <legend>The whole sheet</legend>
          {tables.exposure && <SlotSwitch />}
          <div class="buttons">
            <Button label="Swap rows and columns" run={turn} />
            <Button label="Start again" kind="quiet" run={startAgain} />
            <Button label="Undo" kind="quiet" disabled={undoSteps.value.length === 0} run={undo} />
          </div>
          <LayoutChoice slot={slot} read={read} />
        </fieldset>
      </div>
      <div class="cell-editor">
        {isCell ? (
          <>
            <span>{nameOf(area)}</span>
            <CellEditor key={nameOf(area)} {...sheet} place={selection?.anchor ?? { row: 1, column: 1 }} />
          </>
        ) : (
          <span class="note">
            Drag, or hold Shift. With a finger, tap one corner and then the other. One cell can be corrected
            here.
          </span>
        )}
      </div>
      <SheetGrid key={slot} {...sheet} selection={{ value: selection, onChange: setSelection }} />
      <Outcome tables={tables} description={description} />
      <Legend read={read} />
    </Dialog>
  );
}
