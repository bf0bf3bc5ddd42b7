// Finds where a comparator weighs a key of its two operands, what that key is read from, and which way it goes.
import { type Evaluate, evaluator, type Given, OPEN, operate } from "./evaluate.ts";
import { comparedKey, comparedPair, isBuiltin, isEquality, isInequality, keepsSign } from "./operators.ts";
import { isOnly } from "./shape.ts";
import { DYNAMIC_STEP, isWithin, ITEM_SLOT, slotsDenoted, slotsUsed } from "./slots.ts";
import type { TermBuilder } from "./term-builder.ts";
import { argOf, BOTH, branchesOf, FIRST, isConst, isOneSided, NEITHER, partsOfCond, type Term } from "./term.ts";
import { bareKeyOf, isFunctionOf, reachable, rewrite, withoutAssumptions } from "./walk.ts";

export interface KeyComparison {
  readonly term: Term;
  /** As read of the first operand. */
  readonly key: Term;
  readonly by: "difference" | "collation" | "inequality";
  /** The first operand is on the left. */
  readonly isForward: boolean;
}

const SIGNS = new Map<string, KeyComparison["by"]>([
  ["-", "difference"],
  ["collate", "collation"],
]);

/** The same for two comparisons that tie the same values. */
export const wayOf = ({ by, term }: KeyComparison): string => [by, ...term.args.slice(2).map(({ key }) => key)].join();

export function asKeyComparison(term: Term): KeyComparison | undefined {
  const left = comparedKey(term);
  const by = left && (isInequality(term) ? "inequality" : SIGNS.get(term.name));
  const isForward = left?.sides === FIRST;
  return by && { term, key: argOf(term, isForward ? 0 : 1), by, isForward };
}

/** The parts of a comparator, without looking into its keys. */
export const partsAboveKeys = (root: Term): Term[] => reachable(root, (term) => (term.sides === BOTH ? term.args : []));

/** In the order in which they are made. */
export function keyComparisonsIn(root: Term): KeyComparison[] {
  return partsAboveKeys(root).flatMap((term) => asKeyComparison(term) ?? []);
}

/** The text and the place in `text.charAt(0)`, `text.at(0)` or `text[0]`. */
export function characterIn(key: Term): { text: Term; place: Term | undefined } | undefined {
  const { op, name, args } = withoutAssumptions(key);
  const [text, place] = args;
  const isIndexed = (op === "get" && name !== "length") || name === "seq.at";
  return text && (name === "text.charAt" || (isIndexed && isOnly(text.shape, "string"))) ? { text, place } : undefined;
}

const KEEPS_TEXT = /^(String|text\.(to\w+Case|trim\w*|normalize))$/;

/** A key, then each value that it takes its text from, past defaults and changes of case. Of a joined text, the first part. */
export function layersOfKey(key: Term): Term[] {
  const isKept = key.op === "assume" || (key.op === "binary" && key.name === "+") || isBuiltin(key, KEEPS_TEXT);
  const inner = (isKept ? key.args : branchesOf(key)).find(isOneSided);
  return inner ? [key, ...layersOfKey(inner)] : [key];
}

/** The field, item or call in `row.name?.trim() ?? ""`. */
export const baseOfKey = (key: Term): Term => layersOfKey(key).at(-1) ?? key;

/** The terms that a key is worked out from, down to the fields that it reads. */
export const partsOfKey = (key: Term): Term[] => reachable(key, (part) => (part.op === "get" ? [] : part.args));

/** The same, less the tests that only choose between them. */
export const valuesInKey = (key: Term): Term[] =>
  reachable(key, (part) => (part.op === "get" ? [] : part.op === "cond" ? branchesOf(part) : part.args));

/** The name of a field, or of a function without a body. */
export const inputName = ({ op, name, detail }: Term): string => (op === "get" ? name : (detail.label ?? ""));

export function shareInputs(one: Term, other: Term): boolean {
  const slots = slotsUsed(one);
  return [...slotsUsed(other)].some((slot) => slots.has(slot));
}

/** The fields that lead from the item to this value, if that is all that it is. */
export function fieldsOf(value: Term): string[] | undefined {
  const [slot, other] = slotsDenoted(value);
  const [root, ...path] = slot?.split(".") ?? [];
  return root === ITEM_SLOT && other === undefined && !path.includes(DYNAMIC_STEP) ? path : undefined;
}

export const ignoresCase = (key: Term): boolean =>
  reachable(key).some(
    (part) => changesCase(part) || (part.op === "opaque" && /lower|upper|fold/i.test(inputName(part))),
  );

export const changesCase = (key: Term): boolean => isBuiltin(key, /^text\.to\w+Case$/);

/** Nothing for any other way to compare. */
export const collationOptions = (comparison: Term | undefined): Intl.CollatorOptions | undefined =>
  comparison && isBuiltin(comparison, "collate")
    ? (JSON.parse(String(argOf(comparison, 2).value)) as Intl.CollatorOptions)
    : undefined;

/** 1 ascends, and -1 descends. */
export type Direction = 1 | -1;

export const reversed = (direction: Direction): Direction => (direction === 1 ? -1 : 1);

/** Settles each comparison of a key. `standingOf` says whether the first item is lower in it (-1), level or higher. */
export function byStanding(standingOf: (key: Term, comparison: Term) => number | undefined): Given {
  return (term, usual) => {
    const key = comparedKey(term);
    if (key && term.op !== "order") {
      const standing = standingOf(key, term);
      const [left, right] = key.sides === FIRST ? [standing, 0] : [0, standing];
      return standing === undefined ? OPEN : operate(term.op === "binary" ? term.name : "-", left, right);
    }
    // The size of a difference is not known, only its sign.
    const needsSize = term.op === "builtin" && !keepsSign(term);
    return needsSize || (isOneSided(term) && term.op !== "cond") ? OPEN : usual(term);
  };
}

