// Whether a fault may rest on the missing values that its items have.
import { isMissingPick } from "../../ir/scenes/picks.ts";
import { cellsOf, type Group, groupsOf, hasMissingCell, type Trace } from "../../ir/scenes/runs.ts";
import { type Cell, ITEM_PATH } from "../../ir/scenes/subject.ts";
import { parentSlot } from "../../ir/slots.ts";
import { distinct } from "../../lists.ts";
import { hasUse, type Hints } from "../comparator/hints.ts";
import type { Evidence } from "../evidence.ts";
import { hasSureGap } from "../made/made.ts";

const restsOnGuess = (witness: Trace): boolean => cellsOf(witness).some(({ pick }) => pick.isGuess);

/** Not an entry of a captured table, which the author knows to be there; and in JavaScript, only one that is tested. */
function lacksOwnField(evidence: Evidence, hints: Hints, witness: Trace): boolean {
  const isExpected = ({ slot }: Cell): boolean =>
    !evidence.isScript ||
    hasSureGap(evidence.made(slot)) ||
    hasUse(hints.of(slot), "null", "undefined", "nullish", "chained", "truthy");
  return cellsOf(witness).some(
    (cell) => isMissingPick(cell.pick) && cell.path.startsWith(ITEM_PATH) && isExpected(cell),
  );
}

/** With no type, a test of truth is taken to be for a missing value or for an empty one, but not for both. */
export function readsTruthTestTwoWays(witness: Trace, { policy }: Evidence): boolean {
  const isEmpty = ({ pick }: Cell): boolean => pick.value === "" || pick.value === 0;
  const hasBoth = ({ cells }: Group): boolean => cells.some(({ pick }) => pick.isGuess) && cells.some(isEmpty);
  return restsOnGuess(witness) && groupsOf(witness).some(hasBoth) && policy.setsAside("truth-test-for-empty");
}

/** Two fields of one object that each go missing are often alternatives, as in `start ?? queued`. */
export function lacksAlternatives(witness: Trace, { policy }: Evidence): boolean {
  const cells = cellsOf(witness);
  const missing = cells.filter(({ pick, role }) => role === "field" && isMissingPick(pick)).map(({ slot }) => slot);
  // What all the items lack is only the background of the fault.
  const slots = distinct(missing).filter(
    (slot) => missing.filter((other) => other === slot).length < witness.items.length,
  );
  return distinct(slots.map(parentSlot)).length < slots.length && policy.setsAside("alternative-fields");
}

/** For a fault in which a missing value gives NaN, or with `throws` a TypeError. */
export function mayBeMissingAsShown(witness: Trace, throws: boolean, evidence: Evidence, hints: Hints): boolean {
  const { policy } = evidence;
  if (restsOnGuess(witness) && policy.setsAside("truth-test-for-empty")) return false;
  return !throws || lacksOwnField(evidence, hints, witness) || !policy.setsAside("reads-do-not-throw");
}

/** Once fields are taken for alternatives, an item that has them all is as doubtful as one that has none. */
export function hasAllAlternatives(witness: Trace, { policy }: Evidence): boolean {
  return policy.setAsideBy === "alternative-fields" && !hasMissingCell(witness);
}
