import { clangTidy } from "./linters.mjs";
import { run } from "./run.mjs";
import { configureSanitized } from "./steps.mjs";

configureSanitized();
run("cmake", ["--build", "build/sanitized"]);
await clangTidy();
run("ctest", ["--test-dir", "build/sanitized", "--parallel", "2", "--output-on-failure"]);
