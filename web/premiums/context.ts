import type { JSX } from "preact";
import type {
  AsIf,
  Description,
  ExperienceResult,
  ReadingOptions,
  TableOptions,
} from "../../wasm/api/index.ts";
import type { Tables } from "../state/dataset.ts";
import type { PremiumSettings } from "../state/settings.ts";
import type { Remedies } from "../ui/Answer.tsx";
import { type Unit, unitFor } from "../ui/format.ts";

/** What every method knows of the user's data. */
export interface Portfolio {
  tables: Tables;
  description: Description;
  overview: ExperienceResult;
  /** For reading and restating the tables. */
  options: TableOptions;
  unit: Unit;
  remedies: Remedies;
}

export interface Method {
  id: PremiumSettings["method"];
  label: string;
  /** When to use it, in plain words. */
  gist: string;
  Settings(portfolio: Portfolio): JSX.Element | null;
  View(portfolio: Portfolio): JSX.Element;
}

export function tableOptions({ reading, asIf }: { reading: ReadingOptions; asIf: AsIf }): TableOptions {
  const restated = (asIf.terms?.length ?? 0) + Object.keys(asIf.byRisk ?? {}).length > 0;
  return restated ? { ...reading, asIf } : reading;
}

/** Per cent stays per cent. Losses over premiums, which come without a unit, read best in it too. */
export function unitOf({ input, volumeMean }: Pick<ExperienceResult, "input" | "volumeMean">): Unit {
  const mean = volumeMean ?? 1;
  return unitFor(input.percent || (input.fromAmounts && Math.abs(mean) < 3), mean);
}

export const withColumns = (options: TableOptions, columns: TableOptions["columns"]): TableOptions => ({
  ...options,
  columns: { ...options.columns, ...columns },
});
