import path from "node:path";
import { describe, expect, test } from "vitest";
import { outcomesOfCommand, outcomesOfFullProgram } from "../../../scripts/bench/outcomes.ts";
import { FILES, USES } from "../../project/test/imported-types.ts";
import { BROKEN, command, createProject, findings, STRICT } from "./support.ts";

const JOB = "export interface Job { eta?: number }\n";

/** Reported only when the checker knows that `eta` may be missing. */
const sorts = (type) => `export const arrange = (xs: ${type}[]) => xs.sort((a, b) => a.eta - b.eta);\n`;
const sortsJobsFrom = (specifier) => `import type { Job } from "${specifier}"; ${sorts("Job")}`;
const reported = (...files) => files.map((file) => `${file}:1 valid-edge-cases`);

describe("finding the tsconfig", () => {
  test("each package of a monorepo has its own options and paths", () => {
    const project = createProject({
      "base.json": { compilerOptions: STRICT },
      "a/tsconfig.json": {
        extends: "../base.json",
        compilerOptions: { paths: { "@/*": ["./src/*"] } },
        include: ["src"],
      },
      "a/src/job.ts": JOB,
      "a/src/use.ts": sortsJobsFrom("@/job"),
      "a/test/unlisted.ts": sortsJobsFrom("@/job"),
      "b/tsconfig.json": { compilerOptions: { ...STRICT, paths: { "@/*": ["./*"] } } },
      "b/job.ts": JOB.replace("?", ""),
      "b/use.ts": sortsJobsFrom("@/job"),
    });
    expect(findings(project)).toEqual(reported("a/src/use.ts", "a/test/unlisted.ts"));
  });

  test("a solution config leads to the one that lists the file", () => {
    const project = createProject({
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
      "tsconfig.app.json": { compilerOptions: { ...STRICT, paths: { job: ["./src/job.ts"] } }, include: ["src"] },
      "src/job.ts": JOB,
      "src/use.ts": sortsJobsFrom("job"),
    });
    expect(findings(project, "src/use.ts")).toEqual(reported("src/use.ts"));
  });

  test("a referenced package is read from its sources, with its own paths, before it is built", () => {
    const libOptions = { ...STRICT, composite: true, rootDir: "src", outDir: "dist", paths: { "~/*": ["./src/*"] } };
    const project = createProject({
      "lib/package.json": { name: "lib", exports: { types: "./dist/index.d.ts" } },
      "lib/tsconfig.json": { compilerOptions: libOptions },
      "lib/src/index.ts": 'export * from "~/job";',
      "lib/src/job.ts": JOB,
      "app/node_modules/lib": { linkTo: "../../lib" },
      "app/tsconfig.json": { compilerOptions: STRICT, references: [{ path: "../lib" }] },
      "app/use.ts": sortsJobsFrom("lib"),
    });
    expect(findings(project, "app")).toEqual(reported("app/use.ts"));
  });

  test("a config that lists entry points also covers what they import", () => {
    const project = createProject({
      "tsconfig.json": { compilerOptions: STRICT, files: ["main.ts", "globals.d.ts"] },
      "globals.d.ts": "interface Job { eta?: number }",
      "main.ts": 'import "./use";',
      "use.ts": sorts("Job"),
    });
    expect(findings(project)).toEqual(reported("use.ts"));
  });

  test("a config that leaves out strict means what the project's compiler takes it to", () => {
    const files = (directory, version) => ({
      [`${directory}/node_modules/typescript/package.json`]: { version },
      [`${directory}/tsconfig.json`]: { compilerOptions: { lib: ["es2023"] } },
      [`${directory}/use.ts`]: sorts("{ eta: number | undefined }"),
    });
    expect(findings(createProject({ ...files("five", "5.9.3"), ...files("six", "6.0.3") }))).toEqual(
      reported("six/use.ts"),
    );
  });

  test("with nothing installed, the compiler's version is the one that the checkout asks for", () => {
    const files = (directory, typescript) => ({
      [`${directory}/package.json`]: { devDependencies: { typescript } },
      [`${directory}/pnpm-workspace.yaml`]: "catalog:\n  typescript: ~5.4.0\n",
      [`${directory}/app/tsconfig.json`]: { compilerOptions: { lib: ["es2023"] }, include: ["src"] },
      [`${directory}/app/src/use.ts`]: sorts("{ eta: number | undefined }"),
      [`${directory}/app/unlisted.ts`]: sorts("{ eta: number | undefined }"),
    });
    const project = createProject({
      ...files("five", "^5.2.0"),
      ...files("listed", "catalog:"),
      ...files("six", "~6.0.1"),
    });
    expect(findings(project)).toEqual(reported("six/app/src/use.ts", "six/app/unlisted.ts"));
  });

  test("without one, JavaScript, JSDoc, JSX and imports work, and scripts stay apart", () => {
    const project = createProject({
      "doc.js": "/** @param {number[]} xs */ export const arrange = (xs) => xs.sort();",
      "helper.cjs": "exports.gap = (p, q) => (p.n > q.n ? 1 : 0);",
      "main.cjs": 'const { gap } = require("./helper.cjs"); module.exports = (xs) => xs.sort(gap);',
      "view.jsx": "export default ({ xs }) => <ul>{xs.sort((a, b) => a.n > b.n)}</ul>;",
      "script1.ts": 'const items = ["b", "a"]; items.sort();',
      "script2.ts": "const items = [10, 2]; items.sort();",
    });
    expect(findings(project)).toEqual([
      "doc.js:1 require-comparator",
      "helper.cjs:1 no-unsafe-constants",
      "script2.ts:1 require-comparator",
      "view.jsx:1 valid-result",
    ]);
  });
});

