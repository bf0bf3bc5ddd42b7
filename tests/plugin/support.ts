import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { afterAll, afterEach, beforeEach, expect, vi } from "vitest";
import plugin from "../../rules/index.ts";
import { INTERNAL_ERROR_WARNING } from "../../rules/support/internal-error.ts";

export { plugin };
export const { recommended, strict, all } = plugin.configs;

export const ROOT = path.resolve(import.meta.dirname, "../..");

const LIBRARIES = path.join(ROOT, "fixtures/libraries/node_modules");

export const TSCONFIG = {
  compilerOptions: {
    target: "es2023",
    lib: ["es2023"],
    module: "preserve",
    moduleDetection: "force",
    strict: true,
    types: [],
    paths: { "js-sdsl": [path.join(LIBRARIES, "js-sdsl")] },
  },
};

/** The TypeScript parser with no project. */
export const untyped = { files: ["**/*.{ts,tsx,mts,cts}"], languageOptions: { parser: tseslint.parser } };

/** The TypeScript parser with a project, set up as in an editor even when `CI` is set. */
export function typed(tsconfigRootDir, parserOptions = { projectService: true }) {
  return {
    files: untyped.files,
    languageOptions: {
      parser: tseslint.parser,
      parserOptions: { tsconfigRootDir, disallowAutomaticSingleRunInference: true, ...parserOptions },
    },
  };
}

const projects = [];

export function createProject(files) {
  const directory = realpathSync(mkdtempSync(path.join(os.tmpdir(), "comparator-plugin-")));
  projects.push(directory);
  for (const [name, text] of Object.entries({ "tsconfig.json": JSON.stringify(TSCONFIG), ...files })) {
    mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    writeFileSync(path.join(directory, name), text);
  }
  return directory;
}

afterAll(() => {
  for (const directory of projects) rmSync(directory, { recursive: true });
});

export function createESLint(cwd, configs, options = {}) {
  return new ESLint({ cwd, overrideConfigFile: true, overrideConfig: configs, ...options });
}

export async function lintText(code, filePath, configs, cwd = ROOT) {
  const [{ messages }] = await createESLint(cwd, configs).lintText(code, { filePath });
  return messages;
}

let scratch;

/** Lints `code` as the only file of a strict project. */
export function lintTyped(code, configs = [recommended]) {
  scratch ??= createProject({ "case.ts": "" });
  return lintText(code, "case.ts", [typed(scratch), ...configs], scratch);
}

/** A parse error has no rule, and shows as its message. */
export const ruleOf = (message) => message.ruleId?.replace("comparator-contract/", "") ?? message.message;

export const rulesOf = (messages) => messages.map(ruleOf);

/** Each finding as `file:line rule`. */
export function placesOf(results, cwd) {
  return results.flatMap(({ filePath, messages }) =>
    messages.map((message) => `${path.relative(cwd, filePath)}:${message.line} ${ruleOf(message)}`),
  );
}

export function underlined(code, { line, column, endLine, endColumn }) {
  const lines = code.replace(/^\uFEFF/, "").split(/(?<=\n)/);
  const indexOf = (row, col) => lines.slice(0, row - 1).join("").length + col - 1;
  return lines.join("").slice(indexOf(line, column), indexOf(endLine, endColumn));
}

/** ESLint's ranges do not count a byte order mark. */
export function applyFix(code, { range: [start, end], text }) {
  const shift = code.startsWith("\uFEFF") ? 1 : 0;
  return code.slice(0, start + shift) + text + code.slice(end + shift);
}

/** The plugin survives its own errors with a warning. A test must not, unless it takes the warning from here. */
export const internalErrors = [];

beforeEach(() => {
  vi.spyOn(process, "emitWarning").mockImplementation((message, type) => {
    if (type === INTERNAL_ERROR_WARNING) internalErrors.push(message);
  });
});

afterEach(() => {
  vi.restoreAllMocks();
  expect(internalErrors.splice(0)).toEqual([]);
});
