import { spawn, spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a program in the project's root, and ends the script if it fails. Its output goes to standard
 * error, because npm reads standard output while it packs.
 * @param {string} program
 * @param {string[]} parameters
 * @param {Record<string, string>} [environment]
 */
export function run(program, parameters, environment = {}) {
  const { status } = spawnSync(program, parameters, {
    cwd: root,
    stdio: [0, 2, 2],
    env: { ...process.env, ...environment },
  });
  if (status !== 0) fail(`Failed: ${program} ${parameters.slice(0, 6).join(" ")}`);
}

/**
 * @param {string} program
 * @param {string[]} parameters
 * @returns {Promise<{ ok: boolean, output: string }>}
 */
export function capture(program, parameters) {
  const child = spawn(program, parameters, { cwd: root });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }
  return new Promise((resolve) => child.on("close", (status) => resolve({ ok: status === 0, output })));
}

/** @param {string} tool A program that npm installed. */
export const npmTool = (tool) => join(root, "node_modules/.bin", tool);

/**
 * @param {string[]} programs
 * @returns {string | undefined} The path of the first that is installed.
 */
export function onPath(...programs) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return programs
    .flatMap((program) => folders.map((folder) => join(folder, program)))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}
