// Uses the built playground in Chromium, as a visitor would.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { RULE_NAMES } from "../../core/src/checks/index.ts";
import { openPage, settled } from "../scripts/harness.ts";
import { toFragment } from "../src/page/link.ts";
import { MAX_CODE_LENGTH } from "../src/protocol.ts";
import { browser, choose, codeIn, edges, enter, open, page, press, squiggled, textOf, texts, url } from "./visitor.ts";

describe("the opening example", () => {
  test("is on show from the start, served from a sub-path, with its finding and its drawing", async () => {
    expect(new URL(page.url()).pathname).not.toBe("/");
    expect(page.workers()).toHaveLength(1);
    expect(await codeIn()).toContain("function byArrival");
    expect(await textOf(".result .rule")).toBe("valid-edge-cases");
    expect(await texts(".card code")).toEqual(["eta: 1", "eta: undefined", "eta: 2"]);
    await expect.poll(edges).toEqual(["ties", "ties", "before"]);
    expect(await texts(".sorts .chips")).toEqual([
      "a1bundefinedc2",
      "a1bundefinedc2",
      "c2bundefineda1",
      "c2bundefineda1",
    ]);
  });

  test("shows its message on hover", async () => {
    await page.locator(".cm-lintRange").first().hover();
    await expect.poll(() => textOf(".cm-diagnosticText")).toBe(await textOf(".message"));
  });

  test("is mended by a repair exactly as its diff says, and undo brings it back", async () => {
    const before = await codeIn();
    const diff = page.locator(".diff").first();
    const [removed, added] = await Promise.all(["del", "ins"].map((tag) => diff.locator(tag).allTextContents()));
    await press(/^Apply/);
    const [old, now] = [before.split("\n"), (await codeIn()).split("\n")];
    expect(added).not.toEqual([]);
    expect(now.filter((line) => !added.includes(line))).toEqual(
      old.filter((line) => !removed.includes(line) && !added.includes(line)),
    );
    expect(now).toEqual(expect.arrayContaining(added));
    expect([await squiggled(), await textOf(".result .tag")]).toEqual(["", "Proved"]);

    await page.keyboard.press("ControlOrMeta+Z");
    await settled(page);
    expect([await codeIn(), await textOf(".result .tag")]).toEqual([before, "Warning"]);
  });
});

test("the README's first example is reported and drawn", async () => {
  const readme = readFileSync(new URL("../../../README.md", import.meta.url), "utf8");
  const [, language, code] = /^```(ts|js)\n(.*?)^```$/ms.exec(readme);
  await enter(code, language);
  expect(await textOf("#status")).toBe("1 problem");
  await expect.poll(edges).not.toEqual([]);
  await press(/^Apply/);
  expect(await textOf("#status")).toBe("No problems");
});

describe("typing", () => {
  test("brings a squiggle, and takes it away again", async () => {
    await enter("declare const sizes: number[];\n");
    expect(await textOf(".notice h2")).toBe("No comparator here");
    await page.keyboard.type("sizes.sort((a, b) => a > b");
    await expect.poll(squiggled).toBe("a > b");
    for (let count = 0; count < 3; count++) await page.keyboard.press("Backspace");
    await settled(page);
    await page.keyboard.type("-");
    await settled(page);
    expect(await textOf(".notice h2")).toContain("does not parse");
    await page.keyboard.type(" b");
    await settled(page);
    expect([await squiggled(), await textOf(".result .tag")]).toEqual(["", "Proved"]);
  });

  test("disarms the repairs that were worked out for the code before it", async () => {
    await enter("[2, 1].sort((a, b) => a > b);");
    const stale = await page
      .getByRole("button", { name: /^Apply/ })
      .first()
      .elementHandle();
    await page.keyboard.press("Home");
    await page.keyboard.type("void ");
    await stale.evaluate((control) => control.click());
    await settled(page);
    expect(await codeIn()).toBe("void [2, 1].sort((a, b) => a > b);");
  });

  test("moves the panel to the comparator that holds the cursor", async () => {
    await enter("declare const sizes: number[];\nsizes.sort((a, b) => a > b);\nsizes.sort((a, b) => b - a);");
    expect(await texts(".result-row .tag")).toEqual(["Error", "Proved"]);
    for (let count = 0; count < 3; count++) await page.keyboard.press("ArrowLeft");
    await expect.poll(() => textOf(".result .tag")).toBe("Proved");
    await press(/valid-result/);
    expect(await textOf(".result .tag")).toBe("Error");
  });
});

