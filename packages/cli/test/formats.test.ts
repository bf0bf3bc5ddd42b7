import path from "node:path";
import { PassThrough } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import schema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json" with { type: "json" };
import Ajv from "ajv";
import draft4 from "ajv/lib/refs/json-schema-draft-04.json" with { type: "json" };
import { describe, expect, test } from "vitest";
import { chooseColors } from "../src/format/colors.ts";
import { codeFrame } from "../src/format/frame.ts";
import { formatInventoryJson, formatInventoryText } from "../src/format/inventory.ts";
import { formatText } from "../src/format/text.ts";
import { startProgress } from "../src/progress.ts";
import { BROKEN, createProject, createRepository, LAWFUL, NO_TIES, run } from "./support.ts";

const PLAIN = chooseColors({ color: false });
const at = (column, endColumn, endLine = 1) => ({ line: 1, column, endLine, endColumn });

const project = createProject({
  "src/a, b [1].ts": BROKEN,
  "src/quiet.ts": `// eslint-disable-next-line -- known\n${BROKEN}`,
  "src/ties.ts": NO_TIES,
  "src/unparsable.ts": "const = 1;",
});

describe("text", () => {
  test("shows the frame, the witness and the repairs", () => {
    const message = {
      ...at(9, 14),
      rule: "valid-result",
      level: "error",
      text: "It is wrong.",
      witness: {
        items: [{ name: "a", source: "1" }],
        given: [{ name: "descending", source: "true" }],
        calls: [{ call: "compare(a, a)", result: "false" }],
      },
      suggestions: [{ description: "Subtract." }],
    };
    const results = [{ path: path.resolve("a.js"), source: "sort(x, a > b);\nnext();\nfar();", messages: [message] }];
    expect(formatText(results, { skipped: [] }, PLAIN).split("\n")).toEqual([
      "a.js:1:9  error  valid-result",
      "  It is wrong.",
      "",
      "  > 1 | sort(x, a > b);",
      "      |         ^^^^^",
      "    2 | next();",
      "",
      "    a             │ 1",
      "    descending    │ true",
      "    compare(a, a) │ false",
      "",
      "  Suggestion: Subtract.",
      "",
      "1 error and 0 warnings (1 file checked).",
      "--fix-suggestions repairs 1. Add --diff to see how.",
      "",
    ]);
    expect(formatText(results, { skipped: [] }, PLAIN, 10)).toContain("\n  It is\n  wrong.\n");
  });

  test.each([
    ["tabs", ["\t\ta > b"], at(3, 8), ["> 1 |     a > b", "    |     ^^^^^"]],
    ["wide characters", ['"日本" + abc + def'], at(8, 11), ['> 1 | "日本" + abc + def', "    |          ^^^"]],
    ["escapes", ["\u001b abc"], at(3, 6), ["> 1 | \\u001b abc", "    |        ^^^"]],
    ["two lines", ["x(a ||", "b);"], at(3, 2, 2), ["> 1 | x(a ||", "    |   ^^^^", "> 2 | b);", "    | ^"]],
  ])("underlines the right columns after %s", (_, lines, location, expected) => {
    expect(codeFrame(lines, location, PLAIN).split("\n")).toEqual(expected);
  });

  test("cuts a minified line down to the fault", () => {
    const [code, marks] = codeFrame([`${"x".repeat(9000)}FAULT${"x".repeat(9000)}`], at(9001, 9006), PLAIN).split("\n");
    expect(code.length).toBeLessThan(200);
    expect(marks.indexOf("^^^^^")).toBe(code.indexOf("FAULT"));
  });

  test("is coloured only when that is wanted", () => {
    const output = (flags, env) => run(project, [...flags, "src/ties.ts"], env).stdout;
    const plain = output([], { CI: "true" });
    const coloured = output([], { FORCE_COLOR: "1" });
    expect(plain).toMatch(/^src\/ties.ts:1:\d+ {2}warning {2}require-zero-on-ties\n[^]*compare\(a, \w\) +│/);
    expect(coloured).not.toBe(plain);
    expect(stripVTControlCharacters(coloured)).toBe(plain);
    expect(output([], { FORCE_COLOR: "1", NO_COLOR: "1" })).toBe(plain);
    expect(output(["--no-color"], { FORCE_COLOR: "1" })).toBe(plain);
    expect(output(["--color"], { NO_COLOR: "1" })).toBe(coloured);
  });
});

