// Lists the keys that a consistent comparator sorts by, in their order, each with its direction.
import type { Comparator } from "../checks/check.ts";
import { NOTHING_UNIQUE } from "../evidence/evidence.ts";
import { directionOf, partsAboveKeys } from "../ir/keys.ts";
import { comparedKey, isComparison, isEquality } from "../ir/operators.ts";
import { isOnly } from "../ir/shape.ts";
import { PROTOTYPE_STEP, slotsUsed } from "../ir/slots.ts";
import { argOf, BOTH, fallbackOf, FIRST, isOneSided, type Term } from "../ir/term.ts";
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

/** Each direction that the proof does not give takes a search. */
const MAX_DIRECTED = 12;

/** A key or a test, and the places where it puts pairs in order. */
interface Key {
  /** Of the first operand. */
  readonly term: Term;
  /** None for a test. */
  readonly comparisons: readonly Term[];
  readonly uses: readonly Decision[];
}

const ofFirst = ({ terms }: Search, term: Term): Term => (term.sides === FIRST ? term : swapOperands(terms, term));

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
  const comparison = comparisons.find((it) => !isEquality(it));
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
function waysFound(search: Search, sign: Term, { term, comparisons: [first] }: Key): boolean[] {
  const { terms } = search;
  const isBelowOther = (value: Term): Term => terms.binary("<", value, swapOperands(terms, value));
  const isLower = isBelowOther(first ? term : terms.not(terms.not(term)));
  const goes = (ascends: boolean): boolean => {
    const test = terms.and(isLower, isBelowOther(ascends ? sign : swapOperands(terms, sign)));
    return findPair(search, { test }) !== undefined;
  };
  return [true, false].filter(goes);
}

/** In a part that the proof cannot take apart, a key or a test has its turn first if it sends all its pairs one way. */
function keysLeftIn(search: Search, rest: Term): SortKey[] {
  const found = partsAboveKeys(rest).flatMap((part): Key | [] => {
    const key = isEquality(part) ? undefined : comparedKey(part);
    const term = key ?? (part.op === "cond" && part.sides === BOTH ? argOf(part, 0) : undefined);
    return term && isOneSided(term) ? { term: ofFirst(search, term), comparisons: key ? [part] : [], uses: [] } : [];
  });
  const isSame = (one: Key, other: Key): boolean =>
    bareKeyOf(one.term) === bareKeyOf(other.term) && one.comparisons.length === other.comparisons.length;
  const keys = found.filter((key) => key === found.find((other) => isSame(key, other)));
  const tried = keys.map((key) => ({ key, ways: keys.length <= MAX_DIRECTED ? waysFound(search, rest, key) : [] }));
  const leading = tried.filter(({ ways }) => ways.length === 1);
  const others = tried.filter(({ key, ways }) => ways.length !== 1 && key.comparisons.length > 0);
  return [...leading, ...others].flatMap(({ key, ways }) => {
    const sign = ways.length > 1 ? directionOf(rest, key.term) : undefined;
    const isInDoubt = ways.length !== 1 && others.length > 1;
    return described(key, directionFrom(sign ? [sign > 0] : isInDoubt ? [] : ways), isInDoubt);
  });
}

/** The proof meets the keys in the order in which they decide. Those in the parts that it cannot take apart come last. */
function keysOf(search: Search, sign: Term): SortKey[] {
  const later = fallbackOf(sign);
  // In `x || y`, `y` has its turn after `x`, whatever the proof makes of that.
  if (later) return [...keysOf(search, argOf(sign, 0)), ...keysOf(search, later)];
  const facts = keyFactsOf(search, { term: sign, isConverted: true }, new Set());
  const { decisions, remainders } = peel(sign, { ...facts, isSound: () => true });
  const byQuestion = new Map<number, [Decision, ...Decision[]]>();
  for (const decision of decisions) append(byQuestion, decision.question.id, decision);
  const keys = [...byQuestion.values()].map((uses): Key => {
    const { term, topic } = uses[0].question;
    return { term: ofFirst(search, term), comparisons: topic === "key" ? facts.comparisonsOf(term) : [], uses };
  });
  const placed = keys
    .toSorted((one, other) => turnOf(one) - turnOf(other))
    .flatMap((key) => {
      const direction = directionFrom(key.uses.map(({ ascends }) => ascends));
      const isInDoubt = keys.some((rival) => mayBeOutOfTurn(key, rival));
      return described(key, direction, isInDoubt);
    });
  return [...placed, ...remainders.flatMap((rest) => keysLeftIn(search, rest))];
}

export function sortKeysOf({ lowered, reading, site }: Comparator): SortKey[] {
  const sign = threeWayFor(lowered, reading.result, site.consumer);
  // A key has its direction even if the items in sight never tie on the keys before it.
  const all = keysOf(new Search(lowered, sign, { ...lowered.evidence, uniqueness: NOTHING_UNIQUE }), sign);
  // Each round of a loop gives the same words again.
  return all.filter((key) => key === all.find(({ source, kind }) => source === key.source && kind === key.kind));
}
