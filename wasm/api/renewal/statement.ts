import * as v from "valibot";
import { term } from "../as-if.ts";
import { developmentSchema } from "../development.ts";
import { number, numbers } from "../options.ts";
import { bookMethods, commonEntries } from "./options.ts";

// A schema, since a link may carry a statement.

const figure = v.nullable(number);
const column = v.array(figure);
const texts = v.array(v.string());
const text = v.nullable(v.string());

const stepKind = v.picklist([
  "reported",
  "edited",
  "left-out",
  "unplaced",
  "one-offs",
  "development",
  "part-year",
  "inflation",
  "rate-changes",
  "terms",
  "cap",
  "excess",
]);
const assumption = v.picklist([
  "target",
  "market",
  "inflation",
  "development",
  "rate-changes",
  "part-year",
  "one-offs",
  "typical-claim",
  "spread",
  "terms",
  "cap",
]);

/** One client's renewal. It holds nothing of any other client. */
export const statementSchema = v.object({
  /** As the option `client` names it. */
  key: v.string(),
  /** Null where neither the table nor its heading has one. */
  name: text,
  inForce: v.boolean(),
  /** Shorter periods were added up to years. */
  addedUp: v.boolean(),
  /** The losses seem young, and were not developed. */
  mayGrow: v.boolean(),
  targetRatio: figure,
  volume: number,
  current: figure,
  expectedRatio: figure,
  expectedLoss: figure,
  /** Null without a target ratio. */
  price: figure,
  /** The 80 % range of the fair price. */
  low: figure,
  high: figure,
  change: figure,
  /** The 10 % and 90 % points of next year's losses. */
  goodYear: figure,
  badYear: figure,
  /** The same at target ratios of 55, 65 and 75 %. */
  targets: v.array(
    v.object({
      targetRatio: number,
      price: figure,
      low: figure,
      high: figure,
      expectedLoss: figure,
      goodYear: figure,
      badYear: figure,
    }),
  ),
  /** Columns, in the order given. */
  quotes: v.object({
    name: texts,
    premium: numbers,
    change: column,
    deductible: numbers,
    commission: column,
    /** What the client would carry under this deductible, beyond the expiring one. */
    retained: numbers,
    totalCost: numbers,
    /** By total cost, from 1. */
    rank: numbers,
    /** The target ratio, between 0.05 and 2, at which the quote is the fair price. */
    fairAt: column,
    /** The insurer's loss ratio at this premium, on the adjusted record alone. */
    ownRatio: column,
    /** For this quote's deductible. */
    fairPrice: column,
    chanceTooHigh: column,
  }),
  /** From the oldest. One without a name holds the losses that have no weight. */
  years: v.object({ period: texts, claims: column, ahead: column }),
  /** The record as it was pasted, and after each change; its losses and weights are by year. */
  steps: v.pipe(
    v.array(v.object({ step: stepKind, ratio: figure, loss: numbers, weight: numbers })),
    v.minLength(1),
  ),
  /** From the last step to `expectedRatio`. docs/market.md has the formulas. */
  blend: v.object({
    credibility: figure,
    complement: figure,
    rmse: figure,
    shareToDevelop: figure,
    deviation: figure,
    claimSource: v.nullable(v.picklist(["k", "typical-claim", "losses", "column", "list", "guess"])),
    claims: figure,
    expectedClaims: figure,
    typicalClaim: figure,
    noise: figure,
    scatter: figure,
    tolerance: figure,
    floor: figure,
    floored: v.boolean(),
  }),
  /** Whether the blend suits this client. Each is null where it cannot be judged. */
  conditions: v.object({
    /** The own record earns at least half the weight. */
    earnsHalf: v.nullable(v.boolean()),
    /** It lies within twice `blend.tolerance` of the market's figure. */
    likeMarket: v.nullable(v.boolean()),
    /** No period makes more than half the adjusted losses. */
    evenlySpread: v.nullable(v.boolean()),
    largestShare: figure,
  }),
  /** The target ratio of `blend`, `effects` and `largest`: the one given, or 0.65. */
  effectsAt: number,
  /** How the price would change with `instead`, or without the assumption where that is null. The largest is first. */
  effects: v.array(v.object({ assumption, instead: figure, difference: number })),
  /** The one-offs and the five largest listed claims. */
  largest: v.array(
    v.object({
      name: v.string(),
      period: v.string(),
      row: figure,
      amount: number,
      onceIn: figure,
      counted: number,
      priceInFull: figure,
      priceWithout: figure,
    }),
  ),
  /** Of the premium for each unit, where the table has both. */
  impliedRateChanges: v.array(v.object({ period: v.string(), change: number })),
  ladder: v.object({ ages: numbers, ageToAge: column, toUltimate: column }),
  /** The options in force for this client. */
  assumed: v.object({
    method: v.optional(v.picklist(bookMethods)),
    terms: v.array(term),
    development: developmentSchema,
    mean: commonEntries.mean,
    spread: number,
    typicalClaim: commonEntries.typicalClaim,
    cap: commonEntries.cap,
    deductible: number,
  }),
  /** What the figures are, by the sheet's headers and heading. */
  table: v.object({
    losses: texts,
    deductions: texts,
    weights: texts,
    /** A statement that was saved in a link may lack it. */
    weightDeductions: v.optional(texts),
    units: v.string(),
    /** The filters that choose its rows, such as "Line = Motor". */
    selection: texts,
    unreadCells: number,
    percent: v.boolean(),
    fromAmounts: v.boolean(),
    amounts: v.boolean(),
    weighted: v.boolean(),
    weightIsPremium: v.boolean(),
    monthsInPeriod: figure,
    valuedAt: v.nullable(v.pipe(v.string(), v.isoDate())),
    currency: commonEntries.currency.wrapped,
    unit: number,
  }),
  warnings: v.array(v.object({ code: v.string(), message: v.string() })),
});

export type Statement = v.InferOutput<typeof statementSchema>;
export type Step = Statement["steps"][number];
export type Assumption = v.InferOutput<typeof assumption>;
export type QuoteRow = { [Key in keyof Statement["quotes"]]: Statement["quotes"][Key][number] };

export const quoteRows = ({ quotes }: Statement): QuoteRow[] =>
  quotes.premium.map(
    (_, i) =>
      Object.fromEntries(Object.entries(quotes).map(([key, cells]) => [key, cells[i] ?? null])) as QuoteRow,
  );

export const sumOf = (figures: number[]): number => figures.reduce((a, b) => a + b, 0);

export const reportedIn = ({ steps }: Statement): Step => steps[0] as Step;
export const adjustedIn = ({ steps }: Statement): Step => steps.at(-1) as Step;

/** Without a target ratio, the price at 65%. */
export const priceIn = ({ price, targets }: Statement): number | null => price ?? targets[1]?.price ?? null;
