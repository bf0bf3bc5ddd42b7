// Tests on the operands, read as booleans, negated or mirrored.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { isAlways } from "./keys.ts";
import type { Scene } from "./scene.ts";
import { binary, call, type Code, prefix } from "./source/code.ts";
import { codeOf, withoutParentheses } from "./source/edits.ts";
import { isRepeatable } from "./source/purity.ts";
import { asBinary, EQUAL, operatorOf, prefixedBy, UNEQUAL } from "./source/syntax.ts";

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
  return isAlways(shapes.ofNode(bare), "boolean") || prefixedBy(ts, bare, "!")
    ? write(bare)
    : call("Boolean", write(bare));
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

/** Whether code after `test` compiles only because of what the test has ruled out. */
export function narrowsLaterCode({ host, operands, code, ts }: Scene, test: ts.Expression, from: number): boolean {
  const { checker } = host;
  const later = operands.references(code.body).filter((reference) => reference.getStart() >= from);
  const tested = operands.references(test);
  return later.some((reference) => {
    const original = tested.find((it) => it.getText() === reference.getText() || operands.areMirrors(it, reference));
    const before = original && checker.getTypeAtLocation(original);
    if (!before || before === checker.getTypeAtLocation(reference)) return false;
    const isCalled = ts.isCallExpression(reference.parent) && reference.parent.expression === reference;
    const { BooleanLiteral, Null, Undefined } = ts.TypeFlags;
    const isFlag = before.isUnion() && before.types.every(({ flags }) => flags & (BooleanLiteral | Null | Undefined));
    return !isCalled && !isFlag;
  });
}
