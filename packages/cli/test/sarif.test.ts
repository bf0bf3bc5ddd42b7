import path from "node:path";
import { describe, expect, test } from "vitest";
import { lineHasher } from "../src/format/line-hashes.ts";
import { BROKEN, createProject, createRepository, NO_TIES, read, run, utf16le } from "./support.ts";

const runOf = (cwd, args = [], env = {}) => JSON.parse(run(cwd, ["--format", "sarif", ...args], env).stdout).runs[0];
const urisOf = ({ results }) => results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri);

const FILES = {
  "app/eslint-suppressions.json": { "known.ts": { "comparator-contract/no-unsafe-constants": { count: 1 } } },
  "app/known.ts": BROKEN,
  "app/open.ts": "export const f = (xs: { n: number }[]) => xs.sort((a, b) => (a.n > b.n ? 1 : 0));",
  "app/quiet.ts": `// eslint-disable-next-line -- known\n${BROKEN}`,
};
const app = path.join(createRepository(FILES), "app");
const log = runOf(app);

test("suppressed findings are left out, unless they are asked for", () => {
  expect(log.results.map(({ suppressions }) => suppressions)).toEqual([undefined]);
  expect(runOf(app, ["--include-suppressed"]).results.map(({ suppressions }) => suppressions)).toEqual([
    [{ kind: "external" }],
    [],
    [{ kind: "inSource", justification: "known" }],
  ]);
});

test("paths start at the top of the repository, or of the workspace", () => {
  expect(urisOf(log)).toEqual(["app/open.ts"]);
  const download = createProject(FILES);
  expect(urisOf(runOf(path.join(download, "app"), [], { GITHUB_WORKSPACE: download }))).toEqual(["app/open.ts"]);
});

test("each rule has the three descriptions, within GitHub's limits", () => {
  expect(log.tool.driver.rules.length).toBeGreaterThan(15);
  for (const { shortDescription, fullDescription, help } of log.tool.driver.rules) {
    for (const { text } of [shortDescription, fullDescription, help]) expect(text).toMatch(/^[^{}]{20,1024}$/);
  }
});

test("each finding has its grounds", () => {
  const gapped = "export const f = (xs: { eta?: number }[]) => xs.sort((a, b) => a.eta - b.eta);";
  const { results } = runOf(createProject({ "a.ts": BROKEN + NO_TIES + gapped }));
  expect(results.map(({ properties }) => properties.grounds)).toEqual(["ordinary", "tie", "admitted"]);
});

test("braces in a message are doubled", () => {
  const [{ messages }] = JSON.parse(run(app, ["--format", "json", "open.ts"]).stdout);
  expect(messages[0].message).toContain("{");
  expect(log.results[0].message.text).toBe(messages[0].message.replaceAll("{", "{{").replaceAll("}", "}}"));
});

test("a comment with no effect is a result, and no failure of the tool", () => {
  const project = createProject({ "a.ts": "go(); // eslint-disable-line comparator-contract/valid-result" });
  const { results, tool, invocations } = runOf(project, ["--report-unused-disable-directives"]);
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(["comparator-lint/eslint-comment"]);
  expect(invocations[0].executionSuccessful).toBe(true);
});

describe("fingerprints", () => {
  test("stay when the code moves or is indented", () => {
    const moved = createProject({ "open.ts": `// A new line.\r\n\t${FILES["app/open.ts"]}` });
    expect(log.results[0].partialFingerprints.primaryLocationLineHash).toMatch(/^[\da-f]{10,16}:1$/);
    expect(runOf(moved).results[0].partialFingerprints).toEqual(log.results[0].partialFingerprints);
  });

  test.each([
    ["UTF-8", (text) => Buffer.from(text)],
    ["UTF-16", utf16le],
  ])("are of the file as GitHub reads it, with the mark of %s", (_, save) => {
    const project = createProject({ "a.ts": save(`\uFEFF${BROKEN}`) });
    const hashAt = lineHasher(read(project, "a.ts").toString("utf8"));
    expect(hashAt(1)).not.toBe(lineHasher(BROKEN)(1));
    expect(runOf(project).results[0].partialFingerprints.primaryLocationLineHash).toBe(hashAt(1));
  });

  test("tell equal lines apart", () => {
    const line = `${"x".repeat(120)}\n`;
    const hashAt = lineHasher(line + line);
    expect(hashAt(2)).toBe(hashAt(1).replace(/:1$/, ":2"));
  });

  test("are the values that GitHub's upload action works out", () => {
    expect(lineHasher("")(1)).toBe("c129715d7a2bc9a3:1");
    expect([1, 2].map(lineHasher(" a\nb\n  \t\tc\n d"))).toEqual(["271789c17abda88f:1", "54703d4cd895b18:1"]);
  });
});
