// Tests on the operands, read as booleans, negated or mirrored.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { RELATIONAL } from "../../ir/operators.ts";
import { isAlways } from "./comparisons.ts";
import type { Scene } from "../scene.ts";
import { binary, call, type Code, prefix } from "../source/code.ts";
import { codeOf, withoutParentheses } from "../source/text-edits.ts";
import { isRepeatable } from "../source/purity.ts";
import { asBinary, EQUAL, operatorOf, prefixedBy, UNEQUAL } from "../source/expression-forms.ts";

const STANDARD_TEST = /(^|\.)is(NaN|Finite)$|\.(includes|(starts|ends)With|test|has|some|every)$/;

/** Writes an expression, as it is or about the other operand. */
export type Writer = (node: ts.Expression) => Code;

export const asWritten =
  (ts: TypeScript): Writer =>
  (node) =>
    codeOf(ts, node);

/** Writes `test` and its parts about the other operand. Nothing, if it cannot be evaluated a second time so. */
export function mirroring({ host, ts, operands }: Scene, test: ts.Expression): Writer | undefined {
  const position = test.getStart();
  if (!operands.mirror(test) || !isRepeatable(host, test)) return undefined;
  return (node) => operands.mirror(node, position) ?? codeOf(ts, node);
}

export function holds({ ts, shapes }: Scene, test: ts.Expression, write: Writer): Code {
  const bare = withoutParentheses(ts, test);
  const isTest =
    prefixedBy(ts, bare, "!") ??
    asBinary(ts, bare, [...EQUAL, ...UNEQUAL, ...RELATIONAL]) ??
    (ts.isCallExpression(bare) && STANDARD_TEST.test(bare.expression.getText()));
  return isTest || isAlways(shapes.ofNode(bare), "boolean") ? write(bare) : call("Boolean", write(bare));
}

export function fails(scene: Scene, test: ts.Expression, write: Writer): Code {
  const { ts } = scene;
  const bare = withoutParentheses(ts, test);
  const negated = prefixedBy(ts, bare, "!");
  if (negated) return holds(scene, negated, write);
  const equality = asBinary(ts, bare, [...EQUAL, ...UNEQUAL]);
  if (!equality) return prefix("!", write(bare));
  const operator = operatorOf(equality);
  return binary(
    write(equality.left),
    (operator.startsWith("!") ? "=" : "!") + operator.slice(1),
    write(equality.right),
  );
}
