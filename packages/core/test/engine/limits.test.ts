import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { LIMITS } from "../../src/index.ts";

const PAST_BOUND = "unknown: past the limit on loop rounds, recursion or value size";
/** Only stops a hang. */
const TIME_CAP_MS = 240_000;

it("answers every hostile input within a 512 MB heap", () => {
  const script = fileURLToPath(new URL("hostile-inputs.ts", import.meta.url));
  const output = execFileSync(process.execPath, ["--max-old-space-size=512", "--import", "tsx", script], {
    encoding: "utf8",
    timeout: TIME_CAP_MS,
  });
  const { bundle, ...verdicts } = JSON.parse(output) as Record<string, string[]>;
  expect(verdicts).toEqual({
    recursion: [PAST_BOUND],
    mutualRecursion: [PAST_BOUND],
    branchingHelpers: ["unknown: past the limit on lowering steps"],
    deepHelpers: ["unknown: past the limit on inlining depth"],
    endlessLoop: [PAST_BOUND],
    longLoops: [PAST_BOUND],
    recursiveType: ["assumed: only some values were tried"],
    literalUnion: ["broken: valid-ordering"],
    objectUnion: ["proved"],
    deepParentheses: ["unknown: past the limit on nesting"],
    deepBlocks: ["unknown: past the limit on nesting"],
    longSum: ["unknown: past the limit on nesting"],
    manySwaps: ["unknown: past the limit on terms"],
    manyFlags: ["unknown: a function without a body takes both operands"],
    hugeString: [PAST_BOUND],
    doublingString: [PAST_BOUND],
    hugeBigint: [PAST_BOUND],
    backtracking: ["proved"],
    backtrackingText: ["unknown: an operation on these values is not modelled"],
    hugeFile: ["unknown: past the limit on file size"],
  });
  expect(bundle?.at(-1)).toBe("broken: no-unsafe-constants");
});

it("documents every limit with its value", () => {
  const page = readFileSync(new URL("../../../../docs/contributing/limits.md", import.meta.url), "utf8");
  const rows = [...page.matchAll(/^\| `(\w+)` \| ([\d,]+) \|/gm)];
  expect(Object.fromEntries(rows.map(([, name, value]) => [name, Number(value?.replaceAll(",", ""))]))).toEqual(LIMITS);
});
