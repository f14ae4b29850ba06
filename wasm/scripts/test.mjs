import { spawnSync } from "node:child_process";
import { lint } from "./linters.mjs";
import { npmTool, root, run } from "./run.mjs";
import { forTesting, setUp } from "./setup.mjs";
import { buildAll, configureSanitized } from "./steps.mjs";

setUp(forTesting);
buildAll();
await lint(false);
configureSanitized();
run("cmake", ["--build", "build/sanitized"]);

/** @type {[string, string[]][]} */
const suites = [
  ["ctest", ["--test-dir", "build/sanitized", "--parallel", "2", "--output-on-failure"]],
  [npmTool("vitest"), ["run", "--config", "tests/vitest.config.ts"]],
];
const passed = suites.map(
  ([program, parameters]) => spawnSync(program, parameters, { cwd: root, stdio: "inherit" }).status === 0,
);
process.exitCode = passed.every(Boolean) ? 0 : 1;
