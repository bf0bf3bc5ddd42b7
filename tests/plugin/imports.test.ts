// Without projectService, the plugin follows imports by itself.
import fs, { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { createESLint, createProject, placesOf, recommended, TSCONFIG, typed, untyped } from "./support.ts";

const tsconfig = (options, rest) =>
  JSON.stringify({ compilerOptions: { ...TSCONFIG.compilerOptions, ...options }, ...rest });
const byEta = (from) =>
  `import type { Job } from "${from}";\nexport const f = (jobs: Job[]) => jobs.sort((a, b) => a.eta - b.eta);\n`;
const JOB = "export interface Job { eta?: number }\n";
const SURE_JOB = "export interface Job { eta: number }\n";
const GAP = ["use.ts:2 valid-edge-cases"];

const lint = async (cwd, patterns = ".", parser = untyped) =>
  placesOf(await createESLint(cwd, [parser, recommended]).lintFiles(patterns), cwd);

describe("the findings are those of projectService", () => {
  test.each([
    ["a type in another file", { "job.ts": JOB, "use.ts": byEta("./job") }, GAP],
    ["a type that rules the fault out", { "job.ts": SURE_JOB, "use.ts": byEta("./job") }, []],
    [
      "a path alias and a barrel",
      {
        "tsconfig.json": tsconfig({ paths: { "@/*": ["./lib/*"] } }),
        "lib/job.ts": JOB,
        "lib/index.ts": `export * from "./job";`,
        "use.ts": byEta("@/index"),
      },
      GAP,
    ],
    ["a package's types", { "node_modules/jobs/index.d.ts": JOB, "use.ts": byEta("jobs") }, GAP],
    ["an ambient module", { "jobs.d.ts": `declare module "jobs" { ${JOB} }`, "use.ts": byEta("jobs") }, GAP],
    [
      "a global type",
      { "globals.d.ts": "interface Job { eta?: number }", "use.ts": byEta("./none").replace(/.*/, "") },
      GAP,
    ],
    [
      "a type of the DOM",
      {
        "tsconfig.json": tsconfig({ lib: ["es2023", "dom"] }),
        "use.ts": "export const f = (nodes: HTMLElement[]) => nodes.map((node) => node.offsetTop).sort();",
      },
      ["use.ts:1 require-comparator"],
    ],
    [
      "a project without null checks",
      { "tsconfig.json": tsconfig({ strict: false }), "job.ts": JOB, "use.ts": byEta("./job") },
      [],
    ],
    [
      "a comparator that two files share",
      {
        "order.ts": "export const compareSizes = (a: number, b: number) => (a > b ? 1 : 0);",
        "a.ts": `import { compareSizes } from "./order";\n[3, 1, 2].sort(compareSizes);`,
        "z.ts": `import { compareSizes } from "./order";\n[3, 1, 2].sort(compareSizes);`,
      },
      ["order.ts:1 no-unsafe-constants"],
    ],
  ])("%s", async (_, files, expected) => {
    const cwd = createProject(files);
    expect(await lint(cwd)).toEqual(expected);
    expect(await lint(cwd, ".", typed(cwd))).toEqual(expected);
  });
});

test.each([
  ["ES modules", `import { larger } from "./key.js";`, "export const larger = (a, b) => a > b;"],
  ["CommonJS", `const { larger } = require("./key");`, "exports.larger = (a, b) => a > b;"],
])("JavaScript with no tsconfig follows a helper through %s", async (_, head, helper) => {
  const cwd = createProject({ "key.js": helper, "use.js": `${head}\nrows.sort(larger);` });
  rmSync(path.join(cwd, "tsconfig.json"));
  expect(await lint(cwd)).toEqual(["use.js:2 valid-result"]);
});

test("a sound form in a helper that is not linted is reported at its use, when a rule asks for that", async () => {
  const cwd = createProject({
    "node_modules/order/index.ts": "export const gap = (a: number, b: number) => a - b;",
    "use.ts": `import { gap } from "order";\nexport const sorted = [3, 1, 2].sort(gap);`,
  });
  const always = { rules: { "comparator-contract/no-unsafe-subtraction": ["error", { flag: "always" }] } };
  expect(await lint(cwd)).toEqual([]);
  expect(placesOf(await createESLint(cwd, [untyped, recommended, always]).lintFiles("."), cwd)).toEqual([
    "use.ts:2 no-unsafe-subtraction",
  ]);
});

test("only the imports that a comparator needs are read", async () => {
  const cwd = createProject({
    // A file that the config lists is read in any case, for the globals that it may declare.
    "tsconfig.json": tsconfig({}, { files: ["use.ts"] }),
    "job.ts": SURE_JOB,
    "other.ts": "export const other = 1;",
    "use.ts": `import { other } from "./other";\nexport const copy = other;\n${byEta("./job")}`,
  });
  const read = vi.spyOn(fs, "readFileSync");
  await lint(cwd, "use.ts");
  const names = read.mock.calls.map(([file]) => path.basename(String(file)));
  expect(names).toContain("job.ts");
  expect(names).not.toContain("other.ts");
});

test.each([
  ["a broken tsconfig", { "tsconfig.json": `{ "extends": "not-installed", "compilerOptions": { "strict": true` }],
  ["a syntax error in the imported file", { "job.ts": `${JOB}const = (;` }],
  ["an import cycle", { "job.ts": `export * from "./use";\n${JOB}` }],
])("%s does not stop the analysis", async (_, files) => {
  expect(await lint(createProject({ "job.ts": JOB, "use.ts": byEta("./job"), ...files }), "use.ts")).toEqual(GAP);
});

describe("in a long-lived process, the findings follow", () => {
  function open(files) {
    const cwd = createProject({ "use.ts": byEta("./job"), ...files });
    const eslint = createESLint(cwd, [untyped, recommended]);
    return {
      findings: async (name = "use.ts") => placesOf(await eslint.lintFiles(name), cwd),
      save: (name, text) => writeFileSync(path.join(cwd, name), text),
      remove: (name) => rmSync(path.join(cwd, name)),
      type: (filePath, text) => eslint.lintText(text, { filePath }),
    };
  }

  test("an imported file that is saved, removed or made", async () => {
    const { findings, save, remove } = open({ "job.ts": SURE_JOB });
    expect(await findings()).toEqual([]);
    save("job.ts", JOB);
    expect(await findings()).toEqual(GAP);
    remove("job.ts");
    expect(await findings()).toEqual([]);
    save("job.ts", JOB);
    expect(await findings()).toEqual(GAP);
  });

  test("an unsaved edit, until it is undone or the file changes on disk", async () => {
    const { findings, save, type } = open({ "job.ts": SURE_JOB });
    expect(await findings()).toEqual([]);
    await type("job.ts", JOB);
    expect(await findings()).toEqual(GAP);
    await type("job.ts", SURE_JOB);
    expect(await findings()).toEqual([]);
    await type("job.ts", JOB);
    save("job.ts", `${SURE_JOB}// Saved elsewhere.`);
    expect(await findings()).toEqual([]);
  });

  test("a save before another file of a large project is first linted", async () => {
    const others = Object.fromEntries(Array.from({ length: 120 }, (_, index) => [`other${index}.ts`, "export {};"]));
    const { findings, save } = open({ ...others, "job.ts": SURE_JOB, "next.ts": byEta("./job") });
    expect(await findings()).toEqual([]);
    save("job.ts", JOB);
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 2000);
    expect(await findings("next.ts")).toEqual(["next.ts:2 valid-edge-cases"]);
  });

  test("the tsconfig", async () => {
    const { findings, save } = open({ "job.ts": JOB });
    expect(await findings()).toEqual(GAP);
    save("tsconfig.json", tsconfig({ strict: false }));
    expect(await findings()).toEqual([]);
  });

  test("a global that is declared later", async () => {
    const { findings, save } = open({ "use.ts": byEta("./none").replace(/.*/, "") });
    expect(await findings()).toEqual([]);
    save("globals.d.ts", "interface Job { eta?: number }");
    expect(await findings()).toEqual(GAP);
  });
});
