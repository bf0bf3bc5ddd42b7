// Finds a tiebreak that only items which share one Date object can reach.
import { keyComparisonsIn } from "../../ir/key-comparisons.ts";
import { EQUALITY } from "../../ir/operators.ts";
import { isOnly } from "../../ir/shape.ts";
import { slotsUsed } from "../../ir/slots.ts";
import { areMirrors, argOf, BOTH, partsOfCond, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { shown } from "../../report/names.ts";
import type { OwnFault } from "./rule.ts";

export function dateIdentityIn(root: Term): OwnFault | undefined {
  for (const term of reachable(root, (part) => (part.sides === BOTH ? part.args : []))) {
    if (term.op !== "cond") continue;
    const [test, same, different] = partsOfCond(term);
    if (test.op !== "binary" || !EQUALITY.has(test.name) || test.at.isModel) continue;
    const date = argOf(test, 0);
    if (!areMirrors(date, argOf(test, 1)) || !isOnly(date.shape, "date")) continue;
    const ofDate = slotsUsed(date);
    const hasOtherKey = (branch: Term): boolean =>
      keyComparisonsIn(branch).some(({ key }) => [...slotsUsed(key)].some((slot) => !ofDate.has(slot)));
    // A test of identity may be a short cut, with the same tiebreak behind the comparison of the times.
    if (!hasOtherKey(same) || hasOtherKey(different)) continue;
    return { rule: "no-dead-key", messageId: "sameDate", data: { test: shown(test.at.node) }, at: test.at, term };
  }
  return undefined;
}