describe("the examples", () => {
  test("a cycle is three arrows, and two results", async () => {
    await press("A cycle");
    await expect.poll(edges).toEqual(["before", "before", "before"]);
    const [, one, , other] = await texts(".sorts .chips");
    expect(one).not.toBe(other);
  });

  test("a sorted set shows the entry that it loses", async () => {
    await press("A lost entry");
    expect(await texts(".set .dropped .badge")).toEqual(["b"]);
    await press(/^Apply/);
    expect(await textOf(".result .tag")).toBe("Proved");
  });

  test("a silent comparator shows its verdict, its keys and what is taken on trust", async () => {
    await press("A sound order");
    expect(await textOf(".result .tag")).toBe("Proved");
    expect(await texts(".keys code")).toEqual(["starred", "plays", "title"]);
    expect(await texts(".keys .direction")).toEqual(["these go first", "highest first", "A to Z"]);
    expect(await textOf(".conditions")).toContain("NaN");
  });

  test.each(RULE_NAMES)("that of %s is reported by it", async (rule) => {
    await choose("Example for a rule", rule);
    expect(await textOf(".result .rule")).toBe(rule);
  });
});

test("a diff marks the words that change", async () => {
  await enter('["a"].filter((name) => name.localeCompare("n") === -1);');
  expect([await textOf(".diff del mark"), await textOf(".diff ins mark")]).toEqual(["=== -1", "< 0"]);
});

describe("the switches", () => {
  test("the preset decides what is reported, and how gravely", async () => {
    const tags = [];
    await enter(
      "declare const rows: { x: number }[];\nrows.sort((a, b) => (a.x > b.x ? 1 : -1));\n[2, 1].sort((a, b) => a - b);",
    );
    for (const preset of ["recommended", "strict", "all"]) {
      await choose("Preset", preset);
      tags.push((await texts(".result-row .tag")).join());
    }
    expect(tags).toEqual(["Warning,Proved", "Error,Proved", "Error,Error"]);
  });

  test("types under JavaScript lead back to TypeScript", async () => {
    await enter("const sizes: number[] = [10, 9];\nsizes.sort();", "js");
    await press("Switch to TypeScript");
    expect(await textOf(".result .rule")).toBe("require-comparator");
  });

  test.each(["js", "ts"])("JSX parses as %s", async (language) => {
    await enter("export const list = <ul>{[10, 9].sort()}</ul>;", language);
    expect(await textOf(".result .rule")).toBe("require-comparator");
  });
});

describe("a link", () => {
  const CODE = "// größer 🙂\n[2, 1].sort((a, b) => a > b);";

  test("opens the same code, language and preset in another browser profile", async () => {
    await enter(CODE, "js", "strict");
    await press("Copy link");
    await expect.poll(() => textOf("#shared")).toBe("Copied");
    const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));
    expect(link.href).toBe(url + link.hash);
    const other = await open(link.hash);
    const values = await Promise.all(["#language", "#preset"].map((id) => other.inputValue(id)));
    expect([await codeIn(other), ...values, await squiggled(other)]).toEqual([CODE, "js", "strict", "a > b"]);
    await other.close();
  });

  test("that version 0.1.0 made still opens", async () => {
    const code = "eJzT11dILzq87fD81CKFD_NnNnFFG-koGMbqFecXlWhoJOooJGkq2NopJCrYKSRpWgMAmSgPIw";
    const other = await open(`#v=1&language=js&preset=strict&code=${code}`);
    const values = await Promise.all(["#language", "#preset"].map((id) => other.inputValue(id)));
    expect([await codeIn(other), ...values, await squiggled(other)]).toEqual([CODE, "js", "strict", "a > b"]);
    await other.close();
  });

  test("that is cut short says so, and leaves a page that works", async () => {
    const fragment = await toFragment({ code: CODE, language: "js", preset: "all" });
    const other = await open(fragment.slice(0, -5));
    await expect.poll(() => other.getByRole("alert").textContent()).toContain("damaged");
    expect(await textOf(".result .rule", other)).toBe("valid-edge-cases");
    await other.close();
  });

  test("that unpacks past the size limit says so, and leaves the code alone", async () => {
    await enter(CODE);
    const fragment = await toFragment({ code: " ".repeat(50 * MAX_CODE_LENGTH), language: "js", preset: "all" });
    await page.evaluate((hash) => (location.hash = hash), fragment);
    await expect.poll(() => page.getByRole("alert").textContent()).toContain("100,000");
    expect(await codeIn()).toBe(CODE);
  });
});

