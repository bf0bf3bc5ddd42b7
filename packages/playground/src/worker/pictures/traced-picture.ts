// Pictures a fault that has example items: what the comparator says of them, and what a sort or a set then does.
import type { ExampleCalls, Witness } from "@comparator-contract/core";
import type { ListRun, Picture, Relation, SetRun } from "../../picture.ts";
import { differingSorts, doubleFilling, type KnownSigns, swapOfEquals, worstFilling } from "./outcomes.ts";

/** One past the last item stands for the last again. */
const callOn = ({ call, itemCount }: ExampleCalls, first: number, second: number): ReturnType<ExampleCalls["call"]> =>
  call(Math.min(first, itemCount - 1), Math.min(second, itemCount - 1));

function relationOf(messageId: string, calls: ExampleCalls, first: number, second: number): Relation | undefined {
  const called = callOn(calls, first, second);
  if (called?.result === undefined) return called && { first, second, says: "throws" };
  const sign = messageId === "notExact" ? undefined : called.sign;
  const says = sign === undefined ? "unusable" : sign === 0 ? "ties" : sign < 0 ? "before" : "after";
  return { first, second, says, result: called.result };
}

function sortsOf({ law, items }: Witness, { consumer }: ExampleCalls, signs: KnownSigns): ListRun[] {
  // `Array.sort` puts `undefined` last without asking, and cannot take a comparator of another protocol.
  const suitsSort =
    consumer.protocol === "three-way" &&
    consumer.isPlainArraySort !== false &&
    items.every(({ source }) => source !== "undefined");
  if (!law || consumer.kind === "collection" || !suitsSort) return [];
  return law === "reflexive" ? swapOfEquals(signs) : differingSorts(items.length, signs);
}

function setOf(
  messageId: string,
  { law, items }: Witness,
  { consumer }: ExampleCalls,
  signs: KnownSigns,
): SetRun | undefined {
  if (messageId === "splitsEqual") return doubleFilling(signs);
  if (messageId === "tiesUnequal") return worstFilling(items.length, signs, true);
  if (consumer.kind !== "collection" || !law) return undefined;
  if (law === "reflexive") return { added: [0], held: [0], harm: "not-found", harmed: [1] };
  return worstFilling(items.length, signs, consumer.ties === "dropped");
}

export function tracedPicture(messageId: string, witness: Witness, calls: ExampleCalls): Picture {
  const { law } = witness;
  // An item that is compared with itself is drawn twice.
  const isAlone = witness.items.length === 1;
  const twin = witness.items.map(({ source }) => ({ name: calls.itemCount === 1 ? "a" : "b", source }));
  const pairs = isAlone ? [[0, 1] as const] : calls.pairs;
  const signs: KnownSigns = (...pair) => callOn(calls, ...pair)?.sign;
  const set = setOf(messageId, witness, calls, signs);
  return {
    ...(law && { law }),
    items: isAlone ? [...witness.items, ...twin] : witness.items,
    given: witness.given,
    relations: pairs.flatMap((pair) => relationOf(messageId, calls, ...pair) ?? []),
    sorts: calls.itemCount > 1 ? sortsOf(witness, calls, signs) : [],
    ...(set && { set }),
  };
}
