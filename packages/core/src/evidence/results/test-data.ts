// Sorts in tests and in made-up data, where nobody depends on a fair shuffle or on the order of ties.
import type ts from "typescript";
import { NEITHER, type Term } from "../../ir/term.ts";
import type { Evidence } from "../evidence.ts";

const TEST_FILE = /([._-](test|spec)|Test)\.[cm]?[jt]sx?$/;
const MADE_UP_DATA = /[./](seeds?|mocks?|stories)\.[cm]?[jt]sx?$|\/(mocks|__mocks__|seeds|seeders)\//;

export const isInTest = (node: ts.Node): boolean => TEST_FILE.test(node.getSourceFile().fileName);

export function isShuffleOfTestData(comparator: ts.Node, result: Term, { policy }: Evidence): boolean {
  const isTestData = isInTest(comparator) || MADE_UP_DATA.test(comparator.getSourceFile().fileName);
  return isTestData && result.sides === NEITHER && policy.setsAside("test-shuffles");
}