test("progress shows on a long run, and not on a short one", () => {
  const draw = (quietMs) => {
    const terminal = Object.assign(new PassThrough(), { isTTY: true, columns: 80 });
    const progress = startProgress(8, terminal, quietMs);
    progress.update(2);
    progress.stop();
    return String(terminal.read() ?? "");
  };
  expect(draw(0)).toMatch(/Checking 8 files .* 25%/);
  expect(draw(Infinity)).toBe("");
});

test("sarif is valid against the 2.1.0 schema", () => {
  const ajv = new Ajv({ schemaId: "auto", format: "full" }).addMetaSchema(draft4);
  const outside = createProject({ "[id] é.ts": BROKEN });
  const log = JSON.parse(run(project, ["--format", "sarif", "--include-suppressed", "src", "missing", outside]).stdout);
  expect(ajv.validate(schema, log), ajv.errorsText()).toBe(true);
  expect(ajv.validate(schema, { ...log, version: "2" })).toBe(false);

  const [{ results, tool, invocations }] = log.runs;
  const uriOf = ({ locations }) => locations[0].physicalLocation.artifactLocation.uri;
  expect(results.map((result) => [uriOf(result), result.level, result.suppressions])).toEqual(
    expect.arrayContaining([
      ["src/a%2C%20b%20%5B1%5D.ts", "error", []],
      ["src/quiet.ts", "error", [{ kind: "inSource", justification: "known" }]],
      ["src/ties.ts", "warning", []],
      [expect.stringMatching(/^file:.*\/%5Bid%5D%20%C3%A9.ts$/), "error", []],
    ]),
  );
  for (const { ruleId, ruleIndex } of results) expect(tool.driver.rules[ruleIndex].id).toBe(ruleId);
  expect(invocations[0].executionSuccessful).toBe(false);
  expect(invocations[0].toolExecutionNotifications.map(uriOf)).toEqual(["missing", "src/unparsable.ts"]);
});

test("github gives one annotation a message, with paths from the workspace", () => {
  const { stdout } = run(path.join(project, "src"), ["--format", "github"], { GITHUB_WORKSPACE: project });
  expect(stdout.trimEnd().split("\n")).toEqual([
    expect.stringMatching(
      /^::error file=src\/a%2C b \[1\].ts,line=1,endLine=1,col=\d+,endColumn=\d+,title=comparator-contract\/no-unsafe-constants::src\/a, b \[1\].ts:1:\d+: \S.* \(no-unsafe-constants\)$/,
    ),
    expect.stringMatching(/^::warning file=src\/ties.ts,/),
    expect.stringMatching(/^::error file=src\/unparsable.ts,.*::src\/unparsable.ts:\d+:\d+: Parsing error: /),
  ]);
});

