import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fixturePath } from "../support.js";
import { button, copiedLink, openFiles, openPage, paste, settled, textOf } from "./browser.js";

const cell = (page, row, column) => page.locator(`dialog [data-cell="${row} ${column}"]`);
const tool = (page, name) => page.getByRole("dialog").getByRole("button", { name, exact: true });
const outcome = (page) => textOf(page, "dialog .outcome");
const summary = (page) => textOf(page, ".data-summary");

/** Each action is one click, drag or tap. Before them the reading must be wrong. */
async function mend(page, sheet, actions, right) {
  expect(actions.length + 1).toBeLessThanOrEqual(6);
  await paste(page, sheet);
  await summary(page).toContain("Pasted table");
  await settled(page);
  await button(page, "Show the sheet").click();
  await cell(page, 1, 1).waitFor();
  await settled(page);
  expect(await page.locator("dialog .outcome").textContent()).not.toContain(right);
  for (const act of actions) {
    await act();
    await settled(page);
  }
  await outcome(page).toContain(right);
}

const sideBySide = `Year\tPremium\tClaims\t\tYear\tPremium\tClaims
Budget\t\t\t\tActual
2021\t900\t400\t\t2021\t1,000\t500
2022\t1,900\t900\t\t2022\t2,000\t1,400
2023\t3,800\t1,700\t\t2023\t4,000\t1,000`;

test("one of two tables side by side is chosen by dragging, and a link keeps the choice", async () => {
  const page = await openPage();
  const actions = [() => cell(page, 1, 5).dragTo(cell(page, 5, 7)), () => tool(page, "The table").click()];
  await mend(page, sideBySide, actions, "losses of 2,900 over 7,000");
  await textOf(page, ".sheet-legend").toContain("Left out by your choice");
  await tool(page, "Done").click();
  await button(page, "Share").click();
  await page.getByLabel("Include my work on all tabs").check();
  const other = await openPage(await copiedLink(page));
  await button(other, "Show the sheet").click();
  await outcome(other).toContain("losses of 2,900 over 7,000");
});

test("rows with names that nobody knows get their roles by touch", async () => {
  const page = await openPage("", { width: 360, hasTouch: true });
  const sheet =
    "Erä\t2021\t2022\t2023\nMaksut\t1000\t2000\t4000\nKorvaukset\t450\t1000\t300\nVaraukset\t50\t400\t700";
  const actions = [
    () => cell(page, 3, 0).tap(),
    () => cell(page, 4, 0).tap(),
    () => tool(page, "Losses").tap(),
    () => cell(page, 2, 0).tap(),
    () => tool(page, "Premium or exposure").tap(),
  ];
  await mend(page, sheet, actions, "1 client, 3 periods: losses of 2,900 over 7,000");
});

test("a column of an unknown name is deducted, and another added", async () => {
  const page = await openPage();
  const sheet =
    "Year\tPremium\tPaid\tXR\tZ2\n2021\t1,000\t500\t20\t30\n2022\t2,000\t1,400\t10\t40\n2023\t4,000\t1,000\t70\t230";
  const actions = [
    () => cell(page, 0, 4).click(),
    () => page.getByLabel("Deduct from the losses").check(),
    () => cell(page, 3, 5).click(),
    () => page.getByLabel("Add to the losses").check(),
  ];
  await mend(page, sheet, actions, "losses of 3,100 over 7,000");
});

test("a column is deducted from the premium, and a link keeps that", async () => {
  const page = await openPage();
  const sheet = "Year\tPremium\tPaid\tRP\n2021\t1,000\t500\t20\n2022\t2,000\t1,400\t\n2023\t4,000\t1,000\t70";
  const actions = [() => cell(page, 0, 4).click(), () => page.getByLabel("Deduct from the premium").check()];
  await mend(page, sheet, actions, "losses of 2,900 over 6,910");
  await tool(page, "Done").click();
  await button(page, "Share").click();
  await page.getByLabel("Include my work on all tabs").check();
  const other = await openPage(await copiedLink(page));
  await textOf(other, ".reading-line").toContain("Premium − RP");
});

