import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { attempt, capture, fail, npmTool, root, run } from "./run.mjs";
import { configureSanitized } from "./steps.mjs";

const cppFiles = () =>
  ["core", "wasm/bindings", "tests"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(h|cpp)$/.test(name))
      .map((name) => join(folder, name)),
  );

/**
 * clang-tidy spends nearly all its time in the standard headers, so it takes each folder as one unit, and
 * all the core's tests as another. Names must be distinct within a unit, in anonymous namespaces too.
 */
function unitsByFolder() {
  const sources = cppFiles().filter((file) => file.endsWith(".cpp"));
  /** @param {string} file */
  const unitOf = (file) =>
    dirname(file)
      .replace(/[\\/]/g, "-")
      .replace(/^(tests-core)-.*/, "$1");
  mkdirSync(join(root, "build/lint"), { recursive: true });
  return [...new Set(sources.map(unitOf))].map((name) => {
    const unit = `build/lint/${name}.cpp`;
    const includes = sources.filter((file) => unitOf(file) === name).map((file) => `#include "${file}"\n`);
    writeFileSync(join(root, unit), includes.join(""));
    return unit;
  });
}

export async function clangTidy() {
  configureSanitized();
  const common = ["-std=c++20", `-I${root}`, "-isystem", "build/sanitized/include", "-DEIGEN_NO_IO"];
  const target = attempt("em++", ["--cflags"]).stdout.trim().split(/\s+/);
  const units = unitsByFolder();
  let clean = true;
  const work = async () => {
    for (let unit = units.pop(); unit; unit = units.pop()) {
      const flags = unit.includes("wasm-") ? [...common, ...target] : common;
      const { ok, output } = await capture("clang-tidy", ["--quiet", unit, "--", ...flags]);
      if (!ok) console.error(output);
      clean &&= ok;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (!clean) fail("clang-tidy found faults.");
}

/**
 * All but clang-tidy.
 * @param {boolean} fix Reformats the files, and checks nothing further.
 */
export function lintQuickly(fix) {
  run("clang-format", [...(fix ? ["-i"] : ["--dry-run", "--Werror"]), ...cppFiles()]);
  run(npmTool("biome"), ["check", "--error-on-warnings", ...(fix ? ["--write"] : [])]);
  if (!fix) run(npmTool("tsc"), []);
}
