// Finds a sorted list that becomes a plain object with integer keys, which has an order of its own.
import type ts from "typescript";
import { fieldsRead } from "../../flow/access-paths.ts";
import { keepsItems, keepsOrder, type Use } from "../../flow/direct-uses.ts";
import { type ListCall, listCallAt } from "../../flow/list-calls.ts";
import { valueOf } from "../../flow/names.ts";
import { usesOf } from "../../flow/uses.ts";
import { writesTo } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { mentions } from "../../syntax/bindings.ts";
import { type FunctionLiteral, isFunctionLiteral, returnedExpressions, unwrap, walk } from "../../syntax/nodes.ts";
import { isNumeric, typeAt } from "../../syntax/types.ts";

export interface IntegerKeyed {
  readonly maker: "Object.fromEntries" | "reduce";
  /** The field of a sorted item that becomes its key. */
  readonly field: string;
}

/** The key in `{ ...all, [key]: value }` or `all[key] = value`, if the callback writes just one. */
function keyWritten(host: Host, reducer: FunctionLiteral): ts.Expression | undefined {
  const { ts } = host;
  const [all] = reducer.parameters;
  const keys = (all ? writesTo(all, host) : []).flatMap(({ kind, accesses: [entry, deeper] }) =>
    kind === "assigns" && entry && !deeper && ts.isElementAccessExpression(entry) ? entry.argumentExpression : [],
  );
  walk(ts, reducer.body, (node) => {
    if (ts.isComputedPropertyName(node)) keys.push(node.expression);
  });
  return keys.length === 1 ? keys[0] : undefined;
}

/** The key in `(row) => [row.id, row]`. */
function keyOfEntry(ts: TypeScript, mapper: FunctionLiteral): ts.Expression | undefined {
  const [entry, other] = returnedExpressions(ts, mapper).map((it) => unwrap(ts, it));
  return entry && !other && ts.isArrayLiteralExpression(entry) ? entry.elements[0] : undefined;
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
    return mapper && keyedBy(call.name, mapper, keyOfEntry(ts, mapper));
  }
  const initial = call.name === "reduce" && !map && call.rest[1] ? unwrap(ts, call.rest[1]) : undefined;
  const isEmpty = initial && ts.isObjectLiteralExpression(initial) && initial.properties.length === 0;
  const reducer = isEmpty ? callbackOfItem(ts, call) : undefined;
  return reducer && keyedBy("reduce", reducer, keyWritten(host, reducer));
}

/** The keys in `Object.entries(table)` are text, but the table's type may say that they are numbers. */
function listsNumberedTable(host: Host, list: ts.Expression): boolean {
  const call = listCallAt(host.ts, valueOf(host, list));
  const type = call?.name === "Object.entries" ? typeAt(host.checker, call.list) : undefined;
  return type?.getNumberIndexType() !== undefined && !type.getStringIndexType();
}

export function integerKeyedFrom(host: Host, sort: ts.Node, list: ts.Expression): IntegerKeyed | undefined {
  const mayMakeObject = ["fromEntries", "reduce"].some((name) => mentions(host.ts, sort.getSourceFile(), name));
  const object = mayMakeObject ? objectMadeOf(host, sort) : undefined;
  if (!object) return undefined;
  const { checker } = host;
  const field = typeAt(checker, list).getNumberIndexType()?.getProperty(object.field);
  const isNumber = field && isNumeric(host, checker.getTypeOfSymbolAtLocation(field, list));
  return isNumber || (object.field === "0" && listsNumberedTable(host, list)) ? object : undefined;
}
