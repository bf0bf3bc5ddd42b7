// The recipes of docs/runtime.md, in the real test runners. The browser's is with the playground's tests.
import { readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { createScratch, install, ROOT, run, writeFiles } from "../../../tests/package/scratch.ts";
import { installRuntime, NAME, SORT_TS } from "./project.ts";

const REGISTER = `${NAME}/register`;
const TESTS = `
  test("sound", () => void byArrival([{ eta: 2 }, { eta: 1 }]));
  test("faulty", () => void byArrival([{ eta: 2 }, {}, { eta: 1 }]));
  test("ties", () => void byEta([{ eta: 1 }, { eta: 1 }]));
  test("caught", async () => { await null; try { byArrival([{ eta: 2 }, {}, { eta: 1 }]); } catch {} });
  test("typed array", () => void Uint8Array.of(1, 2).sort((a, b) => a > b));
  test("array from Node", () => void structuredClone([9, 10]).sort());`;
const OUTSIDE = `byArrival([{ eta: 2 }, {}]); test("innocent", () => {});`;
const IMPORT = `import { byArrival, byEta } from "./sort.ts";`;

const project = createScratch({
  "package.json": { private: true },
  "sort.ts": SORT_TS,
  "vitest-a.test.ts": `import { test } from "vitest"; ${IMPORT} ${TESTS}`,
  "vitest-b.test.ts": `import { test } from "vitest"; ${IMPORT} ${OUTSIDE}`,
  "jest-a.test.ts": IMPORT + TESTS,
  "jest-b.test.ts": IMPORT + OUTSIDE,
  "transform.cjs": `const { transformSync } = require(${JSON.stringify(path.join(ROOT, "node_modules/esbuild"))});
    exports.process = (code, sourcefile) => transformSync(code, { loader: "ts", format: "cjs", sourcemap: "both", sourcefile });`,
});

beforeAll(async () => {
  await install(project, "jest@30");
  await installRuntime(project);
  symlinkSync(path.join(ROOT, "node_modules/vitest"), path.join(project, "node_modules/vitest"), "junction");
});

/** Both runners write Jest's JSON format. */
async function expectFailures(...command) {
  const { status, stderr } = await run(project, "node", ...command, "--outputFile=report.json");
  const { testResults } = JSON.parse(readFileSync(path.join(project, "report.json"), "utf8"));
  const [inside, outside] = testResults.toSorted((a, b) => a.name.localeCompare(b.name));
  const failed = inside.assertionResults.filter((result) => result.status === "failed");
  expect(
    failed.map(({ title }) => title),
    stderr,
  ).toEqual(["faulty", "caught", "typed array", "array from Node"]);
  expect(failed[0].failureMessages[0]).toMatch(/is NaN, .*\n.*sort\.ts:6:18/);
  expect(stderr).toMatch(/warning: \S+sort\.ts:9:53: A tie does not give 0/);
  expect(outside.status).toBe("failed");
  expect(outside.message).toContain("is NaN");
  expect(status).toBe(1);
  return outside;
}

test.each([{}, { pool: "threads", isolate: false }, { pool: "vmThreads" }])("Vitest, with %j", async (options) => {
  const test = { setupFiles: [REGISTER], include: ["vitest-*"], maxWorkers: 1, retry: 1, ...options };
  writeFiles(project, { "vitest.config.mjs": `export default ${JSON.stringify({ test })};` });
  const outside = await expectFailures("node_modules/vitest/vitest.mjs", "run", "--reporter=json");
  expect(outside.assertionResults).toMatchObject([{ status: "passed" }]);
});

const jest = (setup, file = REGISTER) => {
  const config = { [setup]: [file], testRegex: "jest-.\\.test", transform: { "\\.ts$": "./transform.cjs" } };
  return ["node_modules/jest/bin/jest.js", "--runInBand", "--json", "--no-cache", "--config", JSON.stringify(config)];
};

test("Jest", async () => {
  await expectFailures(...jest("setupFilesAfterEnv"));
});

test("Jest, from a set-up file that is an ES module", async () => {
  writeFiles(project, { "setup.mjs": `import "${REGISTER}";` });
  await expectFailures("--experimental-vm-modules", ...jest("setupFilesAfterEnv", "./setup.mjs"));
});

test("in Jest's setupFiles, where there are no hooks yet, the sort itself throws", async () => {
  const { stdout } = await run(project, "node", ...jest("setupFiles"), "--testNamePattern=sound|faulty", "jest-a");
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 1, numFailedTests: 1 });
});

test("node --test fails the file that sorted", async () => {
  const file = (list) => `require("node:test")("sorts", () => void ${list}.sort());`;
  writeFiles(project, { "sound.cjs": file("[2, 1]"), "faulty.cjs": file("[9, 10]") });
  const args = ["--import", REGISTER, "--test", "--test-reporter=tap", "sound.cjs", "faulty.cjs"];
  const { status, stdout } = await run(project, "node", ...args);
  expect(stdout.match(/^not ok.*/gm)).toEqual([expect.stringContaining("faulty.cjs")]);
  expect(stdout).toMatch(/faulty\.cjs:1:\d+: Without a comparator/);
  expect(status).toBe(1);
});
