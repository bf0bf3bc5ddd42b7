// What a `!`, a cast or a `?.` shows of a value, and when the code itself contradicts it.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { nullTested } from "../../ir/operators.ts";
import { literalPick } from "../../ir/scenes.ts";
import { mayBe } from "../../ir/shape.ts";
import { type Slot, slotsDenoted } from "../../ir/slots.ts";
import { argOf, sidelessKey, type Term } from "../../ir/term.ts";
import { branchLeaves, reachable, withoutAssumptions } from "../../ir/walk.ts";
import { memoize } from "../../memo.ts";
import { lastName, unwrap } from "../../syntax/nodes.ts";
import type { Hints } from "../comparator/hints.ts";
import type { Evidence } from "../evidence.ts";
import { makersOf } from "./oddities.ts";

/** A look-up in a literal table that lacks a member of its key's type, where no filter has looked at the key. */
export function isShownGap(term: Term, evidence: Evidence): boolean {
  if (term.op !== "absent" || term.name !== "gap") return false;
  return !(
    slotsDenoted(argOf(term, 0)).some(evidence.wasFiltered) && evidence.policy.reliesOn("filters-remove-missing")
  );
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

/** The sideless keys of the values that one side tests and never asserts, and the other asserts and never tests. */
export function contradictedClaims(root: Term): ReadonlySet<number> {
  const claims = reachable(root)
    .filter(({ op, name }) => op === "assume" && name !== "narrowed")
    .map((it) => withoutAssumptions(it));
  const tested = testedForMissing(root);
  const isContradicted = ({ key, mirror }: Term): boolean =>
    tested.includes(mirror) && !tested.includes(key) && !claims.some((claim) => claim.key === mirror);
  return new Set(claims.filter(isContradicted).map(sidelessKey));
}

/** The keys of the terms that are tested for truth, or against `null` or `undefined`. */
export const testedForMissing = (root: Term): number[] =>
  reachable(root).flatMap((term) => {
    const subject = term.op === "cond" ? argOf(term, 0) : nullTested(term);
    return subject && !term.detail.isQuiet ? subject.key : [];
  });

const isGuarded = (ts: TypeScript, node: ts.Node): node is ts.OptionalChain =>
  ts.isOptionalChain(node) && !ts.isNonNullExpression(node) && node.questionDotToken !== undefined;

/** `row?.owner?.name`: each step up to this one has a `?.`, starting at a parameter. */
function isGuardedFromParameter(ts: TypeScript, link: ts.Node): boolean {
  let root = link;
  while (isGuarded(ts, root)) root = unwrap(ts, root.expression);
  const parameters = ts.isIdentifier(root) ? ts.findAncestor(root, ts.isFunctionLike)?.parameters : undefined;
  return parameters?.some(({ name }) => lastName(ts, name) === lastName(ts, root)) ?? false;
}

/** Whether the `?.` of `link`, on `holder`, is no sign that the value can be missing. */
export function isBlanketChain(ts: TypeScript, link: ts.OptionalChain, holder: Term, evidence: Evidence): boolean {
  if (evidence.tracksMissing && !mayBe(holder.shape, "any")) return false;
  // A helper's `date?.getTime()` tests the one value that it is given.
  const isLone = holder.op !== "item" && !isGuarded(ts, link.expression) && !isGuarded(ts, link.parent);
  return (
    !isLone &&
    isGuardedFromParameter(ts, link) &&
    evidence.policy.reliesOn("optional-chain-is-habit", slotsDenoted(holder)[0])
  );
}
