import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

export const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const fixturePath = (name) => fromRoot(`tests/fixtures/${name}`);
export const fixture = (name) => readFileSync(fixturePath(name));

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "credence-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function refusalOf(work) {
  try {
    work();
  } catch (error) {
    if (error.name === "Refusal") return error;
    throw error;
  }
  throw new Error("Nothing was refused.");
}

/** Relative to the largest expected value. */
export function expectNear(actual, expected, tolerance) {
  const allowed = tolerance * Math.max(...expected.map(Math.abs));
  expect(
    actual.map((value, i) =>
      value !== null && Math.abs(value - expected[i]) <= allowed ? expected[i] : value,
    ),
  ).toEqual(expected);
}
