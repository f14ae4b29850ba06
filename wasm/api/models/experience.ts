import * as v from "valibot";
import { type TableOptionsOf, type TableResult, tableModel } from "../model.ts";
import { integer } from "../options.ts";

const entries = {
  /** The indices of the risks to list; all by default. */
  risks: v.optional(v.array(integer)),
};

export type ExperienceOptions = TableOptionsOf<typeof entries>;

export type ExperienceRows = {
  risk: string[];
  period: string[];
  ratio: number[];
  weight: number[];
  riskIndex: number[];
};

export interface ExperienceResult extends TableResult {
  /** One entry for each observation. */
  rows: ExperienceRows;
  volumeMean: number | null;
  /** The portfolio's trend within risks, per period, and its p-value for normal ratios. */
  trend: { slope: number | null; pValue: number | null };
}

export const experience = tableModel<ExperienceOptions, ExperienceResult>(entries, {
  name: "experience",
  summary: "The table as the models see it: read, added up and restated",
  mainTable: ({ rows: { riskIndex, ...columns } }) => columns,
});
