import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { npmTool, root, run } from "./run.mjs";
import { emscriptenEnvironment } from "./setup.mjs";

/** @param {boolean} quick Skips the optimiser of the linked module. */
export async function buildEngine(quick) {
  const environment = emscriptenEnvironment();
  const link = `-DCREDENCE_QUICK_LINK=${quick ? "ON" : "OFF"}`;
  run("emcmake", ["cmake", "-S.", "-Bbuild/wasm", "-GNinja", "--log-level=WARNING", link], environment);
  run("cmake", ["--build", "build/wasm"], environment);
  // Deflated first, because base 64 of the raw module would compress a third worse in transit.
  const binary = readFileSync(join(root, "build/wasm/engine.wasm"));
  // Zopfli packs 5 % tighter than Node's zlib. It is imported here, since the set-up may only just have installed it.
  const { zlibAsync } = await import("@gfx/zopfli");
  const packed = await zlibAsync(binary, { numiterations: 5 });
  writeFileSync(join(root, "build/wasm/engine-packed.txt"), Buffer.from(packed).toString("base64"));
}

export function buildLibrary() {
  run(process.execPath, ["scripts/help-texts.mjs"]);
  run(npmTool("vite"), ["build", "--config", "scripts/vite.library.ts"]);
  copyFileSync(join(root, "build/wasm/engine.wasm"), join(root, "dist/lib/engine.wasm"));
  chmodSync(join(root, "dist/lib/cli.js"), 0o755);
}

export function buildTypes() {
  rmSync(join(root, "dist/types"), { recursive: true, force: true });
  run(npmTool("tsc"), ["--project", "scripts/tsconfig.types.json"]);
}

export function buildPage() {
  run(npmTool("vite"), ["build", "--config", "scripts/vite.page.ts"]);
}

export async function buildAll(quick = false) {
  await buildEngine(quick);
  buildLibrary();
  if (!quick) buildTypes();
  buildPage();
}

/**
 * @param {string} folder
 * @param {string[]} settings
 */
export function configureNative(folder, ...settings) {
  run("cmake", ["-S.", `-B${folder}`, "-GNinja", "--log-level=WARNING", ...settings]);
}

export const configureSanitized = () => configureNative("build/sanitized", "-DCREDENCE_SANITIZE=ON");
