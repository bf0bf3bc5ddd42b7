// Tests the catalogue against the UI packages, which are too heavy to install in CI.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { LIBRARIES } from "../../packages/core/src/sites/catalogue/catalogue.ts";
import { annotate, createProject, LIBRARY_FIXTURES, typeErrors } from "../../packages/core/test/sites/support.ts";
import { isUiEntry, untested } from "./coverage.ts";

const fixtures = join(LIBRARY_FIXTURES, "ui");
const root = join(LIBRARY_FIXTURES, "../../.cache/ui-libraries");
mkdirSync(root, { recursive: true });
copyFileSync(join(fixtures, "package.json"), join(root, "package.json"));
execSync("npm install --ignore-scripts --legacy-peer-deps --no-audit --no-fund", { cwd: root, stdio: "inherit" });

const text = readFileSync(join(fixtures, "tables.tsx"), "utf8").replaceAll("\r\n", "\n");
const project = createProject({ "tables.tsx": text }, { root });
const entries = LIBRARIES.filter(isUiEntry);
assert.deepEqual(typeErrors(project), []);
assert.equal(annotate(project), text);
assert.deepEqual(untested(entries, [project]), []);
console.log(`All ${String(entries.length)} entries match the real typings.`);
