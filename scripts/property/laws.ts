import { isDeepStrictEqual } from "node:util";
import { excusedTies } from "./excused-ties.ts";
import { environmentsOf, poolOf } from "./pool.ts";
import type { Rendered } from "./render.ts";
import { loadComparator, signOf, type Compare } from "./run.ts";

/** `ties`: lawful, if a pair that gets the same non-zero sign both ways round is taken as a tie. */
export type Fault = "throws" | "impure" | "unusable result" | "order" | "ties";

/** `table[i][j]` is what the comparator gives for items i and j. A sort never compares an item with itself. */
type Table<T> = readonly (readonly T[])[];

/** Runs the real comparator on the whole pool, in every environment. Gives its worst fault, if it has one. */
export function findFault(subject: Rendered): Fault | undefined {
  const load = loadComparator(subject.source);
  let mildest: Fault | undefined;
  for (const environment of environmentsOf(subject)) {
    const fault = faultOf(load(environment), poolOf(subject), excusedTies(subject.source, environment));
    if (fault !== undefined && fault !== "ties") return fault;
    mildest ??= fault;
  }
  return mildest;
}

/** Whether two versions of a comparator give some pair of the pool a different sign. */
export function disagree(subject: Rendered, otherSource: string): boolean {
  const both = { ...subject, source: subject.source + otherSource };
  const [one, other] = [loadComparator(subject.source), loadComparator(otherSource)];
  const pool = poolOf(both);
  return environmentsOf(both).some(
    (environment) =>
      !isDeepStrictEqual(signsOf(tabulate(one(environment), pool)), signsOf(tabulate(other(environment), pool))),
  );
}

/** Whether it throws when an item meets itself, which gets past a unique key as no two items of the pool do. */
export function throwsOnCopies(subject: Rendered): boolean {
  const load = loadComparator(subject.source);
  const [item] = poolOf(subject);
  return environmentsOf(subject).some((environment) => faultOf(load(environment), [item, item]) === "throws");
}

function tabulate(compare: Compare, pool: readonly unknown[]): Table<unknown> {
  return pool.map((a, i) => pool.map((b, j) => (i === j ? 0 : compare(a, b))));
}

export function faultOf(
  compare: Compare,
  pool: readonly unknown[],
  isExcused?: (one: unknown, other: unknown) => boolean,
): Fault | undefined {
  const before = structuredClone(pool);
  let results: Table<unknown>;
  try {
    results = tabulate(compare, pool);
    const isRepeatable = pool.every((b, j) => j === 0 || Object.is(compare(pool[0], b), results[0]?.[j]));
    if (!isRepeatable || !isDeepStrictEqual(pool, before)) return "impure";
  } catch {
    return "throws";
  }
  if (results.some((row) => row.some((result) => typeof result !== "number"))) return "unusable result";

  const signs = signsOf(results);
  if (isLawful(signs)) return undefined;
  const isConfused = (i: number, j: number): boolean => signs[i]?.[j] !== 0 && signs[i]?.[j] === signs[j]?.[i];
  if (!isLawful(signs.map((row, i) => row.map((sign, j) => (isConfused(i, j) ? 0 : sign))))) return "order";
  return pool.some((a, i) => pool.some((b, j) => isConfused(i, j) && !isExcused?.(a, b))) ? "ties" : undefined;
}

function signsOf(results: Table<unknown>): Table<number> {
  return results.map((row) => row.map(signOf));
}

/**
 * Checks every pair and every triple. Given antisymmetry, both kinds of transitivity come to this: if a is not after
 * b, then a is not after any c that b is not after. One bit for each c checks all of them at once.
 */
function isLawful(signs: Table<number>): boolean {
  if (!signs.every((row, a) => row.every((sign, b) => sign + (signs[b]?.[a] ?? 0) === 0))) return false;
  const notAfter = signs.map((row) => BigInt(`0b${row.map((sign) => (sign <= 0 ? 1 : 0)).join("")}`));
  return notAfter.every((ofA, a) => notAfter.every((ofB, b) => signs[a]?.[b] === 1 || (ofA | ofB) === ofA));
}
