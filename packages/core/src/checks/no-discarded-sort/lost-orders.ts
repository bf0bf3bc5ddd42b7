// Finds a sort whose order the next step throws away.
import type ts from "typescript";
import type { Evidence } from "../../evidence/evidence.ts";
import { fieldsRead } from "../../flow/access-paths.ts";
import { isFreshList } from "../../flow/backward/fresh-lists.ts";
import { keepsItems, keepsOrder, type Use } from "../../flow/direct-uses.ts";
import { type ListCall, listCallAt, listCallOn } from "../../flow/list-calls.ts";
import { valueOf } from "../../flow/names.ts";
import { usesOf } from "../../flow/uses.ts";
import { writesTo } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { asKeyComparison, type KeyComparison } from "../../ir/keys.ts";
import { childSlot, ITEM_SLOT, type Slot, slotsDenoted } from "../../ir/slots.ts";
import { atNode } from "../../ir/term.ts";
import { keyName } from "../../report/names.ts";
import type { Settings } from "../../settings.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { mentions } from "../../syntax/bindings.ts";
import { findAll } from "../../syntax/expressions.ts";
import { type FunctionLiteral, isFunctionLiteral, membersOf, soleResultOf } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import { isNumeric, typeAt } from "../../syntax/types.ts";
import type { Comparator } from "../check.ts";
import type { OwnFault } from "./rule.ts";

/** An id counts under `potential` too, since here its uniqueness makes the fault and does not excuse one. */
function tellsItemsApart({ identityFields }: Settings, { uniqueness }: Evidence, slot: Slot): boolean {
  return uniqueness(slot) !== false || identityFields.some((field) => slot === childSlot(ITEM_SLOT, field));
}

export interface IntegerKeyed {
  readonly maker: "Object.fromEntries" | "reduce";
  /** The field of a sorted item that becomes its key. */
  readonly field: string;
}

/** The key in `{ ...all, [key]: value }` or `all[key] = value`, if the callback writes just one. */
function keyWritten(host: Host, reducer: FunctionLiteral): ts.Expression | undefined {
  const { ts } = host;
  const [all] = reducer.parameters;
  const keys = (all ? writesTo(host, all.name, reducer) : []).flatMap(({ kind, accesses: [entry, deeper] }) =>
    kind === "assigns" && entry && !deeper && ts.isElementAccessExpression(entry) ? entry.argumentExpression : [],
  );
  keys.push(...findAll(ts, reducer.body, ts.isComputedPropertyName).map(({ expression }) => expression));
  return keys.length === 1 ? keys[0] : undefined;
}

/** A callback that is not given the index, so that an item's place cannot count. */
function callbackOfItem(ts: TypeScript, { callback, does }: ListCall): FunctionLiteral | undefined {
  const isLiteral = callback && isFunctionLiteral(ts, callback);
  return isLiteral && does.callback?.[callback.parameters.length - 1] === "item" ? callback : undefined;
}

/** Nothing, if the sorted list has another use, an unknown one included. */
function objectMadeOf(host: Host, sort: ts.Node): IntegerKeyed | undefined {
  const { ts } = host;
  const goesOn = (use: Use): boolean =>
    use.kind === "list" && keepsOrder(use) && use.call.does.drops !== "place" && !!callbackOfItem(ts, use.call);
  const [use, otherUse] = usesOf(host, sort, goesOn);
  if (use?.kind !== "list" || otherUse) return undefined;
  const { call, via } = use;
  const [map, otherMap] = via.flatMap((step) => (step.kind === "list" && !keepsItems(step) ? step.call : []));
  const keyedBy = (
    maker: IntegerKeyed["maker"],
    code: FunctionLiteral,
    key: ts.Node | undefined,
  ): IntegerKeyed | undefined => {
    const [field, deeper] = (key && fieldsRead(host, key, code.parameters.at(-1))) ?? [];
    return field === undefined || deeper !== undefined ? undefined : { maker, field };
  };
  if (call.name === "Object.fromEntries") {
    if (!map) return { maker: call.name, field: "0" };
    const mapper = map.name === "map" && !otherMap ? callbackOfItem(ts, map) : undefined;
    const [, entry] = soleResultOf(ts, mapper);
    return mapper && entry && keyedBy(call.name, mapper, membersOf(ts, entry).get("0"));
  }
  const reducer =
    !map && call.name === "reduce" && call.rest[1] && match(ts, call.rest[1], "{}")
      ? callbackOfItem(ts, call)
      : undefined;
  return reducer && keyedBy("reduce", reducer, keyWritten(host, reducer));
}

/** The keys in `Object.entries(table)` are text, but the table's type may say that they are numbers. */
function listsNumberedTable(host: Host, list: ts.Expression): boolean {
  const call = listCallAt(host.ts, valueOf(host, list));
  const type = call?.name === "Object.entries" ? typeAt(host.checker, call.list) : undefined;
  return type?.getNumberIndexType() !== undefined && !type.getStringIndexType();
}

function integerKeyedFrom(host: Host, sort: ts.Node, list: ts.Expression): IntegerKeyed | undefined {
  // Only to spare the walk.
  const mayMakeObject = ["fromEntries", "reduce"].some((name) => mentions(host.ts, sort.getSourceFile(), name));
  const object = mayMakeObject ? objectMadeOf(host, sort) : undefined;
  if (!object) return undefined;
  const { checker } = host;
  const field = typeAt(checker, list).getNumberIndexType()?.getProperty(object.field);
  const isNumber = field && isNumeric(host, checker.getTypeOfSymbolAtLocation(field, list));
  return isNumber || (object.field === "0" && listsNumberedTable(host, list)) ? object : undefined;
}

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
  return isLost ? { messageId: "integerKeys", data: { maker: `\`${object.maker}\`` }, at: atNode(node) } : undefined;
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
    ? { messageId: "sortedAgain", data: { key: keyName(key.key), reason }, at: atNode(node) }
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
