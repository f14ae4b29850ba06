import { expect, test } from "vitest";
import { fleet, fleetFacts, lossRun, premiums, toThousand } from "../renewal-sheets.js";
import { fixture } from "../support.js";
import { priceByHand } from "../wasm/by-hand.js";
import {
  button,
  contentOf,
  copiedLink,
  headline,
  openPage,
  pageWith,
  paste,
  printedPages,
  settled,
  textIn,
  textOf,
  type,
  workbookOf,
} from "./browser.js";

const quote = "The insurer's quote";
const target = "Target loss ratio, %";
const fairPremium = (facts, mean, ratio = mean) =>
  `A fair premium is ${toThousand(priceByHand(facts, mean, ratio))},`;

async function pageWithLossRun() {
  const page = await pageWith(premiums);
  await paste(page, lossRun);
  await textOf(page, ".data-summary").toContain("31 claims");
  return page;
}

test.for([
  [1366, 768],
  [360, 740],
])("at %i by %i px, one paste and the quote give an answer on the first screen", async ([width, height]) => {
  const young = fleet.replace("Incurred", "Paid").replace("2025", "2025 (9 months)");
  const page = await pageWith(young, { viewport: { width, height } });
  await type(page, quote, "+22%");
  await headline(page).toContain("This quote is fair for an insurer that aims at a loss ratio of");
  await settled(page);
  await textOf(page, ".questions").toMatch(/\d,000/);
  for (const part of [page.getByLabel(quote), page.locator(".headline")]) {
    const box = await part.boundingBox();
    expect(box.y + box.height + (await page.evaluate(() => scrollY))).toBeLessThan(height);
  }
});

test("each answer of two like questions has its own price, and a loading becomes the development", async () => {
  const page = await pageWith(`Year,Premium,Incurred,Legal fees,IBNR,Uplift,Commission
2022,88900,31350,2000,0,1,13335
2023,97300,84600,1500,9000,1.05,14595
2024,104600,58900,3900,30000,1.15,15690
2025,112000,57850,800,60000,1.4,16800`);
  await type(page, target, 65);
  const adding = page.getByRole("button", { name: "Add it to the losses" }).filter({ hasText: /\d/ });
  await expect.poll(async () => new Set(await adding.allTextContents()).size).toBe(2);
  await textOf(page, ".reading-line").toContain("Not counted: Commission");

  const developing = page.getByRole("button", { name: "Develop the losses by it" });
  const price = await developing.getAttribute("title");
  await developing.click();
  await headline(page).toContain(price);
  await page.reload();
  await headline(page).toContain(price);
  expect(await page.locator(".questions").textContent()).not.toContain("Uplift");
});

test("the quote's target, the three prices and a typed target agree with the sums by hand", async () => {
  const page = await pageWith(fleet);
  await type(page, quote, "+22%");
  let fairAt = 99;
  while (priceByHand(fleetFacts, fairAt / 100, fairAt / 100) < 122_000) fairAt--;
  await headline(page).toContain(`${fairAt}% or less`);
  await textOf(page, ".beside").toContain("own record would be 50%");
  for (const ratio of [0.55, 0.65, 0.75])
    await textOf(page, ".targets").toContain(toThousand(priceByHand(fleetFacts, ratio, ratio)));

  await type(page, "Claims inflation a year, %", 4);
  await page.getByLabel(/^Development/).selectOption({ label: "They settle quickly (private motor)" });
  await type(page, "Rate change in 2024", 6);
  await type(page, target, 70);
  const facts = {
    ...fleetFacts,
    weights: [84_800, 89_040, 95_400, 95_000 / 1.05, 100_000 / 1.2],
    losses: fleetFacts.losses.map((loss, t) => loss * 1.04 ** (5 - t)),
  };
  await headline(page).toContain(fairPremium(facts, 0.7));
  await headline(page).toContain("The quote of 122,000 (+22%) is probably too high.");
  await textOf(page, ".statement").toMatch(/one year in ten they will be below [\d,]+, and one in ten above/);
});

