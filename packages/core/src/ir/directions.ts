// Works out which way a comparator sends two items that differ in one key alone.
import { getOrAdd } from "../memo.ts";
import { applyOperator, EQUALITY, isOperator, NO_RESULT, RELATIONAL } from "./operators.ts";
import type { Primitive } from "./shape.ts";
import { areMirrors, argOf, BOTH, FIRST, isOneSided, NEITHER, partsOfCond, type Term } from "./term.ts";
import { bareKeyOf, comparedPair, reachable } from "./walk.ts";

/** 1 ascends, and -1 descends. */
export type Direction = 1 | -1;

export const reversed = (direction: Direction): Direction => (direction === 1 ? -1 : 1);

type Known = { readonly value: Primitive } | undefined;

function applied(operator: string, left: Known, right: Known): Known {
  const value = left && right && isOperator(operator) ? applyOperator(operator, left.value, right.value) : NO_RESULT;
  return value === NO_RESULT ? undefined : { value };
}

export interface Given {
  /** The outcomes of tests of captured values, by their keys. */
  readonly tests?: ReadonlyMap<number, boolean>;
  /** The first item is lower (-1) or higher (1) in every other key. By default the two tie there. */
  readonly others?: -1 | 1;
}

/**
 * Nothing, if it depends on more than is given. Tests of one item, as for a missing key, are taken to let it through
 * to the comparison.
 */
export function directionOf(result: Term, key: Term, { tests, others }: Given = {}): Direction | undefined {
  const isOfKey = (term: Term): boolean => {
    const [left] = term.sides === BOTH ? (comparedPair(term) ?? []) : [];
    return left !== undefined && bareKeyOf(left) === bareKeyOf(key);
  };
  const known = new Map<number, Known>();
  const valueOf = (term: Term): Known => getOrAdd(known, term.key, () => workOut(term));
  const chosen = (term: Term): Known => {
    const [test, yes, no] = partsOfCond(term);
    const outcome = valueOf(test);
    if (outcome) return valueOf(outcome.value ? yes : no);
    const comparing = test.sides === NEITHER ? [] : [yes, no].filter((branch) => reachable(branch).some(isOfKey));
    const [first, ...rest] = (comparing.length > 0 ? comparing : [yes, no]).map(valueOf);
    return rest.every((other) => other !== undefined && other.value === first?.value) ? first : undefined;
  };
  const workOut = (term: Term): Known => {
    if (tests?.has(term.key)) return { value: tests.get(term.key) };
    if (term.op === "const") return { value: term.value };
    if (isOneSided(term) && term.op !== "cond") return undefined;
    const pair = comparedPair(term);
    if (pair && term.op !== "order" && areMirrors(...pair)) {
      const ofFirst = isOfKey(term) ? -1 : (others ?? 0);
      const [left, right] = pair.map(({ sides }) => ({ value: sides === FIRST ? ofFirst : 0 }));
      return applied(RELATIONAL.has(term.name) || EQUALITY.has(term.name) ? term.name : "-", left, right);
    }
    if (term.op === "cond") return chosen(term);
    if (term.op === "binary") return applied(term.name, valueOf(argOf(term, 0)), valueOf(argOf(term, 1)));
    const inner = term.args.length === 1 ? valueOf(argOf(term, 0)) : undefined;
    if (!inner || term.op === "assume") return inner;
    if (term.op === "not") return { value: !inner.value };
    if (term.op === "negate") return { value: -Number(inner.value) };
    return /^(Number|Math\.sign)$/.test(term.name) ? { value: Number(inner.value) } : undefined;
  };
  const sign = valueOf(result)?.value;
  return typeof sign !== "number" || !sign ? undefined : sign < 0 ? 1 : -1;
}
