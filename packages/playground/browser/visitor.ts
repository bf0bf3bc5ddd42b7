// Opens the playground in Chromium, and acts as a visitor would. A test fails on any error or foreign request.
import { afterAll, afterEach, beforeAll, expect, inject } from "vitest";
import { launchChromium, openPage, paste, settled } from "../scripts/harness.ts";

export const url = inject("url");

export let browser;
/** Shared by the tests that need no page of their own, since each load starts a compiler. */
export let page;
const requests = [];
const complaints = [];

export function open(fragment, options) {
  return openPage(browser, url + fragment, options, (fresh) => {
    fresh.context().on("request", (request) => requests.push(request.url()));
    fresh.on("pageerror", (error) => complaints.push(error.message));
    fresh.on("console", (message) => complaints.push(message.text()));
    fresh.on("dialog", (dialog) => complaints.push(dialog.message()));
  });
}

export const texts = (selector, on = page) => on.locator(selector).allTextContents();
export const textOf = async (selector, on = page) => (await texts(selector, on)).join("");
export const codeIn = async (on = page) => (await texts(".cm-line", on)).join("\n");
export const squiggled = (on = page) => textOf(".cm-lintRange-error, .cm-lintRange-warning", on);
export const edges = () => texts(".edge.label");

export async function choose(label, value) {
  await page.getByLabel(label, { exact: true }).selectOption(value);
  await settled(page);
}

export async function press(name) {
  await page.getByRole("button", { name }).first().click();
  await settled(page);
}

export async function enter(code, language = "ts", preset = "recommended") {
  await choose("Language", language);
  await choose("Preset", preset);
  await paste(page, code);
}

beforeAll(async () => {
  browser = await launchChromium();
  page = await open("", { permissions: ["clipboard-read", "clipboard-write"] });
});

afterEach(() => {
  expect(complaints.splice(0)).toEqual([]);
  expect(requests.filter((address) => !address.startsWith(url))).toEqual([]);
});

afterAll(() => browser?.close());
