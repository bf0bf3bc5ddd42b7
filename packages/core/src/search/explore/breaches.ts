// Finds the pairs and triples in a table of results that break a law, or give some other outcome.
import { type Outcome, PROMISE, Stop } from "../../ir/scenes.ts";
import type { Pairing, Run } from "../../ir/traces.ts";
import { memoize } from "../../memo.ts";
import type { Law } from "../../results.ts";
import type { Table } from "./explore.ts";

/** The sign that `Array.sort` reads, or nothing if there is no usable result. */
export function signOf(outcome: Outcome): number | undefined {
  if (typeof outcome === "number") return Math.sign(outcome) || 0;
  if (outcome instanceof Stop || typeof outcome === "symbol") return outcome === PROMISE ? 0 : undefined;
  if (typeof outcome === "object" && outcome !== null) return undefined;
  return Math.sign(Number(outcome)) || 0;
}

export interface Breach extends Pairing {
  readonly law: Law;
  /** The pair is given one sign both ways, which is harmless if the two are meant to tie. */
  readonly mayBeTie: boolean;
}

/** Whether the calls of a breach, in order, break its law. */
export function breaks(law: Law, runs: readonly Run[]): boolean {
  const signs = runs.map(({ outcome }) => signOf(outcome));
  const [first = 0, second = 0, third = 0] = signs;
  if (signs.includes(undefined)) return false;
  if (law === "reflexive") return first !== 0;
  if (law === "antisymmetric") return first !== -second;
  return law === "transitive" ? first < 0 && second < 0 && third >= 0 : first === 0 && second === 0 && third !== 0;
}

const A_B = [0, 1] as const;
const B_A = [1, 0] as const;
const B_C = [1, 2] as const;
const A_C = [0, 2] as const;

/** Some of a table's items. One that is given twice meets an equal copy. */
export function sceneOf({ world, items }: Table, indices: readonly number[], pairs: Pairing["pairs"] = [A_B]): Pairing {
  const chosen = indices.flatMap((index) => items[index] ?? []);
  return { world, pairs, items: chosen.map((item, place) => (chosen.indexOf(item) < place ? item.copy() : item)) };
}

/** Up to `limit` pairs with such an outcome, those of distinct items first. */
export function pairsWhere(table: Table, matches: (outcome: Outcome) => boolean, limit: number): Pairing[] {
  const scenes: Pairing[] = [];
  const { length } = table.items;
  const visit = (first: number, second: number): void => {
    if (scenes.length < limit && matches(table.outcome(first, second))) scenes.push(sceneOf(table, [first, second]));
  };
  for (let second = 0; second < length && scenes.length < limit; second++) {
    for (let first = 0; first < length; first++) if (first !== second) visit(first, second);
  }
  for (let index = 0; index < length; index++) visit(index, index);
  return scenes;
}

export const hasPair = (table: Table, matches: (outcome: Outcome) => boolean): boolean =>
  pairsWhere(table, matches, 1).length > 0;

function pairBreach(table: Table, first: number, second: number, mayBeTie: boolean): Breach {
  return first === second
    ? { ...sceneOf(table, [first, second]), law: "reflexive", mayBeTie }
    : { ...sceneOf(table, [first, second], [A_B, B_A]), law: "antisymmetric", mayBeTie };
}

const UNUSABLE = 2;
/** Both orders give the same sign. */
const CONFUSED = 3;
/** One order gives a tie and the other does not. */
const LOPSIDED = 4;

const relationsOf = memoize((table: Table): Int8Array[] => {
  const { length } = table.items;
  return table.items.map((_item, first) => {
    const row = new Int8Array(length);
    for (let second = 0; second < length; second++) {
      const forward = signOf(table.outcome(first, second));
      const backward = signOf(table.outcome(second, first));
      if (forward === undefined || backward === undefined) row[second] = UNUSABLE;
      else row[second] = forward === -backward ? forward : forward === backward ? CONFUSED : LOPSIDED;
    }
    return row;
  });
});

export const ordersSomePair = (table: Table): boolean => relationsOf(table).some((row) => row.includes(-1));

function* pairBreaches(table: Table, relations: readonly Int8Array[], wanted: number): Generator<Breach> {
  for (const [second, row] of relations.entries()) {
    for (let first = row.indexOf(wanted); first !== -1 && first <= second; first = row.indexOf(wanted, first + 1)) {
      yield pairBreach(table, first, second, wanted === CONFUSED);
    }
  }
}

function* take<Item>(items: Iterable<Item>, limit: number): Generator<Item> {
  let count = 0;
  for (const item of items) {
    yield item;
    if (++count >= limit) return;
  }
}

/** Up to `limit` breaches of each sort, simplest items first. Those that may only be ties come last. */
export function* breachesIn(table: Table, ignoresIrreflexive: boolean | undefined, limit: number): Generator<Breach> {
  const isIgnored = table.items.map((_item, index) => Boolean(ignoresIrreflexive && signOf(table.withItself(index))));
  const relations = !isIgnored.includes(true)
    ? relationsOf(table)
    : relationsOf(table).map((row, first) =>
        row.map((it, second) => (isIgnored[first] || isIgnored[second] ? UNUSABLE : it)),
      );
  yield* take(pairBreaches(table, relations, LOPSIDED), limit);
  yield* take(tripleBreaches(table, relations, 0), limit);
  if (!relations.some((row) => row.includes(CONFUSED))) return;
  yield* take(tripleBreaches(table, relations, CONFUSED), limit);
  yield* take(pairBreaches(table, relations, CONFUSED), limit);
}

/** With `alsoTie` set to `CONFUSED`, finds the confused pairs that cannot be read as ties. */
function* tripleBreaches(table: Table, relations: readonly Int8Array[], alsoTie: number): Generator<Breach> {
  const isTie = (relation: number | undefined): boolean => relation === 0 || relation === alsoTie;
  if (isRanked(relations, isTie)) return;
  for (const [middle, row] of relations.entries()) {
    for (const [first, outer] of relations.entries()) {
      const firstStep = outer[middle];
      if (first === middle || (firstStep !== -1 && !isTie(firstStep))) continue;
      for (let last = 0; last < row.length; last++) {
        const secondStep = row[last];
        const across = outer[last];
        const isBroken =
          firstStep === -1 ? secondStep === -1 && (across === 1 || isTie(across)) : isTie(secondStep) && across === -1;
        if (!isBroken || last === middle || last === first) continue;
        if (firstStep === CONFUSED) yield pairBreach(table, first, middle, false);
        else if (secondStep === CONFUSED) yield pairBreach(table, middle, last, false);
        else if (across === CONFUSED) yield pairBreach(table, first, last, false);
        else if (alsoTie === 0) {
          const law = firstStep === -1 ? "transitive" : "transitive-ties";
          yield { ...sceneOf(table, [first, middle, last], [A_B, B_C, A_C]), law, mayBeTie: false };
        }
      }
    }
  }
}

/** A quick way out: if counting what precedes each item explains every pair, no triple can break a law. */
function isRanked(relations: readonly Int8Array[], isTie: (relation: number) => boolean): boolean {
  const ranks = relations.map((row) => row.reduce((count, relation) => count + Number(relation === 1), 0));
  return relations.every((row, first) =>
    row.every((relation, second) => {
      const expected = Math.sign((ranks[first] ?? 0) - (ranks[second] ?? 0));
      return isTie(relation) ? expected === 0 : relation >= UNUSABLE || relation === expected;
    }),
  );
}
