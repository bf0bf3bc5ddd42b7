// Keeps track of the node being lowered: its cost, its type and its name in messages.
import type ts from "typescript";
import { ANY, type Shape, withoutMissing } from "../ir/shape.ts";
import { CAPTURED_SLOT } from "../ir/slots.ts";
import type { Term } from "../ir/term.ts";
import { LIMITS, Unsupported } from "../limits.ts";
import { getOrAdd } from "../memo.ts";
import type { Lowering } from "./state.ts";

/** Runs `lower` with `node` as the origin of new terms, charging the budgets. */
export function visiting<Result>(ctx: Lowering, node: ts.Node, lower: () => Result): Result {
  if (++ctx.steps > ctx.stepLimit) throw new Unsupported("past the limit on lowering steps");
  if (ctx.nesting >= LIMITS.nesting) throw new Unsupported("past the limit on nesting");
  const outside = ctx.terms.at;
  ctx.terms.at = { node, frame: ctx.frame };
  ctx.nesting++;
  try {
    return lower();
  } finally {
    ctx.nesting--;
    ctx.terms.at = outside;
  }
}

/** A number for a symbol, node or term that is stable within this lowering. */
export function idOf(ctx: Lowering, thing: unknown): string {
  return getOrAdd(ctx.ids, thing, () => String(ctx.ids.size));
}

export function outerValue(ctx: Lowering, identity: unknown, label: string, shape: Shape): Term {
  return ctx.terms.make("outer", CAPTURED_SLOT + idOf(ctx, identity), [], shape, { label });
}

/** Text from a repair is parsed on its own, so the checker knows nothing of its nodes. */
export function isChecked(ctx: Lowering, node: ts.Node): boolean {
  return !ctx.patch || node.getSourceFile() !== ctx.patch.file;
}

const LABEL_LENGTH = 40;

export function labelOf(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, " ");
  return text.length > LABEL_LENGTH ? `${text.slice(0, LABEL_LENGTH)}…` : text;
}

/** The node at which to ask the checker about names. */
export function realNode(ctx: Lowering, node: ts.Node): ts.Node {
  return isChecked(ctx, node) ? node : (ctx.patch?.original ?? node);
}

export function resultAt(ctx: Lowering, node: ts.Node | undefined): Shape {
  if (!node || !isChecked(ctx, node)) return ANY;
  const shape = ctx.shapes.ofNode(node);
  return ctx.ts.isOptionalChain(node) ? withoutMissing(shape) : shape;
}
