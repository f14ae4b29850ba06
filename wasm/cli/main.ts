#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { version } from "../../package.json" with { type: "json" };
import type { Cells } from "../api/columns.ts";
import { type Credence, loadFrom } from "../api/credence.ts";
import { models } from "../api/models.ts";
import type { MethodResult } from "../api/pricing.ts";
import { type Choice, Refusal } from "../api/refusal.ts";
import type { ModelResult } from "../api/results.ts";
import type { TableContent } from "../api/table.ts";
import { type Experience, tableEntries } from "../api/table-source.ts";
import { type Words, withPlainStructure } from "../api/words/words.ts";
import { harmless, printable } from "./aligned.ts";
import { type Command, parseCommand } from "./arguments.ts";
import { choiceLines } from "./choices.ts";
import { UsageError } from "./flags.ts";
import { generalHelp, modelHelp } from "./help.ts";
import { readTable } from "./input.ts";
import { formatResult } from "./output.ts";
import { conditionsText, documentText, mainColumns, readingLine, reportOf } from "./report.ts";

// In a function, so that the bundler leaves the files where they are.
const beside = (file: string): URL => new URL(file, import.meta.url);

function compileEngine(): WebAssembly.Module {
  // Later versions compile a function when it is first called, unasked.
  if (process.version.startsWith("v20."))
    process.getBuiltinModule("node:v8").setFlagsFromString("--wasm-lazy-compilation");
  return new WebAssembly.Module(readFileSync(beside("engine.wasm")));
}

/** Bühlmann–Straub's words for the same table, or none where it refuses that. */
function plainWords(credence: Credence, data: Experience, given: object): Words {
  const options = Object.fromEntries(Object.entries(given).filter(([key]) => key in tableEntries));
  try {
    return credence.inWords("buhlmannStraub", credence.buhlmannStraub(data, options), options);
  } catch (error) {
    if (error instanceof Refusal) return { sentence: [] };
    throw error;
  }
}

async function runModel({
  model,
  file,
  exposure,
  format: asked,
  verbose,
  options,
}: Extract<Command, { kind: "run" }>): Promise<void> {
  if (file === "-" && exposure === "-") throw new UsageError("Only one table can come from standard input.");
  // The risks' columns go from the engine straight back to it, as CSV.
  const typedColumns = asked === "csv" && "contenders" in models[model] && !models[model].mainTable;
  const [credence, table, exposureTable] = await Promise.all([
    loadFrom(compileEngine(), { typedColumns }),
    file && readTable(file),
    exposure && readTable(exposure),
  ]);
  const run = credence[model] as (
    ...parameters: unknown[]
  ) => ModelResult & Partial<MethodResult> & { risks?: Record<string, Cells> };
  const { takesTable, optionsFrom, tabulated, reportTable, minorColumns = [] } = models[model];
  const figures = table && optionsFrom ? credence.openTable(table as TableContent).figures() : undefined;
  const given = { ...options, ...(figures && optionsFrom?.(figures, options)) };
  const data = exposureTable ? { claims: table, exposure: exposureTable } : table;
  const result = takesTable ? run(data, given) : run(given);
  result.warnings.unshift(...(figures?.warnings ?? []));
  const rates = models[model].mainTable?.(result as never) ?? result.risks;
  const mainTable = result.prices ? { ...rates, ...result.prices } : rates;
  const format = asked === "table" && process.stdout.isTTY ? "report" : asked;
  if (format === "report") {
    const shown = verbose
      ? undefined
      : (reportTable?.(result as never) ?? mainColumns(mainTable, minorColumns));
    const document = models[model].document?.(result as never, given as never);
    let words = credence.inWords(model, result, given);
    if ("contenders" in models[model] && !words.structure)
      words = withPlainStructure(words, plainWords(credence, data as Experience, given));
    const text = document
      ? [documentText(document), conditionsText(words)].filter(Boolean).join("\n")
      : reportOf(result, words, shown);
    process.stdout.write(text + (verbose ? "\n" : ""));
  }
  if (format !== "report" || verbose) {
    for (const piece of formatResult(credence, result, mainTable, format, tabulated))
      process.stdout.write(process.stdout.isTTY ? harmless(piece) : piece);
  }
  if ((format === "table" || (format === "report" && models[model].document)) && result.input)
    report(`read: ${readingLine(result.input)}`);
  for (const { message, choices } of result.warnings) report(`warning: ${message}`, choices);
}

function report(message: string, choices: Choice[] = []): void {
  for (const line of [`credence: ${message}`, ...choiceLines(choices)])
    process.stderr.write(`${printable(line)}\n`);
}

async function main(): Promise<void> {
  const command = parseCommand(process.argv.slice(2));
  if (command.kind === "run") return runModel(command);
  if (command.kind === "version") return console.log(version);
  if (command.kind === "help")
    return void process.stdout.write(command.model ? modelHelp(command.model) : generalHelp());
  const { servePage } = await import("./serve.ts");
  console.log(`Credence is at ${await servePage(beside("../index.html"), command.port)} (Ctrl+C stops it)`);
}

// A reader such as `head` may stop listening early, which is no fault.
process.stdout.on("error", ({ code }: NodeJS.ErrnoException) => {
  if (code === "EPIPE" || process.exitCode === 3) return;
  process.exitCode = 3;
  report(
    `The output cannot be written${code === "ENOSPC" ? ": the disk is full" : ` (${code})`}. Send it elsewhere.`,
  );
});
// Without standard error, there is nowhere left to complain.
process.stderr.on("error", () => {});

main().catch((error: unknown) => {
  if (!(error instanceof Refusal || error instanceof UsageError)) throw error;
  report(error.message, error instanceof Refusal ? error.choices : []);
  process.exitCode = error instanceof Refusal ? 1 : 2;
});
