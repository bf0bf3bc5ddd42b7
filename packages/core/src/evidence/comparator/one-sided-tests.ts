// Finds a `!` or a cast on one item where the other item's value is tested for being missing.
import { EQUALITY } from "../../ir/operators.ts";
import { sidelessKey, type Term } from "../../ir/term.ts";
import { reachable, withoutAssumptions } from "../../ir/walk.ts";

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
export function testedForMissing(root: Term): number[] {
  return reachable(root).flatMap(({ op, name, detail, args: [subject, other] }) => {
    const isTest =
      op === "cond" || (op === "binary" && EQUALITY.has(name) && other?.op === "const" && other.value == null);
    return isTest && !detail.isQuiet && subject ? [subject.key] : [];
  });
}
