// The fields in which the values of a table all differ, because it is keyed by them or written out.
import type ts from "typescript";
import { fixedVariable } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { referencesTo } from "../../syntax/bindings.ts";
import {
  alternatives,
  asMethodCall,
  isAssignment,
  isFunctionLiteral,
  lastName,
  methodCalledOn,
  returnedExpressions,
  unwrap,
} from "../../syntax/nodes.ts";
import { distinctLiteralFields, fieldPickedBy, holdingKey } from "./distinct-fields.ts";

/** The fields of a value that hold the key which it is stored under. */
function fieldsHoldingKey(ts: TypeScript, [key, value]: readonly ts.Expression[]): readonly string[] {
  return (key && value && holdingKey(ts, key, value).uniqueFields) ?? [];
}

/** `rows.map((row) => [row.name, row])` */
function inEntries(ts: TypeScript, entries: ts.Expression): readonly string[] {
  const call = asMethodCall(ts, unwrap(ts, entries));
  const [mapper] = call?.method === "map" ? call.arguments : [];
  const [pair, other] = mapper && isFunctionLiteral(ts, mapper) ? returnedExpressions(ts, mapper) : [];
  const literal = pair && !other ? unwrap(ts, pair) : undefined;
  return literal && ts.isArrayLiteralExpression(literal) ? fieldsHoldingKey(ts, literal.elements) : [];
}

/** Nothing, for a table that starts empty and so leaves it to what is added. */
function inFirstValue(ts: TypeScript, table: ts.Expression): readonly string[] | undefined {
  if (/^(\{\}|new Map(<.*>)?\(\)|Object\.create\(null\))$/s.test(table.getText())) return undefined;
  if (ts.isObjectLiteralExpression(table)) {
    const values = table.properties.flatMap((it) => (ts.isPropertyAssignment(it) ? it.initializer : []));
    return values.length === table.properties.length ? (distinctLiteralFields(ts, values).uniqueFields ?? []) : [];
  }
  if (!ts.isCallExpression(table) && !ts.isNewExpression(table)) return [];
  const maker = lastName(ts, table.expression);
  const last = table.arguments?.at(-1);
  if (!last) return [];
  if (maker === "freeze") return inFirstValue(ts, unwrap(ts, last));
  if (maker === "Map" || maker === "fromEntries") return inEntries(ts, last);
  const field = maker === "keyBy" || maker === "groupBy" ? fieldPickedBy(ts, last) : undefined;
  return field === undefined ? [] : [maker === "keyBy" ? field : `[].${field}`];
}

/** The arguments of `table.set(key, value)`, or the same of `table[key] = value`. */
function entryAddedAt(ts: TypeScript, use: ts.Node): readonly ts.Expression[] | undefined {
  const called = methodCalledOn(ts, use);
  if (called) return called.method === "set" ? called.arguments : undefined;
  const { parent } = use;
  const isMember = ts.isElementAccessExpression(parent) || ts.isPropertyAccessExpression(parent);
  if (!isMember || !isAssignment(ts, parent.parent) || parent.parent.left !== parent) return undefined;
  const value = alternatives(ts, parent.parent.right).at(-1);
  return ts.isElementAccessExpression(parent) && value ? [parent.argumentExpression, value] : [];
}

export function distinctFieldsOfValues(host: Host, table: ts.Expression): readonly string[] {
  const { ts } = host;
  const variable = fixedVariable(host, table);
  const initial = inFirstValue(ts, unwrap(ts, variable?.initializer ?? table));
  if (initial?.length === 0) return [];
  const added = (variable ? referencesTo(host, variable) : []).map((use) => entryAddedAt(ts, use));
  const [first = [], ...others] = [initial, ...added.map((entry) => entry && fieldsHoldingKey(ts, entry))].filter(
    (fields) => fields !== undefined,
  );
  return first.filter((field) => others.every((fields) => fields.includes(field)));
}
