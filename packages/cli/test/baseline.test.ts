import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { builtPackage } from "../../../tests/shared-build.ts";
import { createProject, createRepository, findings, lintToJson, read, run, runEslint, write } from "./support.ts";

const FILE = "comparator-suppressions.json";
const ESLINT_FILE = "eslint-suppressions.json";
const CONSTANTS = "comparator-contract/no-unsafe-constants";
const RESULT = "comparator-contract/valid-result";

const FAULT = "list.sort((a, b) => (a > b ? 1 : 0));\n";
const BOOLEAN = "list.sort((a, b) => a > b);\n";
const WARNING = "list.sort((a, b) => (a.n > b.n ? 1 : -1));\n";

const recorded = (project, name = FILE) => JSON.parse(read(project, name));
const statusOf = (project, ...args) => run(project, args).status;

test("only new errors fail", () => {
  const project = createProject({ "src/a.js": FAULT + FAULT + WARNING });
  expect(statusOf(project, "--suppress-all")).toBe(0);
  expect(recorded(project)).toEqual({ "src/a.js": { [CONSTANTS]: { count: 2 } } });
  const [{ messages, suppressedMessages }] = lintToJson(project);
  expect(messages.map(({ severity }) => severity)).toEqual([1]);
  expect(suppressedMessages[0].suppressions).toEqual([{ kind: "file", justification: "" }]);

  write(project, "src/a.js", FAULT + FAULT + BOOLEAN);
  expect(findings(project)).toEqual(["src/a.js:3 valid-result"]);
  write(project, "src/a.js", FAULT.repeat(3));
  expect([statusOf(project), findings(project).length]).toEqual([1, 3]);
});

test("--suppress-rule and --suppressions-location", () => {
  const project = createProject({ "a.js": FAULT + BOOLEAN });
  const location = ["--suppressions-location", "known.json"];
  expect(findings(project, ...location, "--suppress-rule", "valid-result")).toEqual(["a.js:1 no-unsafe-constants"]);
  expect(recorded(project, "known.json")).toEqual({ "a.js": { [RESULT]: { count: 1 } } });
  expect([findings(project, ...location).length, findings(project).length]).toEqual([1, 2]);
});

test("a mended error must be pruned, and nothing else is", () => {
  const known = { [CONSTANTS]: { count: 2 }, eqeqeq: { count: 4 } };
  const names = ["a.js", "gone.js", "mended.js", "other.js", "unparsable.js"];
  const project = createProject({
    "a.js": FAULT,
    "mended.js": "",
    "other.js": "",
    "unparsable.js": `${FAULT}const = ;`,
    [FILE]: Object.fromEntries(names.map((name) => [name, known])),
  });
  expect(run(project, ["a.js"])).toMatchObject({ status: 2, stderr: expect.stringMatching(/a.js: .*--prune-supp/) });
  expect(statusOf(project, "a.js", "--pass-on-unpruned-suppressions")).toBe(0);

  run(project, ["a.js", "mended.js", "unparsable.js", "--prune-suppressions"]);
  expect(recorded(project)).toEqual({
    "a.js": { ...known, [CONSTANTS]: { count: 1 } },
    "gone.js": { eqeqeq: known.eqeqeq },
    "mended.js": { eqeqeq: known.eqeqeq },
    "other.js": known,
    "unparsable.js": known,
  });
  expect(statusOf(project, "a.js")).toBe(0);
});

test("a suppressed error is not repaired", () => {
  const project = createProject({ "a.js": FAULT + BOOLEAN, [FILE]: { "a.js": { [CONSTANTS]: { count: 1 } } } });
  expect(statusOf(project, "--fix-suggestions")).toBe(0);
  expect(String(read(project, "a.js"))).toContain(FAULT);
  expect(String(read(project, "a.js"))).not.toContain(BOOLEAN);
});

