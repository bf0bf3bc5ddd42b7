// What the panel says of a visitor's own code.
import { describe, expect, test } from "vitest";
import { codeIn, enter, page, press, squiggled, textOf, texts } from "./visitor.ts";

describe("the keys", () => {
  const keys = async () => (await page.locator(".keys li").allInnerTexts()).map((text) => text.replace(/\s+/g, ""));

  test("have their turn and direction, though the sample rows never tie", async () => {
    await enter(
      `const people = [{ city: "Oslo", age: 31, name: "Ada" }, { city: "Rome", age: 25, name: "Bo" }];
people.sort((a, b) => a.city.localeCompare(b.city) || b.age - a.age || a.name.localeCompare(b.name));`,
      "js",
    );
    expect(await keys()).toEqual(["firstcityAtoZ", "thenagehighestfirst", "thennameAtoZ"]);
  });

  test("say so where a flag decides the direction", async () => {
    await enter("rows.sort((a, b) => (up ? a.size - b.size : b.size - a.size) || a.age - b.age);", "js");
    expect(await keys()).toEqual(["firstsizedirectionvaries", "thenagelowestfirst"]);
  });
});

test.each([
  ["ordinary", "recommended", "[2, 1].sort((a, b) => a > b);"],
  ["made", "recommended", "const rows = [{ n: 2 }, { n: undefined }, { n: 1 }];\nrows.sort((a, b) => a.n - b.n);"],
  [
    "admitted",
    "recommended",
    "declare const rows: { n?: number }[];\nrows.sort((a, b) => (a.n === undefined || b.n === undefined ? 0 : a.n - b.n));",
  ],
  ["tie", "recommended", "declare const rows: { n: number }[];\nrows.sort((a, b) => (a.n > b.n ? 1 : -1));"],
  ["guessed", "strict", "declare const rows: { n?: number }[];\nrows.sort((a, b) => a.n! - b.n!);"],
])("a finding shows that its grounds are %s", async (grounds, preset, code) => {
  await enter(code, "ts", preset);
  expect(await textOf(".grounds")).toMatch(new RegExp(`^Grounds: ${grounds}\\. The fault `));
});

describe("what is taken on trust", () => {
  const ROWS = "declare const rows: { amountText: string }[];\n";

  test("is said in the code's own names", async () => {
    await enter(`${ROWS}rows.sort((a, b) => parseFloat(a.amountText) - parseFloat(b.amountText));`);
    expect(await textOf(".result .tag")).toBe("Assumed");
    expect(await texts(".conditions li")).toContain("Every amountText parses as a number.");
  });

  test("names nothing that the code does not have", async () => {
    await enter(`${ROWS}rows.sort((a, b) => a.amountText.localeCompare(b.amountText));`);
    expect([await textOf(".result .tag"), await texts(".conditions li")]).toEqual(["Proved", []]);
  });
});

describe("a lone function", () => {
  test.each([
    ["js", "function compareUsers(a, b) { return a.age > b.age }"],
    ["js", "(a, b) => a.age > b.age"],
    ["js", "// oldest last\nfunction (a, b) { return a.age > b.age }"],
    ["js", "export default function (a, b) { return a.age > b.age }"],
    ["js", "export function older(a, b) { return a.age > b.age }"],
    ["ts", "interface User { age: number }\nexport const older = (a: User, b: User) => a.age > b.age;"],
  ])("is the comparator, and is repaired in place: %s %s", async (language, code) => {
    await enter(code, language);
    expect([await textOf(".result .rule"), await squiggled()]).toEqual(["valid-result", "a.age > b.age"]);
    expect(await textOf(".aside")).toContain("taken as the comparator");
    await press(/^Apply/);
    const [before, after] = code.split("a.age > b.age");
    const repaired = await codeIn();
    expect([repaired.startsWith(before), repaired.endsWith(after)], repaired).toEqual([true, true]);
    expect([await textOf("#status"), await texts(".keys code")]).toEqual(["No problems", ["age"]]);
  });

  test.each([
    "function add(a, b) { return a + b }\nfunction scale(a, b) { return a * b }",
    "function add(a, b) { return a + b }\nconsole.log(add(1, 2));",
    "function age(user) { return user.age }",
  ])("is not guessed at in %s", async (code) => {
    await enter(code, "js");
    expect(await textOf(".notice h2")).toBe("No comparator here");
  });
});

test("a repair that `--fix` would make says what it does", async () => {
  await enter('["a"].filter((name) => name.localeCompare("n") === -1);');
  expect(await textOf(".repair-head p")).toMatch(/^\w.*\bsign\b.*\. --fix applies this one\.$/);
});

test("a single finding far down has a row, which brings it into view", async () => {
  await enter(`[2, 1].sort((a, b) => a > b);${"\n// more".repeat(300)}`.split("\n").toReversed().join("\n"));
  await page.keyboard.press("ControlOrMeta+Home");
  const isInView = () =>
    page.evaluate(() => {
      const box = document.querySelector(".cm-scroller").getBoundingClientRect();
      const mark = document.querySelector(".cm-lintRange-error")?.getBoundingClientRect();
      return mark !== undefined && mark.top >= box.top && mark.bottom <= box.bottom;
    });
  await expect.poll(isInView).toBe(false);
  await press(/valid-result.*line 301/);
  await expect.poll(isInView).toBe(true);
});
