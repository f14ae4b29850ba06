import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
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

test("a range is read alone, and the flags of a question settle it", () => {
  const sheet =
    "Budget,1,2,3\n\nYear,Premium,Paid,Recoveries,IBNR\n2021,100,50,10,5\n2022,200,90,30,15\n\nSpare,7,8,9";
  const words = ["experience", "-", "--range", "A3:E5"];
  const { stderr } = run(words, sheet);
  const flagsOf = (label) => stderr.match(new RegExp(`${label} +(--.*)`))[1].split(" ");
  const settled = (label) => json([...words, ...flagsOf(label), ...flagsOf("Leave it out")], sheet);
  expect(settled("Deduct it")).toMatchObject({ rows: { ratio: [0.4, 0.3] }, warnings: [] });
  expect(settled("Do not deduct it")).toMatchObject({ rows: { ratio: [0.5, 0.45] }, warnings: [] });
});

test("the flags that leave a second column out keep the first one out", () => {
  const sheet = 'Year,Premium,Incurred,"IBNR, gross",Uplift\n2021,1000,500,20,1\n2022,2000,1400,90,1.1';
  const { stderr } = run(["experience", "-", "--ignore", "IBNR, gross"], sheet);
  expect(stderr).toContain('--ignore "IBNR, gross" --ignore Uplift');
  expect(json(["experience", "-", "--ignore", "IBNR, gross", "--ignore", "Uplift"], sheet).warnings).toEqual(
    [],
  );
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
  expect(outcome(["buhlmann-straub", "-"], "risk,ratio\nA,1\nA,2")).toMatch(/^1 \|credence: Only one client/);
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

const atTerminal = (words) =>
  spawnSync(
    process.execPath,
    ["--import", "data:text/javascript,process.stdout.isTTY=true", fromRoot("dist/lib/cli.js"), ...words],
    { encoding: "utf8", env: { LANG: "en_GB.UTF-8" } },
  ).stdout;

test("at a terminal it reads like the page, and --verbose adds the rest", () => {
  const report = atTerminal(["buhlmann-straub", treaties]);
  expect(report).toMatch(
    /^These 7 risks clearly differ.*^Read as: .*^✓ Do these risks really differ\? Yes.*^Risk +Past exposure +Own mean +Credibility +Expected ratio/ms,
  );
  expect(report).not.toContain("betweenRaw");
  expect(atTerminal(["buhlmann-straub", "--verbose", treaties])).toMatch(/^These 7 risks.*betweenRaw/s);
  expect(atTerminal(["buhlmann-straub", treaties, "--format", "csv"])).toMatch(/^name,weight/);
});

const inShell = (script) =>
  spawnSync("bash", ["-c", `credence() { "$NODE" "$CLI" "$@"; }; ${script}`], {
    env: { ...process.env, NODE: process.execPath, CLI: fromRoot("dist/lib/cli.js"), TABLE: treaties },
    encoding: "utf8",
  });

test("a reader that stops early is no fault", () => {
  expect(inShell('set -o pipefail; credence buhlmann-straub "$TABLE" 2>&1 | true').status).toBe(0);
});

test.runIf(existsSync("/dev/full"))("a full disk gets one sentence", () => {
  const { status, stderr } = inShell('credence buhlmann-straub "$TABLE" --format csv > /dev/full');
  expect([status, stderr]).toEqual([
    3,
    "credence: The output cannot be written: the disk is full. Send it elsewhere.\n",
  ]);
});

test("has help and a version", () => {
  expect(run(["--help"]).stdout).toMatch(/reporting-policy +Should I report/);
  expect(run(["trimming", "--help"]).stdout).toMatch(/--estimator +optimal \| proportional/);
  expect(run(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

const book = `Client,Line,Basis,Year,Premium,Rated premium,Paid,"Open, net"
A,Motor,Gross,2021,100,4,50,10
A,Motor,Gross,2022,100,4,70,20
B,Motor,Gross,2021,200,5,10,0
B,Motor,Gross,2022,200,5,30,5
B,Motor,Net,2022,150,5,20,5
C,Fire,Gross,2022,900,1,0,0`;
const rowsOf = (...words) => json(["experience", "-", ...words], book).rows;

test("says what was read beside its table, but not beside CSV or JSON", () => {
  const text =
    "Client,Year,Premium,Paid,Outstanding\nA,2021,100,50,10\nA,2022,100,70,20\nB,2021,200,10,0\nB,2022,200,30,5";
  expect(run(["buhlmann-straub", "-"], text).stderr).toBe(
    "credence: read: Losses = Paid + Outstanding, over Premium, for each Client and Year\n",
  );
  expect(run(["buhlmann-straub", "-", "--format", "csv"], text).stderr).toBe("");
});

test("the flags that it prints for a choice take that choice", () => {
  const printed = run(["experience", "-"], book).stderr;
  const taken = (label) => {
    const flags = printed
      .split("\n")
      .find((line) => line.startsWith(`  ${label}  `))
      .slice(label.length + 2);
    const script = `"$NODE" "$CLI" experience - --format json ${flags}`;
    const env = { NODE: process.execPath, CLI: fromRoot("dist/lib/cli.js") };
    return JSON.parse(spawnSync("/bin/sh", ["-c", script], { env, input: book }).stdout).input.reading;
  };
  expect(taken("Against Rated premium")).toContain("over Rated premium");
  expect(taken("Losses = Paid + Open, net")).toContain("Losses = Paid + Open, net, over Premium");
});

test("repeated filters and losses add up, and any other repeated flag is refused", () => {
  const motorGross = [100, 100, 200, 200];
  expect(rowsOf("--filter", "Line=Motor", "--filter", "Basis=Gross").weight).toEqual(motorGross);
  expect(
    rowsOf(
      "--filter",
      '{"column":"Line","values":["Motor"]}',
      "--options",
      '{"filter":{"column":"Basis","values":["Gross"]}}',
    ).weight,
  ).toEqual(motorGross);
  expect(
    rowsOf(
      "--filter.column",
      "Line",
      "--filter.values",
      "Motor",
      "--filter.column",
      "Basis",
      "--filter.values",
      "Gross",
    ).weight,
  ).toEqual(motorGross);
  expect(rowsOf("--filter.values", "2021", "--filter.column", "Year").weight).toEqual([100, 200]);
  expect(rowsOf("--loss", "Paid", "--loss", "Open, net").ratio[0]).toBe(0.6);
  expect(rowsOf("--skip-rows", "2", "--skip-rows", "3,7").risk).toEqual(["B", "B"]);
  expect(rowsOf("--no-risk", "--no-weight", "--loss", "Paid").ratio).toEqual([60, 120]);
  for (const words of [
    ["--weight", "Premium", "--weight", "Rated premium"],
    ["--weight", "Premium", "--no-weight"],
    ["--format=csv", "--format=json"],
  ]) {
    const { status, stderr } = run(["experience", "-", ...words], book);
    expect([status, stderr]).toEqual([2, expect.stringContaining("Give it once")]);
  }
});
