// Reads off the value of code that ran before the sort.
import type ts from "typescript";
import { isChangeInPlace, writesNamed } from "../../flow/writes.ts";
import { elementOf, mayBe, type Shape } from "../../ir/shape.ts";
import { HAS_CUT, HAS_UNKNOWN, type Term } from "../../ir/term.ts";
import { Unsupported } from "../../limits.ts";
import type { Lowering, Scope } from "../state.ts";

/** A literal that is filled or changed later says nothing about what it holds during the sort. */
export function unlessMutated(ctx: Lowering, value: Term | undefined, at: ts.Node, name: string): Term | undefined {
  if (value?.op !== "list" && value?.op !== "record") return value;
  const isMutated = value.args.length === 0 || writesNamed(ctx.ts, at.getSourceFile(), name).some(isChangeInPlace);
  return isMutated ? undefined : value;
}

export function mayHoldComparator(shape: Shape): boolean {
  return shape.variants.some((variant) => {
    if (variant.kind === "list") return elementOf({ variants: [variant] }).variants.some(isCallable);
    return variant.kind === "object" ? variant.isCallable() || variant.field("compare") !== undefined : false;
  });
}

export const isCallable = (variant: Shape["variants"][number]): boolean =>
  variant.kind === "object" && variant.isCallable();

/** The value of an initializer that ran before the sort, where it can be read off the source. */
export function settledValue(
  ctx: Lowering,
  initializer: ts.Expression,
  scope: Scope | undefined,
  shape: () => Shape,
): Term | undefined {
  const { ts } = ctx;
  if (ts.isCallExpression(initializer) && !initializer.getText().startsWith("Object.freeze")) {
    if (!mayHoldComparator(shape()) && !mayBe(shape(), "any")) return undefined;
  }
  const { phase, assigned, frame } = ctx;
  ctx.phase = "setup";
  if (!scope) ctx.frame = undefined;
  try {
    const value = ctx.lowerExpression(initializer, scope);
    const isMade =
      value.op === "opaque" ||
      (value.op === "outer" &&
        !value.detail.member &&
        !ts.isClassExpression(initializer) &&
        !ts.isIdentifier(initializer) &&
        initializer.kind !== ts.SyntaxKind.ThisKeyword);
    if (ts.isCallOrNewExpression(initializer) && (value.detail.member ?? value.detail.invoke))
      ctx.inlined.add(initializer);
    return value.flags & (HAS_UNKNOWN | HAS_CUT) || isMade ? undefined : value;
  } catch (error) {
    if (error instanceof Unsupported && ctx.steps <= ctx.stepLimit) return undefined;
    throw error;
  } finally {
    ctx.phase = phase;
    ctx.assigned = assigned;
    ctx.frame = frame;
  }
}
