import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { compilerOf } from "../../rules/support/typescript.ts";
import {
  createESLint,
  createProject,
  lintText,
  placesOf,
  recommended,
  TSCONFIG,
  typed,
  underlined,
} from "./support.ts";

const FAULTY = "export const larger = (a: number, b: number) => (a > b ? 1 : 0);\n";
const useOf = (from) => `import { larger } from "${from}";\n[3, 1, 2].sort(larger);\n`;

async function lintProject(cwd, patterns = ".", parserOptions) {
  return placesOf(await createESLint(cwd, [typed(cwd, parserOptions), recommended]).lintFiles(patterns), cwd);
}

describe("a shared comparator", () => {
  const files = { "a.ts": useOf("./helper"), "helper.ts": FAULTY, "z.ts": useOf("./helper") };

  test.each([{ projectService: true }, { project: true }])(
    "is reported once, in its own file (%j)",
    async (options) => {
      expect(await lintProject(createProject(files), ".", options)).toEqual(["helper.ts:1 no-unsafe-constants"]);
    },
  );

  test("is reported when its file is linted alone, though only other files sort with it", async () => {
    expect(await lintProject(createProject(files), "helper.ts")).toEqual(["helper.ts:1 no-unsafe-constants"]);
  });

  test("is reported at the use when it comes from node_modules", async () => {
    const cwd = createProject({ "a.ts": useOf("helper"), "node_modules/helper/index.ts": FAULTY });
    expect(await lintProject(cwd)).toEqual(["a.ts:2 no-unsafe-constants"]);
  });

  test("is reported at the use when its file is outside the project, with no repair for the other file", async () => {
    const tsconfig = JSON.stringify({ ...TSCONFIG, include: ["a.ts"] });
    const cwd = createProject({ "tsconfig.json": tsconfig, "a.ts": useOf("./vendor"), "vendor.ts": FAULTY });
    const [{ messages }] = await createESLint(cwd, [typed(cwd), recommended]).lintFiles("a.ts");
    expect(messages.map((message) => underlined(useOf("./vendor"), message))).toEqual(["larger"]);
    expect(messages[0]).not.toHaveProperty("fix");
    expect(messages[0]).not.toHaveProperty("suggestions");
  });
});

describe("in a long-lived process", () => {
  const user = `import { keyOf } from "./key";\n["b", "a"].sort((a, b) => keyOf(a) - keyOf(b));\n`;
  const lawful = "export const keyOf = (name: string): any => name.length;\n";
  const faulty = "export const keyOf = (name: string): any => name.trim();\n";

  test.each([{ projectService: true }, { project: true }])(
    "editing an imported helper updates the findings (%j)",
    async (options) => {
      const cwd = createProject({ "user.ts": user, "key.ts": lawful });
      const eslint = createESLint(cwd, [typed(cwd, options), recommended]);
      async function editHelper(text) {
        writeFileSync(path.join(cwd, "key.ts"), text);
        return placesOf([...(await eslint.lintFiles("key.ts")), ...(await eslint.lintFiles("user.ts"))], cwd);
      }
      expect(await editHelper(lawful)).toEqual([]);
      expect(await editHelper(faulty)).toEqual(["user.ts:2 no-unsafe-subtraction"]);
      expect(await editHelper(lawful)).toEqual([]);
    },
  );
});

describe("a program that the user supplies", () => {
  const code = `import { sizes } from "./sizes";\nsizes.sort();\n`;

  function programOf(cwd) {
    const { options } = ts.convertCompilerOptionsFromJson(TSCONFIG.compilerOptions, cwd);
    // Unlike the compiler's own, this host keeps a byte order mark.
    const host = ts.createCompilerHost(options);
    host.readFile = (file) => readFileSync(file, "utf8");
    return ts.createProgram([path.join(cwd, "a.ts")], options, host);
  }

  test("may hold a byte order mark that ESLint has removed", async () => {
    const cwd = createProject({ "a.ts": `\uFEFF${code}`, "sizes.ts": "export const sizes = [1];" });
    const configs = [typed(cwd, { programs: [programOf(cwd)] }), recommended];
    const messages = await lintText(`\uFEFF${code}`, "a.ts", configs, cwd);
    expect(messages.map((message) => underlined(code, message))).toEqual(["sort"]);
  });

  test("is set aside when its text is out of date", async () => {
    const cwd = createProject({ "a.ts": "[10, 9].sort();\n" });
    const configs = [typed(cwd, { programs: [programOf(cwd)] }), recommended];
    const edited = "// Edited.\n[10, 9].sort((a, b) => a > b);\n";
    const messages = await lintText(edited, "a.ts", configs, cwd);
    expect(messages.map((message) => underlined(edited, message))).toEqual(["a > b"]);
  });
});

test("a file with a shebang keeps the project's types", async () => {
  const cwd = createProject({
    "a.ts": `#!/usr/bin/env node\nimport { sizes } from "./sizes";\nsizes.sort();\n`,
    "sizes.ts": "export const sizes = [1];",
  });
  expect(await lintProject(cwd)).toEqual(["a.ts:3 require-comparator"]);
});

test("a JavaScript file in the project gets its types", async () => {
  const cwd = createProject({
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...TSCONFIG.compilerOptions, allowJs: true } }),
    "a.js": `import { sizes } from "./sizes";\nsizes.sort();\n`,
    "sizes.ts": "export const sizes = [1];",
  });
  const eslint = createESLint(cwd, [{ ...typed(cwd), files: ["*.js"] }, recommended]);
  expect(placesOf(await eslint.lintFiles("a.js"), cwd)).toEqual(["a.js:2 require-comparator"]);
});

test("each source file is read with the copy of the compiler that parsed it", () => {
  const load = createRequire(import.meta.url);
  const copy = path.join(createProject({}), "typescript.js");
  cpSync(load.resolve("typescript"), copy);
  for (const compiler of [load("typescript"), load(copy)]) {
    const file = compiler.createSourceFile("a.ts", "", compiler.ScriptTarget.Latest);
    expect(compilerOf(file).SyntaxKind).toBe(compiler.SyntaxKind);
  }
});

test("findings outlast a fix when the parser, taking this for a single run, falls back to a bare program", async () => {
  vi.stubEnv("TSESTREE_SINGLE_RUN", "true");
  onTestFinished(() => void vi.unstubAllEnvs());
  const cwd = createProject({ "a.ts": "[1, 2].sort((a, b) => (a > b ? 1 : 0));\n[1, 2].sort(() => Math.random());\n" });
  const results = await createESLint(cwd, [typed(cwd, { project: true }), recommended], { fix: true }).lintFiles(
    "a.ts",
  );
  expect(results[0].output).toContain("a - b");
  expect(placesOf(results, cwd)).toEqual(["a.ts:2 no-impure-comparator"]);
});
