// npm run bench [-- PART…] prints the figures behind docs/performance.md, each beside its goal.
import { spawnSync } from "node:child_process";
import { onPath, run } from "../../scripts/run.mjs";
import { forTesting, setUp } from "../../scripts/setup.mjs";
import { buildAll, configureNative } from "../../scripts/steps.mjs";
import {
  buhlmannStraubAgainstR,
  layoutsAgainstR,
  layoutsOfBook,
  structuredModelsAgainstR,
} from "./against-r.js";
import { capAndLoading, tenfold, tenfoldColumns } from "./growth.js";
import { thePage, theRenewal } from "./page.js";

const hasRPackage = (name) => () => spawnSync("Rscript", ["-e", `library(${name})`]).status === 0;

setUp({
  ...forTesting,
  time: () => onPath("time"),
  "r-cran-actuar": hasRPackage("actuar"),
  "r-cran-data.table": hasRPackage("data.table"),
});
await buildAll();
// With its optimiser, GCC 12 warns wrongly inside std::sort and std::string.
configureNative("build/release", "-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_CXX_FLAGS=-w");
run("cmake", ["--build", "build/release", "--target", "native_bench"]);

const { load } = await import("../../dist/lib/index.js");
const parts = {
  r: buhlmannStraubAgainstR,
  layouts: layoutsAgainstR,
  books: layoutsOfBook,
  columns: tenfoldColumns,
  models: structuredModelsAgainstR,
  growth: tenfold,
  limits: capAndLoading,
  page: thePage,
  renewal: theRenewal,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
console.log("\n| Work | Figures | Measured | Goal | |\n| --- | --- | --- | --- | --- |");
for (const name of chosen) await parts[name](load);
