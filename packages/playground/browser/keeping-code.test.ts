// A visitor's code comes back: by undo, and after a reload.
import { describe, expect, test } from "vitest";
import { paste, settled } from "../scripts/harness.ts";
import { MAX_CODE_LENGTH } from "../src/protocol.ts";
import { choose, codeIn, enter, open, page, press, textOf, url } from "./visitor.ts";

const CODE = "people.sort((a, b) => a.age > b.age);";
const DAMAGED = "#v=1&language=js&preset=all&code=eJzT11dI";

const shown = async (on = page) => [await codeIn(on), await on.inputValue("#language")];

async function type(keys) {
  await page.keyboard.press(keys);
  await settled(page);
}

async function reload() {
  await page.reload();
  await settled(page);
}

describe("undo", () => {
  test("takes back a repair from wherever the click left the focus, and redo makes it again", async () => {
    await enter(CODE, "js");
    await press(/^Apply/);
    const repaired = await codeIn();
    expect(repaired).not.toBe(CODE);
    expect(await page.locator(".cm-focused").count()).toBe(0);
    await type("ControlOrMeta+Z");
    expect(await codeIn()).toBe(CODE);
    await press("Redo");
    expect(await codeIn()).toBe(repaired);
  });

  test("takes back one example at a time, with its language", async () => {
    await enter(CODE, "js");
    await press("A cycle");
    const cycle = await shown();
    expect(cycle[1]).toBe("ts");
    await choose("Example for a rule", "valid-result");
    await type("ControlOrMeta+Z");
    expect(await shown()).toEqual(cycle);
    await type("ControlOrMeta+Z");
    expect(await shown()).toEqual([CODE, "js"]);
  });

  test("takes one step for one key in the editor too", async () => {
    await enter(CODE, "js");
    await press("A cycle");
    await paste(page, "// pasted");
    await type("ControlOrMeta+Z");
    expect(await codeIn()).toContain("byLabel");
  });

  test("has a button for touch, which is off until there is something to undo", async () => {
    const phone = await open("", { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });
    const undo = phone.getByRole("button", { name: "Undo" });
    const before = await shown(phone);
    expect(await undo.isDisabled()).toBe(true);
    await phone.getByRole("button", { name: "A boolean" }).tap();
    expect(await phone.inputValue("#language")).toBe("js");
    await undo.tap();
    expect(await shown(phone)).toEqual(before);
    expect(await undo.isDisabled()).toBe(true);
    await phone.close();
  });
});

describe("a reload keeps", () => {
  test("code that is too long for a link", async () => {
    await enter(CODE.padEnd(MAX_CODE_LENGTH + 50, "\n"), "js", "strict");
    await expect.poll(() => page.url()).toBe(url);
    await reload();
    expect(await codeIn()).toContain(CODE);
    expect(await textOf(".notice")).toContain("100,050");
    expect([await page.inputValue("#language"), await page.inputValue("#preset")]).toEqual(["js", "strict"]);
  });

  test.each([
    ["over it", []],
    ["after another page", ["about:blank"]],
  ])("the code, when a damaged link was opened %s", async (_, detour) => {
    await enter(CODE, "js");
    for (const address of [...detour, url + DAMAGED]) await page.goto(address);
    await expect.poll(() => textOf("#alert")).toMatch(/damaged.*Your code is unchanged/);
    await reload();
    expect([...(await shown()), await textOf("#alert")]).toEqual([CODE, "js", ""]);
  });
});
