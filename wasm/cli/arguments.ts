import { models } from "../api/models/list.ts";

export class UsageError extends Error {}

export type ModelKey = keyof typeof models;
export type Format = "table" | "csv" | "json";
type Options = Record<string, unknown>;

export type Command =
  | { kind: "version" }
  | { kind: "help"; model?: ModelKey }
  | { kind: "serve"; port?: number }
  | { kind: "run"; model: ModelKey; file?: string; exposure?: string; format: Format; options: Options };

export const columnFlags = ["risk", "period", "ratio", "loss", "claim", "weight", "group", "levels"];

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`)}`;
const optionOf = (flag: string): string =>
  flag.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

/** A schema as far as the command line looks into it. */
export interface Shape {
  type: string;
  expects: string;
  wrapped?: Shape;
  entries?: Record<string, Shape>;
}

export const unwrapped = (shape: Shape): Shape => (shape.wrapped ? unwrapped(shape.wrapped) : shape);

function shapeAt(entries: Record<string, Shape>, [first = "", ...rest]: string[]): Shape | undefined {
  const shape = Object.hasOwn(entries, first) ? unwrapped(entries[first] as Shape) : undefined;
  return rest.length === 0 ? shape : shape?.entries && shapeAt(shape.entries, rest);
}

function parsedOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
  }
}

function flagValue(text: string, shape: Shape | undefined, path: string[]): unknown {
  const names = ["levels", "values"].includes(path.at(-1) ?? "") && /columns|filter/i.test(path.join());
  if (shape?.type === "string") return text;
  const list = shape?.type === "array" || (shape?.type === "union" && text.includes(","));
  if (!list || /^[[{]/.test(text)) return parsedOrText(text);
  return text.split(",").map((item) => (names ? item : parsedOrText(item)));
}

function setAt(options: Options, [first = "", ...rest]: string[], value: unknown): Options {
  const inner = Object.hasOwn(options, first) ? (options[first] as Options) : {};
  return { ...options, [first]: rest.length === 0 ? value : setAt(inner, rest, value) };
}

function parseJsonOptions(text: string | undefined): Options {
  const parsed = parsedOrText(text ?? "{}");
  if (typeof parsed === "object" && parsed !== null && !Array.isArray(parsed)) return parsed as Options;
  throw new UsageError(
    `--options takes a JSON object, such as '{"estimator":"iterative"}', but got ${text}.`,
  );
}

interface Words {
  positionals: string[];
  flags: Map<string, string | undefined>;
}

// Node's own parser needs its flags declared, and takes a negative number for one.
function splitWords(words: string[], takesNoValue: (flag: string) => boolean): Words {
  const found: Words = { positionals: [], flags: new Map() };
  for (let i = 0; i < words.length; i++) {
    const word = words[i] as string;
    if (!word.startsWith("-") || word === "-") {
      found.positionals.push(word);
      continue;
    }
    const [, flag = "", given] = /^--?([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const takesNext = given === undefined && !takesNoValue(flag) && !words[i + 1]?.startsWith("--");
    found.flags.set(flag, takesNext ? words[++i] : given);
  }
  return found;
}

function parseRun(model: ModelKey, words: string[]): Command {
  const { takesTable, name, optionsFrom } = models[model];
  const entries = models[model].entries as Record<string, Shape>;
  const pathOf = (flag: string): string[] =>
    takesTable && columnFlags.includes(flag) ? ["columns", flag] : optionOf(flag).split(".");
  const isSwitch = (flag: string): boolean => shapeAt(entries, pathOf(flag))?.type === "boolean";
  const { positionals, flags } = splitWords(words, isSwitch);

  const own = ["options", "format", ...(takesTable ? ["exposure"] : [])];
  let options = parseJsonOptions(flags.get("options"));
  for (const [flag, text] of flags) {
    const path = pathOf(flag);
    if (!own.includes(flag) && !shapeAt(entries, path.slice(0, 1))) {
      throw new UsageError(`${name} has no flag --${flag}. See credence ${name} --help.`);
    }
    if (text === undefined && !isSwitch(flag)) throw new UsageError(`--${flag} needs a value.`);
    if (!own.includes(flag))
      options = setAt(options, path, flagValue(text ?? "true", shapeAt(entries, path), path));
  }

  const format = flags.get("format") ?? "table";
  if (format !== "table" && format !== "csv" && format !== "json") {
    throw new UsageError(`--format is table, csv or json, not ${format}.`);
  }
  if (takesTable && positionals.length !== 1)
    throw new UsageError(`${name} needs one file, or - for standard input.`);
  if (!takesTable && positionals.length > (optionsFrom ? 1 : 0))
    throw new UsageError(
      `${name} takes ${optionsFrom ? "one file at most" : "no file"}. See credence ${name} --help.`,
    );
  return { kind: "run", model, file: positionals[0], exposure: flags.get("exposure"), format, options };
}

export function parseCommand(words: string[]): Command {
  const [first, ...rest] = words;
  const model = (Object.keys(models) as ModelKey[]).find((key) => models[key].name === first);
  if (words.includes("--help") || words.includes("-h")) return { kind: "help", model };
  if (words.includes("--version")) return { kind: "version" };
  if (model) return parseRun(model, rest);

  const { positionals, flags } = splitWords(words, () => false);
  if (positionals.length > 0)
    throw new UsageError(`There is no model ${positionals[0]}. See credence --help.`);
  const unknown = [...flags.keys()].find((flag) => flag !== "port");
  if (unknown !== undefined) throw new UsageError(`Name a model before --${unknown}. See credence --help.`);
  const port = flags.has("port") ? Number(flags.get("port")) : undefined;
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 65536)) {
    throw new UsageError("--port takes a number from 0 to 65535.");
  }
  return { kind: "serve", port };
}
