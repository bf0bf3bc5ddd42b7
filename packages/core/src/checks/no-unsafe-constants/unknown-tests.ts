// Faults that show whatever a test on both operands does.
import type { Consumer } from "../../consumers.ts";
import { constantResults, missingSign } from "../../ir/constant-results.ts";
import type { Term } from "../../ir/term.ts";
import { capturedBranches, reachable } from "../../ir/walk.ts";
import { isOtherHelper, outside } from "../../report/blame.ts";
import { consequenceIn } from "../../report/wording.ts";
import type { OwnFault } from "./rule.ts";

const isUnknownTest = ({ op, detail }: Term): boolean =>
  op === "relation" || (op === "order" && detail.untyped === true);

/** `isNewer(a, b) ? 1 : 0` is never negative. A captured flag picks one branch for the whole sort. */
export function oneSidedChoiceIn(result: Term, consumer: Consumer): OwnFault | undefined {
  for (const branch of capturedBranches(result)) {
    const fault = oneSidedBranch(branch, consumer);
    if (fault) return fault;
  }
  return undefined;
}

function oneSidedBranch(result: Term, consumer: Consumer): OwnFault | undefined {
  const values = constantResults(result);
  const sign = values && missingSign(values);
  if (!sign || !reachable(result).some(isUnknownTest)) return undefined;
  const data = { sign, consequence: consequenceIn(consumer) };
  return {
    rule: "no-unsafe-constants",
    messageId: "neverTaken",
    data,
    at: outside(result.at, isOtherHelper),
    term: result,
  };
}
