import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createProject, findings, git, LAWFUL, placesOf, read, run, utf16le } from "./support.ts";

const FIXABLE = "export const arrange = (xs: number[]) => xs.sort((a, b) => a > b);\n";
const SUGGESTED = "export const byDue = (xs: { eta?: number }[]) => xs.sort((a, b) => a.eta - b.eta);\n";

test("--fix repairs what has one reading, and reports the rest", () => {
  const project = createProject({ "a.ts": FIXABLE + SUGGESTED });
  const { status, stdout, stderr } = run(project, ["--fix", "--format", "json"]);
  const [result] = JSON.parse(stdout);
  expect([status, stderr]).toEqual([0, "comparator-lint: Made 1 repair in 1 file.\n"]);
  expect(placesOf([result], project)).toEqual(["a.ts:2 valid-edge-cases"]);
  expect(String(read(project, "a.ts"))).toBe(result.output);
  expect(result.output).toContain(SUGGESTED);
});

test("--fix-suggestions leaves the project clean, in every encoding", () => {
  const text = (FIXABLE + SUGGESTED).replaceAll("\n", "\r\n");
  const project = createProject({ "a.ts": text, "b.ts": `\uFEFF${text}`, "c.ts": utf16le(`\uFEFF${text}`) });
  expect(run(project, ["--fix-suggestions"]).status).toBe(0);
  expect(findings(project)).toEqual([]);

  const repaired = String(read(project, "a.ts"));
  expect(repaired).not.toMatch(/[^\r]\n/);
  expect(String(read(project, "b.ts"))).toBe(`\uFEFF${repaired}`);
  expect(read(project, "c.ts")).toEqual(utf16le(`\uFEFF${repaired}`));
});

test("a shared comparator is repaired in its own file", () => {
  const use = 'import { gap } from "./gap"; [1].sort(gap);';
  const project = createProject({
    "gap.ts": "export const gap = (p: number, q: number) => (p - q) | 0;",
    "use.ts": use,
  });
  expect(run(project, ["--fix-suggestions"]).status).toBe(0);
  expect(String(read(project, "gap.ts"))).not.toContain("| 0");
  expect(String(read(project, "use.ts"))).toBe(use);
});

test("what is disabled, undecodable, unparsable or read-only is not written, and stays reported", () => {
  const files = {
    "disabled.ts": Buffer.from(`/* eslint-disable */\n${FIXABLE}`),
    "latin1.ts": Buffer.from(`${FIXABLE}// é`, "latin1"),
    "locked.ts": Buffer.from(FIXABLE),
    "unparsable.ts": Buffer.from(`${FIXABLE}const = 1;`),
  };
  const project = createProject(files);
  fs.chmodSync(path.join(project, "locked.ts"), 0o444);
  const { status, stdout } = run(project, ["--fix-suggestions", "--format", "json"]);
  expect(status).toBe(2);
  expect(JSON.parse(stdout).map(({ errorCount }) => errorCount)).toEqual([0, 1, 1, 1]);
  for (const [name, bytes] of Object.entries(files)) expect(read(project, name)).toEqual(bytes);
});

test("a lawful comparator changes form only when the other form is allowed", () => {
  const project = createProject({ "a.ts": LAWFUL });
  expect(run(project, ["--preset", "all", "--fix-suggestions"]).status).toBe(1);
  expect(String(read(project, "a.ts"))).toBe(LAWFUL);
  expect(run(project, ["--preset", "all", "--rule", "no-unsafe-constants=off", "--fix-suggestions"]).status).toBe(0);
  expect(String(read(project, "a.ts"))).not.toContain("a - b");
});

test.each([
  [["--diff"], ["src/a.ts:2 valid-edge-cases"]],
  [["--diff", "--fix-suggestions"], []],
])("%j writes nothing, and git applies its patch from a subdirectory", (flags, remaining) => {
  const project = createProject({ "src/a.ts": FIXABLE + SUGGESTED });
  const cwd = path.join(project, "src");
  git(project, ["init"]);
  const { status, stdout } = run(cwd, flags);
  expect([status, String(read(cwd, "a.ts"))]).toEqual([1, FIXABLE + SUGGESTED]);
  git(cwd, ["apply"], stdout);
  expect(findings(project)).toEqual(remaining);
});
