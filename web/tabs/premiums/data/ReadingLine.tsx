import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Description, ReadingPart, TableDescription } from "#library";
import { listed } from "#library/internal";
import { underNewRules } from "../../../state/dataset.ts";
import { undoably } from "../../../state/undo.ts";
import { type Note, Notes } from "../../../ui/Answer.tsx";
import { Icon } from "../../../ui/Icon.tsx";
import { Button } from "../../../ui/layout.tsx";
import { premiums, tables } from "../work/state.ts";
import { Filters } from "./Filters.tsx";
import { openSheet, type Slot } from "./panel-state.ts";
import {
  CountChoice,
  LossColumns,
  PeriodChoice,
  type ReadProps,
  RiskChoice,
  ValuationChoices,
  WeightChoice,
} from "./RoleFields.tsx";
import { actionOf } from "./reading.ts";
import { shownReading } from "./shown-reading.ts";

type Part = ReadingPart | "count";

const editors: Partial<Record<Part, (props: ReadProps) => JSX.Element>> = {
  losses: LossColumns,
  weight: WeightChoice,
  risk: RiskChoice,
  period: PeriodChoice,
  valuation: ValuationChoices,
  filter: Filters,
  count: CountChoice,
};

function newerReadingNotes(): Note[] {
  const { newerReading } = premiums.value;
  if (!newerReading) return [];
  const { sentence, reading } = newerReading;
  const settle = (changes: object): void =>
    undoably(() => premiums.set({ ...changes, newerReading: undefined }));
  const actions = [
    {
      label: "Read it afresh",
      run: () =>
        undoably(() => {
          settle({ reading });
          tables.value = underNewRules(tables.value);
        }),
    },
    { label: "Keep the saved reading", run: () => settle({}) },
  ];
  return [
    {
      kind: "warning",
      open: true,
      actions,
      text: `This work is read as it was when it was saved. Read afresh, it would be: ${sentence}.`,
    },
  ];
}

export const sentenceOf = ({ table, exposure }: Description): string =>
  [table, exposure].flatMap((read) => read?.sentence.map(({ text }) => text).join("") ?? []).join("; ");

export function questionNotes({ table, exposure, refusal }: Description): Note[] {
  return [table, exposure].flatMap((read) => {
    const question = read?.question && refusal?.code !== "no-exposure" ? [read.question] : [];
    return [...question, ...(read?.doubts ?? [])].map(
      ({ message, choices }): Note => ({
        kind: "warning",
        text: `${read === exposure ? "In the exposure table: " : ""}${message}`,
        actions: choices?.map(actionOf),
        open: true,
      }),
    );
  });
}

/** What is in doubt about the reading. It comes before any other note. */
export const readingNotes = (description: Description): Note[] => [
  ...newerReadingNotes(),
  ...questionNotes(description).map((note) => ({ ...note, actions: [...(note.actions ?? []), openSheet] })),
];

export function Agreements({
  description: { table, exposure },
}: {
  description: Description;
}): JSX.Element | null {
  const [first] = [...table.agreements, ...(exposure?.agreements ?? [])];
  if (!first || table.doubts.some(({ code }) => code === "total-differs")) return null;
  return (
    <span class="agreement">
      <Icon name="holds" />
      {first}
    </span>
  );
}

/** A header can mislead, so the figures that it excuses are named all the same. */
function Unused({ description: { table, exposure } }: { description: Description }): JSX.Element | null {
  const names = [...table.unusedColumns, ...(exposure?.unusedColumns ?? [])];
  if (names.length === 0) return null;
  return (
    <>
      . <span>Not counted:</span>{" "}
      <button type="button" title={openSheet.label} onClick={openSheet.run}>
        {listed(names)}
      </button>
    </>
  );
}

/** The number of claims moves a price too, so the line names it, unless it has done so already. */
function phrasesOf({
  sentence,
  columns: { count, weight },
}: TableDescription): { text: string; part: Part | null }[] {
  if (count === null || count === weight) return sentence;
  return [...sentence, { text: ", with claims counted in ", part: null }, { text: count, part: "count" }];
}

/** What was read, in one line whose parts open their choices. With `asks`, what is in doubt follows. */
export function ReadingLine({ description, asks }: { description: Description; asks: boolean }): JSX.Element {
  const [open, setOpen] = useState<{ slot: Slot; part: Part }>();
  const paired = description.exposure !== null;
  const reads = [{ slot: "data" as Slot, read: description.table }];
  if (description.exposure) reads.push({ slot: "exposure", read: description.exposure });
  const edited = reads.find(({ slot }) => slot === open?.slot);
  const Editor = open && editors[open.part];
  return (
    <div class="reading stack">
      <p class="reading-line">
        {reads.flatMap(({ slot, read }, table) => [
          table > 0 && " ",
          ...phrasesOf(read).map(({ text, part }, i, phrases) => {
            if (!part) return text.replace(/^,/, "");
            const isOpen = open?.slot === slot && open.part === part;
            // A comma stays with the part before it, so that no line starts with one.
            const comma = phrases[i + 1]?.text.startsWith(",") && ",";
            const last = i === phrases.length - 1 && table < reads.length - 1 && ";";
            return (
              <span key={`${slot} ${i}`}>
                <button
                  type="button"
                  title="Change this"
                  aria-expanded={isOpen}
                  onClick={() => setOpen(isOpen ? undefined : { slot, part })}
                >
                  {text}
                </button>
                {comma || last}
              </span>
            );
          }),
        ])}
        {!description.refusal && <Unused description={description} />}
        {!description.refusal && <Agreements description={description} />}
      </p>
      {Editor && edited && (
        <div class="reading-editor screen-only">
          <Editor slot={edited.slot} read={shownReading(edited.slot, edited.read)} paired={paired} />
          <Button label="Done" run={() => setOpen(undefined)} />
        </div>
      )}
      {asks && <Notes notes={readingNotes(description)} />}
    </div>
  );
}
