import type { Description, ReadingOptions } from "#library";
import { attempt } from "../../../engine/client.ts";
import type { Action } from "../../../state/notice.ts";
import { undoably } from "../../../state/undo.ts";
import type { Remedies } from "../../../ui/Answer.tsx";
import { askForExposure, openSheet, showReadingOptions } from "../data/panel-state.ts";
import { actionOf, changeReading } from "../data/reading.ts";
import { toAdvice } from "../work/advice-state.ts";
import type { Setup } from "../work/settings.ts";
import { premiums, renewal } from "../work/state.ts";

export const setting = (label: string, changes: Setup): Action => ({
  label,
  run: () => undoably(() => premiums.set(changes)),
});

const reading = (label: string, changes: ReadingOptions): Action => ({
  label,
  run: () => changeReading(changes),
});

const mendedOnTheSheet = [
  "claims-unmatched",
  "doubtful-total",
  "earlier-valuations",
  "empty-losses",
  "hidden-columns",
  "hidden-rows",
  "losses-without-weight",
  "no-weight",
  "notes-skipped",
  "partial-loss",
  "period-remark",
  "periods-pooled",
  "rows-added",
  "too-few-risks",
  "total-column",
  "totals-skipped",
];

/** The buttons of a warning or refusal: its own choices, and what only the page can do about it. */
export function remediesFor(
  { table, exposure }: Description,
  ofMethod: Record<string, Action[]> = {},
): Remedies {
  const again: Action = { label: "Try again", run: () => attempt.value++ };

  const byCode: Record<string, Action[]> = {
    "mixed-decimals": [{ label: "Check the decimal mark", run: showReadingOptions }],
    ...Object.fromEntries(mendedOnTheSheet.map((code) => [code, [openSheet]])),
    "unknown-column": [
      {
        label: "Detect the columns again",
        run: () => undoably(() => premiums.set({ reading: {}, levels: undefined, group: undefined })),
      },
    ],
    "empty-filter": [reading("Remove the filter", { filter: undefined })],
    "needs-claims": [setting("Remove the terms", { asIf: {} })],
    "one-period": [
      setting("These are claim counts: use Poisson", { method: "buhlmann-straub", estimator: "poisson" }),
      openSheet,
    ],
    "too-few-periods": [setting("Use Bühlmann–Straub", { method: "buhlmann-straub" })],
    "large-claims": [toAdvice],
    "no-chain-ladder": [
      { label: "Type factors instead", run: () => undoably(() => renewal.set({ factors: [] })) },
    ],
    cancelled: [again],
    "engine-stopped": [again],
  };
  // A refusal repeats the choices of the reading's question, which stands above it.
  const asked = [table, exposure]
    .flatMap((read) => [read?.question, ...(read?.doubts ?? [])])
    .flatMap((question) => question?.choices ?? [])
    .map((choice) => JSON.stringify(choice));
  return ({ code, choices = [] }) => {
    if (code === "no-exposure")
      return [{ label: "Add the exposure table", run: askForExposure }, ...choices.map(actionOf)];
    if (Object.hasOwn(ofMethod, code)) return ofMethod[code] ?? [];
    // A triangle has its chain ladder unless the user has typed factors.
    if (code === "undeveloped")
      return [
        { label: "Use the chain ladder", run: () => undoably(() => renewal.set({ factors: undefined })) },
      ];
    const own = choices.filter((choice) => !asked.includes(JSON.stringify(choice)));
    const anotherMonth = own.some(({ options }) => "yearStartMonth" in options)
      ? [{ label: "Another month", run: showReadingOptions }]
      : [];
    return [...own.map(actionOf), ...anotherMonth, ...(byCode[code] ?? [])];
  };
}
