// Whether a sorted list is only tested for equality with another.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import type { DefaultOrderSite } from "../../sites/site.ts";
import { lastName, withWrappers } from "../../syntax/nodes.ts";
import { Policy } from "../policy.ts";

const EQUALITY_TEST = /^(?:(?:to|is|are|not)?(?:deep|strict|shallow|fast|arrays?)*equals?(?:deep)?|eql|same)$/i;

/** Whether a value goes only to a call such as `isEqual(…)`, `assert.deepEqual(…)` or `expect(…).toEqual(…)`. */
function isOnlyTestedForEquality(ts: TypeScript, expression: ts.Node): boolean {
  const value = withWrappers(ts, expression);
  const call = value.parent;
  if (!ts.isCallExpression(call) || call.expression === value) return false;
  let callee: ts.Node = call.expression;
  if (lastName(ts, callee) === "expect") {
    for (callee = call; ts.isPropertyAccessExpression(callee.parent);) callee = callee.parent;
  }
  return EQUALITY_TEST.test(lastName(ts, callee) ?? "");
}

/** Any repeatable order will do to tell whether two lists hold the same numbers. Objects that all tie get none. */
export function needsNoParticularOrder(
  { ts, settings }: Host,
  { call, itemKind, consumer }: DefaultOrderSite,
): boolean {
  const isRepeatable = itemKind !== "object" && consumer.name.startsWith("Array.");
  return isRepeatable && new Policy(settings).holds("any-fixed-order") && isOnlyTestedForEquality(ts, call);
}
