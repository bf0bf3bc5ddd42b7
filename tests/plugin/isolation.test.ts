import { createAnalyzer } from "@comparator-contract/core";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { createESLint, createProject, internalErrors, lintText, recommended, rulesOf, typed } from "./support.ts";

vi.mock("@comparator-contract/core", async (importOriginal) => {
  const core = await importOriginal();
  return { ...core, createAnalyzer: vi.fn(core.createAnalyzer) };
});

const { createAnalyzer: createRealAnalyzer } = await vi.importActual("@comparator-contract/core");

const FAULTY = "[10, 9].sort();\n[10, 9].sort((a, b) => a > b);\n";

/** Passes each file's real report through `change`. */
function interceptReports(change) {
  const intercept = vi.fn(change);
  createAnalyzer.mockImplementation((options) => {
    const analyzer = createRealAnalyzer(options);
    return { analyzeFile: (file) => intercept(analyzer.analyzeFile(file), file) };
  });
  return intercept;
}

function fail() {
  throw new Error("out of order");
}

beforeEach(() => {
  createAnalyzer.mockReset();
});

describe("work is shared", () => {
  test("each file is analysed once for all rules, by one analyzer for the program", async () => {
    const analyzeFile = interceptReports((report) => report);
    const cwd = createProject({ "a.ts": FAULTY, "b.ts": FAULTY, "c.ts": FAULTY });
    const sameSettings = { files: ["b.ts"], settings: { "comparator-contract": { report: "certain" } } };
    await createESLint(cwd, [typed(cwd), recommended, sameSettings]).lintFiles(".");
    expect(analyzeFile).toHaveBeenCalledTimes(3);
    expect(createAnalyzer).toHaveBeenCalledTimes(1);
  });

  test("other settings get an analyzer of their own", async () => {
    const cwd = createProject({ "a.ts": FAULTY, "b.ts": FAULTY });
    const otherSettings = { files: ["b.ts"], settings: { "comparator-contract": { report: "potential" } } };
    await createESLint(cwd, [typed(cwd), recommended, otherSettings]).lintFiles(".");
    expect(createAnalyzer.mock.calls.map(([{ settings }]) => settings.report).sort()).toEqual(["certain", "potential"]);
  });

  test("with no project, a file without a candidate gets no program", async () => {
    await lintText("export const total = 1 + 2;", "a.js", [recommended]);
    await lintText("// rows.sort((a, b) => a > b)", "a.js", [recommended]);
    expect(createAnalyzer).not.toHaveBeenCalled();
  });

  test("with no project, the files of a run share a checker", async () => {
    await createESLint(createProject({ "a.js": FAULTY, "b.js": FAULTY }), [recommended]).lintFiles(".");
    const [first, second] = createAnalyzer.mock.calls.map(([{ program }]) => program.getTypeChecker());
    expect(second).toBe(first);
  });
});

describe("an internal error is a warning, and the run goes on", () => {
  test("in the analysis of a file", async () => {
    interceptReports((report, file) => (file.fileName.endsWith("a.js") ? fail() : report));
    const cwd = createProject({ "a.js": FAULTY, "b.js": FAULTY });
    const results = await createESLint(cwd, [recommended]).lintFiles(["a.js", "b.js"]);
    expect(results.map(({ messages }) => messages.length)).toEqual([0, 2]);
    expect(internalErrors.splice(0)).toEqual([expect.stringMatching(/a\.js .*: out of order$/)]);
  });

  test("in one comparator", async () => {
    interceptReports((report) => ({ ...report, comparators: [{ internalError: new Error("out of order") }] }));
    expect(await lintText(FAULTY, "a.js", [recommended])).toHaveLength(2);
    expect(internalErrors.splice(0)).toEqual([expect.stringMatching(/^Skipped a comparator in /)]);
  });

  test.each([
    ["throws", fail],
    ["has edits that overlap", () => ({ fix: [0, 1].map((start) => ({ start, end: 5, text: "" })), suggestions: [] })],
  ])("in a repair that %s", async (_, repairs) => {
    interceptReports((report) => ({ ...report, findings: report.findings.map((it) => ({ ...it, repairs })) }));
    const messages = await lintText(FAULTY, "a.js", [recommended]);
    expect(rulesOf(messages)).toEqual(["require-comparator", "valid-result"]);
    expect(messages.filter((message) => message.fix)).toEqual([]);
    expect(internalErrors.splice(0)).toHaveLength(2);
  });
});
