import { expect, test } from "vitest";
import { divide } from "../src/lint/batches.ts";
import { threadsFor } from "../src/lint/threads.ts";
import { LARGE_PROJECT } from "./large-project.ts";
import { BROKEN, createProject, createRepository, git, placesOf, run, write } from "./support.ts";

const STARTS_WORKER = /WORKER \d+: \[0\] created Worker/;

test("any number of threads gives the same output, from the index too", () => {
  const project = createRepository({
    ...LARGE_PROJECT,
    "src/gap.ts": "export const gap = (p: number, q: number) => (p > q ? 1 : 0);",
    "src/sort299.ts": BROKEN,
    "other/last.ts": BROKEN,
    "other/latin1.ts": Buffer.from("// é", "latin1"),
  });
  const lint = (args, env) => run(project, ["--format=json", ...args], env);
  const alone = lint(["--concurrency=1"]);
  expect(placesOf(JSON.parse(alone.stdout), project)).toEqual(
    ["other/last.ts", "src/gap.ts", "src/sort299.ts"].map((name) => `${name}:1 no-unsafe-constants`),
  );
  expect(lint(["--concurrency=2", "--cache"])).toMatchObject({ stdout: alone.stdout, stderr: alone.stderr });

  write(project, "a.json", "{}");
  git(project, ["add", "a.json"]);
  for (const name of ["other/last.ts", "src/sort299.ts"]) write(project, name, "");
  const shared = lint(["--concurrency=2", "--staged"], { NODE_DEBUG: "worker" });
  expect([shared.stdout, shared.stderr]).toEqual([alone.stdout, expect.stringMatching(STARTS_WORKER)]);
});

test("a small run starts no worker", () => {
  const { status, stderr } = run(createProject({ "a.ts": BROKEN }), ["--concurrency=8"], { NODE_DEBUG: "worker" });
  expect([status, stderr]).toEqual([1, expect.not.stringMatching(STARTS_WORKER)]);
});

test.each([
  [900, "auto", 16, 1],
  [1000, "auto", 16, 2],
  [9000, "auto", 16, 4],
  [9000, "auto", 4, 2],
  [9000, "auto", 1, 1],
  [9000, 6, 2, 6],
])("%i files with --concurrency %s on %i cores get %i threads", (files, concurrency, cores, threads) => {
  expect(threadsFor(files, concurrency, cores)).toBe(threads);
});

test("batches hold every file once, and a new file leaves most of them as they were", () => {
  const files = Array.from({ length: 2000 }, (_, number) => `/app/src/file${number}.ts`);
  const [before, after] = [divide(files), divide(["/app/src/added.ts", ...files])];
  expect([before.flat(), before.length > 5]).toEqual([files, true]);
  expect(after.slice(-5)).toEqual(before.slice(-5));
});
