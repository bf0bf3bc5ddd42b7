import { describe, expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { loadConfig } from "../src/config.ts";
import { BROKEN, createProject, findings, LAWFUL, lintToJson, NO_TIES, run, sortsByEta } from "./support.ts";

const project = createProject({
  "broken.ts": BROKEN,
  "ties.ts": NO_TIES,
  "lawful.ts": LAWFUL,
  "potential.ts": sortsByEta("{ eta?: number }"),
  "potential.json": { report: "potential" },
  "typo.json": { report: "maybe" },
  "invalid.json": "{ report: ",
  "list.json": [],
  "ignores.json": { ignores: "dist" },
  "stray.json": { rules: {}, report: "potential" },
});

describe("exit code", () => {
  test.each([
    [0, "lawful.ts"],
    [1, "broken.ts"],
    [0, "ties.ts"],
    [0, "ties.ts --max-warnings 1"],
    [1, "ties.ts --max-warnings 0"],
    [1, "ties.ts --preset strict"],
  ])("is %i for %s", (status, args) => {
    expect(run(project, args.split(" ")).status).toBe(status);
  });
});

test("--help and --version", () => {
  expect(run(project, ["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--fix-suggestions") });
  expect(run(project, ["--version"])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});

test.each([
  ["--fromat json", "--format"],
  ["--format xml", "text, json, sarif, github"],
  ["--preset loose", "recommended, strict, all"],
  ["--max-warnings few", "whole number"],
  ["--rule valid-ordering", "name=level"],
  ["--rule valid-order=off", 'no rule "valid-order"'],
  ["--rule valid-ordering=loud", "off, warn or error"],
  ['--rule valid-ordering=["warn",{"flag":"always"}]', "takes no option"],
  ['--rule no-unsafe-constants=["warn",{"flag":"often"}]', '"often"'],
  ["--config missing.json", "missing.json: Cannot read"],
  ["--config invalid.json", "invalid.json: Not valid JSON"],
  ["--config list.json", "must be an object"],
  ["--config stray.json", '"report" belongs inside "settings"'],
  ["--config typo.json", "report must be"],
  ["--config eslint.config.js", "must be a JSON file"],
  ["--inventory --fix", "--inventory"],
  ["--inventory --format sarif", "text or json"],
  ["--diff --format json", "--diff"],
  ["--config ignores.json", '"ignores" must be an array of strings'],
  ["--changed HEAD", "needs a git repository"],
  ["--suppress-all --suppress-rule valid-result", "--suppress-all"],
  ["--suppress-all --prune-suppressions", "--suppress-all"],
  ["--suppress-rule valid-result --prune-suppressions", "--suppress-rule"],
  ["--suppress-all --diff", "--diff"],
  ["--output-file broken.ts ties.ts", "would write over source code"],
  ["--staged", "needs a git repository"],
  ["--staged --fix", "--fix"],
  ["--stdin --fix", "--fix"],
  ["--stdin broken.ts", "--stdin-filename"],
  ["--stdin-filename broken.ts", "needs --stdin"],
  ["--concurrency 0", "whole number"],
  ["--only eqeqeq", 'no rule "eqeqeq"'],
  ["--only valid-result --report-unused-disable-directives", "--only"],
  ["--suppress-rule eqeqeq", 'no rule "eqeqeq"'],
  ["--suppressions-location missing.json", "--suppress-all"],
  ["--suppressions-location invalid.json", "Not valid JSON"],
  ["--suppressions-location potential.json", "Not a suppressions file"],
  ["--suppressions-location .", "not a directory"],
])("%s is a wrong call, told in one line", (args, expected) => {
  const { status, stdout, stderr } = run(project, args.split(" "));
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(expected)]);
});

test("presets add potential faults, then lawful forms", () => {
  const lint = (preset) => findings(project, "--preset", preset, "lawful.ts", "potential.ts");
  expect(lint("recommended")).toEqual([]);
  expect(lint("strict")).toEqual(["potential.ts:1 no-unsafe-subtraction"]);
  expect(lint("all")).toEqual(["lawful.ts:1 no-unsafe-subtraction", "potential.ts:1 no-unsafe-subtraction"]);
});

test("--rule sets levels and options, with or without the prefix", () => {
  const rules = [
    "no-unsafe-constants=off",
    "comparator-contract/require-zero-on-ties=2",
    'no-unsafe-subtraction=["warn",{"flag":"always"}]',
  ];
  const results = lintToJson(
    project,
    ...rules.flatMap((rule) => ["--rule", rule]),
    "broken.ts",
    "lawful.ts",
    "ties.ts",
  );
  expect(results.map(({ messages }) => messages.map(({ severity }) => severity))).toEqual([[], [1], [2]]);
});

test("--only runs one rule, even one that is off, and leaves the others' findings and baseline alone", () => {
  const others = `/* eslint comparator-contract/no-unsafe-constants: 2 */\n${BROKEN}`;
  const baseline = { "b.ts": { "comparator-contract/no-unsafe-constants": { count: 1 } } };
  const copy = createProject({ "a.ts": others + NO_TIES, "b.ts": BROKEN, "comparator-suppressions.json": baseline });
  const only = ["--rule", "require-zero-on-ties=off", "--only", "require-zero-on-ties"];
  expect(findings(copy, ...only)).toEqual(["a.ts:3 require-zero-on-ties"]);
  expect(run(copy, [...only, "--fix-suggestions", "--prune-suppressions"]).status).toBe(0);
  expect(findings(copy)).toEqual(["a.ts:2 no-unsafe-constants"]);
});

test("a bare level keeps the preset's option", () => {
  const { rules } = loadConfig({ preset: "all", rule: ["no-unsafe-constants=warn"] });
  expect(rules["no-unsafe-constants"]).toEqual({ level: "warn", always: true });
});

describe("--config", () => {
  const settings = { report: "certain", identityFields: ["sku"] };
  const load = (json, rule) =>
    loadConfig({ preset: "strict", config: `${createProject({ "c.json": json })}/c.json`, rule });

  test("reaches the analysis", () => {
    expect(findings(project, "--config", "potential.json", "potential.ts")).toHaveLength(1);
  });

  test.each([
    ["bare", settings],
    ["under the plugin's name", { "comparator-contract": settings }],
    ["as in an ESLint config", { settings: { "comparator-contract": settings } }],
    ["after a byte-order mark", `\uFEFF${JSON.stringify(settings)}`],
  ])("takes the settings %s, over the preset", (_, json) => {
    expect(load(json).settings).toMatchObject(settings);
  });

  test("takes rules, which --rule overrides", () => {
    const { settings, rules } = load({ rules: { "valid-result": "off", "valid-ordering": 0 } }, [
      "valid-ordering=warn",
    ]);
    expect([settings.report, rules["valid-result"].level, rules["valid-ordering"].level]).toEqual([
      "potential",
      "off",
      "warn",
    ]);
  });
});
