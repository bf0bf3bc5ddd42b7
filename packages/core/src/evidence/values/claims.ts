// When the code itself shows that a `!` or a cast can be wrong.
import { literalPick } from "../../ir/scenes/picks.ts";
import { mayBe } from "../../ir/shape.ts";
import { ITEM_SLOT, lastStep, type Slot, slotsDenoted } from "../../ir/slots.ts";
import { argOf, type Term } from "../../ir/term.ts";
import { branchLeaves, withoutAssumptions } from "../../ir/walk.ts";
import { memoize } from "../../memo.ts";
import type { Hints } from "../comparator/hints.ts";
import type { Evidence } from "../evidence.ts";
import { makersOf } from "./oddities.ts";

/** A look-up in a literal table that lacks a member of its key's type, where no filter has looked at the key. */
export function isShownGap(term: Term, evidence: Evidence): boolean {
  if (term.op !== "absent" || term.name !== "gap") return false;
  const fields = slotsDenoted(argOf(term, 0)).map((slot) => (slot === ITEM_SLOT ? slot : lastStep(slot)));
  return !(fields.some(evidence.wasFiltered) && evidence.policy.reliesOn("filters-remove-missing"));
}

const gapsIn = memoize((term: Term) => branchLeaves(term).filter(({ op }) => op === "absent"));

export function hidesGap(claim: Term, evidence: Evidence): boolean {
  const value = withoutAssumptions(claim);
  return value.op === "cond" && gapsIn(value).some((gap) => isShownGap(gap, evidence));
}

/** As in `typeof a.value === "string" ? a.value.localeCompare(b.value as string) : …`. */
export function isTypeTestedOnOneSide(claim: Term, { testedForType }: Hints): boolean {
  const { key, mirror } = withoutAssumptions(claim);
  return testedForType.has(key) !== testedForType.has(mirror);
}

/** A `!` on a field that code in sight leaves without a value. */
export function isMadeMissing(claim: Term, evidence: Evidence, hints: Hints): boolean {
  const isMade = (slot: Slot): boolean =>
    [undefined, null].some((value) => makersOf(slot, hints, evidence)?.("missing", [literalPick(value)]));
  return claim.name === "present" && mayBe(argOf(claim, 0).shape, "missing") && slotsDenoted(claim).some(isMade);
}