test("a column that was left out stays out in a link, and can be counted again", async () => {
  const page = await openPage();
  await paste(
    page,
    "Year,Premium,No. of claims,Incurred,IBNR\n2021,1000,4,500,20\n2022,2000,9,1400,90\n2023,4000,7,1000,700",
  );
  await page.getByRole("button", { name: "Leave it out" }).click();
  await button(page, "Share").click();
  await page.getByLabel("Include my work on all tabs").check();
  const other = await openPage(await copiedLink(page));
  await textOf(other, ".reading-line").toContain("with claims counted in No. of claims. Not counted: IBNR");
  await button(other, "Show the sheet").click();
  await textOf(other, ".sheet-legend").toContain("Left out by your choice");
  await cell(other, 0, 5).click();
  await tool(other, "To be counted again").click();
  await textOf(other, "dialog").toContain("“IBNR” is not counted");
});

test("the keyboard selects a range, and corrects a cell", async () => {
  const page = await openPage();
  const press = async (...keys) => {
    for (const key of keys) {
      await page.keyboard.press(key);
      await settled(page);
    }
  };
  const select = async () => {
    await cell(page, 1, 1).focus();
    await press(
      ...Array(4).fill("ArrowRight"),
      ...Array(4).fill("Shift+ArrowDown"),
      "Shift+ArrowRight",
      "Shift+ArrowRight",
    );
  };
  await mend(page, sideBySide, [select, () => tool(page, "The table").press("Enter")], "losses of 2,900");
  await cell(page, 5, 7).press("Enter");
  await settled(page);
  await page.getByRole("dialog").getByRole("textbox", { name: "G5" }).fill("1,100");
  await press("Enter");
  await outcome(page).toContain("losses of 3,000 over 7,000");
});

test("header rows are marked, and rows and columns swapped", async () => {
  const page = await openPage();
  const sheet = "Depot\tNorth\tSouth\tEast\nTulot\t1000\t2000\t4000\nClaims\t500\t1400\t1000";
  const actions = [
    () => tool(page, "Swap rows and columns").click(),
    () => cell(page, 0, 1).click(),
    () => tool(page, "The header").click(),
    () => cell(page, 2, 0).click(),
    async () => {
      if ((await tool(page, "Premium or exposure").getAttribute("aria-pressed")) === "false")
        await tool(page, "Premium or exposure").click();
    },
  ];
  await mend(page, sheet, actions, "3 clients, 1 period: losses of 2,900 over 7,000");
});

test("a total that agrees is good news, and no banner", async () => {
  const page = await openPage();
  await paste(page, "Year\tPremium\tIncurred\n2021\t1,000\t500\n2022\t2,000\t1,400\nTotal\t3,000\t1,900");
  await textOf(page, ".agreement").toBe("Matches the sheet's total of 1,900");
  await settled(page);
  expect(await page.locator(".message", { hasText: /total/i }).count()).toBe(0);
});

test("a table from a mail is read from its HTML", async () => {
  const page = await openPage();
  const rows = [
    [2021, "1,000", "500<sup>1</sup>"],
    [2022, "2,000", "1,400"],
  ];
  const html = `<table><tr><td><p>Insured: Harbour Haulage</p><img src="https://example.invalid/pixel.gif"><table>
    <tr><td rowspan=2><p>Year</p></td><td rowspan=2>Earned<br>premium</td><td>Claims</td></tr><tr><td>Amount</td></tr>
    ${rows.map((row) => `<tr>${row.map((text) => `<td><p>${text}</p></td>`).join("")}</tr>`).join("")}</table></td></tr></table>`;
  await settled(page);
  await page.evaluate((markup) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(
      "text/plain",
      "Year\nEarned premium\nClaims\nAmount\n2021\n1,000\n5001\n2022\n2,000\n1,400",
    );
    clipboardData.setData("text/html", markup);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, html);
  await summary(page).toContain("Pasted table");
  await button(page, "Show the sheet").click();
  await outcome(page).toContain("losses of 1,900 over 3,000");
});

