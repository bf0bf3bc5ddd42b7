// Finds where a comparator weighs a key of its two operands, what that key is read from, and which way it goes.
import { getOrAdd } from "../memo.ts";
import { isOnly, type Primitive } from "./shape.ts";
import type { TermBuilder } from "./term-builder.ts";
import {
  applyOperator,
  areMirrors,
  argOf,
  BOTH,
  EQUALITY,
  FIRST,
  isConst,
  isOneSided,
  isOperator,
  NEITHER,
  NO_RESULT,
  partsOfCond,
  RELATIONAL,
  type Term,
} from "./term.ts";
import {
  bareKeyOf,
  comparedPair,
  DYNAMIC_STEP,
  ITEM_SLOT,
  reachable,
  rewrite,
  slotsDenoted,
  slotsUsed,
  withoutAssumptions,
} from "./walk.ts";

export interface KeyComparison {
  readonly term: Term;
  /** As read of the first operand. */
  readonly key: Term;
  readonly by: "difference" | "collation" | "inequality";
  /** The first operand is on the left. */
  readonly isForward: boolean;
}

export function asKeyComparison(term: Term): KeyComparison | undefined {
  const pair = term.sides === BOTH ? comparedPair(term) : undefined;
  if (!pair || !areMirrors(...pair)) return undefined;
  const by =
    term.name === "-"
      ? "difference"
      : term.name === "collate"
        ? "collation"
        : RELATIONAL.has(term.name)
          ? "inequality"
          : undefined;
  const isForward = pair[0].sides === FIRST;
  return by && { term, key: pair[isForward ? 0 : 1], by, isForward };
}

/** In the order in which they are made. */
export function keyComparisonsIn(root: Term): KeyComparison[] {
  return reachable(root, (term) => (term.sides === BOTH ? term.args : [])).flatMap(
    (term) => asKeyComparison(term) ?? [],
  );
}

/** The text and the place in `text.charAt(0)`, `text.at(0)` or `text[0]`. */
export function characterIn(key: Term): { text: Term; place: Term | undefined } | undefined {
  const { op, name, args } = withoutAssumptions(key);
  const [text, place] = args;
  const isIndexed = (op === "get" && name !== "length") || name === "seq.at";
  return text && (name === "text.charAt" || (isIndexed && isOnly(text.shape, "string"))) ? { text, place } : undefined;
}

const KEEPS_TEXT = /^(String|text\.(to\w+Case|trim\w*|normalize))$/;

/** The field, item or call in `row.name?.trim() ?? ""`. Of a joined text, that of its first part. */
export function baseOfKey(key: Term): Term {
  const isChoice = key.op === "cond" || (key.op === "binary" && key.name === "+");
  const inner = isChoice
    ? key.args.slice(key.op === "cond" ? 1 : 0).find(isOneSided)
    : key.op === "assume" || (key.op === "builtin" && KEEPS_TEXT.test(key.name))
      ? argOf(key, 0)
      : undefined;
  return inner ? baseOfKey(inner) : key;
}

/** The fields that lead from the item to this value, if that is all that it is. */
export function fieldsOf(value: Term): string[] | undefined {
  const [slot, other] = slotsDenoted(value);
  const [root, ...path] = slot?.split(".") ?? [];
  return root === ITEM_SLOT && other === undefined && !path.includes(DYNAMIC_STEP) ? path : undefined;
}

export const ignoresCase = (key: Term): boolean =>
  reachable(key).some(
    ({ op, name, detail }) =>
      (op === "builtin" || op === "opaque") && /lower|upper|fold/i.test(op === "opaque" ? (detail.label ?? "") : name),
  );

/** The options of a `collate` term. */
export const collationOptions = (comparison: Term): Intl.CollatorOptions =>
  JSON.parse(String(argOf(comparison, 2).value)) as Intl.CollatorOptions;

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
  key.op === "cond" && key.args.slice(1).every((branch) => branch.op === "const" || branch.key === other.mirror);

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
      isAcrossFields: !EQUALITY.has(term.name) && [...slotsUsed(left)].join() !== [...slotsUsed(right)].join(),
    }));
}
