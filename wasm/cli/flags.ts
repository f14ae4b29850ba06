import { roles } from "../api/reading.ts";
import { type Shape, shapeAt } from "./shapes.ts";

export class UsageError extends Error {}

export type Options = Record<string, unknown>;

/** Each flag's values in their order; undefined where it stood without one. */
export type Flags = Map<string, (string | undefined)[]>;

/** The model whose options the flags set. */
export interface Target {
  name: string;
  takesTable: boolean;
  entries: Record<string, Shape>;
}

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`)}`;
const optionOf = (flag: string): string =>
  flag.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

const isRole = (name: string): boolean => roles.some((role) => role === name);

/** As in --no-weight. */
const deniesColumn = ({ takesTable }: Target, flag: string): boolean =>
  takesTable && /^no-(?!levels|ignore)/.test(flag) && isRole(optionOf(flag.slice(3)));

function pathOf(target: Target, flag: string): string[] {
  if (flag === "quote" && "quotes" in target.entries) return ["quotes"];
  if (deniesColumn(target, flag)) return ["columns", optionOf(flag.slice(3))];
  return target.takesTable && isRole(optionOf(flag))
    ? ["columns", optionOf(flag)]
    : optionOf(flag).split(".");
}

export const isSwitch = (target: Target, flag: string): boolean =>
  deniesColumn(target, flag) || shapeAt(target.entries, pathOf(target, flag))?.type === "boolean";

export function parsedOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
  }
}

function single(flag: string, texts: string[]): string {
  const [first = "", other] = new Set(texts);
  if (other !== undefined)
    throw new UsageError(`--${flag} is given as “${first}” and as “${other}”. Give it once.`);
  return first;
}

function withValues(flag: string, texts: (string | undefined)[]): string[] {
  if (texts.includes(undefined)) throw new UsageError(`--${flag} needs a value.`);
  return texts as string[];
}

export function onlyValue(flags: Flags, flag: string): string | undefined {
  const texts = flags.get(flag);
  return texts && single(flag, withValues(flag, texts));
}

const isJson = (text: string): boolean => /^[[{]/.test(text);
const namesIn = (text: string): unknown[] => (isJson(text) ? [parsedOrText(text)].flat() : text.split(","));

function filtersIn(flag: string, text: string): unknown[] {
  if (isJson(text) && typeof parsedOrText(text) === "object") return [parsedOrText(text)].flat();
  const [, column, values] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (values === undefined)
    throw new UsageError(`--${flag} takes COLUMN=VALUE, such as Line=Motor, but got ${text}.`);
  return [{ column, values: namesIn(values) }];
}

/** A list adds up when its flag is repeated. Any other value must be the same each time. */
function flagValue(flag: string, texts: string[], shape: Shape | undefined, path: string[]): unknown {
  const role = /columns$/i.test(path[0] ?? "") ? path[1] : undefined;
  if (role === "levels") return texts.flatMap(namesIn);
  if (["loss", "claim", "deduction", "weightDeduction"].includes(role ?? "") && !texts.includes(""))
    return [...new Set(texts)].flatMap((text) => (text.startsWith('["') ? parsedOrText(text) : text));
  if (role === "ignore") return texts.flatMap((text) => (text.startsWith('["') ? parsedOrText(text) : text));
  if (path.at(-1) === "leaveOut") return texts.flatMap(namesIn).map(String);
  if (path[0] === "quotes") return texts.flatMap((text) => (isJson(text) ? parsedOrText(text) : text));
  if (shape?.type === "string" || role) return single(flag, texts);
  const items = (text: string): unknown =>
    isJson(text) ? parsedOrText(text) : text.split(",").map(parsedOrText);
  if (shape?.type === "array") return texts.length === 1 ? items(texts[0] ?? "") : texts.flatMap(items);
  const text = single(flag, texts);
  if (shape?.type === "number" && /^[-+]?[\d.]+%$/.test(text)) return Number(`${text.slice(0, -1)}e-2`);
  return shape?.type === "union" && text.includes(",") ? items(text) : parsedOrText(text);
}

function getAt(options: unknown, [first = "", ...rest]: string[]): unknown {
  const inner = Object.hasOwn(options ?? {}, first) ? (options as Options)[first] : undefined;
  return rest.length === 0 ? inner : getAt(inner, rest);
}

function setAt(options: Options, [first = "", ...rest]: string[], value: unknown): Options {
  const inner = (getAt(options, [first]) ?? {}) as Options;
  return { ...options, [first]: rest.length === 0 ? value : setAt(inner, rest, value) };
}

/** Filters add up, those of --options too. Their parts pair off in order. */
function filtersOf(flag: string, flags: Flags, given: unknown): unknown {
  const texts = (part: string): string[] => withValues(flag + part, flags.get(flag + part) ?? []);
  const [columns, values] = [texts(".column"), texts(".values").map(namesIn)];
  const earlier = [given ?? [], ...texts("").map((text) => filtersIn(flag, text))].flat();
  if (columns.length === values.length)
    return [...earlier, ...columns.map((column, i) => ({ column, values: values[i] }))];
  if (columns.length === 1 && values.length > 1)
    return [...earlier, { column: columns[0], values: values.flat() }];
  if (earlier.length === 1 && columns.length + values.length === 1)
    return {
      ...(earlier[0] as Options),
      ...(columns[0] === undefined ? { values: values[0] } : { column: columns[0] }),
    };
  throw new UsageError(`Each --${flag}.column needs its --${flag}.values. Or write --${flag} COLUMN=VALUE.`);
}

/** Flags win over the options that are given as JSON. */
export function optionsFromFlags(target: Target, flags: Flags, given: Options): Options {
  const byOption = new Map<string, { flag: string; texts: string[] }>();
  let options = given;
  for (const [flag, written] of flags) {
    const path = pathOf(target, flag);
    if (!shapeAt(target.entries, path.slice(0, 1)))
      throw new UsageError(`${target.name} has no flag --${flag}. See credence ${target.name} --help.`);
    const [, filterFlag] = /^((?:exposure-?table\.)?filter)(?:\.column|\.values)?$/i.exec(flag) ?? [];
    if (filterFlag) {
      const filterPath = pathOf(target, filterFlag);
      options = setAt(options, filterPath, filtersOf(filterFlag, flags, getAt(given, filterPath)));
      continue;
    }
    const texts = deniesColumn(target, flag)
      ? [""]
      : written.map((text) => (isSwitch(target, flag) ? (text ?? "true") : text));
    const before = byOption.get(path.join("."))?.texts ?? [];
    byOption.set(path.join("."), { flag, texts: [...before, ...withValues(flag, texts)] });
  }
  for (const [option, { flag, texts }] of byOption) {
    const path = option.split(".");
    options = setAt(options, path, flagValue(flag, texts, shapeAt(target.entries, path), path));
  }
  return options;
}
