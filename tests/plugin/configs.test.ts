import { RULE_NAMES } from "@comparator-contract/core";
import { describe, expect, test } from "vitest";
import {
  all,
  createESLint,
  lintText,
  lintTyped,
  plugin,
  recommended,
  ROOT,
  ruleOf,
  rulesOf,
  strict,
} from "./support.ts";

const NUMBERS = "declare const numbers: number[];\n";
const SUBTRACTION = `${NUMBERS}numbers.sort((a, b) => a - b);`;
const LADDER = `${NUMBERS}numbers.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));`;
const NEVER_ZERO = "declare const rows: { eta: number }[];\nrows.sort((a, b) => (a.eta < b.eta ? -1 : 1));";
const POTENTIAL = "declare const rows: { eta?: number }[];\nrows.sort((a, b) => a.eta! - b.eta!);";

const settings = (value) => ({ settings: { "comparator-contract": value } });
const option = (rule, value) => ({ rules: { [`comparator-contract/${rule}`]: ["error", value] } });

describe("configs", () => {
  test.each(Object.entries({ recommended, strict, all }))(
    "%s is one object with every rule and no parser",
    (name, config) => {
      expect(config.name).toBe(`comparator-contract/${name}`);
      expect(Object.keys(config.rules)).toEqual(RULE_NAMES.map((rule) => `comparator-contract/${rule}`));
      expect(config).not.toHaveProperty("languageOptions");
      expect(config).not.toHaveProperty("files");
    },
  );

  test.each(["recommended", "strict", "all"])("%s-legacy says the same in the form of .eslintrc", (name) => {
    const { rules, settings } = plugin.configs[name];
    expect(plugin.configs[`${name}-legacy`]).toEqual({ plugins: ["comparator-contract"], rules, settings });
  });

  test("a config can stand beside the plugin registered by hand", async () => {
    const byHand = { plugins: { "comparator-contract": plugin } };
    expect(rulesOf(await lintText("[10, 9].sort();", "a.js", [byHand, recommended]))).toEqual(["require-comparator"]);
  });

  test("a fault on ties only is a warning in recommended and an error in strict", async () => {
    expect(await lintTyped(NEVER_ZERO, [recommended])).toMatchObject([{ severity: 1 }]);
    expect(await lintTyped(NEVER_ZERO, [strict])).toMatchObject([{ severity: 2 }]);
  });

  test.each([
    ["valid-sort-key", "numbers.sort((a, b) => `${a}`.localeCompare(`${b}`));"],
    ["no-dead-key", "numbers.sort((a, b) => a - b || b - a);"],
    ["no-discarded-sort", "numbers.toSorted((a, b) => a - b);"],
    ["no-mutating-sort", "const [shown, show] = useState(numbers);\nshow(shown.sort((a, b) => a - b));"],
  ])("%s is a warning in recommended, and an error in strict and all", async (rule, code) => {
    const levelIn = async (config) =>
      (await lintTyped(NUMBERS + code, [config])).find((it) => ruleOf(it) === rule)?.severity;
    expect([await levelIn(recommended), await levelIn(strict), await levelIn(all)]).toEqual([1, 2, 2]);
  });

  test("valid-direction is off in recommended, where it can be turned on alone, and an error in strict", async () => {
    const code = `${NUMBERS}export const descending = [...numbers].sort((a, b) => a - b);`;
    const on = { rules: { "comparator-contract/valid-direction": "warn" } };
    const ruleId = "comparator-contract/valid-direction";
    expect(await lintTyped(code, [recommended])).toEqual([]);
    expect(await lintTyped(code, [recommended, on])).toMatchObject([{ ruleId, severity: 1 }]);
    expect(await lintTyped(code, [strict])).toMatchObject([{ ruleId, severity: 2 }]);
  });

  test("only all reports lawful subtractions and ladders", async () => {
    expect(await lintTyped(SUBTRACTION, [strict])).toEqual([]);
    expect(await lintTyped(LADDER, [strict])).toEqual([]);
    expect(rulesOf(await lintTyped(SUBTRACTION, [all]))).toEqual(["no-unsafe-subtraction"]);
    expect(rulesOf(await lintTyped(LADDER, [all]))).toEqual(["no-unsafe-constants"]);
  });

  test("turning a rule off does not hand its fault to another", async () => {
    const off = { rules: { "comparator-contract/require-zero-on-ties": "off" } };
    expect(await lintTyped(NEVER_ZERO, [recommended, off])).toEqual([]);
  });
});

