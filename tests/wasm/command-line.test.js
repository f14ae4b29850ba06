import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { fixture, fixturePath, fromRoot } from "../support.js";

const run = (words, input) =>
  spawnSync(process.execPath, [fromRoot("dist/lib/cli.js"), ...words], { input, encoding: "utf8" });
const json = (words, input) => JSON.parse(run([...words, "--format", "json"], input).stdout);
const treaties = fixturePath("treaties-1970.csv");

test("prints a table, CSV or JSON", () => {
  expect(run(["buhlmann-straub", treaties]).stdout).toMatch(
    /collective +9\.37988\n.*^name +weight.*^2 +62 .* 17\.2495/ms,
  );
  expect(run(["buhlmann-straub", treaties, "--format=csv"]).stdout).toMatch(
    /^name,weight,mean,credibility,.*\n1,41,3\.07/,
  );
  expect(json(["buhlmann-straub", "-"], fixture("german.csv")).risks.name[0]).toBe("Müller Transporte");
});

test("flags stand for options, and win over --options", () => {
  const result = json([
    "buhlmann-straub",
    treaties,
    "--options",
    '{"within":1,"between":12.1}',
    "--within",
    "209",
    "--prior.mean",
    "-2",
    "--prior.k=25",
    "--weight",
    "weight",
  ]);
  expect([result.within, result.between, result.structureCondition.bound]).toEqual([209, 12.1, 0.08]);
  expect(
    json([
      "trimming",
      fixturePath("claims.csv"),
      "--exposure",
      fixturePath("exposure.csv"),
      "--minimum-cap",
      "20000",
    ]).cap,
  ).toBe(20000);
  expect(json(["power-mean", "--rebalance", treaties]).balance.holds).toBe(true);
  expect(
    json(["hierarchical", fixturePath("three-levels.csv"), "--levels", "region,sector"]).variances,
  ).toHaveLength(4);
  expect(json(["claim-counts", "--policies", "900,80,20", "--estimator", "moments"]).mean).toBeCloseTo(
    0.12,
    12,
  );
});

test("calculators take their small tables from a file", () => {
  const counts = json(["claim-counts", "-"], "Claims;Policies\n0;1.900,0\n1;80\n3+;20\nTotal;2.000");
  expect(counts.observed).toEqual([1900, 80, 0, 20]);
  expect(counts.warnings.map(({ code }) => code)).toEqual(["totals-skipped", "open-class"]);
  const scale = "Class\tLevel\t0 claims\t1 or more\n2\t100%\t1\t2\n1\t50%\t1\t2";
  expect(json(["bonus-malus", "-", "--scale.start", "2", "--frequency", "0.2"], scale).meanLevel).toBeCloseTo(
    100 - 50 * Math.exp(-0.2),
    10,
  );
  expect(json(["spread-loss", "-"], "Year,Premium,Losses\n2022,1000,60\n2021,1000,0").burningCost).toEqual([
    0, 0.03,
  ]);
});

test("refused input ends with status 1, wrong usage with 2, and both speak on standard error", () => {
  const outcome = (...parameters) => {
    const { status, stdout, stderr } = run(...parameters);
    return `${status} ${stdout}|${stderr}`;
  };
  expect(outcome(["buhlmann-straub", "-"], "risk,ratio\nA,1\nA,2")).toMatch(/^1 \|credence: Only one risk/);
  expect(outcome(["buhlmann-straub", treaties, "--options", '{"cap":1}'])).toMatch(/^1 \|.*no option “cap”/);
  for (const words of [
    ["nonsense"],
    ["buhlmann-straub"],
    ["buhlmann-straub", "missing.csv"],
    ["buhlmann-straub", treaties, "--cap", "1"],
    ["bayes", "--options", "{"],
    ["bayes", "--format", "xml"],
  ]) {
    expect(outcome(words)).toMatch(/^2 \|credence: /);
  }
  expect(outcome(["buhlmann-straub", fixturePath("title-and-total.csv"), "--format", "csv"])).toMatch(
    /^0 name.*\|credence: warning: Totals/s,
  );
});

test("has help and a version", () => {
  expect(run(["--help"]).stdout).toMatch(/reporting-policy +Should I report/);
  expect(run(["trimming", "--help"]).stdout).toMatch(/--estimator +optimal \| proportional/);
  expect(run(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
