import type { Column } from "./columns.ts";
import type { ChainLadder } from "./development.ts";
import type { Warning } from "./refusal.ts";

export interface ModelResult {
  warnings: Warning[];
}

export interface TableResult extends ModelResult {
  input: {
    risks: number;
    /** In order of time. */
    periods: string[];
    /** The same, with labels that share a period joined, as staggered renewal dates do. */
    calendar: string[];
    observations: number;
    claims: number | null;
    /** The ratios were written in per cent. Results hold fractions all the same. */
    percent: boolean;
    /** The ratios are losses divided by weights. */
    fromAmounts: boolean;
    /** The table gives losses, whether or not it has weights. */
    amounts: boolean;
    weighted: boolean;
    /** By its header. */
    weightIsPremium: boolean;
    /** Null where the periods are mere counts or names. */
    monthsInPeriod: number | null;
    /** The table's last, also where it has no losses. Null without a period column. */
    latestPeriod: string | null;
    /** The date that the table says its losses stand at, such as "2025-09-30". */
    valuedAt: string | null;
    /** The header of the column that names the risks, if there is one. */
    riskHeader: string | null;
    /** As the sheet's heading has them. A currency is its code, such as "GBP", or "$". */
    insured: string | null;
    currency: string | null;
    /** 1000 where the sheet says that its amounts are in thousands. They are not multiplied. */
    unit: number;
    /** What was read, in one line: "Losses = Paid + Outstanding, over Premium, for each Client and Year". */
    reading: string;
    /** Columns of figures that have no role, and that no sum, quotient or question accounts for. */
    unusedColumns: string[];
  };
  /** With the option `development`. */
  development?: ChainLadder;
}

/** How strongly the data speak for a finding. */
export type Evidence = "clear" | "weak" | "none";

export interface Finding {
  /** Null where there is too little to test. */
  pValue: number | null;
  evidence: Evidence;
}

/** The portfolio's trend within risks, per period. The evidence allows for good and bad years; the p-value does not. */
export interface Trend extends Finding {
  slope: number | null;
}

/** Do the premiums, charged on the past volumes, pay for the past losses? */
export interface Balance {
  losses: number;
  premiums: number;
  /** premiums/losses − 1 */
  imbalance: number | null;
  holds: boolean;
}

/** What each risk's credibility against the market rests on. */
export interface ClaimBasis {
  /** "losses": the losses are counts. "column", "list": the table counts its claims, or lists them. */
  source: ("k" | "typical-claim" | "losses" | "column" | "list" | "guess")[];
  /** The risk's own claims above 0. */
  count: Column;
  /** Those that a typical client of this size would have had. */
  expected: Column;
  /** The average claim that this implies. */
  typical: Column;
  /** The variance of the risk's own mean, over the square of the market's. */
  noise: Column;
  /** The same, blended with the scatter of its periods. */
  scatter: Column;
  /** The rate was held at its floor, since a quiet record hides the rare large claim. */
  floored: boolean[];
}
