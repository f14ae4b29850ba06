import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { load } from "../../dist/lib/index.js";
import { expectNear, fixture } from "../support.js";
import {
  button,
  chooseExample,
  chooseMethod,
  downloaded,
  headline,
  openPage,
  paste,
  settled,
} from "./browser.js";
import { methods } from "./views.js";

const credence = await load();
const table = fixture("hachemeister.csv");
const { premium } = credence.buhlmannStraub(table).risks;

async function pricedPage() {
  const page = await openPage();
  await paste(page, table);
  await headline(page).toContain("Your 5 risks");
  await settled(page);
  return page;
}

function premiumsIn(text, separator) {
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(separator));
  return rows.map((row) => Number(row[header.indexOf("Premium")]));
}

test("CSV and Copy hold the premiums in full", async () => {
  const page = await pricedPage();
  expectNear(premiumsIn(`${await downloaded(page, "CSV")}`, ","), premium, 1e-12);
  await button(page, "Copy").click();
  await page.getByText("Copied.").waitFor();
  expectNear(premiumsIn(await page.evaluate(() => navigator.clipboard.readText()), "\t"), premium, 1e-12);
});

test("the workbook holds real numbers and live formulas, and its data read back", async () => {
  const page = await pricedPage();
  await button(page, "Export").click();
  const workbook = await downloaded(page, "Save .xlsx");
  const xml = Object.values(unzipSync(workbook))
    .map((part) => strFromU8(part))
    .join();
  expect(xml).toContain(`<v>${premium[0]}</v>`);
  expect(xml).toMatch(/<f>SUMPRODUCT/);
  expectNear(credence.buhlmannStraub(workbook, { sheet: "Data" }).risks.premium, premium, 1e-12);
});

test("a chart saves as SVG and as PNG", async () => {
  const page = await pricedPage();
  expect(`${await downloaded(page, "SVG")}`).toMatch(/<svg[^>]+xmlns=.*From own mean to premium/s);
  const png = await downloaded(page, "PNG");
  expect(png.subarray(1, 4).toString()).toBe("PNG");
  expect(png.readUInt32BE(16)).toBeGreaterThan(600);
});

test("each method prints on one or two pages", async () => {
  const page = await openPage();
  for (const [example, method] of methods) {
    await chooseExample(page, example);
    await chooseMethod(page, method);
    await settled(page);
    const pages = `${await page.pdf({ format: "A4" })}`.match(/\/Type\s*\/Page\b/g).length;
    expect.soft(pages, method).toBeLessThanOrEqual(2);
  }
});
