import { join } from "node:path";
import { clangTidy } from "./linters.mjs";
import { root, run } from "./run.mjs";
import { configureSanitized } from "./steps.mjs";

configureSanitized();
run("cmake", ["--build", "build/sanitized"]);
await clangTidy();
// In one process, since the sanitizers take longer to start than most tests to run.
run(join(root, "build/sanitized/tests/core_tests"), ["--gtest_brief=1"]);
