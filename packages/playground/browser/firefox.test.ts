// The main path in Firefox, if the machine has one. Playwright needs a Firefox of its own, and Puppeteer does not.
import { launch } from "puppeteer-core";
import { expect, inject, onTestFinished, test } from "vitest";
import { findFirefox } from "../scripts/harness.ts";

const CODE = "people.sort((a, b) => a.age > b.age)";
const executablePath = findFirefox();

test.runIf(executablePath)("a visitor finds a fault, repairs it, undoes that, and keeps the code", async () => {
  const browser = await launch({
    browser: "firefox",
    executablePath,
    timeout: 0,
    defaultViewport: { width: 1360, height: 860 },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  const texts = (selector) => page.$$eval(selector, (all) => all.map((it) => it.textContent));
  const eventually = (selector) => expect.poll(() => texts(selector));
  const settled = () => page.waitForSelector('#result[aria-busy="false"]');
  async function shortcut(key) {
    const modifier = process.platform === "darwin" ? "Meta" : "Control";
    await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    await page.keyboard.up(modifier);
  }

  await page.goto(inject("url"));
  await settled();
  await eventually(".edge.label").toEqual(["ties", "ties", "before"]);

  await page.click(".cm-content");
  await shortcut("a");
  await page.keyboard.press("Backspace");
  await page.keyboard.type(CODE);
  await settled();
  expect([await texts(".cm-line"), await texts(".result .rule")]).toEqual([[CODE], ["valid-result"]]);

  await page.click(".repair button");
  await eventually("#status").toEqual(["No problems"]);
  await shortcut("z");
  await eventually(".cm-line").toEqual([CODE]);

  await page.click("#share");
  await eventually("#shared").not.toEqual([""]);
  const link = await page.evaluate(() => location.href);
  await page.reload();
  await eventually("#status").toEqual(["1 problem"]);
  expect(await texts(".cm-line")).toEqual([CODE]);

  const other = await browser.newPage();
  await other.goto(link);
  await expect.poll(() => other.$$eval(".cm-line", (all) => all.map((it) => it.textContent))).toEqual([CODE]);
  expect(errors).toEqual([]);
});
