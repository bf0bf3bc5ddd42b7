// A sample of the `check:lazy` measurement, on real code that is installed anyway.
import { cpSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { outcomesOfCommand, outcomesOfFullProgram } from "../../../scripts/bench/outcomes.ts";
import { command, createProject, ROOT, STRICT } from "../../cli/test/support.ts";

test.each([
  ["Svelte's JavaScript, typed by JSDoc", "node_modules/svelte", "strict"],
  ["the engine's TypeScript", "packages/core", "recommended"],
])("loading imports on demand changes no finding and no verdict in %s", (_, source, preset) => {
  const compilerOptions = { ...STRICT, allowJs: true, lib: ["es2023", "dom"] };
  const project = createProject({ "tsconfig.json": { compilerOptions } });
  for (const name of ["src", "package.json"])
    cpSync(path.join(ROOT, source, name), path.join(project, name), { recursive: true });
  const tsconfig = path.join(project, "tsconfig.json");
  const full = outcomesOfFullProgram(tsconfig, preset);
  expect(full.length).toBeGreaterThan(5);
  expect(outcomesOfCommand(command(), tsconfig, ["src"], preset)).toEqual(full);
});
