// Pictures a fault that has example items: what the comparator says of them, and what a sort or a set then does.
import type { ExampleCalls, Witness } from "@comparator-contract/core";
import type { ListRun, Picture, SetRun } from "../../picture.ts";
import { differingSorts, doubleFilling, swapOfEquals, worstFilling } from "./outcomes.ts";

function sortsOf({ law, items }: Witness, { consumer, sign: signs }: ExampleCalls): ListRun[] {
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
  { consumer, sign: signs }: ExampleCalls,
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
  const set = setOf(messageId, witness, calls);
  return {
    ...(law && { law }),
    items: isAlone ? [...witness.items, ...twin] : witness.items,
    given: witness.given,
    relations: pairs.flatMap((pair) => calls.relation(...pair) ?? []),
    sorts: calls.itemCount > 1 ? sortsOf(witness, calls) : [],
    ...(set && { set }),
  };
}
