import { type TableOptions, type TableResult, tableModel } from "../model.ts";

export interface FrequencyStructureResult extends TableResult {
  /** Straub's μ, σ² and t². */
  mean: number;
  within: number;
  between: number;
  /** Of the gamma structure with that mean and variance. */
  shape: number;
  rate: number;
}

export const frequencyStructure = tableModel<TableOptions, FrequencyStructureResult>(
  {},
  { name: "frequency-structure", summary: "The same from a table of each policy's claim counts" },
);
