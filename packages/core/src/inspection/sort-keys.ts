// Lists the keys that a consistent comparator sorts by, in their order, each with its direction.
import type { Comparator } from "../checks/check.ts";
import { NOTHING_UNIQUE } from "../evidence/evidence.ts";
import { directionOf } from "../ir/keys.ts";
import { comparedKey, EQUALITY, isComparison } from "../ir/operators.ts";
import { isOnly } from "../ir/shape.ts";
import { PROTOTYPE_STEP, slotsUsed } from "../ir/slots.ts";
import { argOf, BOTH, FIRST, type Term } from "../ir/term.ts";
import { bareKeyOf, reachable, swapOperands, withoutAssumptions } from "../ir/walk.ts";
import { threeWayFor } from "../lower/lowered-site.ts";
import { append, distinct } from "../memo.ts";
import { oneLine } from "../report/names.ts";
import { primitiveSource } from "../report/witness.ts";
import { findPair } from "../search/find-pair.ts";
import { keyFactsOf } from "../search/prove/key-facts.ts";
import { type Decision, isCaptured, peel } from "../search/prove/peel.ts";
import { Search } from "../search/search.ts";

export interface SortKey {
  /** As it is read of the first item. */
  readonly source: string;
  /** The order of a `test` is ascending if the items that pass it come last. */
  readonly kind: "value" | "text" | "test" | "comparator";
  /** It `varies` where other values decide it, such as a flag. Absent if it is not known. */
  readonly direction?: "ascending" | "descending" | "varies";
  /** It is not known when this key has its turn, as where a flag chooses between keys. */
  readonly mayBeOutOfTurn?: true;
}

/** Each direction that the proof does not give takes a pass over the comparator. */
const MAX_DIRECTED = 12;

/** A key or a test, and the places where it puts pairs in order. */
interface Key {
  /** Of the first operand. */
  readonly term: Term;
  /** None for a test. */
  readonly comparisons: readonly Term[];
  readonly uses: readonly Decision[];
}

/** `pos.x`, or "" for the item itself. */
function pathOf(given: Term): string | undefined {
  const term = withoutAssumptions(given);
  if (term.op === "item") return "";
  const field = term.op === "get" && !term.detail.inLoop ? argOf(term, 1).value : undefined;
  const holder = field === undefined ? undefined : pathOf(argOf(term, 0));
  if (holder === undefined) return undefined;
  if (typeof field !== "string") return `${holder || "item"}[${String(field)}]`;
  return holder ? `${holder}.${field}` : field;
}

const isSpelledOut = (term: Term): boolean =>
  pathOf(term) !== undefined || term.op === "const" || (isComparison(term) && term.args.every(isSpelledOut));

/** A test is written from its term, because the code around `x !== y` may have been turned round to ask `x === y`. */
function sourceOf(term: Term): string {
  const path = pathOf(term);
  if (path !== undefined) return path || "item";
  if (term.op === "const") return primitiveSource(term.value);
  if (term.op === "not")
    return `!${isComparison(argOf(term, 0)) ? `(${sourceOf(argOf(term, 0))})` : sourceOf(argOf(term, 0))}`;
  return isComparison(term) ? term.args.map(sourceOf).join(` ${term.name} `) : oneLine(term.at.node);
}

function described({ term: key, comparisons }: Key, direction: SortKey["direction"], isInDoubt: boolean): SortKey[] {
  const turn = isInDoubt && ({ mayBeOutOfTurn: true } as const);
  const comparison = comparisons.find(({ name }) => !EQUALITY.has(name));
  const bare = key.name === "Number" ? argOf(key, 0) : key;
  const isTest = !comparison || isOnly(bare.shape, "boolean");
  const term = isTest ? bare : key;
  // What a library works out has no source but the call, and may be the opposite of what the call's name says.
  const isInLibrary = reachable(term).some((part) => part.at.isModel) && !isSpelledOut(term);
  if (!isTest && (comparison.op === "order" || (isInLibrary && comparisons.some(({ at }) => at.node === term.at.node))))
    return [{ source: oneLine(comparison.at.node), kind: "comparator", ...turn }];
  if (isInLibrary && isTest) return [{ source: oneLine(term.at.node), kind: "test", ...turn }];
  const source = sourceOf(term);
  // The engine adds tests of its own: for the end of an unrolled loop, and for the class whose method is called.
  const isOfLoop = /^\d+ < (.+\.)?length$/.test(source);
  const isOfClass =
    [...slotsUsed(term)].some((slot) => slot.endsWith(PROTOTYPE_STEP)) && !/^\S+ instanceof /.test(source);
  const kind = isTest ? "test" : comparison.name === "collate" ? "text" : "value";
  return isTest && (isOfLoop || isOfClass) ? [] : [{ source, kind, ...(direction && { direction }), ...turn }];
}

