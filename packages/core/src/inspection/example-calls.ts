// Works out what a comparator gives for each pair of a finding's example items, by evaluating its term.
import type { Consumer } from "../consumers.ts";
import { type Outcome, Stop } from "../ir/scenes.ts";
import type { Term } from "../ir/term.ts";
import { cellCount, type Trace } from "../ir/traces.ts";
import { outcomeSource } from "../report/witness.ts";
import { signOf } from "../search/explore/breaches.ts";
import { trace } from "../search/explore/trace.ts";
import type { Search } from "../search/search.ts";

/** One call of the comparator. `unusable`: the result says none of the three. */
export interface Relation {
  readonly first: number;
  readonly second: number;
  readonly says: "before" | "after" | "ties" | "throws" | "unusable";
  /** What the call gives, as JavaScript. Absent where the order is not a comparator's. */
  readonly result?: string;
}

/** Items go by their number. One past the last stands for the last again. */
export interface ExampleCalls {
  readonly consumer: Consumer;
  /** Two items count as two even if they are equal, and so shown as one. */
  readonly itemCount: number;
  /** The calls that show the fault. */
  readonly pairs: readonly (readonly [number, number])[];
  /** Nothing, if the call reads a value that the items do not show. */
  readonly relation: (first: number, second: number) => Relation | undefined;
  /** Nothing, too, if the result is no order. */
  readonly sign: (first: number, second: number) => number | undefined;
}

interface TracedFault {
  readonly search: Search;
  /** The comparator as written, and the sign that the consumer ends up with. */
  readonly result: Term;
  readonly sign: Term;
  readonly consumer: Consumer;
  readonly messageId: string;
  readonly scene: Trace;
}

/** Nothing if the call reads a value that the items do not show. */
function call({ search, scene }: TracedFault, term: Term, pair: readonly [number, number]): Outcome[] {
  const last = scene.items.length - 1;
  const own = [Math.min(pair[0], last), Math.min(pair[1], last)] as const;
  const before = trace(search, term, scene);
  const after = trace(search, term, { ...scene, pairs: [...scene.pairs, own] });
  return cellCount(after) > Math.max(cellCount(before), cellCount(scene))
    ? []
    : after.runs.slice(-1).map(({ outcome }) => outcome);
}

function usableSign(outcome: Outcome, { readsNaNAsTie, kind }: Consumer): number | undefined {
  if (typeof outcome === "bigint" || (Number.isNaN(outcome) && !readsNaNAsTie && kind !== "unknown")) return undefined;
  return signOf(outcome);
}

function relationOf(given: TracedFault, pair: readonly [number, number]): Relation[] {
  const [first, second] = pair;
  const [result] = call(given, given.result, pair);
  return call(given, given.sign, pair).map((outcome) => {
    if (outcome instanceof Stop) return { first, second, says: "throws" };
    const sign = given.messageId === "notExact" ? undefined : usableSign(outcome, given.consumer);
    const says = sign === undefined ? "unusable" : sign === 0 ? "ties" : sign < 0 ? "before" : "after";
    return { first, second, says, result: outcomeSource(result) };
  });
}

export function exampleCalls(given: TracedFault): ExampleCalls {
  const { consumer, scene } = given;
  return {
    consumer,
    itemCount: scene.items.length,
    pairs: scene.pairs,
    relation: (...pair) => relationOf(given, pair)[0],
    sign: (...pair) => call(given, given.sign, pair).map((it) => usableSign(it, consumer))[0],
  };
}
