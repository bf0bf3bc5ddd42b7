// Pictures a fault that has example items, by evaluating the comparator's term on each pair of them.
import type { Consumer } from "../consumers.ts";
import type { Trace } from "../ir/scenes/runs.ts";
import { type Outcome, Stop } from "../ir/scenes/subject.ts";
import type { Term } from "../ir/term.ts";
import type { Fault } from "../report/fault.ts";
import { outcomeSource } from "../report/witness.ts";
import type { Witness } from "../results.ts";
import { signOf } from "../search/explore/breaches.ts";
import { trace } from "../search/explore/trace.ts";
import type { Search } from "../search/search.ts";
import { differingSorts, doubleFilling, type KnownSigns, swapOfEquals, worstFilling } from "./outcomes.ts";
import type { ListRun, Picture, Relation, SetRun } from "./picture.ts";

export interface TracedFault {
  readonly search: Search;
  /** The comparator as written, and the sign that the consumer ends up with. */
  readonly result: Term;
  readonly sign: Term;
  readonly consumer: Consumer;
  readonly fault: Fault;
  readonly scene: Trace;
  readonly witness: Witness;
}

const cellCount = ({ world, items }: Trace): number => [world, ...items].reduce((sum, it) => sum + it.cells.size, 0);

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
    const sign = given.fault.messageId === "notExact" ? undefined : usableSign(outcome, given.consumer);
    const says = sign === undefined ? "unusable" : sign === 0 ? "ties" : sign < 0 ? "before" : "after";
    return { first, second, says, result: outcomeSource(result) };
  });
}

function sortsOf({ consumer, witness: { law, items } }: TracedFault, signs: KnownSigns): ListRun[] {
  // `Array.sort` puts `undefined` last without asking, and cannot take a comparator of another protocol.
  const suitsSort =
    consumer.protocol === "three-way" &&
    consumer.isPlainArraySort !== false &&
    items.every(({ source }) => source !== "undefined");
  if (!law || consumer.kind === "collection" || !suitsSort) return [];
  return law === "reflexive" ? swapOfEquals(signs) : differingSorts(items.length, signs);
}

function setOf({ consumer, fault, witness: { law, items } }: TracedFault, signs: KnownSigns): SetRun | undefined {
  if (fault.messageId === "splitsEqual") return doubleFilling(signs);
  if (fault.messageId === "tiesUnequal") return worstFilling(items.length, signs, true);
  if (consumer.kind !== "collection" || !law) return undefined;
  if (law === "reflexive") return { added: [0], held: [0], harm: "not-found", harmed: [1] };
  return worstFilling(items.length, signs, consumer.ties === "dropped");
}

export function tracedPicture(given: TracedFault): Picture {
  const { witness, scene, consumer } = given;
  const { law } = witness;
  const signs: KnownSigns = (...pair) => call(given, given.sign, pair).map((it) => usableSign(it, consumer))[0];
  // An item that is compared with itself is drawn twice.
  const isAlone = witness.items.length === 1;
  const twin = witness.items.map(({ source }) => ({ name: scene.items.length === 1 ? "a" : "b", source }));
  const pairs = isAlone ? [[0, 1] as const] : scene.pairs;
  const set = setOf(given, signs);
  return {
    ...(law && { law }),
    items: isAlone ? [...witness.items, ...twin] : witness.items,
    given: witness.given,
    relations: pairs.flatMap((pair) => relationOf(given, pair)),
    sorts: scene.items.length > 1 ? sortsOf(given, signs) : [],
    ...(set && { set }),
  };
}
