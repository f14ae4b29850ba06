import * as v from "valibot";
import type { ReadingOptions, TableDescription } from "#library";
import { dateOrder, layout, roles, triangle } from "#library/internal";

// All that the reader decided about a table, whether by itself or as it was told.

const name = v.nullable(v.string());

/** Groups are chosen with the method, and the reader ignores no column unasked. */
const savedRoles = roles.filter((role) => role !== "group" && role !== "levels" && role !== "ignore");

const tableReadingSchema = v.strictObject({
  sheet: name,
  layout,
  headerRow: v.pipe(v.number(), v.integer()),
  /** Where the table is not the sheet as it stands. */
  frame: v.optional(
    v.strictObject({
      range: name,
      volumes: name,
      swap: v.boolean(),
      joined: v.array(v.pipe(v.number(), v.integer())),
    }),
  ),
  columns: v.record(v.picklist(savedRoles), name),
  triangle: v.nullable(triangle),
  /** Null where the columns differ. */
  decimal: v.nullable(v.picklist([".", ","])),
  dateOrder: v.nullable(dateOrder),
  /** The rows that were left out as totals or notes. */
  skipped: v.array(v.pipe(v.number(), v.integer())),
  /** The groups that a hierarchy takes by default. */
  levels: v.array(v.string()),
});

export const savedReadingSchema = v.strictObject({
  data: tableReadingSchema,
  exposure: v.optional(tableReadingSchema),
});

export type SavedReading = v.InferOutput<typeof savedReadingSchema>;
type TableReading = SavedReading["data"];

export function tableReadingOf(read: TableDescription, sheet: string | null): TableReading {
  const { range, volumes, swap, joinedHeader } = read;
  return {
    sheet,
    frame:
      range || volumes || swap || joinedHeader
        ? { range, volumes, swap, joined: joinedHeader ? read.headerRows : [] }
        : undefined,
    layout: read.layout,
    headerRow: read.headerRow,
    columns: Object.fromEntries(savedRoles.map((role) => [role, read.columns[role]])),
    triangle: read.triangle,
    decimal: read.mixedDecimals ? null : read.decimal,
    dateOrder: read.dateOrder,
    skipped: read.skipped
      .filter(({ reason }) => reason === "total" || reason === "note")
      .map(({ row }) => row),
    levels: read.levels,
  };
}

type Arrangement = NonNullable<ReadingOptions["exposureTable"]>;

function pinnedArrangement(
  given: Arrangement,
  saved: TableReading,
  today: TableReading | undefined,
): Arrangement {
  const [then, now] = [new Set(saved.skipped), new Set(today?.skipped ?? saved.skipped)];
  return {
    ...given,
    layout: saved.layout,
    ...(saved.frame
      ? {
          range: saved.frame.range ?? undefined,
          swap: saved.frame.swap,
          headerRows: saved.frame.joined.length > 0 ? saved.frame.joined : given.headerRows,
        }
      : { headerRow: saved.headerRow }),
    skipRows: [...(given.skipRows ?? []), ...[...then].filter((row) => !now.has(row))],
    keepRows: [...(given.keepRows ?? []), ...[...now].filter((row) => !then.has(row))],
  };
}

/** Options that leave the reader no choice but `saved`. With `today`, rows are skipped or kept where it differs. */
export function pinned(given: ReadingOptions, saved: SavedReading, today?: SavedReading): ReadingOptions {
  const { data, exposure } = saved;
  const oneMark = !exposure || exposure.decimal === data.decimal;
  return {
    ...pinnedArrangement(given, data, today?.data),
    columns: { ...given.columns, deduction: null, ...data.columns },
    ...(data.frame?.volumes && { exposureTable: { range: data.frame.volumes } }),
    triangle: data.triangle ?? exposure?.triangle ?? undefined,
    decimal: (oneMark && data.decimal) || undefined,
    dateOrder: data.dateOrder ?? exposure?.dateOrder ?? undefined,
    ...(exposure && {
      exposureTable: pinnedArrangement(given.exposureTable ?? {}, exposure, today?.exposure),
      exposureColumns: { ...given.exposureColumns, ...exposure.columns },
    }),
  };
}
