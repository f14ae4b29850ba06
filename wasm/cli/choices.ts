import { isPlainObject } from "../api/choice.ts";
import type { Choice, Filter } from "../api/index.ts";
import { flagOf } from "./flags.ts";

/** Double quotes work in every shell, unless the text holds what a shell would expand. */
function quoted(text: string): string {
  if (/^[\p{L}\p{N}_.,:=/+-]+$/u.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

function filterText(filter: Filter): string {
  const plain = !/^[[{]|=/.test(filter.column) && !filter.values.some((value) => /^[[{]|,/.test(value));
  return plain ? `${filter.column}=${filter.values}` : JSON.stringify(filter);
}

function flagsFor(value: unknown, path: string[]): string[] {
  if (isPlainObject(value))
    return Object.entries(value).flatMap(([key, inner]) => flagsFor(inner, [...path, key]));
  const column = path[0] === "columns" ? path[1] : undefined;
  const flag = flagOf(column ?? path.join("."));
  if (value === null) return [column ? `--no-${flag.slice(2)}` : `${flag}=`];
  if (typeof value === "boolean") return [value ? flag : `${flag}=false`];
  if (path.at(-1) === "filter")
    return (value as Filter[]).map((filter) => `${flag} ${quoted(filterText(filter))}`);
  // A name may hold a comma, so each gets a flag of its own.
  if (path.at(-1) === "ignore" && Array.isArray(value)) return value.flatMap((name) => flagsFor(name, path));
  const text = `${value}`;
  return [`${flag}${text.startsWith("--") ? "=" : " "}${quoted(text)}`];
}

/** For each choice, what it says and the flags that take it. */
export function choiceLines(choices: Choice[]): string[] {
  const width = Math.max(...choices.map(({ label }) => label.length));
  return choices.map(({ label, options }) => `  ${label.padEnd(width)}  ${flagsFor(options, []).join(" ")}`);
}