test("assumptions stand in the order of their effects, and the units offer the rate changes", async () => {
  const page = await pageWith(fleet);
  const sizes = (await page.locator(".assumption .effect").allTextContents()).map((text) =>
    Number(text.replace(/.*:|\D/g, "")),
  );
  expect(sizes).toHaveLength(6);
  expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  await button(page, "Take these as the rate changes").click();
  // The fleet stayed at 40 vehicles, so every year comes to today's premium.
  await textOf(page, ".bridge").toContain("adjusted54.6%");
});

test("a quote of 22 is refused at its field", async () => {
  const page = await pageWith(fleet);
  await type(page, quote, 22);
  await textOf(page, ".field-problem").toContain(
    "such as +22%, or the whole amount, like the expiring 100,000",
  );
  await headline(page).not.toContain("quote");
});

test("a part year stands above the headline, with the price of each reading", async () => {
  const page = await pageWith(fleet.replace("2025\t100,000", "2025 (9 months)\t75,000"));
  await type(page, target, 70);
  const earned = { ...fleetFacts, weights: fleetFacts.weights.with(4, 75e3) };
  const whole = { ...earned, weights: earned.weights.with(4, 56_250), volume: 75e3 };
  await headline(page).toContain(fairPremium(earned, 0.7));
  await textOf(page, ".questions").toContain("Priced as: 9 months run; the premium is earned so far.");
  await textOf(page, ".questions").toContain(
    `for the whole period${toThousand(priceByHand(whole, 0.7, 0.7))}`,
  );
  await button(page, "9 months run; the premium is for the whole period").click();
  await headline(page).toContain(fairPremium(whole, 0.7));
  await textOf(page, "main").not.toContain("Priced as");
});

test("months typed beside half a year's premium do not cut it a second time", async () => {
  const page = await pageWith(fleet.replace("2025\t100,000", "2025\t50,000"));
  await type(page, target, 65);
  await textOf(page, ".questions").toContain("the price is for that much");
  await type(page, "Months of the latest year that have run", 6);
  await headline(page).toContain("the expiring 100,000");
});

test("a figure of the market waits while the losses stand against vehicles", async () => {
  const page = await pageWith(fleet);
  await type(page, "The market's loss ratio, %", 65);
  await type(page, quote, "+22%");
  await headline(page).toContain(fairPremium(fleetFacts, 0.65));
  const weight = page.getByLabel("Measured against");
  await weight.selectOption({ label: "Vehicles" });
  await textOf(page, ".questions").toContain("the market's figure had to be set aside");
  await headline(page).toContain("own record stands at 1,365");
  await type(page, "Expiring premium", 100_000);
  await headline(page).toContain("This quote is fair for");
  await weight.selectOption({ label: "Premium" });
  await headline(page).toContain(fairPremium(fleetFacts, 0.65));
  await textOf(page, "main").not.toContain("set aside");
});

test("the loss run joins the years, and all that was typed stays", async () => {
  const page = await pageWith(
    "Year\tPremium\tIncurred\n2023\t100,000\t40,000\n2024\t100,000\t130,000\n2025\t100,000\t40,000",
  );
  const typed = {
    "The market's loss ratio, %": "60",
    [quote]: "+22%",
    "Months of the latest year that have run": "11",
  };
  for (const [label, value] of Object.entries(typed)) await type(page, label, value);
  await paste(page, lossRun);
  await textOf(page, ".large-claim").toContain("Depot fire");
  for (const [label, value] of Object.entries(typed))
    expect(await page.getByLabel(label, { exact: true }).inputValue()).toBe(value);
  await headline(page).toContain("The quote of 122,000");
});

test("a claim that is struck out is a step of its own, on screen and on paper", async () => {
  const page = await pageWithLossRun();
  await page.locator(".sheet").evaluate((grid) => grid.scrollTo(0, 1e4));
  await button(page, "Leave row 32 out").click();
  await textOf(page, ".bridge").toMatch(/As reported70\.0%.*Rows left out−30\.0%/);
  const [letter] = await printedPages(page);
  expect(letter).toMatch(/As reported 70\.0%.*Rows left out −30\.0%/);
  expect(letter).toContain("Losses of 90,000 were left out by choice (2024).");
});

