// Nothing passes unchecked, in the plugin or the command: the code is checked anyway, or the run says that it was not.
import { LIMITS } from "@comparator-contract/core";
import { describe, expect, test } from "vitest";
import { placesOf as placesInOutput, run } from "../../packages/cli/test/support.ts";
import { createESLint, createProject, internalErrors, placesOf, recommended, typed, untyped } from "./support.ts";

/** Found only with the library of ES2023 or later, and with its import resolved. */
const FILES = {
  "sizes.ts": "export const sizes = [10, 9].toReversed();",
  "use.ts": `import { sizes } from "./sizes.js";\nsizes.sort();`,
};
const FOUND = ["use.ts:2 require-comparator"];

const projectWith = (compilerOptions, files) =>
  createProject({ ...FILES, "tsconfig.json": JSON.stringify({ compilerOptions }), ...files });
const lint = async (cwd, parser, files = ".") =>
  placesOf(await createESLint(cwd, [parser, recommended]).lintFiles(files), cwd);

function command(cwd) {
  const { status, stdout, stderr } = run(cwd, ["--format", "json"]);
  return { status, stderr, places: placesInOutput(JSON.parse(stdout), cwd) };
}

describe("a value that the compiler does not know", () => {
  const inBase = {
    "tsconfig.json": `{ "extends": "./base.json" }`,
    "base.json": `\uFEFF{ "compilerOptions": { /* New. */ "lib": ["ES2099", "dom.future"], }, }`,
  };

  test.each([
    [{ lib: ["es2099"] }],
    [{ lib: ["es5", "es2099.array", "dom"] }],
    [{ target: "es2099", module: "node99", moduleResolution: "node99" }],
    [{}, inBase],
  ])("is read as the newest that there is: %j", async (options, files) => {
    const cwd = projectWith(options, files);
    expect(command(cwd)).toEqual({ status: 1, stderr: "", places: FOUND });
    expect(await lint(cwd, untyped)).toEqual(FOUND);
    expect(await lint(cwd, typed(cwd))).toEqual(FOUND);
  });

  test.each([
    ["6.0.3", 2],
    ["7.1.0", 1],
  ])("is named if it looks like a slip, and beside TypeScript %s the exit code is %i", (version, status) => {
    const cwd = projectWith(
      { lib: ["exnext"] },
      { "node_modules/typescript/package.json": `{"version":"${version}"}` },
    );
    expect(command(cwd)).toEqual({ status, stderr: expect.stringMatching(/"exnext" .* "lib"/), places: FOUND });
  });
});

describe("a program with no standard library", () => {
  test.each([{ noLib: true }, { lib: [] }])("is an error: %j", async (options) => {
    const cwd = projectWith({ ...options, types: [] });
    const { status, stdout, stderr } = run(cwd);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/tsconfig.json: .*no standard library/)]);
    expect(stdout).not.toMatch(/^No problems \(\d+ files checked\)/);
    for (const parser of [untyped, typed(cwd)]) await expect(lint(cwd, parser)).rejects.toThrow(/no standard library/);
  });

  test("is not one that brings its own", async () => {
    const library = "interface Array<T> { sort(): this; toReversed(): T[] }\ndeclare var Array: {};";
    const cwd = projectWith({ noLib: true, types: [] }, { "own.d.ts": library });
    expect(command(cwd).stderr).toBe("");
    await expect(lint(cwd, untyped, "use.ts")).resolves.toBeInstanceOf(Array);
  });
});

test("references that a framework has yet to generate get one notice", () => {
  const references = ["app", "server"].map((name) => ({ path: `./.nuxt/tsconfig.${name}.json` }));
  const cwd = createProject({ ...FILES, "tsconfig.json": JSON.stringify({ files: [], references }) });
  const stderr = expect.stringMatching(/^[^\n]*missing: .nuxt\/tsconfig.app.json, .nuxt\/tsconfig.server.json\n$/);
  expect(command(cwd)).toEqual({ status: 1, stderr, places: FOUND });
});

describe("the plugin names a file that it does not check", () => {
  test("past the limit on size, with or without a project", async () => {
    const cwd = createProject({ "large.ts": `[10, 9].sort();\n//${"-".repeat(LIMITS.fileSize)}` });
    for (const parser of [untyped, typed(cwd)]) {
      expect(await lint(cwd, parser)).toEqual([]);
      expect(internalErrors.splice(0)).toEqual([expect.stringMatching(/^Skipped .*large\.ts: /)]);
    }
  });

  test("in a syntax that only ESLint's parser knows", async () => {
    const parser = { parse: () => untyped.languageOptions.parser.parseForESLint("f();", { range: true }).ast };
    const cwd = createProject({ "a.dialect": "rows |> sort(%, (a, b) => a > b); rows.sort(by);" });
    expect(await lint(cwd, { files: ["*.dialect"], languageOptions: { parser } })).toEqual([]);
    expect(internalErrors.splice(0)).toEqual([expect.stringMatching(/a\.dialect: TypeScript cannot parse it/)]);
  });
});
