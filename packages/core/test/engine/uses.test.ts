import ts from "typescript";
import { expect, test } from "vitest";
import { keepsOrder, makesText, placeTaken } from "../../src/flow/direct-uses.ts";
import { usesOf, usesOfSorted } from "../../src/flow/uses.ts";
import { occurrences } from "../../src/syntax/bindings.ts";
import { createProject } from "../sites/support.ts";

const describeUse = (use) => {
  const detail = use.isOutside ? "outside" : (placeTaken(ts, use) ?? use.name ?? use.call?.name ?? use.attribute);
  return [use.kind, use.kind === "argument" ? use.call.expression.getText() : detail].filter(Boolean).join(" ");
};

function projectOf(code) {
  const project = createProject({ "case.tsx": code }, { options: { noLib: true, lib: undefined } });
  project.host.checker.getSymbolAtLocation(project.file);
  return project;
}

function usesOfSort(code, through) {
  const { host, file } = projectOf(code);
  const [name] = ["sort", "toSorted"].flatMap((method) => occurrences(ts, file, method));
  return usesOfSorted(host, name.parent.parent, through).map(describeUse);
}

test.each([
  ["rows.toSorted();", ["dropped"]],
  ["const unread = rows.toSorted();", ["dropped"]],
  [
    "const a = rows.toSorted(), b = ready ? a : []; show(b); if (a) a.length;",
    ["argument show", "tested", "member length"],
  ],
  ["let a; a = rows.toSorted(); a = a; a[a.length - 1];", ["member last", "member length"]],
  ["const [best, , third] = rows.toSorted();", ["member first", "member other"]],
  ["function get() { return rows.toSorted(); } get().pop(); later(get);", ["list last", "unknown"]],
  ["const a = useMemo(() => rows.toSorted(), []); <List rows={a} />;", ["markup rows"]],
  ["export const a = rows.toSorted(); a.join();", ["list join", "unknown outside"]],
  ["const a = rows.toSorted(); export { a };", ["unknown outside"]],
  ["class A { #a; f() { this.#a = rows.toSorted(); } g() { this.#a.at(-1); } }", ["list last"]],
  ["class A { constructor(private a) {} f() { this.a = rows.toSorted(); } }", ["unknown"]],
  ["const a = [...rows]; before(a); a.sort(); after(a);", ["argument after"]],
  ["function f(state) { state.rows.sort(); state.rows[0]; other.rows[1]; }", ["member first", "unknown outside"]],
])("%s", (code, uses) => {
  expect(usesOfSort(code)).toEqual(uses);
});

test("goes on through the uses that the caller picks", () => {
  const code = "hash(`v1:${[...rows.toSorted()].map(f).slice(1).join()}`);";
  expect(usesOfSort(code, keepsOrder)).toEqual(["list join"]);
  expect(usesOfSort(code, (use) => keepsOrder(use) || makesText(use))).toEqual(["argument hash"]);
});

test("an argument that is returned comes back to its own call only", () => {
  const code = "const same = (list) => list; mine(same(rows.toSorted())); theirs(same(others));";
  const entersSame = (use) => use.kind === "argument" && use.call.expression.getText() === "same";
  expect(usesOfSort(code, entersSame)).toEqual(["argument mine"]);
  expect(usesOfSort("unseen(rows.toSorted());", () => true)).toEqual(["unknown"]);
});

test("gives the uses of a function", () => {
  const { host, file } = projectOf("function byName() {} const alias = byName; rows.sort(alias); byName();");
  expect(usesOf(host, file.statements[0]).map(({ kind }) => kind)).toEqual(["argument", "called"]);
});

test("a long chain ends at the budget, as unknown", () => {
  const chain = Array.from({ length: 500 }, (_, n) => `const a${n + 1} = a${n};`).join("\n");
  expect(usesOfSort(`const a0 = rows.toSorted();\n${chain}`)).toEqual(["unknown"]);
});
