// Faults that show whatever a test on both operands does.
import type { Consumer } from "../consumers.ts";
import { argOf, NEITHER, type Term } from "../ir/term.ts";
import { reachable } from "../ir/walk.ts";
import { isOtherHelper, outside } from "./blame.ts";
import type { Fault } from "./fault.ts";
import { constantResults, missingSign } from "./result-faults.ts";
import { consequenceIn } from "./wording.ts";

const isUnknownTest = ({ op, detail }: Term): boolean =>
  op === "relation" || (op === "order" && detail.untyped === true);

/** `isNewer(a, b) ? 1 : 0` is never negative. A captured flag picks one branch for the whole sort. */
export function oneSidedChoiceIn(result: Term, consumer: Consumer): Fault | undefined {
  if (result.op === "cond" && argOf(result, 0).sides === NEITHER)
    return oneSidedChoiceIn(argOf(result, 1), consumer) ?? oneSidedChoiceIn(argOf(result, 2), consumer);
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
