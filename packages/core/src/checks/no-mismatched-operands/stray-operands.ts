// Finds a field that both sides of a comparison take from one item.
import { argOf, BOTH, isOneSided, type Term } from "../../ir/term.ts";
import { comparedPair, reachable } from "../../ir/walk.ts";
import { isGivenMismatch, outside } from "../../report/blame.ts";
import type { OwnFault } from "./rule.ts";

const isArithmetic = ({ op, name }: Term): boolean =>
  op === "binary" || op === "negate" || (op === "builtin" && /^(Math\.|String$)/.test(name));

/** The fields that `mixed` takes from the operand of `pure`. Nothing, unless it is otherwise the mirror of `pure`. */
function straysIn(pure: Term, mixed: Term): Term[] | undefined {
  if (pure.mirror === mixed.key) return [];
  if (pure.key === mixed.key && pure.op === "get" && argOf(pure, 0).op === "item") return [mixed];
  const isAlike = pure.op === mixed.op && pure.name === mixed.name && pure.args.length === mixed.args.length;
  if (!isAlike || !isArithmetic(pure)) return undefined;
  const strays: Term[] = [];
  for (const [index, arg] of pure.args.entries()) {
    const found = straysIn(arg, argOf(mixed, index));
    if (!found) return undefined;
    strays.push(...found);
  }
  return strays;
}

/**
 * `(a.top + a.height) - (b.top + a.height)`. The stray field cancels out, so no law breaks, and it is right if all the items share it.
 * That makes it a potential fault only.
 */
export function strayOperandIn(result: Term): OwnFault | undefined {
  const parts = reachable(result);
  const keys = new Set(parts.map(({ key }) => key));
  for (const term of parts) {
    const pair = comparedPair(term) ?? [];
    const [pure, mixed] = [pair.find(isOneSided), pair.find(({ sides }) => sides === BOTH)];
    // If the other operand's field is read too, an earlier key may have shown the two to be equal.
    const stray = pure && mixed && straysIn(pure, mixed)?.find(({ mirror }) => !keys.has(mirror));
    if (!stray) continue;
    const at = outside(term.at, isGivenMismatch);
    return { rule: "no-mismatched-operands", messageId: "strayOperand", data: { field: stray.name }, at, term };
  }
  return undefined;
}
