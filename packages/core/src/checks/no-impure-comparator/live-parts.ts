// The parts of a comparator that can be reached.
import { EQUALITY } from "../../ir/operators.ts";
import { knownTruth } from "../../ir/term-builder.ts";
import { argOf, isConst, partsOfCond, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { getOrAdd } from "../../memo.ts";

/** A conditional, read as "if `result` is 0". */
interface TieTest {
  readonly result: Term;
  readonly onTie: Term;
  readonly otherwise: Term;
}

function asTieTest(cond: Term): TieTest {
  const [test, yes, no] = partsOfCond(cond);
  const isEquality = test.op === "binary" && EQUALITY.has(test.name);
  const zero = isEquality ? test.args.findIndex((arg) => isConst(arg, 0)) : -1;
  return zero < 0
    ? { result: test, onTie: no, otherwise: yes }
    : { result: argOf(test, 1 - zero), onTie: yes, otherwise: no };
}

/** The parts of a term, less the keys after one that never ties, such as `x < y ? -1 : 1`. */
export function liveParts(root: Term): Term[] {
  const known = new Map<number, boolean>();
  const mayTie = (term: Term): boolean => {
    if (term.op !== "cond") return knownTruth(term) !== true;
    const { result, onTie, otherwise } = asTieTest(term);
    return getOrAdd(
      known,
      term.key,
      () => (otherwise.key !== result.key && mayTie(otherwise)) || (mayTie(onTie) && mayTie(result)),
    );
  };
  return reachable(root, (term) => {
    if (term.op !== "cond") return term.args;
    const { result, otherwise } = asTieTest(term);
    return mayTie(result) ? term.args : [result, otherwise];
  });
}
