import type { Cells } from "../api/columns.ts";
import type { MethodResult } from "../api/pricing.ts";
import type { ModelResult } from "../api/results.ts";
import type { Document, TextTable } from "../api/words/document.ts";
import {
  extent,
  type Format,
  finePercent,
  like,
  periodNoun,
  unitOf,
  volumeFormat,
} from "../api/words/format.ts";
import { capitalised, labelOf } from "../api/words/labels.ts";
import { listed } from "../api/words/listed.ts";
import { bookPriceSentence, clientPriceSentence, moneyFormat, yearsSentence } from "../api/words/prices.ts";
import { plainText, type Words } from "../api/words/words.ts";
import { aligned, printable } from "./aligned.ts";

type Result = ModelResult & Partial<MethodResult> & { collective?: number; volumeMean?: number | null };

const rates =
  /^(mean|ratio|premium|rmse|missedBy|complement|ownForecast|individual|uniform|meanTrimmed|premium[A-Z].*)$/;
const shares = /^(credibility|stationary|relativities|optimalRelativities|change|shareOfError|giveOrTake)$/;

function formatOf(key: string, values: number[], { input, volumeMean, collective }: Result): Format {
  const typical = Math.max(...extent(values).map(Math.abs));
  if (input && rates.test(key)) return unitOf(input, volumeMean ?? collective ?? typical).rate;
  if (shares.test(key)) return finePercent;
  if (input && /^(price|low|high)$/.test(key)) return moneyFormat(input);
  return key === "weight" || values.every(Number.isInteger) ? volumeFormat(values) : like(typical, 4);
}

function headingOf(key: string, cells: Cells, { input }: Result): string {
  if (!input) return key === "weight" ? "Volume" : labelOf(key);
  if (key === "weight")
    return !input.weighted ? "Periods" : input.weightIsPremium ? "Past premium" : "Past exposure";
  if (key === "name" || key === "risk") return capitalised(unitOf(input, 1).client);
  return key === "premium" ? unitOf(input, extent(cells as number[])[1]).name : labelOf(key);
}

function tableOf(table: Record<string, Cells>, result: Result, { labels = {} }: Words): string {
  const named = new Map(Object.entries(labels));
  const filled = Object.entries(table).filter(([, cells]) => cells.some((cell) => cell !== null));
  return aligned(
    filled.map(([key, cells]) => {
      const words = cells.some((cell) => typeof cell === "string");
      const format = words ? undefined : formatOf(key, cells as number[], result);
      const texts = cells.map((cell) => format?.(cell as number) ?? named.get(`${cell}`) ?? `${cell ?? "–"}`);
      return { texts: [headingOf(key, cells, result), ...texts], words };
    }),
  );
}

const minorPrices = [
  "volume",
  "expectedLoss",
  "current",
  "quote",
  "quoteProbability",
  "quotePosition",
  "inForce",
  "goodYear",
  "badYear",
];

/** With prices, their range stands for the error. */
export function mainColumns(
  table: Record<string, Cells> | undefined,
  minor: string[],
): Record<string, Cells> | undefined {
  const left = [...minor, ...(table?.price ? [...minorPrices, "rmse", "weight"] : [])];
  return table && Object.fromEntries(Object.entries(table).filter(([key]) => !left.includes(key)));
}

function wrapped(text: string, indent = ""): string {
  const line = new RegExp(`(.{1,${100 - indent.length}})(?: +|$)`, "g");
  return `${printable(text).replace(line, `$1\n${indent}`).trimEnd()}\n`;
}

function textTable({ title, head, rows, note }: TextTable): string {
  const columns = head.map((name, i) => ({
    texts: [name, ...rows.map(({ cells }) => cells[i] ?? "")],
    words: i === 0,
  }));
  return (title && wrapped(title)) + aligned(columns) + (note ? wrapped(note) : "");
}

export function documentText({ title, subtitle, answer, remarks, tables, lists }: Document): string {
  const entries = lists.map(
    ({ title, pairs = [], texts = [] }) =>
      wrapped(title) +
      [...pairs.map(([label, text]) => `${label}: ${text}`), ...texts]
        .map((text) => wrapped(`  ${text}`, "  "))
        .join(""),
  );
  const opening = [
    [title, subtitle].filter(Boolean).join(" · "),
    answer.map(plainText).join(" "),
    remarks.join(" "),
  ].filter(Boolean);
  return [...opening.map((text) => wrapped(text)), ...tables.flat().map(textTable), ...entries].join("\n");
}

export function conditionsText({ verdicts = {}, structure = [] }: Words): string {
  const lines = Object.values(verdicts).map(({ holds, question, answer, gist, otherwise = "" }) =>
    wrapped(
      `${holds === undefined ? "·" : holds ? "✓" : "!"} ${question} ${answer}. ${gist} ${holds === false ? otherwise : ""}`,
      "  ",
    ),
  );
  const figures = structure.map(([label, figure]) => wrapped(`  ${label}: ${figure}`));
  return lines.length + figures.length > 0 ? ["Structure conditions\n", ...lines, ...figures].join("") : "";
}

/** The answer as the page gives it: the sentence, what was read, the conditions and the table. */
export function reportOf(result: Result, words: Words, table: Record<string, Cells> | undefined): string {
  const { prices, pricing, input } = result;
  const one = prices?.price.length === 1;
  const inMoney =
    prices &&
    pricing &&
    input &&
    (one ? clientPriceSentence(prices, pricing, input) : bookPriceSentence(pricing, input));
  const years = one && input && yearsSentence(prices, input, periodNoun(input));
  return [
    inMoney && wrapped(plainText(inMoney)),
    years && wrapped(years),
    wrapped(plainText(words.sentence)),
    result.input && wrapped(`Read as: ${readingLine(result.input)}`),
    conditionsText(words),
    table && tableOf(table, result, words),
  ]
    .filter(Boolean)
    .join("\n");
}

export const readingLine = ({ reading, unusedColumns }: MethodResult["input"]): string =>
  unusedColumns.length > 0 ? `${reading}. Not counted: ${listed(unusedColumns)}` : reading;
