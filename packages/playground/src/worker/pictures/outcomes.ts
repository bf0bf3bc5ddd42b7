// Works out what a sort and a sorted set do with a few items, from the signs that a comparator gives.
import { type Signs, sortedByV8 } from "@comparator-contract/core";
import type { ListRun, SetRun } from "../../picture.ts";

/** Undefined for a call whose result is not known, or is no order. */
export type KnownSigns = (first: number, second: number) => number | undefined;

function startingOrders(count: number): number[][] {
  if (count === 0) return [[]];
  return startingOrders(count - 1).flatMap((rest) =>
    Array.from({ length: count }, (_unused, index) => rest.toSpliced(count - 1 - index, 0, count - 1)),
  );
}

/** The outcome, if it needs no call but the known ones. */
function ifKnown<Outcome>(known: KnownSigns, run: (sign: Signs) => Outcome): Outcome | undefined {
  const asked: (number | undefined)[] = [];
  const outcome = run((first, second) => {
    asked.push(known(first, second));
    return asked.at(-1) ?? 0;
  });
  return asked.includes(undefined) ? undefined : outcome;
}

function sortRun(start: readonly number[], known: KnownSigns): ListRun | undefined {
  const result = ifKnown(known, (sign) => sortedByV8(start, sign));
  const misplaced = result
    ?.flatMap((one, index) => result.slice(index + 1).map((other) => [one, other] as const))
    .find(([one, other]) => (known(one, other) ?? 0) > (known(other, one) ?? 0));
  return result && { start, result, ...(misplaced && { misplaced }) };
}

/** Any sort keeps ties as they came, so two results count as different only in a pair that does not tie. */
export function differingSorts(count: number, known: KnownSigns): ListRun[] {
  const runs = startingOrders(count).flatMap((start) => sortRun(start, known) ?? []);
  const differ = ({ result: one }: ListRun, { result: other }: ListRun): boolean =>
    one.some((early, index) =>
      one
        .slice(index + 1)
        .some((late) => other.indexOf(late) < other.indexOf(early) && (known(early, late) || known(late, early))),
    );
  const pairs = runs.flatMap((one) => runs.filter((other) => differ(one, other)).map((other) => [one, other]));
  return pairs.find(([one, other]) => !one?.misplaced && other?.misplaced) ?? pairs[0] ?? [];
}

/** For an item and its equal, which a stable sort should leave as they are. */
export function swapOfEquals(known: KnownSigns): ListRun[] {
  const result = ifKnown(known, (sign) => sortedByV8([0, 1], sign));
  return result?.[0] === 1 ? [{ start: [0, 1], result }] : [];
}

function searchIn(held: readonly number[], item: number, sign: Signs): { index: number; isFound: boolean } {
  let [low, high] = [0, held.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const side = sign(item, held[middle] ?? 0);
    if (side === 0) return { index: middle, isFound: true };
    if (side < 0) high = middle;
    else low = middle + 1;
  }
  return { index: low, isFound: false };
}

function fill(added: readonly number[], sign: Signs, dropsTies: boolean): number[] {
  const held: number[] = [];
  for (const item of added) {
    const { index, isFound } = searchIn(held, item, sign);
    if (!isFound || !dropsTies) held.splice(index, 0, item);
  }
  return held;
}

/** The order of adding that loses most, of items that are all different. */
export function worstFilling(count: number, known: KnownSigns, dropsTies: boolean): SetRun | undefined {
  const runs = startingOrders(count).flatMap(
    (added) =>
      ifKnown(known, (sign): SetRun => {
        const held = fill(added, sign, dropsTies);
        const dropped = added.filter((item) => !held.includes(item));
        return dropped.length > 0
          ? { added, held, harm: "dropped", harmed: dropped }
          : { added, held, harm: "not-found", harmed: held.filter((item) => !searchIn(held, item, sign).isFound) };
      }) ?? [],
  );
  return runs
    .filter(({ harmed }) => harmed.length > 0)
    .sort((one, other) => other.harmed.length - one.harmed.length)[0];
}

/** For two items that `equals` takes for one. */
export function doubleFilling(known: KnownSigns): SetRun | undefined {
  const held = ifKnown(known, (sign) => fill([0, 1], sign, true));
  return held?.length === 2 ? { added: [0, 1], held, harm: "stored-twice", harmed: [1] } : undefined;
}
