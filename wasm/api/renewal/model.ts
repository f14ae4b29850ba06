import * as v from "valibot";
import type { AsIf } from "../as-if.ts";
import type { Engine } from "../engine.ts";
import * as methods from "../methods/list.ts";
import type { Model } from "../model.ts";
import { parseOptions } from "../options.ts";
import { pricingEntries } from "../pricing.ts";
import type { Warning } from "../refusal.ts";
import type { TableResult } from "../results.ts";
import { type Experience, tableEntries, withTables } from "../table-source.ts";
import { counted } from "../words/format.ts";
import { say } from "../words/words.ts";
import { answerOf } from "./answer.ts";
import { conditionsOf } from "./conditions.ts";
import { letterOf, renewalListOf } from "./letter.ts";
import {
  clientEntries,
  commonEntries,
  listEntries,
  type RenewalOptions,
  type RenewalsOptions,
} from "./options.ts";
import { adjustedIn, reportedIn, type Statement } from "./statement.ts";
import { voiceOf } from "./voice.ts";

export interface RenewalResult extends Statement, TableResult {
  warnings: Warning[];
}

export interface RenewalsResult extends TableResult {
  /** Those in force, in the table's order. */
  clients: Statement[];
}

type Parsed = v.InferOutput<v.StrictObjectSchema<typeof commonEntries & typeof tableEntries, undefined>> & {
  deductible?: number;
  clients?: { client?: string; deductible?: number }[];
};

interface Answered extends TableResult {
  statements: (Omit<RenewalResult, "assumed" | "table" | "input" | "name"> & { name: string })[];
  facts: Pick<
    Statement["table"],
    "losses" | "deductions" | "weights" | "weightDeductions" | "units" | "unreadCells"
  >;
}

function withInflation({ terms = [], byRisk = {} }: AsIf = {}, trend = 0): Required<AsIf> {
  const first = trend === 0 ? [] : [{ type: "index" as const, trend }];
  const own = Object.entries(byRisk).map(([name, list]) => [name, [...first, ...list]]);
  return { terms: [...first, ...terms], byRisk: Object.fromEntries(own) };
}

function methodOptionsOf({ method, methodOptions = {} }: Parsed): object {
  const { entries = {} } = Object.values(methods).find(({ name }) => name === method) ?? {};
  const own = Object.entries(entries).filter(([key]) => !(key in tableEntries || key in pricingEntries));
  return parseOptions(v.strictObject({ methodOptions: v.strictObject(Object.fromEntries(own)) }), {
    methodOptions,
  }).methodOptions;
}

function statementsOf(
  engine: Engine,
  data: Experience,
  given: Parsed,
): TableResult & { statements: Omit<RenewalResult, "input">[] } {
  const asIf = withInflation(given.asIf, given.inflation);
  const options = {
    ...given,
    asIf,
    methodOptions: methodOptionsOf(given),
    detectLevels: given.method === "hierarchical",
  };
  return withTables(engine, data, options, (source, warnings) => {
    const { statements, input, facts, warnings: ofBook } = engine.call<Answered>("renewal", options, source);
    const { percent, fromAmounts, amounts, weighted, weightIsPremium, valuedAt } = input;
    const { development = {}, mean, spread = 0.4, typicalClaim, cap } = given;
    const risk = input.riskHeader;
    const method = given.method ?? (input.risks > 1 && mean === undefined ? "buhlmann-straub" : undefined);
    // A filter on the clients' own column may name others.
    const selection = (given.filter ?? [])
      .filter(({ column }) => column !== risk && input.risks === 1)
      .map(({ column, values }) => `${column} = ${values.join(", ")}`);
    const [currency, unit] = [given.currency ?? input.currency ?? "", given.unit ?? input.unit];
    const table = {
      ...facts,
      selection,
      percent,
      fromAmounts,
      amounts,
      weighted,
      weightIsPremium,
      valuedAt,
      currency,
      unit,
    };
    const completed = statements.map((each) => ({
      ...each,
      name: risk === null ? input.insured : each.name,
      table: { ...table, monthsInPeriod: each.addedUp ? 12 : input.monthsInPeriod },
      assumed: {
        method,
        terms: new Map(Object.entries(asIf.byRisk)).get(each.name) ?? asIf.terms,
        development,
        spread,
        ...(!method && { mean, typicalClaim, cap }),
        deductible: (given.clients?.find(({ client }) => client === each.key) ?? given).deductible ?? 0,
      },
    }));
    return { statements: completed, input, warnings: [...warnings, ...ofBook] };
  });
}

const entries = { ...clientEntries, ...commonEntries, ...tableEntries };

/**
 * One client's whole statement: the quotes, the price and every step to it
 * @example credence renewal client.csv --quote +22% --inflation 5%
 */
export const renewal: Model<
  (data: Experience, options?: RenewalOptions) => RenewalResult,
  RenewalOptions,
  RenewalResult
> = {
  name: "renewal",
  takesTable: true,
  entries,
  bind: (engine) => (data, options) => {
    const { statements, input, warnings } = statementsOf(
      engine,
      data,
      parseOptions(v.strictObject(entries), options ?? {}),
    );
    const statement = statements[0] as RenewalResult;
    return { ...statement, input, warnings: [...warnings, ...statement.warnings] };
  },
  words: (result, { language = "en" }) => ({
    sentence: answerOf(result, voiceOf(result, language)).flatMap((sentence, i) =>
      i > 0 ? [" ", ...sentence] : sentence,
    ),
    ...(language.startsWith("en") && conditionsOf(result)),
  }),
  document: (result, { language }) => letterOf(result, { language }),
  mainTable: (result) => {
    const [reported, adjusted] = [reportedIn(result), adjustedIn(result)];
    const { period, claims } = result.years;
    return {
      period,
      claims,
      weight: reported.weight,
      loss: reported.loss,
      adjustedWeight: adjusted.weight,
      adjustedLoss: adjusted.loss,
    };
  },
};

const entriesOfList = { ...listEntries, ...commonEntries, ...tableEntries };

/**
 * The same for every client of a book that is in force
 * @example credence renewals experience.csv --target-ratio 70%
 */
export const renewals: Model<
  (data: Experience, options?: RenewalsOptions) => RenewalsResult,
  RenewalsOptions,
  RenewalsResult
> = {
  name: "renewals",
  takesTable: true,
  entries: entriesOfList,
  bind: (engine) => (data, options) => {
    const parsed = parseOptions(v.strictObject(entriesOfList), options ?? {});
    const { statements, ...rest } = statementsOf(engine, data, { ...parsed, clients: parsed.clients ?? [] });
    return { ...rest, clients: statements };
  },
  words: ({ clients }) => ({ sentence: say`${counted(clients.length, "client")} in force.` }),
  document: ({ clients }, { language }) => renewalListOf(clients, { language }),
  mainTable: ({ clients }) =>
    Object.fromEntries(
      (["key", "current", "expectedLoss", "price", "low", "high", "change"] as const).map((field) => [
        field === "key" ? "client" : field,
        clients.map((each) => each[field]),
      ]),
    ),
};
