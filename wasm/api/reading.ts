import * as v from "valibot";
import { integer } from "./options.ts";
import type { RefusalDetails, Warning } from "./refusal.ts";

// The core takes an empty name for "no such column".
const columnName = v.optional(
  v.pipe(
    v.nullable(v.string()),
    v.transform((name) => name ?? ""),
  ),
);

/** One name, or several whose figures are added up. The core takes those as "Paid + Outstanding". */
const columnNames = v.optional(
  v.pipe(
    v.nullable(v.union([v.string(), v.pipe(v.array(v.string()), v.minLength(1))])),
    v.transform((names) => [names ?? []].flat().join(" + ")),
  ),
);

/** Header names, or "Column C". One left out is detected; `null` says that there is no such column. */
const columns = v.strictObject({
  /** What is priced: a client, a treaty, a class. */
  risk: columnName,
  /** The year or other period. */
  period: columnName,
  /** Losses as ratios. */
  ratio: columnName,
  /** Losses as amounts. Several columns are added up. */
  loss: columnNames,
  /** The amounts of single claims. */
  claim: columnNames,
  /** Amounts to deduct from the losses, such as recoveries, whichever sign they have. */
  deduction: columnNames,
  /** The volume: a premium or an exposure. Several columns are added up. */
  weight: columnNames,
  /** Amounts to deduct from the weight, such as return premiums, whichever sign they have. */
  weightDeduction: columnNames,
  /** Tariff groups, for the power mean. */
  group: columnName,
  /** A claim's sum insured, for a surplus treaty. */
  sumInsured: columnName,
  /** The sum of squared claims, where only large claims are listed. */
  squares: columnName,
  /** A triangle's ages or valuation dates. */
  valuation: columnName,
  /** The number of claims, which sets the credibility against the market. Several columns are added up. */
  count: columnNames,
  /** The groups of a hierarchy, top first. */
  levels: v.optional(v.array(v.string())),
  /** Columns that do not count. They get no role, and are not asked about. */
  ignore: v.optional(v.array(v.string())),
});

export const layout = v.picklist([
  "long",
  "periods-across",
  "risks-across",
  "valuations-across",
  "measures-down",
]);
export const triangle = v.picklist(["cumulative", "incremental"]);
export const dateOrder = v.picklist(["day-first", "month-first"]);
const filter = v.strictObject({ column: v.string(), values: v.array(v.string()) });

const arrangementEntries = {
  /** The cells that hold the table, such as B4:F9; found by default. */
  range: v.optional(v.string()),
  /** Cells that do not count, such as E2:E9, the column E or the rows 7:9. */
  leaveOut: v.optional(v.array(v.string())),
  /** Swaps rows and columns. Options that count rows then count the sheet's columns. */
  swap: v.optional(v.boolean()),
  /** What stands across the top; detected by default. */
  layout: v.optional(layout),
  /** The header's row, from 1, or 0 for a table without a header. No other table is then looked for. */
  headerRow: v.optional(integer),
  /** Instead, the rows that are joined into one header. */
  headerRows: v.optional(v.array(integer)),
  /** Keeps the rows that have one of `values` in `column`. Of a list, all must hold. */
  filter: v.optional(
    v.pipe(
      v.union([v.array(filter), filter]),
      v.transform((filters) => [filters].flat()),
    ),
  ),
  /** Rows to leave out, counted from 1. */
  skipRows: v.optional(v.array(integer)),
  /** Rows that are data, though they look like totals or notes. */
  keepRows: v.optional(v.array(integer)),
};

export const readingEntries = {
  /** Columns by their headers. Those left out are detected. */
  columns: v.optional(columns),
  /** The same for the exposure table. */
  exposureColumns: v.optional(columns),
  ...arrangementEntries,
  /** The same for the exposure table. Without one, its `range` names premiums on the table's own sheet. */
  exposureTable: v.optional(v.strictObject(arrangementEntries)),
  /** The decimal mark; detected by default. */
  decimal: v.optional(v.picklist([".", ","])),
  /** For dates such as 03/04/2021; detected by default. */
  dateOrder: v.optional(dateOrder),
  /** Whether a triangle's figures are totals to date or increments. */
  triangle: v.optional(triangle),
  /** The month in which the years start. It places dates in a year such as 2021/22. */
  yearStartMonth: v.optional(integer),
  /** The period that expires; by default the table's last. Later ones are left out. */
  latestPeriod: v.optional(v.string()),
  /** Whether an empty loss beside a weight is unknown or 0. So too a blank in a triangle, and a period outside a loss run. */
  emptyLoss: v.optional(v.picklist(["gap", "zero"])),
  /** Whether a premium that stands in several rows of one client and period is added up, or counts once. */
  repeatedWeights: v.optional(v.picklist(["add", "once"])),
  /** Whether the losses, or both they and the weight, include all earlier periods, which are then taken off. */
  runningTotals: v.optional(v.picklist(["none", "losses", "both"])),
  /** Doubts about headers and remarks that you have settled. The figures are priced as they stand. */
  confirmed: v.optional(v.array(v.picklist(["tax", "share", "term", "capped", "nil", "remarks"]))),
  /** Reads ratios that are written without a % as per cent: 61 is 0.61. */
  perCent: v.optional(v.boolean()),
  /** Leaves out rows with a cell that cannot be used, instead of refusing them. */
  skipInvalid: v.optional(v.boolean()),
  /** As saved formats 1 and 2 were read: no period has a remark, and every line of a loss run counts. */
  olderRules: v.optional(v.boolean()),
};

