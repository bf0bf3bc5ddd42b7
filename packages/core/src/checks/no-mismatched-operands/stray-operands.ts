// Finds a field that both sides of a comparison take from one item.
import { areMirrors, argOf, BOTH, isOneSided, type Term } from "../../ir/term.ts";
import { comparedPair, reachable } from "../../ir/walk.ts";
import { isGivenMismatch, outside } from "../../report/blame.ts";
import type { OwnFault } from "./rule.ts";

interface Stray {
  readonly read: Term;
  /** Some items get their whole key from the other item, as in `b.nick ?? a.serial`. */
  readonly isFallback: boolean;
}

/** The fields that `mixed` takes from the operand of `pure`. Nothing, unless it is otherwise the mirror of `pure`. */
function straysIn(pure: Term, mixed: Term, isFallback: boolean): Stray[] | undefined {
  if (pure.mirror === mixed.key) return [];
  if (pure.op === "get" && pure.key === mixed.key)
    return isFallback || argOf(pure, 0).op === "item" ? [{ read: mixed, isFallback }] : undefined;
  const isAlike = pure.op === mixed.op && pure.name === mixed.name && pure.args.length === mixed.args.length;
  if (!isAlike || pure.args.length === 0) return undefined;
  const isChoice = pure.op === "cond" && areMirrors(argOf(pure, 0), argOf(mixed, 0));
  const strays: Stray[] = [];
  for (const [index, arg] of pure.args.entries()) {
    const other = argOf(mixed, index);
    const found = straysIn(arg, other, isFallback || (isChoice && arg.key === other.key));
    if (!found) return undefined;
    strays.push(...found);
  }
  return strays;
}

export function straysOf(comparison: Term): Stray[] {
  const pair = comparedPair(comparison) ?? [];
  const [pure, mixed] = [pair.find(isOneSided), pair.find(({ sides }) => sides === BOTH)];
  return (pure && mixed && straysIn(pure, mixed, false)) ?? [];
}

/**
 * Outside a fallback, as in `(a.top + a.height) - (b.top + a.height)`, the stray field may cancel out. No law then
 * breaks, and the order is right if all the items share the field.
 */
export function strayOperandIn(result: Term, place: "fallback" | "anywhere"): OwnFault | undefined {
  const parts = reachable(result);
  // If the other operand's field is read too, an earlier key may have shown the two to be equal.
  const counts = ({ read, isFallback }: Stray): boolean =>
    (isFallback || place === "anywhere") && !parts.some(({ key }) => key === read.mirror);
  for (const term of parts) {
    const stray = straysOf(term).find(counts);
    if (!stray) continue;
    const at = outside((stray.isFallback ? stray.read : term).at, isGivenMismatch);
    return { rule: "no-mismatched-operands", messageId: "strayOperand", data: { field: stray.read.name }, at, term };
  }
  return undefined;
}
