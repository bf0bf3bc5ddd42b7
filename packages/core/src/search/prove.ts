import { applyOperator, EQUALITY, RELATIONAL } from "../ir/operators.ts";
import type { Kind } from "../ir/shape.ts";
import { areMirrors, argOf, BOTH, FIRST, NEITHER, sidelessKey, type Term } from "../ir/term.ts";
import { comparedPair, reachable } from "../ir/walk.ts";
import { REST, type Stage } from "./stages.ts";

/** A stage that does nothing but weigh one key of each operand against the other's. */
export interface KeyOrder {
  readonly key: Term;
  /** The kinds of key on which what it does is an order. */
  readonly kinds: readonly Kind[];
}

const MAX_FLAGS = 4;
/** Stands for a number of which only the sign is known. */
const SOME = Infinity;
const GOES_ON = "goes on";

type Abstract = number | boolean | typeof GOES_ON | undefined;

const isKeyComparison = (term: Term): boolean => {
  const pair = comparedPair(term);
  return pair !== undefined && term.name !== REST && areMirrors(...pair);
};

/**
 * A key can only be less than, equal to or greater than another, so three cases decide the stage: it is lawful if
 * they give opposite signs and a tie. That leaves the question of whether the keys themselves are totally ordered.
 */
export function asKeyOrder({ term, isConverted }: Stage): KeyOrder | undefined {
  const parts = reachable(term, (part) =>
    part.sides === BOTH && !isKeyComparison(part) && part.name !== REST ? part.args : [],
  );
  const comparisons = parts.filter(isKeyComparison);
  const [key] = comparisons[0]?.args ?? [];
  if (!key || comparisons.some((it) => sidelessKey(argOf(it, 0)) !== sidelessKey(key))) return undefined;
  const collations = new Set(comparisons.filter((it) => it.name === "collate").map((it) => it.args[2]?.value));
  const uses = (names: ReadonlySet<string>): boolean => comparisons.some((it) => names.has(it.name));
  const subtracts = uses(new Set(["-"]));
  const mixesOrders =
    collations.size > 0 &&
    (collations.size > 1 || subtracts || uses(RELATIONAL) || (uses(EQUALITY) && !collations.has("{}")));
  const flags = [...new Set(parts.filter((part) => part.sides === NEITHER).flatMap(flagsIn))];
  if (mixesOrders || flags.length > MAX_FLAGS) return undefined;

  for (let choice = 0; choice < 2 ** flags.length; choice++) {
    const isSet = (flag: Term): boolean => Boolean(choice & (1 << flags.indexOf(flag.key)));
    const [less, equal, greater] = [-1, 0, 1].map((relation) => evaluate(term, relation, isSet));
    const isOrder = typeof less === "number" && typeof greater === "number" && less * greater < 0;
    if (!isOrder || (equal !== 0 && equal !== GOES_ON)) return undefined;
  }
  const kinds: Kind[] = collations.size > 0 ? ["string"] : ["number", "boolean"];
  if (collations.size === 0 && !subtracts) kinds.push("string");
  if (collations.size === 0 && (!subtracts || isConverted)) kinds.push("bigint");
  if (collations.size === 0 && !uses(EQUALITY)) kinds.push("date");
  return { key, kinds };
}

const isComposite = (term: Term): boolean =>
  term.op === "cond" || term.op === "negate" || (term.op === "binary" && term.name === "*");

/** The captured flags and factors in a term that is the same for all items. */
function flagsIn(root: Term): number[] {
  const parts = reachable(root, (term) => (isComposite(term) ? term.args : []));
  return parts.filter((term) => !isComposite(term) && term.op !== "const").map((term) => term.key);
}

function evaluate(root: Term, relation: number, isSet: (flag: Term) => boolean): Abstract {
  const done = new Map<number, Abstract>();
  const visit = (term: Term): Abstract => {
    if (!done.has(term.key)) done.set(term.key, compute(term));
    return done.get(term.key);
  };
  const compute = (term: Term): Abstract => {
    if (term.op === "const")
      return typeof term.value === "number" && Number.isFinite(term.value) ? term.value : undefined;
    if (term.name === REST) return GOES_ON;
    if (term.sides === NEITHER && !isComposite(term))
      return term.op === "abort" ? undefined : isSet(term) ? SOME : -SOME;
    if (isKeyComparison(term)) {
      const sign = argOf(term, 0).sides === FIRST ? relation : -relation;
      const isTest = RELATIONAL.has(term.name) || EQUALITY.has(term.name);
      return isTest ? applyOperator(term.name, sign, 0) === true : sign === 0 ? 0 : sign * SOME;
    }
    if (term.op === "cond") {
      const test = argOf(term, 0);
      const truth = test.sides === NEITHER && !isComposite(test) ? isSet(test) : visit(test);
      return truth === undefined || truth === GOES_ON ? undefined : visit(argOf(term, truth ? 1 : 2));
    }
    const args = term.sides === BOTH || isComposite(term) ? term.args.map(visit) : [undefined];
    return args.every((arg) => arg !== undefined && arg !== GOES_ON) ? combine(term, args.map(Number)) : undefined;
  };
  return visit(root);
}

function combine({ op, name }: Term, [left = NaN, right = NaN]: readonly number[]): Abstract {
  if (op === "not") return !left;
  if (op === "negate") return -left;
  if (op === "builtin") return name === "Math.sign" ? Math.sign(left) : name === "Number" ? left : undefined;
  if (op !== "binary") return undefined;
  if (name === "*") return left === 0 || right === 0 ? 0 : left * right;
  const isExact = Number.isFinite(left) && Number.isFinite(right);
  const testsSign = (left === 0 || right === 0) && (RELATIONAL.has(name) || EQUALITY.has(name));
  const result = isExact || testsSign ? applyOperator(name, left, right) : undefined;
  return typeof result === "boolean" || (typeof result === "number" && Number.isFinite(result)) ? result : undefined;
}
