// The built `/runtime` and `/register`, in real processes.
import { readFileSync } from "node:fs";
import path from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { createScratch, ROOT, run, succeed, writeFiles } from "../../../tests/package/scratch.ts";
import { installRuntime, NAME, SORT_TS } from "./project.ts";

const REGISTER = `${NAME}/register`;
const project = createScratch({
  "package.json": { type: "module" },
  "sound.cjs": "console.log([2, 1].sort((a, b) => a - b).join());",
  "faulty.cjs": "for (const n of [9, 8]) console.log([n, 10].sort().join());",
  "src/sort.ts": SORT_TS,
});
let installed;
beforeAll(async () => {
  installed = await installRuntime(project);
});

function node(code, ...flags) {
  writeFiles(project, { "app.js": code });
  return run(project, "node", ...flags, "app.js");
}
const registered = (code) => node(code, "--import", REGISTER);

describe("/runtime", () => {
  const bundle = (name) => readFileSync(path.join(installed, "dist", name), "utf8");

  test.each(["runtime.js", "runtime.cjs"])("%s is under 5 kB gzipped", (name) => {
    expect(gzipSync(bundle(name)).length).toBeLessThan(5000);
  });

  test("runs with only the language's own globals, and leaves none behind", () => {
    const context = { exports: {} };
    const kinds = runInNewContext(
      `${bundle("runtime.cjs")}
      const kinds = [exports.checkComparator((a, b) => a > b, [1, 2]).kind];
      const stop = exports.watchSorts({ onProblem: ({ kind }) => kinds.push(kind) });
      [9, 10].sort();
      stop();
      kinds.join()`,
      context,
    );
    expect([kinds, Object.getOwnPropertySymbols(context)]).toEqual(["result,default-order", []]);
  });

  test("the two module forms export the same names, and share one watch", async () => {
    const { stdout } = await node(`import * as imported from "${NAME}/runtime";
      import { createRequire } from "node:module";
      const required = createRequire(import.meta.url)("${NAME}/runtime");
      const original = [].sort, lines = [];
      const options = { onProblem: ({ line }) => lines.push(line) };
      const stopFirst = imported.watchSorts(options), wrapper = [].sort;
      const stopSecond = required.watchSorts(options), isShared = wrapper === [].sort;
      [9, 10].sort();
      stopFirst();
      [9, 10].sort();
      stopSecond();
      const sameNames = String(Object.keys(imported)) === String(Object.keys(required));
      console.log(JSON.stringify([sameNames, isShared, lines, original === [].sort]));`);
    expect(JSON.parse(stdout)).toEqual([true, true, [8, 8, 10], true]);
  });

  test("the types fit, in both module systems", async () => {
    const uses = `import "${REGISTER}";
      import { assertComparator, checkComparator, watchSorts, type Problem } from "${NAME}/runtime";
      class Money { cents = 0; compareTo(other: Money) { return this.cents - other.cents; } }
      const problem: Problem<number> | undefined = checkComparator((a, b) => a - b, [1, undefined]);
      checkComparator((a, b) => a - b, new Int8Array(2), { equals: (a, b) => a === b });
      assertComparator(Money.prototype.compareTo, new Set([new Money()]));
      assertComparator("compareTo", [new Money()] as const);
      watchSorts({ ignore: ["a", /b/], onProblem: ({ line }) => line.toFixed() })();
      // @ts-expect-error The items are not text.
      checkComparator((a: string, b: string) => a.localeCompare(b), [1]);`;
    const compilerOptions = { strict: true, module: "nodenext", noEmit: true, lib: ["es2020"], types: [] };
    writeFiles(project, { "types/tsconfig.json": { compilerOptions }, "types/a.mts": uses, "types/b.cts": uses });
    await succeed(project, "node", path.join(ROOT, "node_modules/typescript/bin/tsc"), "--project", "types");
  });
});

describe("/register", () => {
  const REPORT = /^comparator-contract: error: \S+faulty\.cjs:1:45: Without a comparator, .*10 sorts before 9.*\n$/;

  test.each([["--import"], ["--require"], ["--import", REGISTER, "--require"]])("%s", async (...flags) => {
    const start = (file) => run(project, "node", ...flags, REGISTER, file);
    expect(await start("sound.cjs")).toEqual({ status: 0, stdout: "1,2\n", stderr: "" });
    expect(await start("faulty.cjs")).toEqual({
      status: 1,
      stdout: "10,9\n10,8\n",
      stderr: expect.stringMatching(REPORT),
    });
  });

  test.each([
    ["process.exit(0)", 1],
    ["process.on('exit', () => { process.exitCode = 0; })", 1],
    ["process.exitCode = 7", 7],
  ])("a fault, then %s, exits with %i", async (code, status) => {
    expect(await registered(`import "./faulty.cjs"; ${code}`)).toMatchObject({ status });
  });

  test("applies source maps, and ties alone only print", async () => {
    await build({ absWorkingDir: project, entryPoints: ["src/sort.ts"], outdir: "out", sourcemap: true });
    const { status, stderr } = await registered(`import { byEta } from "./out/sort.js"; byEta([{eta: 1}, {eta: 1}]);`);
    expect(stderr).toContain(`warning: ${path.join(project, "src/sort.ts")}:9:53: A tie does not give 0`);
    expect(status).toBe(0);
  });

  test("skips the files in COMPARATOR_CONTRACT_IGNORE", async () => {
    const code = `process.env.COMPARATOR_CONTRACT_IGNORE = "other.js, faulty.cjs,";
      await import("${REGISTER}"); await import("./faulty.cjs"); [9, 10].sort();`;
    expect((await node(code)).stderr).toMatch(/^comparator-contract: error: \S+app\.js:2.*\n$/);
  });

  test("a worker's fault fails the process, and not the worker", async () => {
    const result = await registered(`import { Worker } from "node:worker_threads";
      new Worker("./faulty.cjs").on("exit", (code) => console.log("worker", code));`);
    expect(result).toEqual({
      status: 1,
      stdout: expect.stringContaining("worker 0"),
      stderr: expect.stringMatching(REPORT),
    });
  });

  test("a forked child is watched, and fails by itself", async () => {
    const result = await registered(`import { fork } from "node:child_process";
      const env = { ...process.env, JEST_WORKER_ID: "1" };
      for (const flag of ["--import", "--require"]) {
        const child = fork("./faulty.cjs", { env, silent: true, execArgv: flag === "--import" ? undefined : [flag, "${REGISTER}"] });
        child.on("exit", (code) => console.log(code));
      }`);
    expect(result).toEqual({ status: 0, stdout: "1\n1\n", stderr: "" });
  });
});
