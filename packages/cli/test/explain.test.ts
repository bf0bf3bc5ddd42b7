import { expect, test } from "vitest";
import { BROKEN, createProject, run } from "./support.ts";

const project = createProject({
  "rows.ts": [
    "interface Row { city: string; age: number }",
    "export const arrange = (rows: Row[]) => rows.sort(",
    "  (a, b) => a.city.localeCompare(b.city) || b.age - a.age,",
    ");",
    "export const both = (xs: number[]) => [xs.sort((a, b) => a - b), xs.sort((a, b) => (a > b ? 1 : 0))];",
  ].join("\r\n"),
  "List.vue": '<template>\n<p />\n{{ list.sort((a, b) => a["\u001b[2J"] > b["\u001b[2J"]) }}\n</template>',
  "gap.ts": "export const gap = (p: number, q: number) => (p > q ? 1 : 0);",
  "use.ts": 'import { gap } from "./gap";\n[1].sort(gap);',
  "unparsable.ts": `${BROKEN}const = 1;`,
});

function explained(place) {
  const { status, stdout, stderr } = run(project, ["--explain", place]);
  expect([status, stderr]).toEqual([0, ""]);
  return stdout;
}

test("gives the keys, the verdict and last a test, from the line of the sort too", () => {
  const text = explained("rows.ts:2");
  expect(text).toMatch(/^rows.ts:3:3\n\nIt sorts by\n {2}first `.*city`, A to Z\n {2}then `.*age`, highest first\n/);
  expect(text).toMatch(/\nVerdict: proved\n[^]*\nTo check it on your own data\n\n[^]*assertComparator\(/);
});

test("takes every comparator on a line, or with a column the one that is there", () => {
  const verdictsAt = (place) => explained(place).match(/(?<=^Verdict: )\w+/gm);
  expect([verdictsAt("rows.ts:5"), verdictsAt("rows.ts:5:80")]).toEqual([["proved", "broken"], ["broken"]]);
});

test("places a comparator in a component, and keeps its text from acting on the terminal", () => {
  const text = explained("List.vue:3");
  expect(text).toMatch(/^List.vue:3:14\n[^]*\nvalid-result\n/);
  expect(text).not.toContain("\u001b");
});

test("gives the finding in a helper of another file's comparator", () => {
  expect(explained("gap.ts:1")).toMatch(
    /^gap.ts:1:\d+\n\nno-unsafe-constants\n.*\n {2}The fault needs no unusual value/,
  );
});

test.each([
  ["rows.ts:1", "No comparator is there. The nearest: 3:3, 5:48, 5:74."],
  ["rows.ts", "takes file:line"],
  ["gone.ts:1", "Cannot read"],
  ["unparsable.ts:1", "Parsing error"],
])("%s is a wrong call", (place, message) => {
  expect(run(project, ["--explain", place])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
