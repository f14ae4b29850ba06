import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bookLayouts } from "../book-layouts.js";
import { experienceFile, folder, otherLayouts, write } from "./files.js";
import { median, once, report, short, warm } from "./measure.js";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const oneThread = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
const rOutput = `${folder}actuar.csv`;

function runR(model, file, runs) {
  const printed = execFileSync("Rscript", [beside("actuar.R"), model, file, `${runs}`, rOutput], {
    env: oneThread,
    encoding: "utf8",
  });
  const times = printed
    .trim()
    .split("\n")
    .map((line) => line.split(" ").map(Number));
  return { all: median(times.map(([all]) => all)), fit: median(times.map(([, fit]) => fit)) };
}

function requireAgreement(model, { name, premium }) {
  const theirs = new Map(
    readFileSync(rOutput, "utf8")
      .split("\n")
      .map((line) => line.split(",")),
  );
  const gap = name.reduce(
    (widest, risk, i) => Math.max(widest, Math.abs(premium[i] / theirs.get(risk) - 1)),
    0,
  );
  if (!(gap < 1e-9)) throw new Error(`The premiums of ${model} differ from actuar's by ${gap}.`);
  console.log(
    `| Premiums of ${model} against actuar's | largest relative gap | ${gap.toExponential(0)} | < 1e-9 | met |`,
  );
}

/** Its time in milliseconds and its peak in bytes, by GNU time. */
function runWhole(...command) {
  const output = openSync(`${folder}output.csv`, "w");
  let printed;
  const time = once(() => {
    printed = spawnSync("time", ["--format=%M", ...command], {
      env: oneThread,
      stdio: ["ignore", output, "pipe"],
    });
  });
  closeSync(output);
  if (printed.status !== 0) throw new Error(`${command.join(" ")} failed: ${printed.stderr}`);
  return { time, peak: 1024 * Number(`${printed.stderr}`.trim().split("\n").at(-1)) };
}

const against = (ours, theirs) => `${short(ours)} ms against ${short(theirs)} ms`;

const runCommand = (file) =>
  runWhole(process.execPath, beside("../../dist/lib/cli.js"), "buhlmann-straub", file, "--format", "csv");

/** The times and then the peaks, each of ours and of R's. */
function wholeCommands(file) {
  const pairs = Array.from({ length: 9 }, () => [
    runCommand(file),
    runWhole("Rscript", beside("actuar.R"), "buhlmann-straub", file, "1", rOutput),
  ]);
  return ["time", "peak"].map((key) => [0, 1].map((side) => median(pairs.map((pair) => pair[side][key]))));
}

function nativeTime(file) {
  const printed = execFileSync(beside("../../build/release/tests/native_bench"), [file, "5"], {
    // Like WebAssembly, it keeps the memory that it has taken.
    env: { MALLOC_MMAP_MAX_: "0", MALLOC_TRIM_THRESHOLD_: "2000000000" },
    encoding: "utf8",
  });
  return median(printed.trim().split("\n").map(Number));
}

export async function buhlmannStraubAgainstR(load) {
  const [credence, ofPage] = [await load(), await load({ typedColumns: true })];
  const file = experienceFile(100_000);
  const bytes = readFileSync(file);
  const { risks } = credence.buhlmannStraub(bytes);
  const enginePeak = credence.memory().reserved;
  const table = ofPage.openTable(bytes);

  // In turns, so that a busy spell of the machine meets all.
  const rounds = Array.from({ length: 5 }, () => ({
    ...runR("buhlmann-straub", file, 5),
    ours: warm(() => credence.buhlmannStraub(bytes), 5),
    refit: warm(() => ofPage.buhlmannStraub(table, { pricing: { range: false } }), 15),
    native: nativeTime(file),
  }));
  const typical = (key) => median(rounds.map((round) => round[key]));
  const r = { all: typical("all"), fit: typical("fit") };
  const [all, refit, native] = ["ours", "refit", "native"].map(typical);
  requireAgreement("buhlmann-straub", risks);
  report("Bytes to premiums, against R", against(all, r.all), all / r.all, { most: 0.35 });

  const [[command, script], [peak, rPeak]] = wholeCommands(file);
  report("The whole command, against the R script", against(command, script), command / script, {
    most: 0.6,
  });
  report("Its peak memory", `${short(peak / 1e6)} MB against ${short(rPeak / 1e6)} MB`, peak / rPeak, {
    most: 1,
  });

  report("A refit as the page makes it, with prices, against `cm()`", against(refit, r.fit), r.fit / refit, {
    least: 10,
    unit: "×",
  });
  const forecast = warm(() => ofPage.forecast(table, { explain: [] }));
  report("A forecast, against `cm()`", against(forecast, r.fit), forecast / r.fit, { most: 3 });
  const opened = credence.openTable(bytes);
  const explained = warm(() => credence.forecast(opened), 5);
  report("The same, with the weight of every period", against(explained, r.fit), explained / r.fit, {
    most: 3,
  });

  report("WebAssembly against native", against(all, native), all / native, { most: 1.5 });

  const size = statSync(file).size / 1e6;
  const most = Math.round(4 * size + 64);
  report("Peak memory of the engine", `a file of ${short(size)} MB`, enginePeak / 1e6, { most, unit: " MB" });
}

export async function layoutsAgainstR(load) {
  const credence = await load();
  const { byPeriod, shuffled, wide } = otherLayouts(100_000);
  for (const [layout, file, most] of [
    ["sorted by period", byPeriod, 0.65],
    ["shuffled", shuffled, 0.65],
    ["in actuar's wide layout", wide, 0.8],
  ]) {
    const [[command, script]] = wholeCommands(file);
    requireAgreement(`the table ${layout}`, credence.buhlmannStraub(readFileSync(file)).risks);
    report(`The whole command, ${layout}`, against(command, script), command / script, { most });
  }
}

/** R would need a script for each, so these are held against the plain list. */
export function layoutsOfBook() {
  const layouts = Object.entries(bookLayouts(50_000));
  const files = layouts.map(([, lines], i) => write(`layout-${i}.csv`, lines));
  const rounds = Array.from({ length: 5 }, () => files.map((file) => runCommand(file).time));
  const [plain, ...others] = files.map((_, i) => median(rounds.map((round) => round[i])));
  for (const [i, time] of others.entries())
    report(`50,000 clients ${layouts[i + 1][0]}`, against(time, plain), time / plain, { most: 2 });
}

export async function structuredModelsAgainstR(load) {
  const credence = await load();
  for (const [model, file] of [
    ["hierarchical", experienceFile(100_000, true)],
    ["regression", experienceFile(10_000)],
  ]) {
    const r = runR(model, file, 1);
    const table = credence.openTable(readFileSync(file));
    requireAgreement(model, credence[model](table).risks);
    const fit = warm(() => credence[model](table));
    report(`A ${model} fit, against \`cm()\``, against(fit, r.fit), r.fit / fit, { least: 100, unit: "×" });
    table.close();
  }
}