describe("gitlab", () => {
  const reportOn = (files) => JSON.parse(run(path.join(createRepository(files), "app"), ["--format", "gitlab"]).stdout);
  const again = BROKEN.replace("arrange", "again");
  const issues = reportOn({ "app/a.ts": BROKEN + again + NO_TIES, "app/b.ts": "const = 1;" });

  test("has the fields of a Code Quality report, with paths from the top of the repository", () => {
    const issue = (name, severity, file, begin) => ({
      description: expect.stringMatching(/\w/),
      check_name: name,
      fingerprint: expect.any(String),
      severity,
      location: { path: file, lines: { begin } },
    });
    expect(issues).toEqual([
      issue("comparator-contract/no-unsafe-constants", "major", "app/a.ts", 1),
      issue("comparator-contract/no-unsafe-constants", "major", "app/a.ts", 2),
      issue("comparator-contract/require-zero-on-ties", "minor", "app/a.ts", 3),
      issue("comparator-lint", "major", "app/b.ts", 1),
    ]);
  });

  test("tells equal findings apart, and knows one again after its code has moved", () => {
    const fingerprints = issues.map(({ fingerprint }) => fingerprint);
    expect(new Set(fingerprints).size).toBe(4);
    const moved = reportOn({ "app/a.ts": `// A new line.\r\n  ${BROKEN}${again}${NO_TIES}` });
    expect(moved.map(({ fingerprint }) => fingerprint)).toEqual(fingerprints.slice(0, 3));
  });
});

describe("source text stays text", () => {
  const key = "\u001b[2J\u009b\u202e##[group]%0A";
  const name = "::notice::\u001b[2J\nx.ts";
  const source = `/*\n::notice::x\n*/ export const f = (xs: any[]) => xs.sort((a, b) => (a["${key}"] > b["${key}"] ? 1 : 0));`;
  const odd = createProject({ [name]: source });

  test.each([
    "--format=text",
    "--format=json",
    "--format=sarif",
    "--format=github",
    "--format=gitlab",
    "--inventory",
    "--diff",
  ])("%s", (flag) => {
    const { status, stdout, stderr } = run(odd, [flag, ".", `${name}.missing`]);
    const lines = (stdout + stderr).trimEnd().split("\n");
    expect([status, stdout === ""]).toEqual([2, false]);
    expect(lines.filter((line) => /[\p{Cc}\u202e]|##\[/u.test(line))).toEqual([]);
    expect(lines.filter((line) => /^\s*::/.test(line))).toHaveLength(flag === "--format=github" ? 1 : 0);
    if (flag === "--format=json")
      expect(JSON.parse(stdout)[0]).toMatchObject({ filePath: path.join(odd, name), source });
  });
});

describe("--inventory", () => {
  const unknown =
    "export const go = (xs: object[], f: (a: object, b: object) => boolean) => xs.sort((a, b) => (f(a, b) ? -1 : f(b, a) ? 1 : 0));";
  const listed = createProject({ "a.ts": `${BROKEN}${LAWFUL}${unknown}` });

  test("lists every comparator as text", () => {
    expect(run(listed, ["--inventory"]).stdout.split("\n")).toEqual([
      expect.stringMatching(/^a.ts:1:\d+ +broken +Array.sort +no-unsafe-constants; grounds: ordinary$/),
      expect.stringMatching(/^a.ts:2:\d+ +proved +Array.sort *$/),
      expect.stringMatching(/^a.ts:3:\d+ +unknown +Array.sort +\S/),
      "",
      "3 comparators: 1 proved, 0 assumed, 0 bounded, 1 broken, 1 unknown.",
      "",
    ]);
  });

  test("lists every comparator as JSON", () => {
    expect(JSON.parse(run(listed, ["--inventory", "--format", "json"]).stdout)).toMatchObject([
      { filePath: path.join(listed, "a.ts"), line: 1, verdict: "broken", consumer: "Array.sort" },
      { line: 2, verdict: "proved", assumptions: ["finite-numbers"] },
      { line: 3, verdict: "unknown", reason: expect.any(String) },
    ]);
  });

  test("shows an internal error", () => {
    const entry = {
      ...at(1, 2),
      consumer: "Array.sort",
      verdict: "unknown",
      assumptions: [],
      internalError: new Error("lost a node"),
    };
    const results = [{ path: "a.ts", comparators: [entry] }];
    expect(formatInventoryText(results, PLAIN)).toContain("internal error: lost a node");
    expect(JSON.parse(formatInventoryJson(results))[0].internalError).toContain("lost a node");
  });
});
