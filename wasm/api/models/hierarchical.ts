import * as v from "valibot";
import { type Balance, type Column, type TableOptionsOf, type TableResult, tableModel } from "../model.ts";

const entries = { estimator: v.optional(v.picklist(["buhlmann-gisler", "ohlsson", "iterative"])) };

export type HierarchicalOptions = TableOptionsOf<typeof entries>;

export type HierarchyNodes = {
  name: string[];
  /** An index into the level above; null at the top. */
  parent: Column;
  /** The sum of the table's weights. */
  volume: number[];
  /** In the formula: for a group, the sum of its children's credibilities. */
  weight: number[];
  mean: Column;
  credibility: number[];
  premium: number[];
};

export interface HierarchicalResult extends TableResult {
  collective: number;
  /** Between the groups of each level from the top, then between risks, then within risks. */
  variances: number[];
  levels: (HierarchyNodes & { column: string })[];
  risks: HierarchyNodes;
  balance: Balance;
}

/** For each level from the top, every risk's group. */
export function groupsOfRisks({ levels, risks }: HierarchicalResult): string[][] {
  let parents = risks.parent;
  const groups: string[][] = [];
  for (const level of levels.toReversed()) {
    groups.unshift(parents.map((parent) => level.name[parent ?? 0] ?? ""));
    parents = parents.map((parent) => level.parent[parent ?? 0] ?? null);
  }
  return groups;
}

export const hierarchical = tableModel<HierarchicalOptions, HierarchicalResult>(entries, {
  name: "hierarchical",
  summary: "Risks within groups, to any depth (Jewell)",
  detectLevels: true,
  mainTable(result) {
    const { name, weight, mean, credibility, premium } = result.risks;
    const groups = groupsOfRisks(result).map((labels, depth) => [`group${depth + 1}`, labels]);
    return { ...Object.fromEntries(groups), name, weight, mean, credibility, premium };
  },
});
