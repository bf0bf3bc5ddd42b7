// Finds a sort whose order the next step throws away.
import type ts from "typescript";
import { tellsItemsApart } from "../../evidence/values/key-meanings.ts";
import { isFreshList } from "../../flow/backward/fresh-lists.ts";
import { listCallOn } from "../../flow/list-calls.ts";
import type { Host } from "../../host.ts";
import { asKeyComparison, type KeyComparison } from "../../ir/key-comparisons.ts";
import { childSlot, ITEM_SLOT, type Slot, slotsDenoted } from "../../ir/slots.ts";
import { atNode } from "../../report/blame.ts";
import { keyName } from "../../report/names.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import type { Comparator } from "../check.ts";
import { integerKeyedFrom } from "./integer-keys.ts";
import type { OwnFault } from "./rule.ts";

const rule = "no-discarded-sort";

/** The comparison that is the whole of a comparator, and the field that it reads as it is. */
function onlyKeyOf({ reading }: Comparator): (KeyComparison & { slot: Slot }) | undefined {
  const comparison = asKeyComparison(reading.result);
  const [slot] = comparison?.key.op === "get" || comparison?.key.op === "item" ? slotsDenoted(comparison.key) : [];
  return comparison && slot !== undefined ? { ...comparison, slot } : undefined;
}

function lostInObject(host: Host, { call, node, list }: Sorting, own: Comparator): OwnFault | undefined {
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
  own: Comparator,
  comparatorAt: (call: ts.Node) => Comparator | undefined,
): OwnFault | undefined {
  const { call, node, list, isInPlace } = sorting;
  const next = listCallOn(host.ts, call);
  const second = next?.name === "sort" || next?.name === "toSorted" ? comparatorAt(next.node) : undefined;
  const key = second && onlyKeyOf(second);
  if (!key) return undefined;
  // The list itself stays in the first order if the second sort makes a copy.
  if (isInPlace && next?.name === "toSorted" && !(list && isFreshList(host, list))) return undefined;
  const isExact = key.by === "difference" || key.term.args[2]?.value === "{}";
  const first = onlyKeyOf(own);
  const isUnique = tellsItemsApart(host.settings, second.lowered.evidence, key.slot);
  const reason = isUnique
    ? ", which leaves no ties"
    : first?.slot === key.slot && first.by === key.by
      ? " again"
      : undefined;
  return isExact && reason
    ? { rule, messageId: "sortedAgain", data: { key: keyName(key.key), reason }, at: atNode(node) }
    : undefined;
}

export function lostOrderAt(
  host: Host,
  sorting: Sorting,
  comparatorAt: (call: ts.Node) => Comparator | undefined,
): OwnFault | undefined {
  const own = comparatorAt(sorting.call);
  return own && (lostInObject(host, sorting, own) ?? lostInNextSort(host, sorting, own, comparatorAt));
}