describe("the pasted code", () => {
  test("is shown as text, wherever markup in a string turns up", async () => {
    // It must not sort first by itself, or pinning it on one side would be no fault.
    const markup = "z<img src=x onerror=alert(1)>";
    await enter(`declare const tags: string[];\ntags.sort((a, b) => (a === "${markup}" ? -1 : a.localeCompare(b)));`);
    await page.locator(".cm-lintRange").first().hover();
    await page.locator(".cm-tooltip-lint").waitFor();
    for (const place of [".message", ".card", ".diff", ".cm-tooltip-lint"])
      expect(await textOf(place)).toContain(markup);
    expect(await page.locator("main img").count()).toBe(0);
    await press(/^Apply/);
    expect(await textOf(".keys")).toContain(markup);
    expect(await page.locator("main img").count()).toBe(0);
  });

  test("is never run", async () => {
    await enter(`globalThis.ran = true;\n[2, 1].sort((a, b) => { globalThis.ran = true; return a > b; });`, "js");
    expect(await textOf(".result .rule")).toBe("valid-result");
    for (const scope of [page, ...page.workers()]) expect(await scope.evaluate(() => "ran" in globalThis)).toBe(false);
  });

  test("is checked up to the size limit, and refused past it", async () => {
    await enter("[10, 9].sort();".padEnd(MAX_CODE_LENGTH, "\n"));
    expect(await textOf("#status")).toBe("1 problem");
    await page.keyboard.type(" ");
    await settled(page);
    expect(await textOf(".notice")).toMatch(/too long.*100,001.*100,000/);
    await press("Copy link");
    await expect.poll(() => textOf("#shared")).toContain("Too long");
    await page.getByRole("textbox").press("Backspace");
    await settled(page);
    expect(await textOf("#status")).toBe("1 problem");
  });

  test.each([
    ["parser", `x = ${"[".repeat(20_000)}`, "nested too deeply"],
    ["checker", `rows.sort((a, b) => a${".next".repeat(15_000)} - b.n);`, "limit on nesting"],
  ])("that is nested too deeply for the %s gets plain words, and the next code is checked", async (_, code, words) => {
    await enter(code);
    expect(await textOf("#result")).toContain(words);
    expect(await textOf("#result")).not.toMatch(/stack|recursion|internal/i);
    await enter("[10, 9].sort();");
    expect(await textOf("#status")).toBe("1 problem");
  });
});

describe("every visitor", () => {
  test("can go from an example through the editor to a repair by keyboard", async () => {
    await page.getByRole("button", { name: "A boolean" }).press("Enter");
    await settled(page);
    const stops = [];
    while (stops.length < 15 && !stops.at(-1)?.startsWith("Apply")) {
      await page.keyboard.press("Tab");
      stops.push(await page.evaluate(() => document.activeElement.ariaLabel));
    }
    expect(stops).toEqual(expect.arrayContaining(["Example for a rule", "Language", "Preset", "Code"]));
    await page.keyboard.press("Enter");
    await settled(page);
    expect(await textOf("#status")).toBe("No problems");
    expect(await page.evaluate(() => document.activeElement.id)).toBe("result");
  });

  test("can read every example on a phone without scrolling sideways", async () => {
    await page.setViewportSize({ width: 340, height: 700 });
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    for (const starter of await texts(".starter")) {
      await press(starter);
      expect(await overflow(), starter).toBeLessThanOrEqual(0);
    }
    for (const rule of RULE_NAMES) {
      await choose("Example for a rule", rule);
      expect(await overflow(), rule).toBeLessThanOrEqual(0);
    }
  });

  test.each([
    ["light", true],
    ["dark", false],
  ])("gets a %s page if the system asks for one", async (colorScheme, isLight) => {
    await page.emulateMedia({ colorScheme });
    const colours = await page.evaluate(() => {
      const { backgroundColor, color } = getComputedStyle(document.body);
      return [backgroundColor, color];
    });
    expect(colours.map((colour) => Number(/\d+/.exec(colour)[0]) > 128)).toEqual([isLight, !isLight]);
  });

  test("is told if the checker cannot be loaded", async () => {
    const other = await openPage(browser, url, {}, (fresh) =>
      fresh.context().route("**/worker-*", (route) => route.abort()),
    );
    expect(await textOf(".notice", other)).toContain("could not be loaded");
    await other.close();
  });
});
