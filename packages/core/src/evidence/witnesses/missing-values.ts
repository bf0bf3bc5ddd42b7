// The assumptions that rule out a witness for the missing values in it.
import { type Cell, isMissingPick, ITEM_PATH } from "../../ir/scenes.ts";
import { parentSlot } from "../../ir/slots.ts";
import { cellsOf, type Group, groupsOf, hasMissingCell, type Trace } from "../../ir/traces.ts";
import { distinct } from "../../memo.ts";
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

/** Two fields of one object that each go missing are often alternatives, as in `start ?? queued`. */
function lacksAlternatives(witness: Trace): boolean {
  const missing = cellsOf(witness)
    .filter(({ pick, role }) => role === "field" && isMissingPick(pick))
    .map(({ slot }) => slot);
  // What all the items lack is only the background of the fault.
  const slots = distinct(missing).filter(
    (slot) => missing.filter((other) => other === slot).length < witness.items.length,
  );
  return distinct(slots.map(parentSlot)).length < slots.length;
}

/** `throws`: the comparator gives a TypeError. `isOnTies`: only the order of ties is wrong. */
export function isRuledOut(
  witness: Trace,
  { throws, isOnTies }: Record<"throws" | "isOnTies", boolean>,
  evidence: Evidence,
  hints: Hints,
): boolean {
  const { policy } = evidence;
  const fails = throws || witness.runs.some((run) => run.nanDifference);
  // With no type, a test of truth is taken to be for a missing value or for an empty one, but not for both.
  const isEmpty = ({ pick }: Cell): boolean => pick.value === "" || pick.value === 0;
  const misreadsTest = ({ cells }: Group): boolean =>
    cells.some(({ pick }) => pick.isGuess) && (fails || cells.some(isEmpty));
  if (groupsOf(witness).some(misreadsTest) && policy.setsAside("truth-test-for-empty")) return true;
  if (throws && !lacksOwnField(witness, evidence, hints) && policy.setsAside("reads-do-not-throw")) return true;
  // Once fields are taken for alternatives, an item that has them all is as doubtful as one that has none.
  if (isOnTies) return policy.setAsideBy === "alternative-fields" && !hasMissingCell(witness);
  return lacksAlternatives(witness) && policy.setsAside("alternative-fields");
}