test("a large claim counts by how often it comes, with the price with and without it", async () => {
  const page = await pageWithLossRun();
  await type(page, target, 65);
  const facts = (large) => ({
    weights: [1e5, 1e5, 1e5],
    losses: [120e3, large],
    claims: large ? 31 : 30,
    volume: 1e5,
  });
  const [full, without] = [90e3, 0].map((large) => toThousand(priceByHand(facts(large), 0.65, 0.65)));
  await textOf(page, ".large-claim").toContain(`In full: ${full}. Without it: ${without}.`);
  await type(page, /Once in.*C31/, 15);
  await headline(page).toContain(fairPremium(facts(18e3), 0.65));
  await textOf(page, ".bridge").toContain("Rare large claims−24.0%");
});

test("without a loss run a large claim is typed in, and one beyond its year's losses is refused", async () => {
  const page = await pageWith(fleet);
  await button(page, "Type in a large claim").click();
  await type(page, "Amount", 400_000);
  await textOf(page, "[role=alert]").toContain("cannot be more than all its losses");
  await type(page, "Amount", 40_000);
  await textOf(page, ".assumed").toContain(
    "40,000 in 2023 is taken to come once in 20 years, and counts as 10,000.",
  );
});

test("quotes are ranked by what they cost the client in all", async () => {
  const page = await pageWithLossRun();
  await type(page, quote, 120_000);
  await button(page, "Compare quotes").click();
  await button(page, "Add a quote").click();
  for (const [place, name, premium, excess] of [
    [2, "Birch", "100000", "2500"],
    [3, "Cedar", "+5%", "1000"],
  ]) {
    const row = page.getByRole("group", { name: `Quote ${place}` });
    for (const [label, value] of [
      ["Insurer", name],
      ["Premium", premium],
      ["Excess", excess],
    ])
      await row.getByLabel(label).fill(value);
  }
  // 31 claims in three years, each cut by the excess.
  await headline(page).toContain("Of 3 quotes, Cedar costs the least in all: 115,300.");
  await textOf(page, "[aria-label='The quotes, table'] tbody").toMatch(/^Cedar.*Quote 1.*Birch.*125,800/);
});

test("the years can be typed, and changed again", async () => {
  const page = await openPage();
  await button(page, "Type the years").click();
  for (const [row, premium] of fleetFacts.weights.entries()) {
    await type(page, `Premium, row ${row + 1}`, premium.toLocaleString("en-GB"));
    await type(page, `Number of claims, row ${row + 1}`, [9, 8, 12, 10, 8][row]);
    if (row < 4) await type(page, `Paid, row ${row + 1}`, fleetFacts.losses[row]);
  }
  await button(page, "Use these years").click();
  await textOf(page, "dialog [role=alert]").toContain("has no losses. Type 0 under Paid");
  await type(page, "Outstanding, row 5", 12_000);
  await button(page, "Use these years").click();
  await headline(page).toContain("own record");
  await type(page, target, 65);
  await button(page, "Change the years").click();
  await expect.poll(() => page.getByLabel("Outstanding, row 5").inputValue()).toBe("12000");
  await type(page, "Paid, row 5", 40_000);
  await button(page, "Use these years").click();
  await headline(page).toContain(fairPremium(fleetFacts, 0.65));
});

test.for([
  [
    "beside",
    fleet.replaceAll(/^(\d+).*/gm, "$&\t\t$1\t777,123").replace("Incurred", "Incurred\t\tYear\tBirch Foods"),
  ],
  ["below", `${fleet}\n\nPeers\tLoss ratio\tPremium\nBirch Foods\t61%\t777,123\nCedar Mills\t48%\t90,000`],
])("peers that stand %s the client's table are in neither its workbook nor its link", async ([, sheet]) => {
  const page = await pageWith(sheet);
  await headline(page).toContain("60.8%");
  const workbook = textIn(await workbookOf(page));
  await button(page, "Share").click();
  for (const text of [workbook, contentOf(await copiedLink(page))]) {
    expect(text).toContain("71000");
    expect(text).not.toMatch(/Birch|Cedar|777,?123/);
  }
});

test("the link of a client's own table can be worked on", async () => {
  const page = await pageWith(fleet);
  await type(page, quote, "+22%");
  await button(page, "Share").click();
  const other = await openPage(await copiedLink(page));
  await type(other, target, 65);
  await headline(other).toContain("The quote of 122,000");
});

