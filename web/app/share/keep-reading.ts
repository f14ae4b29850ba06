import type { Description, ReadingOptions } from "#library";
import { ask } from "../../engine/client.ts";
import { fitOf } from "../../engine/use-engine.ts";
import { type Dataset, dataset, type Tables, underNewRules } from "../../state/dataset.ts";
import { sentenceOf } from "../../tabs/premiums/data/ReadingLine.tsx";
import type { PartOfWork } from "../work.ts";
import type { Project } from "./project.ts";
import { pinned, type SavedReading, tableReadingOf } from "./saved-reading.ts";

// Saved work must give the same figures under a later, cleverer reader.

async function readingIn({ table, exposure }: Description, tables: Tables): Promise<SavedReading> {
  const sheetOf = async (each: Dataset): Promise<string | null> => (await ask("facts", each)).sheet;
  return {
    data: tableReadingOf(table, await sheetOf(tables.data)),
    ...(exposure && { exposure: tableReadingOf(exposure, await sheetOf(tables.exposure ?? tables.data)) }),
  };
}

/** Null where the tables cannot be priced, so that there are no figures to keep. */
export async function readingInForce(
  tables: Tables,
  options: ReadingOptions,
  reader: "describe" | "describeAsFormat1" = "describe",
): Promise<SavedReading | null> {
  const description = await ask(reader, tables, options);
  return description.refusal ? null : readingIn(description, tables);
}

async function onSheet(table: Dataset, sheet: string | null | undefined): Promise<Dataset> {
  return !sheet || (await ask("facts", table)).sheet === sheet ? table : dataset({ ...table, sheet });
}

/** The same in any order of fields, and whether a role is null or, being newer than the work, left out. */
function canonical(value: unknown): unknown {
  if (value === null || typeof value !== "object" || Array.isArray(value)) return value;
  const given = Object.entries(value).filter(([, part]) => part !== null && part !== undefined);
  return given.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, part]) => [key, canonical(part)]);
}

/** Work from before the role `count` takes today's. */
function same(saved: SavedReading, today: SavedReading): boolean {
  const [data, exposure] = (["data", "exposure"] as const).map((slot) => {
    const table = saved[slot];
    return table && { ...table, columns: { count: today[slot]?.columns.count, ...table.columns } };
  });
  return JSON.stringify(canonical({ data, exposure })) === JSON.stringify(canonical(today));
}

/** Today's reader finds other columns in text that parts them by spaces. */
async function partedAsSaved({ data, exposure }: Tables): Promise<Tables> {
  const parted = async (table: Dataset): Promise<Dataset> =>
    (await ask("facts", table)).partedAtSpaces ? dataset({ ...table, olderRules: true }) : table;
  return { data: await parted(data), exposure: exposure && (await parted(exposure)) };
}

/** The same cells may give other observations, where an empty one counts as 0 or a remark makes a part year. */
async function pricedIn(tables: Tables, options: ReadingOptions): Promise<string> {
  const { table, exposure, refusal } = await ask("describe", tables, options);
  const cells = [table, exposure].map((read) => read?.ledger.filter(({ use }) => use === "used"));
  const fit = await fitOf("experience", { ...options, risks: [0] }, tables).catch(() => undefined);
  const priced = fit?.result;
  const inPart = !options.olderRules && priced?.warnings.some(({ code }) => code === "part-period") === true;
  return JSON.stringify([refusal?.code, cells, priced?.input.observations, priced?.input.periods, inPart]);
}

/**
 * Where today's reader agrees with the saved reading, the work opens as it is, with its open questions. Where
 * it does not, the saved reading is set in the options, and today's is offered.
 */
export async function withSavedReading({
  readAs,
  settings,
  olderRules,
  ...project
}: Project): Promise<PartOfWork> {
  if (!project.tables || !settings.premiums) return { settings };
  const given = olderRules ? await partedAsSaved(project.tables) : project.tables;
  const { reading, levels } = settings.premiums;
  const saved = readAs === "as format 1" ? await readingInForce(given, reading, "describeAsFormat1") : readAs;
  if (!saved) return { settings, tables: olderRules ? underNewRules(given) : given };
  const tables = {
    data: await onSheet(given.data, saved.data.sheet),
    exposure: given.exposure && (await onSheet(given.exposure, saved.exposure?.sheet)),
  };
  const renewed = olderRules ? underNewRules(tables) : tables;
  const afresh = await ask("describe", renewed, reading);
  const asSaved = olderRules ? { ...reading, olderRules } : reading;
  const sameCells = !olderRules || (await pricedIn(renewed, reading)) === (await pricedIn(tables, asSaved));
  if (!afresh.refusal && sameCells && same(saved, await readingIn(afresh, renewed)))
    return { settings, tables };

  // Which rows are totals depends on the columns, so those are set first.
  const rows = await readingIn(await ask("describe", tables, pinned(asSaved, saved)), tables);
  const savedLevels = (saved.exposure ?? saved.data).levels;
  const premiums = {
    ...settings.premiums,
    reading: pinned(asSaved, saved, rows),
    levels:
      levels ?? (`${savedLevels}` === `${(rows.exposure ?? rows.data).levels}` ? undefined : savedLevels),
    newerReading: settings.premiums.newerReading ?? { sentence: sentenceOf(afresh), reading },
  };
  return { settings: { ...settings, premiums }, tables };
}
