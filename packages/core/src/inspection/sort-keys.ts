// Lists the keys that a consistent comparator sorts by, in their order, each with its direction.
import { NOTHING_UNIQUE } from "../evidence/evidence.ts";
import { isOnly } from "../ir/shape.ts";
import { argOf, BOTH, EQUALITY, FIRST, isOneSided, NEITHER, RELATIONAL, type Term } from "../ir/term.ts";
import { bareKeyOf, PROTOTYPE_STEP, reachable, slotsUsed, swapOperands, withoutAssumptions } from "../ir/walk.ts";
import { distinct } from "../memo.ts";
import { primitiveSource } from "../report/witness.ts";
import { findPair } from "../search/find-pair.ts";
import { comparedKey } from "../search/prove/cases.ts";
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

/** With more keys and tests than this, they are listed as written, since each takes a search against every other. */
const MAX_DIRECTED = 12;

type Direction = NonNullable<SortKey["direction"]>;

interface Key {
  /** Of the first operand. */
  readonly term: Term;
  readonly kind: SortKey["kind"];
  readonly comparison: Term;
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

const textOf = (term: Term): string => term.at.node.getText().replace(/\s+/g, " ");

const isComparison = ({ op, name }: Term): boolean => op === "binary" && (EQUALITY.has(name) || RELATIONAL.has(name));

const isSpelledOut = (term: Term): boolean =>
  pathOf(term) !== undefined || term.op === "const" || (isComparison(term) && term.args.every(isSpelledOut));

/** A test is written from its term, because the code around `x !== y` may have been turned round to ask `x === y`. */
function sourceOf(term: Term): string {
  const path = pathOf(term);
  if (path !== undefined) return path || "item";
  if (term.op === "const") return primitiveSource(term.value);
  if (term.op === "not")
    return `!${isComparison(argOf(term, 0)) ? `(${sourceOf(argOf(term, 0))})` : sourceOf(argOf(term, 0))}`;
  return isComparison(term) ? term.args.map(sourceOf).join(` ${term.name} `) : textOf(term);
}

function keysIn({ terms }: Search, sign: Term): Key[] {
  const ofFirst = (term: Term): Term => (term.sides === FIRST ? term : swapOperands(terms, term));
  const isKeyed = (term: Term): boolean => comparedKey(term) !== undefined;
  const results = (term: Term): readonly Term[] => (isKeyed(term) || term.op === "opaque" ? [] : term.args);
  const found = reachable(sign, (term) => (term.sides === BOTH ? results(term) : [])).flatMap((comparison): Key[] => {
    const key = comparedKey(comparison);
    if (key) {
      const kind = comparison.op === "order" ? "comparator" : comparison.name === "collate" ? "text" : "value";
      const bare = key.name === "Number" ? argOf(key, 0) : key;
      const isTest = isOnly(bare.shape, "boolean");
      return [{ term: ofFirst(isTest ? bare : key), kind: isTest ? "test" : kind, comparison }];
    }
    const test = comparison.op === "cond" ? argOf(comparison, 0) : undefined;
    return test && isOneSided(test) ? [{ term: ofFirst(test), kind: "test", comparison }] : [];
  });
  // `a.x !== b.x` leads up to the comparison that orders, such as `a.x.localeCompare(b.x)`. Alone it is no key.
  const isSame = (one: Key, other: Key): boolean =>
    bareKeyOf(one.term) === bareKeyOf(other.term) && (one.kind === "test") === (other.kind === "test");
  const orders = ({ comparison, kind }: Key): boolean => kind === "test" || !EQUALITY.has(comparison.name);
  return found
    .filter((key, index) => found.findIndex((other) => isSame(key, other)) === index)
    .flatMap((key) => found.find((other) => isSame(key, other) && orders(other)) ?? []);
}

/** The first operand has the lower key. */
function isLower({ terms }: Search, { term, kind, comparison }: Key): Term {
  const other = swapOperands(terms, term);
  if (kind === "test") return terms.cond(term, terms.constant(false), terms.not(terms.not(other)));
  if (kind !== "text") return terms.binary("<", term, other);
  return terms.binary(argOf(comparison, 0).sides === FIRST ? "<" : ">", comparison, terms.constant(0));
}

/** The directions in which the key sends a pair that ties on the earlier keys. */
function directionsOf(
  search: Search,
  sign: Term,
  key: Key,
  earlier: readonly Key[],
  later: readonly Key[],
): Direction[] {
  const { terms } = search;
  const differs = (one: Key): Term => terms.or(isLower(search, one), swapOperands(terms, isLower(search, one)));
  const isReached = earlier.reduceRight((rest, one) => terms.and(terms.not(differs(one)), rest), isLower(search, key));
  // It takes a second key to overrule this one.
  const likely = later.map((other) => new Set([...slotsUsed(key.term), ...slotsUsed(other.term)]));
  const goes = (operator: string): boolean => {
    const test = terms.and(isReached, terms.binary(operator, sign, swapOperands(terms, sign)));
    return findPair(search, { test, likely }) !== undefined;
  };
  return [...(goes("<") ? ["ascending" as const] : []), ...(goes(">") ? ["descending" as const] : [])];
}

/** In the order written, except that a test for a missing `x` comes before `x`, which says nothing of such items. */
function testsFirst(keys: readonly Key[]): readonly Key[] {
  const guards = (test: Key, key: Key): boolean =>
    test.kind === "test" && [...slotsUsed(test.term)].some((slot) => slotsUsed(key.term).has(slot));
  return distinct(keys.flatMap((key) => [...(key.kind === "test" ? [] : keys.filter((it) => guards(it, key))), key]));
}

function described({ term, kind, comparison }: Key, direction: Direction | undefined): SortKey[] {
  // What a library works out has no source but the call, and may be the opposite of what the call's name says.
  const isInLibrary = reachable(term).some((part) => part.at.isModel) && !isSpelledOut(term);
  if (kind === "comparator" || (isInLibrary && kind !== "test" && term.at.node === comparison.at.node))
    return [{ source: textOf(comparison), kind: "comparator" }];
  if (isInLibrary && kind === "test") return [{ source: textOf(term), kind }];
  const source = sourceOf(term);
  // The engine adds tests of its own: for the end of an unrolled loop, and for the class whose method is called.
  const slots = [...slotsUsed(term)];
  const isOfLoop = /^\d+ < (.+\.)?length$/.test(source);
  const isOfClass = slots.some((slot) => slot.endsWith(PROTOTYPE_STEP)) && !/^\S+ instanceof /.test(source);
  return kind === "test" && (isOfLoop || isOfClass) ? [] : [{ source, kind, ...(direction && { direction }) }];
}

/** The next key is the first that sends all its pairs one way: a tiebreak is often written before the key it follows. */
function keysBySearch(search: Search, sign: Term): SortKey[] {
  const placed: Key[] = [];
  const listed: SortKey[] = [];
  let left = testsFirst(keysIn(search, sign));
  for (let index = 0; index < left.length && left.length <= MAX_DIRECTED; index++) {
    const key = left[index] as Key;
    const [direction, other] = directionsOf(search, sign, key, placed, left);
    if (!direction || other) continue;
    listed.push(...described(key, direction));
    placed.push(key);
    left = left.filter((it) => it !== key);
    index = -1;
  }
  const unplaced = left.filter(({ kind }) => kind !== "test");
  const isInTurn = unplaced.length === 1;
  const rest = unplaced.flatMap((key) => {
    if (!isInTurn) return described(key, undefined).map((it): SortKey => ({ ...it, mayBeOutOfTurn: true }));
    return described(key, directionsOf(search, sign, key, placed, left).length > 1 ? "varies" : undefined);
  });
  return [...listed, ...rest];
}

const isSameKey = (one: SortKey, other: SortKey | undefined): boolean =>
  one.source === other?.source && one.kind === other.kind;

/** The keys of two orders between which a flag chooses. They keep their turn for as long as the two agree. */
function keysOfEither(one: readonly SortKey[], other: readonly SortKey[]): SortKey[] {
  if (one.length === 0 || other.length === 0) return [...one, ...other];
  const isAlike = (key: SortKey, index: number): boolean =>
    isSameKey(key, other[index]) && !other[index]?.mayBeOutOfTurn;
  const inTurn = one.filter((_key, index) => one.slice(0, index + 1).every(isAlike));
  const all = [...one, ...other];
  return all.map((key) => {
    const directions = distinct(all.filter((it) => isSameKey(key, it)).map(({ direction }) => direction));
    const direction = directions.includes(undefined) ? undefined : directions.length > 1 ? "varies" : key.direction;
    const isOutOfTurn = key.mayBeOutOfTurn ?? !inTurn.some((it) => isSameKey(key, it));
    return {
      source: key.source,
      kind: key.kind,
      ...(direction && { direction }),
      ...(isOutOfTurn && { mayBeOutOfTurn: true }),
    };
  });
}

export function sortKeysOf({ terms, operands, evidence }: Search, sign: Term): SortKey[] {
  // A key has its place and direction even if the items in sight never tie on the keys before it.
  const anyItems = { ...evidence, uniqueness: NOTHING_UNIQUE };
  const known = new Map<Term, SortKey[]>();

  const read = (term: Term): SortKey[] => {
    if (term.op === "cond") {
      const [test, yes, no] = [argOf(term, 0), argOf(term, 1), argOf(term, 2)];
      // `x || y`, where `y` has its turn only when `x` ties.
      if (test.key === yes.key) return [...keysOf(yes), ...keysOf(no)];
      if (test.sides === NEITHER) return keysOfEither(keysOf(yes), keysOf(no));
    }
    const keys = keysBySearch(new Search({ terms, operands }, term, anyItems), term);
    // In `direction * (x || y)` every key goes both ways, which hides their order from the search.
    const isScaled = term.op === "binary" && term.name === "*" && term.args.some(({ sides }) => sides === NEITHER);
    const scaled = isScaled && keys.some((key) => key.mayBeOutOfTurn) && term.args.find(({ sides }) => sides === BOTH);
    const inner = scaled ? keysOf(scaled) : [];
    return inner.length > 0 && inner.every((key) => !key.mayBeOutOfTurn)
      ? inner.map((key) => ({ ...key, direction: "varies" }))
      : keys;
  };
  const keysOf = (term: Term): SortKey[] => {
    const keys = known.get(term) ?? read(term);
    // Each round of a loop gives the same words again.
    known.set(
      term,
      keys.filter((key, index) => keys.findIndex((other) => isSameKey(key, other)) === index),
    );
    return known.get(term) ?? [];
  };
  return keysOf(sign);
}
