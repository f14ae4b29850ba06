import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { fixturePath, fromRoot, scratchFolder } from "../support.js";

const program = `
import { type BuhlmannStraubResult, load } from "credence";
const credence = await load();
const result: BuhlmannStraubResult = credence.buhlmannStraub("risk,ratio\\nA,1\\nA,3\\nB,7\\nB,9", { estimator: "unbiased" });
console.log(result.collective);
// @ts-expect-error: the types know the options
export const wrong = () => credence.buhlmannStraub("", { estimator: "none" });
`;

test("the packed tarball serves the page, prices a file, and imports with types", async () => {
  // npm would run the build again if it packed the checkout itself.
  const source = scratchFolder();
  const { scripts, ...manifest } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));
  cpSync(fromRoot("dist"), join(source, "dist"), { recursive: true });
  writeFileSync(join(source, "package.json"), JSON.stringify(manifest));

  const folder = scratchFolder();
  const run = (command, ...words) =>
    execFileSync(command, words, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  writeFileSync(join(folder, "package.json"), '{"type":"module"}');
  run("npm", "install", "--prefer-offline", "--no-audit", `./${run("npm", "pack", source).trim()}`);

  const command = join(folder, "node_modules/.bin/credence");
  expect(run(command, "buhlmann-straub", fixturePath("treaties-1970.csv"))).toMatch(/9\.37988/);

  writeFileSync(join(folder, "program.ts"), program);
  run(
    fromRoot("node_modules/.bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "program.ts",
  );
  expect(run(process.execPath, "program.js")).toBe("5\n");

  const server = spawn(command, ["--port", "0"]);
  onTestFinished(() => server.kill());
  const [address] = /http:\S+/.exec(await once(server.stdout, "data"));
  expect(await (await fetch(address)).text()).toContain("connect-src 'none'");
  expect((await fetch(`${address}package.json`)).status).toBe(404);
});
