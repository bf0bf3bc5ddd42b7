// Reads off the value of code that ran before the sort.
import type ts from "typescript";
import { changesToName } from "../../flow/writes.ts";
import { isCallable, mayBe, type Shape } from "../../ir/shape.ts";
import { HAS_CUT, HAS_UNKNOWN, type Term } from "../../ir/term.ts";
import { withoutParentheses } from "../../syntax/expressions.ts";
import { isThis, lastName } from "../../syntax/nodes.ts";
import { inMode, type Lowering, orUnknown, type Scope } from "../state.ts";

/** A literal that is filled or changed later says nothing about what it holds during the sort. */
export function isStale({ op, args }: Term, isChanged: () => boolean): boolean {
  return (op === "list" || op === "record") && (args.length === 0 || isChanged());
}

export function mayHoldComparator(shape: Shape): boolean {
  return shape.variants.some((variant) => {
    if (variant.kind === "list") return variant.element().variants.some(isCallable);
    return variant.kind === "object" && (variant.isCallable() || variant.field("compare") !== undefined);
  });
}

/** The value of code that ran before the sort, where it can be read off the source. `name` is where it is kept. */
export function settledValue(
  ctx: Lowering,
  written: ts.Expression,
  scope: Scope | undefined,
  name: ts.Node | undefined,
  shape: () => Shape,
): Term | undefined {
  const { ts, assigned } = ctx;
  const initializer = withoutParentheses(ts, written);
  const isComputed = ts.isCallExpression(initializer) && lastName(ts, initializer.expression) !== "freeze";
  if (isComputed && !mayHoldComparator(shape()) && !mayBe(shape(), "any")) return undefined;
  const lower = (): Term => orUnknown(ctx, () => ctx.lowerExpression(initializer, scope));
  const value = inMode(ctx, { phase: "setup", frame: scope && ctx.frame }, lower);
  ctx.assigned = assigned;
  if (ts.isCallOrNewExpression(initializer) && (value.detail.member ?? value.detail.invoke))
    ctx.inlined.add(initializer);
  const isNamed = ts.isClassExpression(initializer) || ts.isIdentifier(initializer) || isThis(ts, initializer);
  const isMade = value.op === "opaque" || (value.op === "outer" && !value.detail.member && !isNamed);
  if (isMade || value.flags & (HAS_UNKNOWN | HAS_CUT)) return undefined;
  return name && isStale(value, () => changesToName(ts, name).length > 0) ? undefined : value;
}