describe.each([
  ["no-unsafe-subtraction", SUBTRACTION, `${NUMBERS}numbers.sort((a, b) => (a - b) | 0);`],
  ["no-unsafe-constants", LADDER, `${NUMBERS}numbers.sort((a, b) => (a > b ? 1 : 0));`],
])("the flag option of %s", (rule, lawful, faulty) => {
  test.each([[{}], [{ flag: "unsafe" }]])("%j reports only the faulty form", async (value) => {
    expect(await lintTyped(lawful, [recommended, option(rule, value)])).toEqual([]);
    expect(rulesOf(await lintTyped(faulty, [recommended, option(rule, value)]))).toEqual([rule]);
  });

  test("always reports both forms, once each", async () => {
    const configs = [recommended, option(rule, { flag: "always" })];
    expect(rulesOf(await lintTyped(lawful, configs))).toEqual([rule]);
    expect(rulesOf(await lintTyped(faulty, configs))).toEqual([rule]);
  });

  test("refuses another value", async () => {
    await expect(lintText("", "a.js", [recommended, option(rule, { flag: "never" })])).rejects.toThrow(/"never"/);
  });
});

test.each(RULE_NAMES)("%s refuses an unknown option", async (rule) => {
  await expect(lintText("", "a.js", [recommended, option(rule, { typo: true })])).rejects.toThrow(/typo/);
});

describe("settings", () => {
  const potential = settings({ report: "potential" });

  test("report: potential works before or after recommended", async () => {
    expect(await lintTyped(POTENTIAL, [recommended])).toEqual([]);
    expect(await lintTyped(POTENTIAL, [recommended, potential])).toHaveLength(1);
    expect(await lintTyped(POTENTIAL, [potential, recommended])).toHaveLength(1);
  });

  test("a later block overrides the report setting of strict", async () => {
    expect(await lintTyped(POTENTIAL, [strict])).toHaveLength(1);
    expect(await lintTyped(POTENTIAL, [strict, settings({ report: "certain" })])).toEqual([]);
  });

  test("other settings merge with those of strict", async () => {
    const eslint = createESLint(ROOT, [strict, settings({ identityFields: ["sku"] })]);
    const config = await eslint.calculateConfigForFile("a.js");
    expect(config.settings["comparator-contract"]).toEqual({ report: "potential", identityFields: ["sku"] });
  });

  test("identityFields reaches the analysis", async () => {
    const code = "declare const rows: { sku: number }[];\nrows.sort((a, b) => (a.sku < b.sku ? -1 : 1));";
    expect(rulesOf(await lintTyped(code))).toEqual(["require-zero-on-ties"]);
    expect(await lintTyped(code, [recommended, settings({ identityFields: ["sku"] })])).toEqual([]);
  });

  test("consumers reaches the analysis, with no project too", async () => {
    const code = "function arrange(items, how) {}\narrange([1, 2], (a, b) => a > b);";
    const consumers = settings({ consumers: [{ name: "arrange", argument: 1 }] });
    expect(await lintText(code, "a.js", [recommended])).toEqual([]);
    expect(rulesOf(await lintText(code, "a.js", [recommended, consumers]))).toEqual(["valid-result"]);
  });

  test("a wrong setting stops the run and names the field, even in a file with no comparator", async () => {
    const wrong = settings({ consumers: [{ name: "arrange", protocol: "backwards" }] });
    const error = await lintText("", "a.js", [recommended, wrong]).catch((thrown) => thrown);
    expect(error.message).toMatch(/consumers\[0]\.protocol must be one of/);
    expect(error.stack).toMatch(/^eslint-plugin-comparator-contract: .*consumers\[0]\.protocol[^\n]*$/);
  });
});
