// Notices changes to the items being sorted.
import { argOf, type Term } from "../../ir/term.ts";
import { withoutAssumptions } from "../../ir/walk.ts";
import { Unsupported } from "../../limits.ts";
import type { Lowering } from "../state.ts";

/** Whether a value is an operand, or is stored in one. */
export function belongsToItem(term: Term): boolean {
  const value = withoutAssumptions(term);
  if (value.op === "cond") return value.args.slice(1).every(belongsToItem);
  return value.op === "item" || (value.op === "get" && belongsToItem(argOf(value, 0)));
}

/** `delete` or `Object.assign`. */
export function changeObject(ctx: Lowering, target: Term): Term {
  if (!belongsToItem(target)) throw new Unsupported("an object is changed in place");
  ctx.notes.push({ kind: "item-write", at: ctx.terms.at });
  return target;
}
