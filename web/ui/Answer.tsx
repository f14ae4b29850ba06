import type { ComponentChildren, JSX } from "preact";
import type { Warning } from "#library";
import { counted, type Sentence } from "#library/internal";
import { attempt } from "../engine/client.ts";
import type { Asked } from "../engine/use-engine.ts";
import type { Action } from "../state/notice.ts";
import { printing } from "../state/printing.ts";
import { Icon } from "./Icon.tsx";
import { Button, More } from "./layout.tsx";

/** The buttons that mend a warning or a refusal. */
export type Remedies = (message: Warning) => Action[];

export function Message({
  kind,
  actions = [],
  children,
}: {
  kind: "warning" | "problem" | "hint";
  actions?: Action[];
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class={`message ${kind}`} role={kind === "problem" ? "alert" : undefined}>
      <Icon name={kind} />
      <p>{children}</p>
      {actions.length > 0 && (
        <div class="buttons">
          {actions.map((action) => (
            <Button key={action.label} {...action} />
          ))}
        </div>
      )}
    </div>
  );
}

export interface Note {
  kind: "warning" | "hint";
  text: string;
  actions?: Action[];
  /** It is never folded away. Such notes come first. */
  open?: boolean;
}

/** The first is open, unless another banner is already, and the others are a click away. Paper gets all. */
export function Notes({ notes, folded = false }: { notes: Note[]; folded?: boolean }): JSX.Element {
  const open = printing.value
    ? notes.length
    : Math.max(notes.filter((note) => note.open).length, folded ? 0 : 1);
  const messages = notes.map(({ text, kind, actions }) => (
    <Message key={text} kind={kind} actions={actions}>
      {text}
    </Message>
  ));
  return (
    <>
      {messages.slice(0, open)}
      {notes.length > open && (
        <More label={counted(notes.length - open, "more note")}>{messages.slice(open)}</More>
      )}
    </>
  );
}

// A question about the reading stands above the answer, not among its warnings.
const questionCodes = [
  "guessed-columns",
  "guessed-layout",
  "figures-left-out",
  "recoveries",
  "repeated-weights",
  "running-totals",
  "total-differs",
  "other-tables",
  "uneven-text",
];

export const notesOf = (warnings: Warning[], remedies?: Remedies): Note[] =>
  warnings
    .filter(({ code }) => !questionCodes.includes(code))
    .map((warning) => ({
      kind: warning.code === "notes-skipped" ? "hint" : "warning",
      text: warning.message,
      actions: remedies?.(warning),
    }));

export function Warnings({ warnings, remedies }: { warnings: Warning[]; remedies?: Remedies }): JSX.Element {
  return <Notes notes={notesOf(warnings, remedies)} />;
}

const tryAgain: Action = { label: "Try again", run: () => attempt.value++ };

/** Shows what the engine said: its answer, or why it has none. */
export function Answer<Value>({
  to,
  remedies,
  children,
}: {
  to: Asked<Value>;
  remedies?: Remedies;
  children(value: Value): ComponentChildren;
}): JSX.Element {
  const { value, refusal, pending } = to;
  const interrupted = refusal?.code === "cancelled" || refusal?.code === "engine-stopped";
  return (
    <div class="answer stack" aria-busy={pending}>
      {refusal && (
        <Message kind="problem" actions={interrupted ? [tryAgain] : remedies?.(refusal)}>
          {refusal.message}
        </Message>
      )}
      {value !== undefined && children(value)}
    </div>
  );
}

export const said = (sentence: Sentence): ComponentChildren =>
  sentence.map((part, i) => (typeof part === "string" ? part : <strong key={i}>{part.strong}</strong>));

export function Headline({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <p class="headline" role="status">
      {children}
    </p>
  );
}