test("a paste that cannot be read leaves a way back, which outlasts other pastes and a reload", async () => {
  const page = await openPage();
  const work = "1 client, 2 years";
  await paste(page, "Year\tPremium\tIncurred\n2021\t1,000\t500\n2022\t2,000\t1,400");
  await summary(page).toContain(work);
  const spoil = async (mark) => {
    await page.locator("h1").click();
    await paste(page, `Year\tPremium\tIncurred\n2021\t1\t5\n2022\t2\t${mark}\n2023\t3\t4`);
    await textOf(page, ".message.problem").toContain(mark);
  };
  await spoil("#REF!");
  await spoil("#NAME?");
  await button(page, "Back to the earlier table").click();
  await summary(page).toContain(work);
  await spoil("#REF!");
  await page.reload();
  await summary(page).toContain(work);
});

test.for([
  [
    "a last year with a remark",
    "version-2-remark.credence.json",
    "losses of 181,000 over 285,000",
    "losses of 334,000 over 363,000",
  ],
  [
    "an empty loss beside a count of 0",
    "version-2-claim-free.credence.json",
    "losses of 106,000 over 190,000",
    "losses of 106,000 over 285,000",
  ],
  [
    "text from a PDF",
    "version-2-pdf.credence.json",
    "losses of 31,200 over 114,400",
    "losses of 145,600 over 246,500",
  ],
])("work of format 2 with %s keeps its figures until it is read afresh", async ([, file, saved, afresh]) => {
  const page = await openPage();
  await openFiles(page, fixturePath(file));
  await button(page, "Read it afresh").waitFor();
  await button(page, "Show the sheet").click();
  await outcome(page).toContain(saved);
  await tool(page, "Done").click();
  await button(page, "Read it afresh").click();
  await button(page, "Show the sheet").click();
  await outcome(page).toContain(afresh);
});

test("work of format 2 is asked about its part year, which counts only once it is read afresh", async () => {
  const project = JSON.parse(readFileSync(fixturePath("version-2-claim-free.credence.json"), "utf8"));
  project.tables.data.text =
    "Year\tPremium\tIncurred\n2021\t1000\t500\n2022\t1000\t700\nJun 2023\t1000\t300\n";
  const page = await openPage();
  await openFiles(page, {
    name: "work.credence.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify(project)),
  });
  await textOf(page, "main").toContain("own record stands at 50.0%");
  await textOf(page, "main").toContain("had run for only 6 months");
  await button(page, "Read it afresh").click();
  await textOf(page, "main").toContain("own record stands at 60.0%");
});

test("each doubt stays until its own answer, and a link keeps the answers", async () => {
  const page = await openPage();
  const rows = ["2022\t110,000\t0\t55,000", "2023\t120,000\t9,000\t50,000", "2024\t130,000\t0\t40,000"];
  await paste(
    page,
    ["Run date 31 May 2024", "Year\tPremium incl. IPT\tReturn premium\tIncurred", ...rows].join("\n"),
  );
  const answers = ["Deduct it from the premium", "Price it with the tax", "5 months run"];
  for (const answer of answers) {
    await button(page, answer).click();
    await button(page, answer).waitFor({ state: "detached" });
    await settled(page);
  }
  await button(page, "Share").click();
  const other = await openPage(await copiedLink(page));
  await textOf(other, "main").toContain("Return premium");
  await settled(other);
  for (const answer of answers) expect(await button(other, answer).count()).toBe(0);
  expect(await other.getByLabel("Months of the latest year that have run").inputValue()).toBe("5");
});

test("an “as at” date beside split years gives a price, and asks when the years start", async () => {
  const page = await openPage();
  await paste(
    page,
    "As at 31 December 2024\nYear\tPremium\tIncurred\n2022/23\t1000\t500\n2023/24\t1100\t700\n2024/25\t1200\t300",
  );
  await textOf(page, "main").toContain("own record stands at 45.5%");
  await button(page, "Another month").waitFor();
  await button(page, "From April: 9 months run").click();
  await textOf(page, "main").toContain("own record stands at 50.0%");
});
