import { spawnSync } from "node:child_process";
import { copyFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { load } from "../../dist/lib/index.js";
import { expectNear, fixturePath, fromRoot, scratchFolder } from "../support.js";

const textOf = (page) => readFileSync(fromRoot(page), "utf8");
const blocksOf = (page, language) =>
  Array.from(textOf(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs")), ([, block]) => block);

test("the layouts in the manual give one portfolio", async () => {
  const credence = await load();
  const tables = blocksOf("docs/input.md", "csv");
  expect(tables).toHaveLength(8);
  for (const table of tables) {
    const { risk, ratio, weight } = credence.experience(table).rows;
    expect({ risk, weight }).toEqual({
      risk: ["Acme", "Acme", "Beta", "Beta"],
      weight: [100, 200, 300, 400],
    });
    expectNear(ratio, [0.5, 0.6, 0.8, 0.9], 1e-15);
  }
});

const pages = [
  "README.md",
  ...readdirSync(fromRoot("docs"))
    .filter((page) => page.endsWith(".md"))
    .map((page) => `docs/${page}`),
];

/** As at a terminal, in a folder that holds the files which the manual and the help name. */
function outputOf(commandLines) {
  const cwd = scratchFolder();
  cpSync(fromRoot("examples"), join(cwd, "examples"), { recursive: true });
  copyFileSync(fixturePath("three-levels.csv"), join(cwd, "experience.csv"));
  copyFileSync(fromRoot("examples/one-client.csv"), join(cwd, "client.csv"));
  for (const name of ["claims.csv", "exposure.csv"]) copyFileSync(fixturePath(name), join(cwd, name));
  writeFileSync(
    join(cwd, "two-treaties.csv"),
    blocksOf("docs/input.md", "csv")[0].replaceAll("Acme", "A").replaceAll("Beta", "B"),
  );
  const script = `credence() { "$NODE" --import 'data:text/javascript,process.stdout.isTTY=true' "$CLI" "$@"; }\n${commandLines}`;
  const env = {
    NODE: process.execPath,
    CLI: fromRoot("dist/lib/cli.js"),
    LANG: "en_GB.UTF-8",
    PATH: process.env.PATH,
  };
  const { status, stdout, stderr } = spawnSync("/bin/sh", ["-ec", script], { cwd, env, encoding: "utf8" });
  expect(status, stderr).toBe(0);
  return stdout + stderr;
}

const worked = pages.flatMap((page) =>
  blocksOf(page, "console").map((block) => ({
    page,
    block,
    command: /^\$ ((?:.*\\\n)*.*)\n/.exec(block)[1],
  })),
);

test.for(worked)("$page shows what this prints: $command", ({ page, block, command }) => {
  const now = `$ ${command}\n${outputOf(command)}`;
  if (process.env.CREDENCE_UPDATE_MANUAL)
    writeFileSync(
      fromRoot(page),
      textOf(page).replace(`${block}\`\`\``, () => `${now}\`\`\``),
    );
  else expect(block).toBe(now);
});

test("every model has a worked example", () => {
  const shown = new Set(worked.map(({ command }) => command.split(" ")[1]));
  expect(
    Object.values(help)
      .map(({ example }) => example.split(" ")[1])
      .filter((model) => !shown.has(model)),
  ).toEqual([]);
});

test("the manual's links lead to a file and a heading", () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-");
  for (const page of pages) {
    for (const [, file, anchor] of textOf(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const target = textOf(file ? join(dirname(page), file) : page);
      const anchors = Array.from(target.matchAll(/^#+ (.*)/gm), ([, heading]) => anchorOf(heading));
      if (anchor) expect(anchors, page).toContain(anchor);
    }
  }
});

const help = JSON.parse(readFileSync(fromRoot("build/help.json"), "utf8"));

test.for(Object.entries(help))(
  "%s explains each option, and its example gives a sentence",
  ([, { example, options }]) => {
    expect(Object.keys(options).filter((option) => !option.includes(".") && !options[option])).toEqual([]);
    const output = outputOf(`${example} --format report; credence ${example.split(" ")[1]} --help`);
    expect(output).toMatch(/^[A-Z][^\n]{20,}/);
    expect(output).toContain(example);
    expect(output).not.toMatch(/undefined|NaN/);
  },
);
