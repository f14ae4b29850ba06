import type { Columns, TableDescription } from "#library";
import { premiums } from "../work/state.ts";
import type { Slot } from "./panel-state.ts";
import { columnsOf } from "./reading.ts";

export type Role = Exclude<keyof Columns, "levels" | "group" | "ignore">;

export const valueRoles = ["loss", "ratio", "claim"] as const;

export const isValueRole = (role: string): boolean => valueRoles.some((each) => each === role);

const isSumRole = (role: string): role is "weight" | "deduction" | "weightDeduction" =>
  role === "weight" || role === "deduction" || role === "weightDeduction";

/** The columns that have a role, where several may be added up. */
export function summedAs(read: TableDescription, role: string): string[] | undefined {
  if (isValueRole(role)) return read.lossColumns;
  return isSumRole(role) ? read[`${role}Columns`] : undefined;
}

function withRole(read: TableDescription, role: Role, names: string[]): TableDescription {
  const joined = names.join(" + ") || null;
  const known = names.every((name) => read.fields.some((field) => field.name === name));
  if (!known || joined === read.columns[role]) return read;
  if (isSumRole(role))
    return { ...read, columns: { ...read.columns, [role]: joined }, [`${role}Columns`]: names };
  if (!isValueRole(role) || joined === null) return { ...read, columns: { ...read.columns, [role]: joined } };
  const columns = { ...read.columns, loss: null, ratio: null, claim: null, [role]: joined };
  return { ...read, columns, lossColumns: names };
}

/** `read` with the choices that the engine has yet to answer, so that no control springs back meanwhile. */
export function shownReading(slot: Slot, read: TableDescription): TableDescription {
  const { levels, group, ignore, ...given } = columnsOf(slot);
  let shown = { ...read, triangle: read.triangle && (premiums.value.reading.triangle ?? read.triangle) };
  for (const [role, names] of Object.entries(given))
    if (names !== undefined) shown = withRole(shown, role as Role, [names ?? []].flat());
  return shown;
}