describe("a shared comparator", () => {
  const helper = "export const gap = (p: number, q: number) => (p > q ? 1 : 0);\n";
  const use = (from) => `import { gap } from "${from}";\nexport const arrange = (xs: number[]) => xs.sort(gap);\n`;
  const files = {
    "tsconfig.json": { compilerOptions: STRICT },
    "gap.ts": helper,
    "one.ts": use("./gap"),
    "two.ts": use("./gap"),
  };
  const atUses = ["one.ts:2 no-unsafe-constants", "two.ts:2 no-unsafe-constants"];

  test("is reported once, in a file that mentions no comparator", () => {
    expect(findings(createProject(files))).toEqual(["gap.ts:1 no-unsafe-constants"]);
  });

  test("is found in a run too large to parse every file", () => {
    const others = Object.fromEntries(
      Array.from({ length: 100 }, (_, index) => [`lib/other${index}.ts`, "export {};"]),
    );
    const project = createProject({
      ...others,
      "tsconfig.json": files["tsconfig.json"],
      "lib/gap.ts": helper,
      "one.ts": use("./lib/gap") + BROKEN.replace("arrange", "own"),
      "two.ts": use("./lib/gap"),
    });
    expect(findings(project)).toEqual(["lib/gap.ts:1 no-unsafe-constants", "one.ts:3 no-unsafe-constants"]);
    expect(findings(project, "lib")).toEqual(["lib/gap.ts:1 no-unsafe-constants"]);
  });

  test("is reported when only its own file is linted", () => {
    expect(findings(createProject(files), "gap.ts")).toEqual(["gap.ts:1 no-unsafe-constants"]);
  });

  test("is reported at each use when its file is not linted", () => {
    expect(findings(createProject(files), "one.ts", "two.ts")).toEqual(atUses);
    expect(findings(createProject({ ...files, ".gitignore": "gap.ts" }))).toEqual(atUses);
  });

  test("is reported once across packages", () => {
    const config = { compilerOptions: STRICT };
    const project = createProject({
      ...{ "a/tsconfig.json": config, "a/use.ts": use("../lib/gap") },
      ...{ "b/tsconfig.json": config, "b/use.ts": use("../lib/gap") },
      ...{ "lib/tsconfig.json": config, "lib/gap.ts": helper },
    });
    expect(findings(project)).toEqual(["lib/gap.ts:1 no-unsafe-constants"]);
  });
});

test("loading imports on demand gives what the full program gives", () => {
  const project = createProject(FILES);
  const tsconfig = path.join(project, "tsconfig.json");
  const outcomes = outcomesOfCommand(command(), tsconfig, ["."], "recommended");
  expect(outcomes).toEqual(outcomesOfFullProgram(tsconfig, "recommended"));
  expect(findings(project).map((place) => place.split(":")[0])).toEqual(Object.keys(USES));
});

test("an import that is nested too deeply to load leaves the rest checked", () => {
  const project = createProject({
    "deep.ts": `export const key = (n: number) => ${"(".repeat(50_000)}n${")".repeat(50_000)};`,
    "use.ts": `${BROKEN}import { key } from "./deep"; [1].sort((a, b) => key(a) - key(b));`,
  });
  expect(findings(project, "use.ts")).toEqual(["use.ts:1 no-unsafe-constants"]);
});