test("a triangle is developed by its own chain ladder, which is shown", async () => {
  const page = await pageWith(
    "Year\tPremium\t12\t24\t36\n2023\t1000\t200\t400\t500\n2024\t1000\t300\t600\n2025\t1000\t250",
  );
  // Factors 2 and 1.25: 1,350 of losses on 1,000 + 800 + 400 of used-up premium.
  await headline(page).toMatch(/61\.4%.*as reported, it is 45\.0%/);
  await textOf(page, "[aria-label='Development factors']").toContain("To ultimate2.5001.2501.000");
});

test("in a German browser the page has one decimal mark, and takes figures as they are typed there", async () => {
  const page = await pageWith(fleet, { locale: "de-DE" });
  await type(page, quote, "118.000");
  await type(page, "Claims inflation a year, %", "4,5");
  await page.getByText("The calculation").click();
  await textOf(page, ".assumed").toContain("4.5% a year");
  expect(await page.getByLabel(quote).inputValue()).toBe("118000");
  expect(await page.locator(".statement").textContent()).not.toMatch(/\d,\d/);
});

test("a client's link of format 2 opens with all its assumptions, and says that the method is corrected", async () => {
  const page = await openPage(fixture("version-2-client.link.txt").toString().trim());
  await textOf(page, "main .message").toContain("now follows a corrected method");
  await headline(page).toContain("the expiring 101,000. The quote of 118,000");
  for (const part of [
    "4% a year",
    "+6% in 2024",
    "9 of 12",
    "1.3 and 1.1",
    "65.0%",
    "90,000. 5%",
    "by 30%",
    "70%",
    "42 claims",
  ])
    await textOf(page, ".assumed").toContain(part);
  await textOf(page, ".statement").toContain("coming premium of 104,000");
  await textOf(page, ".bridge").toContain("Usual large losses added");
  await button(page, "Understood").click();
  await textOf(page, "main").not.toContain("corrected method");
});

test.for([1, 2])("quarters that format %i saved are still priced as quarters", async (version) => {
  const saved = JSON.parse(fixture(`version-${version}.credence.json`));
  const quarters = [2024, 2025].flatMap((year) =>
    [1, 2, 3, 4].map((q) => `${year} Q${q}\t25000\t${12e3 + q * 1e3}`),
  );
  const text = ["Quarter\tPremium\tIncurred", ...quarters].join("\n");
  const renewal = version > 1 ? { market: 0.6, quotes: [["Client", 26_000]] } : undefined;
  const project = {
    ...saved,
    view: "premiums",
    tables: { data: { name: "Quarters", edits: [], text } },
    settings: {
      ...saved.settings,
      premiums: { ...saved.settings.premiums, reading: {}, nextVolumes: [], renewal },
    },
    readAs: version > 1 ? null : undefined,
  };
  const page = await openPage();
  await paste(page, JSON.stringify(project));
  await headline(page).toContain(version > 1 ? "the expiring 25,000. The quote of 26,000" : "Over 8 periods");
});

test("a link of format 2 with frozen figures keeps them, also in its workbook", async () => {
  const page = await openPage(fixture("version-2-frozen.link.txt").toString().trim());
  await headline(page).toContain("A fair premium is 82,301, in a range of 72,172 to 92,767.");
  await textOf(page, "main").not.toContain("corrected method");
  expect(textIn(await workbookOf(page))).toMatch(/<v>8230[01]\./);
});

test("ratios in per cent without the sign are asked about, with the price that the answer gives", async () => {
  const rows = [48, 112, 63, 57, 39].map((ratio, i) => `${2021 + i}\t${210_000 + 15_000 * i}\t${ratio}`);
  const page = await pageWith(["Year\tPremium\tLoss ratio", ...rows].join("\n"));
  const answer = page.getByRole("button", { name: /They are in per cent/ });
  // Some 260,000, which the millions of the first reading would round to 300,000.
  await expect.poll(() => answer.textContent()).toMatch(/2[56]\d,000/);
  const [promised] = /[\d,]+$/.exec(await answer.textContent());
  await answer.click();
  await headline(page).toMatch(/stands at 6\d\.\d%/);
  await type(page, target, 65);
  await headline(page).toContain(`A fair premium is ${promised},`);
});
