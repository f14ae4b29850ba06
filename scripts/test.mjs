import { lintQuickly } from "./linters.mjs";
import { attempt, capture, fail, npmTool } from "./run.mjs";
import { forTesting, setUp } from "./setup.mjs";
import { buildAll } from "./steps.mjs";

setUp(forTesting);
// Beside the page's build, whose linking, bundling and type check use one core only.
const testingCore = capture(process.execPath, ["scripts/test-core.mjs"]);
await buildAll();
lintQuickly(false);
const core = await testingCore;
console.error(core.output);

const { status } = attempt(npmTool("vitest"), ["run", "--config", "tests/vitest.config.ts"], {
  stdio: "inherit",
});
if (!core.ok) fail("The core's build, clang-tidy or the core's tests failed; see above the other tests.");
process.exitCode = status === 0 ? 0 : 1;
