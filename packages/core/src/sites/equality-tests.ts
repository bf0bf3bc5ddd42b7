import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { lastName, withWrappers } from "./syntax.ts";

const EQUALITY_TEST = /^(?:(?:to|is|are|not)?(?:deep|strict|shallow|fast|arrays?)*equals?(?:deep)?|eql|same)$/i;

/** Whether a value goes only to a call such as `isEqual(…)`, `assert.deepEqual(…)` or `expect(…).toEqual(…)`. */
export function isOnlyTestedForEquality(ts: TypeScript, expression: ts.Node): boolean {
  const value = withWrappers(ts, expression);
  const call = value.parent;
  if (!ts.isCallExpression(call) || call.expression === value) return false;
  let callee: ts.Node = call.expression;
  if (lastName(ts, callee) === "expect") {
    for (callee = call; ts.isPropertyAccessExpression(callee.parent);) callee = callee.parent;
  }
  return EQUALITY_TEST.test(lastName(ts, callee) ?? "");
}
