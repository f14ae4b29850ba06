import type {
  Description,
  Development,
  ExperienceResult,
  ReadingOptions,
  TableOptions,
  Warning,
} from "#library";
import { Refusal } from "#library/internal";
import { ask } from "../../../engine/client.ts";
import { fitOf } from "../../../engine/use-engine.ts";
import { keyOf, type Tables } from "../../../state/dataset.ts";
import { keepToMeasure, measureOf } from "./measure.ts";
import type { PremiumSettings } from "./settings.ts";
import { premiums, tables as shownTables } from "./state.ts";
import { restatingOf } from "./table-options.ts";

/** The user's data as read and restated. Its `overview` is of the restated data, unless those are refused, and lists the first client. */
export interface Source {
  /** Of the tables and settings that it was made from. */
  key: string;
  tables: Tables;
  reading: ReadingOptions;
  /** The reading, and all that restates the past. */
  options: TableOptions;
  description: Description;
  overview: ExperienceResult;
  /** A question about a part period, whose first choice is in force. */
  taken?: Warning;
}

export const isTriangle = ({ table, exposure }: Description): boolean => !exposure && table.triangle !== null;

export async function sourceOf(
  tables: Tables,
  settings: PremiumSettings,
): Promise<Source | { description: Description; refusal: Refusal }> {
  const { reading } = settings;
  const overviewOf = async (options: TableOptions): Promise<ExperienceResult> =>
    (await fitOf("experience", { ...options, risks: [0] }, tables)).result;
  const [described, asReported] = [ask("describe", tables, reading), overviewOf(reading)];
  asReported.catch(() => {}); // the description holds the same refusal
  const description = await described;
  if (description.refusal) return { description, refusal: new Refusal(description.refusal) };
  const reported = await asReported;
  const restate = async (likelier?: Development): Promise<Pick<Source, "options" | "overview">> => {
    const renewal = { ...settings.renewal, ...likelier };
    const restating = restatingOf({ ...settings, renewal }, reported.input, isTriangle(description));
    if (!restating) return { options: reading, overview: reported };
    const options = { ...reading, ...restating };
    return { options, overview: await overviewOf(options).catch(() => reported) };
  };
  const typed = await restate();
  // Work from before part years keeps its figures, so it only gets the question.
  const taken =
    reading.olderRules || (typed.overview === reported && typed.options !== reading)
      ? undefined
      : typed.overview.warnings.find(
          ({ code, choices = [] }) => code === "part-period" && choices[0]?.options.development,
        );
  const inForce = taken ? await restate(taken.choices?.[0]?.options.development as Development) : typed;
  // Before anything is priced from this source.
  if (tables === shownTables.peek() && reading === premiums.value.reading)
    keepToMeasure(measureOf(description, reported.input));
  const { options, overview } = inForce;
  const { currency = overview.input.currency, unit = overview.input.unit } = settings.renewal ?? {};
  const input = { ...overview.input, currency, unit };
  return {
    key: sourceKey(tables, settings),
    tables,
    reading,
    description,
    taken,
    options,
    overview: { ...overview, input },
  };
}

/** For the other tabs, which show a refusal of the table like any other. */
export async function requireSource(tables: Tables, settings: PremiumSettings): Promise<Source> {
  const source = await sourceOf(tables, settings);
  if ("refusal" in source) throw source.refusal;
  return source;
}

/** All that a source depends on. */
export function sourceKey(tables: Tables, { reading, asIf, renewal = {} }: PremiumSettings): string {
  const { inflation, rateChanges, earned, elapsed, valuedAt, toDate, factors, tail, currency, unit } =
    renewal;
  const time = [elapsed, valuedAt, toDate, factors, tail];
  return JSON.stringify([keyOf(tables), reading, asIf, inflation, rateChanges, earned, time, currency, unit]);
}

export const withColumns = (options: TableOptions, columns: TableOptions["columns"]): TableOptions => ({
  ...options,
  columns: { ...options.columns, ...columns },
});
