// Runs an autofix beside the original, on items that obey their types and on items that do not.
import fc from "fast-check";
import { environmentsOf, poolOf } from "../../scripts/property/pool.ts";
import type { Rendered } from "../../scripts/property/render.ts";
import { type Compare, loadComparator, signOf } from "../../scripts/property/run.ts";
import { FIELDS, mentioned } from "../../scripts/property/world.ts";

const SEED = 20;
const SPOILT_ITEMS = 40;

/** What JSON, a form or a database gives in the place of a value. */
const SPOILERS: ((value: unknown) => unknown)[] = [
  () => null,
  () => undefined,
  (value) => (value instanceof Date ? value.toJSON() : String(value)),
  (value) => (value instanceof Date ? value.toDateString() : `#${String(value)}`),
];

function spoilt(subject: Rendered, pool: unknown[]): unknown[] {
  const fields = mentioned(Object.keys(FIELDS), subject.source);
  const item = fc.tuple(fc.constantFrom(...pool), fc.constantFrom(...SPOILERS), fc.subarray([...fields]));
  return fc.sample(fc.noBias(item), { seed: SEED, numRuns: SPOILT_ITEMS }).map(([original, spoil, chosen]) => {
    if (subject.bareField !== undefined) return spoil(original) ?? null;
    const values = original as Record<string, unknown>;
    return { ...values, ...Object.fromEntries(chosen.map((name) => [name, spoil(values[name])])) };
  });
}

/** The signs for a pair and for the same pair swapped. Nothing, if either call throws. */
function signsOf(compare: Compare, a: unknown, b: unknown): [number, number] | undefined {
  try {
    return [signOf(compare(a, b)), signOf(compare(b, a))];
  } catch {
    return undefined;
  }
}

export function harmOnUntypedData(subject: Rendered, repaired: string): string | undefined {
  const both = { ...subject, source: subject.source + repaired };
  const typed = poolOf(both);
  const pool = [...typed, ...spoilt(both, typed)];
  const [loadOld, loadNew] = [loadComparator(subject.source), loadComparator(repaired)];
  for (const environment of environmentsOf(both)) {
    const [before, after] = [loadOld(environment), loadNew(environment)];
    for (const a of pool) {
      for (const b of pool) {
        const old = signsOf(before, a, b);
        const now = old && signsOf(after, a, b);
        const pair = (): string => fc.stringify([a, b]);
        if (old && !now) return `throws on ${pair()}, and the original did not`;
        if (old && now && old[0] < 0 && old[1] > 0 && !(now[0] < 0 && now[1] > 0)) return `moves the pair ${pair()}`;
      }
    }
  }
  return undefined;
}