test("a known fault in a helper is not new when its user is linted alone", () => {
  const project = createProject({
    "order.js": "export const pick = (a, b) => (a > b ? 1 : 0);",
    "use.js": 'import { pick } from "./order.js";\nlist.sort(pick);',
  });
  expect(findings(project, "use.js")).toEqual(["use.js:2 no-unsafe-constants"]);
  run(project, ["--suppress-all"]);
  expect(Object.keys(recorded(project))).toEqual(["order.js"]);
  expect(run(project, ["use.js"])).toMatchObject({ status: 0, stderr: "" });
});

test("an ESLint job that lacks the plugin still passes", () => {
  const eslints = JSON.stringify({ "a.js": { eqeqeq: { count: 1 } } });
  const project = createProject({
    "eslint.config.mjs": 'export default [{ rules: { eqeqeq: "error" } }];',
    "a.js": `${FAULT}if (list == other) go();\n// comparator-lint-disable-next-line valid-result\n${BOOLEAN}`,
    [ESLINT_FILE]: eslints,
  });
  expect([statusOf(project, "--suppress-all"), statusOf(project), runEslint(project, []).status]).toEqual([0, 0, 0]);
  expect([String(read(project, ESLINT_FILE)), recorded(project)]).toEqual([
    eslints,
    { "a.js": { [CONSTANTS]: { count: 1 } } },
  ]);
});

test("a baseline that version 0.1.0 wrote holds, and is updated in place", () => {
  const stored = `{\n  "src/a.js": {\n    "${CONSTANTS}": {\n      "count": 2\n    }\n  }\n}`;
  const project = createProject({ "src/a.js": FAULT + FAULT, [ESLINT_FILE]: stored });
  expect([statusOf(project), statusOf(project, "--suppress-all")]).toEqual([0, 0]);
  expect(String(read(project, ESLINT_FILE))).toBe(stored);

  write(project, "src/a.js", FAULT + BOOLEAN);
  expect(statusOf(project, "--suppress-all")).toBe(0);
  expect(recorded(project, ESLINT_FILE)).toEqual({ "src/a.js": { [CONSTANTS]: { count: 1 }, [RESULT]: { count: 1 } } });
  expect(fs.existsSync(path.join(project, FILE))).toBe(false);
});

test("both files are read and pruned, from a sub-folder too, and their counts do not add up", () => {
  const project = createRepository({
    "src/a.js": FAULT + BOOLEAN,
    [`src/${ESLINT_FILE}`]: "Only ESLint's, and damaged.",
    [ESLINT_FILE]: { "src/a.js": { [CONSTANTS]: { count: 1 } } },
    [FILE]: { "src/a.js": { [CONSTANTS]: { count: 1 }, [RESULT]: { count: 1 } } },
  });
  const below = path.join(project, "src");
  expect(statusOf(below)).toBe(0);
  write(below, "a.js", FAULT + FAULT + BOOLEAN);
  expect(findings(below)).toHaveLength(2);

  write(below, "a.js", BOOLEAN);
  expect([statusOf(below), statusOf(below, "--prune-suppressions")]).toEqual([2, 0]);
  expect([recorded(project, ESLINT_FILE), recorded(project)]).toEqual([{}, { "src/a.js": { [RESULT]: { count: 1 } } }]);
});

describe("shared with ESLint", () => {
  const config = () => `import plugin from "${pathToFileURL(path.join(builtPackage(), "dist/index.js"))}";
    export default [plugin.configs.recommended, { rules: { eqeqeq: "error" } }];`;

  test("each reads what the other wrote, and writes the same bytes", () => {
    const project = createProject({
      "eslint.config.mjs": config(),
      "src/b.js": BOOLEAN + FAULT + WARNING,
      "Z.js": `${FAULT}if (list == other) go();`,
    });
    expect(runEslint(project, ["--suppress-all"]).status).toBe(0);
    const byEslint = String(read(project, ESLINT_FILE));
    expect(statusOf(project)).toBe(0);

    write(project, ESLINT_FILE, JSON.stringify({ "Z.js": { eqeqeq: { count: 1 } } }));
    run(project, ["--suppress-all", "--suppressions-location", ESLINT_FILE]);
    expect(String(read(project, ESLINT_FILE))).toBe(byEslint);
    expect(runEslint(project, []).status).toBe(0);
  });
});
