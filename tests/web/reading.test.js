import { expect, test } from "vitest";
import { fixturePath } from "../support.js";
import {
  button,
  column,
  downloaded,
  headline,
  holdEngine,
  openFiles,
  openPage,
  paste,
  settled,
  textOf,
} from "./browser.js";

const book = `Client\tYear\tPremium\tPaid\tOutstanding
A\t2021\t1,000\t500\t0
A\t2022\t1,000\t400\t300
B\t2021\t1,000\t100\t0
B\t2022\t1,000\t100\t200`;
const client = "Year\tPremium\tWeight\tLosses\n2021\t100\t4\t90\n2022\t200\t6\t120";
const claims =
  "Client\tDate of loss\tClaim no\tAmount\nA\t20/08/2021\tC1\t100\nA\t13/02/2022\tC2\t300\nB\t09/05/2022\tC3\t50";
const exposure = "Client\tYear\tVehicles\nA\t2021\t10\nA\t2022\t10\nB\t2021\t5\nB\t2022\t5";
const line = (page) => textOf(page, ".reading-line");
const openProject = (page, json) =>
  openFiles(page, { name: "work.json", mimeType: "application/json", buffer: Buffer.from(json) });

async function savedProject(page) {
  await settled(page);
  await button(page, "Share").click();
  return JSON.parse(await downloaded(page, "Save"));
}

test("the line says what was read, in print too, and each part opens its choice", async () => {
  const page = await openPage();
  await paste(page, book);
  await line(page).toBe("Losses = Paid + Outstanding, over Premium, for each Client and Year");
  await column(page, "Own mean").toEqual(["60.0%", "20.0%"]);
  expect(await page.locator(".reading .message").count()).toBe(0);
  await button(page, "Paid + Outstanding").click();
  await page.getByRole("checkbox", { name: "Outstanding" }).uncheck();
  await column(page, "Own mean").toEqual(["45.0%", "10.0%"]);
  await button(page, "Client").click();
  await page.locator(".reading-editor").getByLabel("Client").selectOption({ label: "None: one client" });
  await line(page).toBe(
    "Losses = Paid, over Premium, for one client and each Year. Not counted: Outstanding",
  );
  await page.emulateMedia({ media: "print" });
  expect(await page.locator(".reading-line").innerText()).toContain("Paid");
  expect(await page.locator(".reading-editor").isVisible()).toBe(false);
});

test("the premiums of several sections are added up, and one section is priced over its own", async () => {
  const page = await openPage();
  await paste(
    page,
    "Client,Year,Hull premium,Cargo premium,Hull losses,Cargo losses\n" +
      "A,2021,600,400,300,40\nA,2022,600,400,120,440\nB,2021,500,500,400,100\nB,2022,500,500,200,700",
  );
  await column(page, "Own mean").toEqual(["45.0%", "70.0%"]);
  await button(page, "Losses = Hull losses; Against Hull premium").click();
  await line(page).toBe(
    "Losses = Hull losses, over Hull premium, for each Client and Year. Not counted: Cargo premium and Cargo losses",
  );
  await column(page, "Own mean").toEqual(["35.0%", "60.0%"]);
  expect(await page.locator(".reading .message").count()).toBe(0);
});

test("a choice stands while the engine is busy, and the next one builds on it", async () => {
  const page = await openPage();
  const rows = book.split("\n").map((row, i) => `${row}\t${i === 0 ? "IBNR" : 10 * i}`);
  await paste(page, rows.join("\n"));
  await button(page, "Paid + Outstanding").click();
  await settled(page);
  const release = await holdEngine(page);
  const ticks = ["Outstanding", "IBNR"].map((name) => page.getByRole("checkbox", { name }));
  for (const tick of ticks) await tick.click();
  const weight = page.getByLabel("Measured against");
  await weight.selectOption({ label: "None: all alike" });
  await page.evaluate(() => new Promise(requestAnimationFrame));
  expect(await Promise.all(ticks.map((tick) => tick.isChecked()))).toEqual([false, true]);
  expect(await weight.locator(":checked").textContent()).toBe("None: all alike");
  await release();
  await column(page, "Own mean").toEqual(["465.0", "135.0"]);
});

test("a question has a button for each choice, outlasts a reload, and goes once it is answered", async () => {
  const page = await openPage();
  await paste(page, client);
  await headline(page).toContain("70.0%");
  await expect
    .poll(() => page.evaluate(() => JSON.parse(sessionStorage.credence ?? "{}").readAs?.data.columns.weight))
    .toBe("Premium");
  await page.reload();
  await button(page, "Against Weight").click();
  await headline(page).toContain("stands at 21");
  expect(await page.locator(".questions").count()).toBe(0);
});

test.for([
  ["claims", [claims, exposure]],
  ["exposure", [exposure, claims]],
])("dated claims pair with their exposure, the %s first", async ([, [first, second]]) => {
  const page = await openPage();
  await paste(page, first);
  await textOf(page, ".message.hint").toContain("exposure table");
  await paste(page, second);
  await line(page).toBe(
    "Single claims = Amount, by Client and Date of loss; over Vehicles, for each Client and Year",
  );
  await column(page, "Own mean").toEqual(["20.0", "5.0"]);
});

test("several filters all hold", async () => {
  const page = await openPage();
  const rows = ["Motor\tGross", "Motor\tNet", "Fire\tGross"].flatMap((kind, k) =>
    book
      .split("\n")
      .slice(1)
      .map((row) => `${row.replace("1,000", `${k + 1},000`)}\t${kind}`),
  );
  await paste(page, [`${book.split("\n")[0]}\tLine\tBasis`, ...rows].join("\n"));
  await button(page, "Only Line = Motor").click();
  await button(page, "Only Basis = Net").click();
  await line(page).toContain("where Line is Motor and Basis is Net");
  await column(page, "Own mean").toEqual(["30.0%", "10.0%"]);
});

test("work of format 1 keeps the figures that it was saved with, and is offered today's reading", async () => {
  const page = await openPage();
  await openFiles(page, fixturePath("version-1-paid.credence.json"));
  await column(page, "Own mean").toEqual(["45.0%", "10.0%"]);
  await textOf(page, ".reading .message").toContain("Losses = Paid + Outstanding");

  const other = await openPage();
  await openProject(other, JSON.stringify(await savedProject(page)));
  await column(other, "Own mean").toEqual(["45.0%", "10.0%"]);
  await button(other, "Read it afresh").click();
  await column(other, "Own mean").toEqual(["60.0%", "20.0%"]);
});

test("saved work holds the reading, which prevails where the reader has since changed its mind", async () => {
  const page = await openPage();
  await paste(page, book);
  await line(page).toContain("Paid + Outstanding");
  const project = await savedProject(page);
  expect([project.version, project.readAs.data.columns.loss]).toEqual([3, "Paid + Outstanding"]);
  project.readAs.data.columns.loss = "Outstanding";
  project.readAs.data.skipped = [2];
  const other = await openPage();
  await openProject(other, JSON.stringify(project));
  await column(other, "Own mean").toEqual(["30.0%", "10.0%"]);
});

test("a file of format 2 opens whole", async () => {
  const page = await openPage();
  await openFiles(page, fixturePath("version-2.credence.json"));
  await line(page).toBe("Losses = Paid + Outstanding, over Premium, for each Client and Year");
  await column(page, "Own mean").toEqual(["60.0%", "20.0%"]);
  expect(await page.locator(".reading .message").count()).toBe(0);
});
