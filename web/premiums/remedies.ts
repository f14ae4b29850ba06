import type { Description, ReadingOptions } from "../../wasm/api/index.ts";
import { attempt } from "../engine/client.ts";
import type { Action } from "../state/notice.ts";
import type { PremiumSettings } from "../state/settings.ts";
import { premiums, undoably } from "../state/work.ts";
import type { Remedies } from "../ui/Answer.tsx";
import { counted } from "../ui/format.ts";
import { askForExposure, showReadingOptions } from "./data/panel-state.ts";
import { changeReading } from "./data/reading.ts";

const setting = (label: string, changes: Partial<PremiumSettings>): Action => ({
  label,
  run: () => premiums.set(changes),
});
const reading = (label: string, changes: ReadingOptions): Action => ({
  label,
  run: () => changeReading(changes),
});

const monthName = (month: number): string =>
  new Date(2000, month - 1).toLocaleString("en", { month: "long" });

/** For each code of a warning or refusal, the buttons that act on it. */
export function remediesFor({ table, exposure }: Description): Remedies {
  const columns: Action = { label: "Check the columns", run: showReadingOptions };
  const capAndSpread = setting("Use cap and spread", { method: "cap-and-spread", cap: undefined });
  const plain = setting("Use Bühlmann–Straub", { method: "buhlmann-straub" });
  const again: Action = { label: "Try again", run: () => attempt.value++ };
  const invalid = table.invalidCount + (exposure?.invalidCount ?? 0);
  const skip = [
    reading(invalid > 1 ? `Leave out the rows of these ${counted(invalid, "cell")}` : "Leave this row out", {
      skipInvalid: true,
    }),
  ];

  const byCode: Record<string, Action[]> = {
    "not-a-number": skip,
    "not-a-period": skip,
    "negative-weight": skip,
    "missing-name": skip,
    "too-many-cells": skip,
    "invalid-skipped": [reading("Stop skipping", { skipInvalid: undefined })],
    "ambiguous-decimal": [
      reading("Decimal point (1,234.5)", { decimal: "." }),
      reading("Decimal comma (1.234,5)", { decimal: "," }),
    ],
    "mixed-decimals": [columns],
    "ambiguous-dates": [
      reading("Day first", { dateOrder: "day-first" }),
      reading("Month first", { dateOrder: "month-first" }),
    ],
    "year-start-unknown": [4, 7, 10]
      .map((month) => reading(`From ${monthName(month)}`, { yearStartMonth: month }))
      .concat({ ...columns, label: "Another month" }),
    "empty-losses": [reading("Count them as 0", { emptyLoss: "zero" })],
    "doubtful-total": [
      reading("Leave it out", {
        skipRows: [...(premiums.value.reading.skipRows ?? []), ...table.doubtfulTotals],
      }),
    ],
    "guessed-columns": [columns],
    "guessed-layout": [columns],
    "missing-column": [columns],
    "claims-unmatched": [columns],
    "periods-pooled": [columns],
    "too-few-risks": [columns],
    "no-weight": [columns],
    "unknown-column": [
      {
        label: "Detect the columns again",
        run: () => undoably(() => premiums.set({ reading: {}, levels: undefined, group: undefined })),
      },
    ],
    "empty-filter": [reading("Remove the filter", { filter: undefined })],
    "no-exposure": [
      { label: "Add the exposure table", run: askForExposure },
      reading("Add the rows up instead", {
        columns: { ...premiums.value.reading.columns, claim: undefined, loss: table.columns.claim },
      }),
    ],
    "needs-claims": [setting("Remove the terms", { asIf: {} })],
    "one-period": [
      setting("These are claim counts: use Poisson", { method: "buhlmann-straub", estimator: "poisson" }),
      columns,
    ],
    "large-claims": [setting("Trim large claims", { method: "trimming" }), capAndSpread],
    "no-credibility": [capAndSpread],
    "negative-premium": [capAndSpread],
    "no-levels": [plain],
    "too-few-periods": [plain],
    "negative-ratio": [plain],
    "negative-forecast": [plain],
    "exponent-at-limit": [plain],
    "exponent-too-small": [plain],
    "no-exponent": [setting("Set it to 1", { alpha: 1 })],
    "published-breaks-down": [setting("Use the default estimator", { published: false })],
    "published-with-volumes": [setting("Use the default estimator", { published: false })],
    "not-converged": [setting("Use the barycentre", { trendFit: "unbiased" })],
    cancelled: [again],
    "engine-stopped": [again],
  };
  return ({ code }) => byCode[code] ?? [];
}