export interface Circumstances {
  /** A test of captured values, and its outcome. */
  readonly flag?: readonly [test: Term, holds: boolean];
  /** The first item is lower (-1) or higher (1) in every other key. By default the two tie there. */
  readonly others?: -1 | 1;
}

/**
 * Nothing, if it depends on more than is given. Tests of one item, as for a missing key, are taken to let it through
 * to the comparison.
 */
export function directionOf(result: Term, key: Term, { flag, others }: Circumstances = {}): Direction | undefined {
  const isKey = (term: Term | undefined): boolean => term !== undefined && bareKeyOf(term) === bareKeyOf(key);
  const comparesKey = (branch: Term): boolean =>
    reachable(branch).some((term) => term.sides === BOTH && isKey(comparedPair(term)?.[0]));
  // Items that differ in the key also differ in all that it is read from, so `a === b ? 0 : …` lets them through.
  const differs = (other: Term, by: Term): boolean => isKey(other) || (isEquality(by) && isFunctionOf(key, other));
  const compared = byStanding((other, by) => (differs(other, by) ? -1 : (others ?? 0)));
  const evaluate: Evaluate = evaluator((term, usual) => {
    if (term.key === flag?.[0].key) return flag[1];
    if (term.op !== "cond" || evaluate(argOf(term, 0)) !== OPEN) return compared(term, usual);
    const [test, ...branches] = partsOfCond(term);
    const comparing = test.sides === NEITHER ? [] : branches.filter(comparesKey);
    const [first, ...rest] = (comparing.length > 0 ? comparing : branches).map(evaluate);
    return rest.every((other) => other === first) ? first : OPEN;
  });
  const sign = evaluate(result);
  return typeof sign !== "number" || !sign ? undefined : sign < 0 ? 1 : -1;
}

export interface Mismatch {
  readonly term: Term;
  /** The same comparison is also made the other way round, as with the ends of two intervals. */
  readonly isMutual: boolean;
  readonly isAcrossFields: boolean;
}

const isAdditive = (term: Term): boolean => term.op === "binary" && (term.name === "+" || term.name === "-");

/**
 * Leaves out what does not make one key differ from another: `!`, `?.`, casts, how a library reads its
 * argument, which call read the clock, and a tolerance added to one side.
 */
function bareKey(terms: TermBuilder, key: Term): Term {
  const strip = (root: Term): Term =>
    rewrite(terms, root, (term) => {
      if (term.op === "volatile") return terms.constant(term.name);
      const test = term.op === "cond" ? argOf(term, 0).detail : undefined;
      const isOptional = test?.isQuiet === true || (test?.chained === true && isConst(argOf(term, 1), undefined));
      const isCopy = term.at.isModel === true && term.name === "Date" && isOnly(argOf(term, 0).shape, "date");
      return term.op === "assume" || isOptional || isCopy ? strip(argOf(term, isOptional ? 2 : 0)) : undefined;
    });
  const shifted = isAdditive(key) && argOf(key, 1).sides === NEITHER ? argOf(key, 0) : key;
  return strip(shifted);
}

/** `b.name ?? ""`, against an `a.name` that was tested some other way. */
const isDefaultFor = (key: Term, other: Term): boolean =>
  key.op === "cond" && branchesOf(key).every((branch) => branch.op === "const" || branch.key === other.mirror);

/** The comparisons in which the two operands are read in different ways. */
export function mismatchesIn(terms: TermBuilder, root: Term): Mismatch[] {
  const all = reachable(root);
  // In `a.x + a.y - b.x - b.y` the sides only match once the whole sum is read.
  const inSums = new Set(
    all
      .filter((term) => isAdditive(term) && term.args.every((arg) => arg.sides !== NEITHER))
      .flatMap((sum) => sum.args.map((arg) => arg.key)),
  );
  const comparisons = all.flatMap((term) => {
    const pair = term.sides === BOTH && !inSums.has(term.key) ? comparedPair(term) : undefined;
    return pair?.every(isOneSided) ? [{ term, left: bareKey(terms, pair[0]), right: bareKey(terms, pair[1]) }] : [];
  });
  const idOf = (one: number, other: number): string =>
    `${String(Math.min(one, other))} ${String(Math.max(one, other))}`;
  const made = new Set(comparisons.map(({ left, right }) => idOf(left.key, right.key)));
  return comparisons
    .filter(({ left, right }) => left.mirror !== right.key && !isDefaultFor(left, right) && !isDefaultFor(right, left))
    .map(({ term, left, right }) => ({
      term,
      isMutual: made.has(idOf(left.mirror, right.mirror)),
      isAcrossFields:
        !isEquality(term) &&
        left.op !== "item" &&
        right.op !== "item" &&
        [...slotsUsed(left)].join() !== [...slotsUsed(right)].join(),
    }));
}

/** The fields of the items that a term uses, such as `due` and `owner.name`. */
export function fieldsUsed(root: Term): string[] {
  const slots = [...slotsUsed(root)].filter((slot) => slot !== ITEM_SLOT && isWithin(slot, ITEM_SLOT));
  return slots.map((slot) => slot.slice(ITEM_SLOT.length + 1));
}
