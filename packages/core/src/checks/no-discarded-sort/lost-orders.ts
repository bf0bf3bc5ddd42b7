// Finds a sort whose order the next step throws away.
import type ts from "typescript";
import { isFreshList } from "../../evidence/results/dropped-results.ts";
import { integerKeyedFrom } from "./integer-keys.ts";
import { tellsItemsApart } from "../../evidence/values/key-meanings.ts";
import { atNode, type IntentFault, nameOf } from "../../report/intent-fault.ts";
import { asKeyComparison, type KeyComparison } from "../../ir/key-comparisons.ts";
import type { Host } from "../../host.ts";
import { childSlot, ITEM_SLOT, type Slot, slotsDenoted } from "../../ir/slots.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { methodCalledOn } from "../../syntax/nodes.ts";
import type { Analysis } from "../../analysis/helper-calls.ts";

const rule = "no-discarded-sort";

/** The comparison that is the whole of a comparator, and the field that it reads as it is. */
function onlyKeyOf({ judgement }: Analysis): (KeyComparison & { slot: Slot }) | undefined {
  const comparison = asKeyComparison(judgement.result);
  const [slot] = comparison?.key.op === "get" || comparison?.key.op === "item" ? slotsDenoted(comparison.key) : [];
  return comparison && slot !== undefined ? { ...comparison, slot } : undefined;
}

function lostInObject(host: Host, { call, node, list }: Sorting, own: Analysis): IntentFault | undefined {
  const object = list && integerKeyedFrom(host, call, list);
  if (!object) return undefined;
  const slot = childSlot(ITEM_SLOT, object.field);
  const only = onlyKeyOf(own);
  // Where keys repeat, a sort by something else decides which value is kept.
  const isLost =
    only?.slot === slot
      ? !only.isForward
      : only !== undefined && tellsItemsApart(host.settings, own.lowered.evidence, slot);
  return isLost
    ? { rule, messageId: "integerKeys", data: { maker: `\`${object.maker}\`` }, at: atNode(node) }
    : undefined;
}

function lostInNextSort(
  host: Host,
  sorting: Sorting,
  own: Analysis,
  analysisAt: (call: ts.Node) => Analysis | undefined,
): IntentFault | undefined {
  const { call, node, list, isInPlace } = sorting;
  const next = methodCalledOn(host.ts, call);
  const second = next?.method === "sort" || next?.method === "toSorted" ? analysisAt(next.call) : undefined;
  const key = second && onlyKeyOf(second);
  if (!key) return undefined;
  // The list itself stays in the first order if the second sort makes a copy.
  if (isInPlace && next?.method === "toSorted" && !(list && isFreshList(host, list))) return undefined;
  const isExact = key.by === "difference" || key.term.args[2]?.value === "{}";
  const first = onlyKeyOf(own);
  const isUnique = tellsItemsApart(host.settings, second.lowered.evidence, key.slot);
  const reason = isUnique
    ? ", which leaves no ties"
    : first?.slot === key.slot && first.by === key.by
      ? " again"
      : undefined;
  return isExact && reason
    ? { rule, messageId: "sortedAgain", data: { key: nameOf(key.key), reason }, at: atNode(node) }
    : undefined;
}

export function lostOrderAt(
  host: Host,
  sorting: Sorting,
  analysisAt: (call: ts.Node) => Analysis | undefined,
): IntentFault | undefined {
  const own = analysisAt(sorting.call);
  return own && (lostInObject(host, sorting, own) ?? lostInNextSort(host, sorting, own, analysisAt));
}