export const readingSchema = v.strictObject(readingEntries);

export type ReadingOptions = v.InferInput<typeof readingSchema>;
export type Columns = v.InferInput<typeof columns>;
export type Layout = v.InferInput<typeof layout>;
export type Filter = v.InferInput<typeof filter>;
/** The parts that a column can play. */
export const roles = Object.keys(columns.entries) as (keyof Columns)[];
export type ReadingPart = "layout" | "losses" | "weight" | "valuation" | "risk" | "period" | "filter";
export type SkipReason = "title" | "note" | "repeated-header" | "total" | "chosen" | "invalid";

export type CellReason =
  | ("losses" | "deduction" | "weight" | "count" | "key")
  | ("total" | "quotient")
  | ("part" | "alternative" | "aside" | "heading" | "note" | "other-table" | "chosen")
  | ("filtered" | "invalid" | "unpaired" | "superseded" | "unplaced");

/** What became of some cells. Each cell with a figure or an error lies in just one entry. */
export interface LedgerEntry {
  use: "used" | "derived" | "left-out";
  reason: CellReason;
  text: string;
  /** A question is open about them. */
  asked: boolean;
  /** Such as "B2:B6"; the first 10,000. */
  ranges: string[];
}

/** What the reader made of a table. Rows and columns count from 1. */
export interface TableDescription {
  /** What was read, in one line. Each phrase that can be chosen names its `part`. */
  sentence: { text: string; part: ReadingPart | null }[];
  /** What is in doubt, if anything is. Its first choice confirms the reading. */
  question: Warning | null;
  /** Questions about figures that were left out, or that disagree. */
  doubts: Warning[];
  /** Such as "Matches the sheet's total of 281,005". */
  agreements: string[];
  /** The sheet has totals, and its rows add up to them. */
  totalsAgree: boolean;
  ledger: LedgerEntry[];
  heading: { insured: string | null; currency: string | null; unit: number; valuedAt: string | null };
  /** The table's cells, where something else on the sheet was set aside. */
  range: string | null;
  /** Another table of the sheet, which holds the premiums. */
  volumes: string | null;
  swap: boolean;
  /** The `headerRows` were joined into one. */
  joinedHeader: boolean;
  layout: Layout;
  /** As the option `headerRow` would give it. */
  headerRow: number;
  headerRows: number[];
  /** The columns of the table in long form. `values` lists a column's values where they are few. */
  fields: { name: string; sheetColumns: number[]; sheetRows: number[]; numeric: boolean; values: string[] }[];
  /** The role of each column, as given or detected. */
  columns: Record<Exclude<keyof Columns, "levels" | "ignore">, string | null> &
    Record<"levels" | "ignore", string[] | null>;
  /** The one or more columns that `columns` names as the ratio, the loss or the claim. */
  lossColumns: string[];
  /** The same for the weight. */
  weightColumns: string[];
  deductionColumns: string[];
  weightDeductionColumns: string[];
  /** Columns of figures that have no role, and that no sum, quotient or question accounts for. */
  unusedColumns: string[];
  triangle: v.InferInput<typeof triangle> | null;
  dateOrder: v.InferInput<typeof dateOrder> | null;
  /** Columns that could be levels of a hierarchy, coarsest first. */
  groupings: string[];
  /** Those of them that a hierarchy takes by default. */
  levels: string[];
  decimal: "." | ",";
  /** Some columns have the other decimal mark. */
  mixedDecimals: boolean;
  skipped: { row: number; reason: SkipReason }[];
  /** The first 10,000 cells that cannot be used. */
  invalid: { row: number; column: number; value: string; code: string; message: string }[];
  invalidCount: number;
  /** Rows that are named like totals but were kept. */
  doubtfulTotals: number[];
}

export interface Description {
  table: TableDescription;
  exposure: TableDescription | null;
  /** Why the tables cannot be priced, if they cannot. */
  refusal: RefusalDetails | null;
}
