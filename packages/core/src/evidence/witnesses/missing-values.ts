// The assumptions that rule out a witness for the missing values in it.
import { type Cell, isMissingPick, ITEM_PATH } from "../../ir/scenes.ts";
import { cellsOf, type Group, groupsOf, type Trace } from "../../ir/traces.ts";
import { hasUse, type Hints, MISSING_TESTS } from "../comparator/hints.ts";
import type { Evidence } from "../evidence.ts";
import { hasSureGap } from "../made/made.ts";

/** Not an entry of a captured table, which the author knows to be there; and in JavaScript, only one that is tested. */
function lacksOwnField(witness: Trace, evidence: Evidence, hints: Hints): boolean {
  const isExpected = ({ slot }: Cell): boolean =>
    !evidence.isScript || hasSureGap(evidence.made(slot)) || hasUse(hints.of(slot), ...MISSING_TESTS);
  return cellsOf(witness).some(
    (cell) => isMissingPick(cell.pick) && cell.path.startsWith(ITEM_PATH) && isExpected(cell),
  );
}

/** `throws`: the comparator gives a TypeError. */
export function isRuledOut(witness: Trace, throws: boolean, evidence: Evidence, hints: Hints): boolean {
  const { policy } = evidence;
  const fails = throws || witness.runs.some((run) => run.nanDifference);
  // With no type, a test of truth is taken to be for a missing value or for an empty one, but not for both.
  const isEmpty = ({ pick }: Cell): boolean => pick.value === "" || pick.value === 0;
  const misreadsTest = ({ cells }: Group): boolean =>
    cells.some(({ pick }) => pick.isGuess) && (fails || cells.some(isEmpty));
  if (groupsOf(witness).some(misreadsTest) && policy.setsAside("truth-test-for-empty")) return true;
  return throws && !lacksOwnField(witness, evidence, hints) && policy.setsAside("reads-do-not-throw");
}