/** Whether one sort can have the captured values of both. */
const areInOneSort = ({ pairs: one }: Decision, { pairs: other }: Decision): boolean =>
  one.facts.every(
    ({ question, answer }) =>
      !isCaptured(question) || other.facts.every((fact) => fact.question.id !== question.id || fact.answer === answer),
  );

const follows = (one: Key, other: Key): boolean =>
  one.uses.some(({ pairs }) => pairs.facts.some(({ question }) => question.id === other.uses[0]?.question.id));

const turnOf = ({ uses }: Key): number =>
  Math.max(...uses.map(({ pairs }) => pairs.facts.filter(({ question }) => !isCaptured(question)).length));

/** A flag may pass it over for another key, or swap it with one. */
const mayBeOutOfTurn = (key: Key, other: Key): boolean =>
  sourceOf(key.term) !== sourceOf(other.term) &&
  ((follows(key, other) && follows(other, key)) ||
    other.uses.some((use) => !key.uses.some((own) => areInOneSort(own, use))));

function directionFrom(ascents: readonly boolean[]): SortKey["direction"] {
  if (distinct(ascents).length > 1) return "varies";
  return ascents.map((ascends) => (ascends ? "ascending" : "descending"))[0];
}

/** For each way in which example pairs go: whether the lower key comes first. */
function waysFound(search: Search, sign: Term, key: Term): boolean[] {
  const { terms } = search;
  const isBelowOther = (term: Term): Term => terms.binary("<", term, swapOperands(terms, term));
  const goes = (ascends: boolean): boolean => {
    const test = terms.and(isBelowOther(key), isBelowOther(ascends ? sign : swapOperands(terms, sign)));
    return findPair(search, { test }) !== undefined;
  };
  return [true, false].filter(goes);
}

/** The proof meets the keys in the order in which they decide. Those in the parts that it cannot take apart come last. */
function keysOf(search: Search, sign: Term): SortKey[] {
  const [test, yes, no] = sign.op === "cond" ? sign.args : [];
  // In `x || y`, `y` has its turn after `x`, whatever the proof makes of that.
  if (yes && no && test?.key === yes.key) return [...keysOf(search, yes), ...keysOf(search, no)];
  const facts = keyFactsOf(search, { term: sign, isConverted: true }, new Set());
  const { decisions, remainders } = peel(sign, { ...facts, isSound: () => true });
  const keyOf = (term: Term, uses: readonly Decision[]): Key => ({
    term: term.sides === FIRST ? term : swapOperands(search.terms, term),
    comparisons: uses[0]?.question.topic === "test" ? [] : facts.comparisonsOf(term),
    uses,
  });
  const byQuestion = new Map<number, [Decision, ...Decision[]]>();
  for (const decision of decisions) append(byQuestion, decision.question.id, decision);
  const keys = [...byQuestion.values()].map((uses) => keyOf(uses[0].question.term, uses));
  const placed = keys
    .toSorted((one, other) => turnOf(one) - turnOf(other))
    .flatMap((key) => {
      const direction = directionFrom(key.uses.map(({ ascends }) => ascends));
      const isInDoubt = keys.some((rival) => mayBeOutOfTurn(key, rival));
      return described(key, direction, isInDoubt);
    });
  const left = remainders.flatMap((rest) =>
    reachable(rest, (part) => (part.sides === BOTH ? part.args : [])).flatMap((comparison) => {
      const key = EQUALITY.has(comparison.name) ? undefined : comparedKey(comparison);
      return key ? { rest, key: keyOf(key, []) } : [];
    }),
  );
  const isAlone = distinct(left.map(({ key }) => bareKeyOf(key.term))).length === 1;
  const unplaced = left.flatMap(({ rest, key }) => {
    const direction = left.length <= MAX_DIRECTED ? directionOf(rest, key.term) : undefined;
    const ways = direction ? [direction > 0] : isAlone ? waysFound(search, rest, key.term) : [];
    return described(key, directionFrom(ways), !isAlone);
  });
  return [...placed, ...unplaced];
}

export function sortKeysOf({ lowered, reading, site }: Comparator): SortKey[] {
  const sign = threeWayFor(lowered, reading.result, site.consumer);
  // A key has its direction even if the items in sight never tie on the keys before it.
  const all = keysOf(new Search(lowered, sign, { ...lowered.evidence, uniqueness: NOTHING_UNIQUE }), sign);
  // Each round of a loop gives the same words again.
  return all.filter((key) => key === all.find(({ source, kind }) => source === key.source && kind === key.kind));
}
