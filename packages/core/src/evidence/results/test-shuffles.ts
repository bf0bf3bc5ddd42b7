// A random comparator that only mixes up the input of a test.
import type ts from "typescript";
import { NEITHER, type Term } from "../../ir/term.ts";
import type { Evidence } from "../evidence.ts";

export function isShuffleInTest(comparator: ts.Node, result: Term, { policy }: Evidence): boolean {
  const isTest = /([._-](test|spec)|Test)\.[cm]?[jt]sx?$/.test(comparator.getSourceFile().fileName);
  return isTest && result.sides === NEITHER && policy.setsAside("test-shuffles");
}
