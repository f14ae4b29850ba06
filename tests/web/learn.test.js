import { expect, test } from "vitest";
import { button, headline, openPage, settled, textOf, type } from "./browser.js";
import { lessons } from "./views.js";

test.for(lessons)(
  "the lesson %s has a live figure, an answer and a way into the calculator",
  async (name) => {
    const page = await openPage(`learn/${name}`);
    await settled(page);
    const figure = await page.locator(".figure .answer").first().textContent();
    await page.getByRole("slider").first().press("PageUp");
    await expect.poll(() => page.locator(".figure .answer").first().textContent()).not.toBe(figure);
    await page.getByText("Show the answer").click();
    await textOf(page, ".try details p").toMatch(/\w+/);
    await button(page, "Open this in the calculator").click();
    await expect.poll(() => page.url()).not.toContain("#learn");
    await headline(page).not.toBe("");
  },
);

test("the simulator draws the same portfolio for the same seed", async () => {
  const page = await openPage("learn/simulator");
  await settled(page);
  const first = await page.locator(".answer").first().textContent();
  await button(page, "Draw again").click();
  await expect.poll(() => page.locator(".answer").first().textContent()).not.toBe(first);
  await type(page, "Seed", 1);
  await expect.poll(() => page.locator(".answer").first().textContent()).toBe(first);
});

test("the classical standard for full credibility is 1,082 claims", async () => {
  await headline(await openPage("learn/full-credibility")).toContain("1,082 claims");
});
