// The ways in which code keeps the items of a list, or a part of them, distinct.
import type ts from "typescript";
import {
  fieldsRead,
  isSameExpression,
  isSamePath,
  pathReadBy,
  readsPart,
  startsWith,
} from "../../flow/access-paths.ts";
import { ELEMENT, type Path, type Source, type Step, VALUES } from "../../flow/backward/trail.ts";
import { type ListCall, listCallAt } from "../../flow/list-calls.ts";
import { mentionsNamed } from "../../flow/mentions.ts";
import { valueOf } from "../../flow/names.ts";
import { sourcesOf, summarize } from "../../flow/sources.ts";
import { type Write, writesTo } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { childSlot, ITEM_SLOT, type Slot } from "../../ir/slots.ts";
import { asBinary, EQUAL, guardsBefore } from "../../syntax/expressions.ts";
import {
  alternatives,
  isAssignment,
  isFunctionLiteral,
  lastName,
  literalText,
  membersOf,
  soleResultOf,
  unwrap,
} from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";

/** A part in which no two items agree. With an empty path, no two items are equal. */
export interface DistinctKey {
  readonly path: Path;
  /** The rows of a literal happen to differ in it, and nothing keeps them so. */
  readonly isWritten?: true;
}

export type Keys = readonly DistinctKey[];

/** Each `map` that stores its item twice doubles their number. */
const MAX_KEYS = 100;

/** A key of a table, and the value that is stored under it. */
type Entry = readonly (ts.Expression | undefined)[];

export const keyAt = (path: Path | undefined): DistinctKey[] => (path ? [{ path }] : []);

export const slotsOfKeys = (keys: Keys = []): Slot[] => keys.map(({ path }) => path.reduce(childSlot, ITEM_SLOT));

/** The same keys, in a value that is held under this name. */
export const under = (name: string, keys: Keys): DistinctKey[] =>
  keys.map((key) => ({ ...key, path: [name, ...key.path] }));

/** The keys that hold whichever of these lists is meant. `undefined` stands for an empty one. */
export function commonKeys(lists: readonly (Keys | undefined)[]): Keys | undefined {
  const [first, ...others] = lists.filter((keys) => keys !== undefined);
  const isIn = (keys: Keys, key: DistinctKey): boolean =>
    keys.some(({ path, isWritten }) => isSamePath(path, key.path) && isWritten === key.isWritten);
  return first?.filter((key) => others.every((keys) => isIn(keys, key)));
}

/** The `row` of `{ ...row, seen: true }`, which keeps all that is known of the fields that it does not set. */
export function copiedBy(ts: TypeScript, value: ts.Node): ts.Expression | undefined {
  const [first, ...rest] = ts.isObjectLiteralExpression(value) ? value.properties : [];
  return first && ts.isSpreadAssignment(first) && !rest.some(ts.isSpreadAssignment) ? first.expression : undefined;
}

/** The keys of a value that is made of literals and templates. `keysOf` answers for what those are made of. */
function keysIn(ts: TypeScript, value: ts.Node, keysOf: (part: ts.Node) => Keys): Keys {
  const node = unwrap(ts, value);
  if (ts.isTemplateExpression(node))
    return node.templateSpans.flatMap(({ expression }) => keysOf(expression).filter(({ path }) => path.length === 0));
  const members = membersOf(ts, node);
  const copied = copiedBy(ts, node);
  const isKept = ({ path: [field] }: DistinctKey): boolean => field !== undefined && !members.has(field);
  return [
    ...(copied ? keysOf(copied).filter(isKept) : keysOf(node)),
    ...[...members].flatMap(([name, held]) =>
      name !== undefined && held ? under(name, keysIn(ts, held, keysOf)) : [],
    ),
  ];
}

/** The keys once each item is turned into `result`. The variables stand for the item and its index. */
export function keysAfter(host: Host, given: Keys, result: ts.Node, [item, index]: readonly ts.Node[]): Keys {
  const keys = keysIn(host.ts, result, (part) => {
    const fields = fieldsRead(host, part, item);
    if (!fields) return fieldsRead(host, part, index)?.length === 0 ? keyAt([]) : [];
    return given.flatMap((key) =>
      startsWith(key.path, fields) ? { ...key, path: key.path.slice(fields.length) } : [],
    );
  });
  return keys.slice(0, MAX_KEYS);
}

/** The keys of values that are kept once for each `key`: `name` for `row.name` and `row`, or for `name` and `{ name }`. */
function keysHolding(host: Host, [written, value]: Entry): Keys {
  if (!written || !value) return [];
  const key = unwrap(host.ts, written);
  const field = host.ts.isPropertyAccessExpression(key) ? [key.name.text] : [];
  return keysIn(host.ts, value, (part) => keyAt([[], field].find((path) => readsPart(host, key, part, path))));
}

/** The fields in which every one of these written-out rows has a different literal. */
export function writtenKeys(ts: TypeScript, elements: readonly ts.Expression[]): Keys {
  const rows = elements.map((element) => membersOf(ts, element));
  // A spread may replace any field.
  if (rows.length < 2 || rows.some((row) => row.has(undefined))) return [];
  const differs = (field: string): boolean =>
    areDistinctLiterals(
      ts,
      rows.map((row) => row.get(field)),
    );
  return [...(rows[0]?.keys() ?? [])].flatMap((field) =>
    field && differs(field) ? { path: [field], isWritten: true } : [],
  );
}

export const areDistinctLiterals = (ts: TypeScript, values: readonly (ts.Node | undefined)[]): boolean =>
  new Set(values.map((it) => it && unwrap(ts, it)).flatMap((it) => (it && ts.isLiteralExpression(it) ? it.text : [])))
    .size === values.length;

/** The field that `"name"` or `(item) => item.name` picks. */
export const keyPickedBy = (host: Host, picker: ts.Expression | undefined): Keys =>
  keyAt(literalText(host.ts, picker)?.split(".") ?? pathReadBy(host, picker));

/** For a callback that tests whether a part of one of its parameters equals something: that part, and the other side. */
function equatedIn(host: Host, callback: ts.Expression | undefined, parameter: number): [Path, ts.Node] | [] {
  const [code, result] = soleResultOf(host.ts, callback);
  const test = result && asBinary(host.ts, result, EQUAL);
  if (!test) return [];
  const [left, right] = [test.left, test.right].map((side) => fieldsRead(host, side, code?.parameters[parameter]));
  return left ? [left, test.right] : right ? [right, test.left] : [];
}

/** What a search of a list goes by: the item in `indexOf(row)`, or the name in `find((other) => other.name === …)`. */
const keySoughtBy = (host: Host, { name, callback }: ListCall): Keys =>
  keyAt(name === "indexOf" || name === "includes" ? [] : equatedIn(host, callback, 0)[0]);

/** `(row, index, all) => all.indexOf(row) === index`, or the same with `findIndex`. */
export function byFirstPlace(host: Host, predicate: ts.Expression): Keys | undefined {
  const [, other] = equatedIn(host, predicate, 1);
  const search = other && listCallAt(host.ts, other);
  return search?.name === "indexOf" || search?.name === "findIndex" ? keySoughtBy(host, search) : undefined;
}

/** The key of `seen.has(key)`, if it is added to that Set in some code. */
function keySeenBy(host: Host, call: ListCall | undefined, code: ts.Node | undefined): ts.Expression | undefined {
  const [key] = call?.name === "has" ? call.rest : [];
  const adds = (write: Write): boolean =>
    write.kind === "adds" && !!key && !!write.call?.rest.some((added) => isSameExpression(host, added, key));
  return call && key && writesTo(host, call.list, code).some(adds) ? key : undefined;
}

/** `(row) => !seen.has(row.name) && seen.add(row.name)` */
export function bySeenSet(host: Host, predicate: ts.Expression): Keys {
  const { ts } = host;
  if (!isFunctionLiteral(ts, predicate)) return [];
  const [method] = mentionsNamed(ts, predicate, "has");
  const key = method && keySeenBy(host, listCallAt(ts, method.parent), predicate);
  return keyAt(key && fieldsRead(host, valueOf(host, key), predicate.parameters[0]));
}

/** `if (!rows.some((row) => row.name === name)) rows.push({ name })`, or the same with `find`, `includes` or a Set. */
export function addedIfAbsent(host: Host, list: ts.Expression, added: ts.Expression): Keys {
  const { ts } = host;
  return guardsBefore(ts, list).flatMap(({ test, holds }) => {
    const search = holds ? undefined : listCallAt(ts, valueOf(host, test));
    const seen = keySeenBy(host, search, ts.findAncestor(search?.node, ts.isBlock));
    if (seen) return keysHolding(host, [seen, added]);
    return search && isSameExpression(host, search.list, list) ? keySoughtBy(host, search) : [];
  });
}

/** A list that is kept in a collection goes by many names, so not all that is added to it is seen. */
export const isInCollection = (_: ts.Node, path: Path): boolean => path.includes(ELEMENT) || path.includes(VALUES);

/** An unknown table may hold any values. An empty one leaves it to what is added. */
function keysOfTable({ host, node, path }: Source): Keys | undefined {
  const { ts } = host;
  if (path.length > 0) return [];
  if (ts.isObjectLiteralExpression(node)) {
    const values = node.properties.flatMap((it) => (ts.isPropertyAssignment(it) ? it.initializer : []));
    if (node.properties.length === 0) return undefined;
    return values.length === node.properties.length ? writtenKeys(ts, values) : [];
  }
  const isNewMap = ts.isNewExpression(node) && lastName(ts, node.expression) === "Map" && !node.arguments?.length;
  if (isNewMap || match(ts, node, "Object.create(null)")) return undefined;
  const call = listCallAt(ts, node);
  if (call?.does.items === "keyed") return keyPickedBy(host, call.callback);
  if (call?.does.items === "grouped") return under(ELEMENT, keyPickedBy(host, call.callback));
  // `new Map(rows.map((row) => [row.name, row]))`
  const entries = call?.does.gives === "table" ? listCallAt(ts, valueOf(host, call.list)) : undefined;
  const [, pair] = soleResultOf(
    ts,
    call?.does.items === "entries" && entries?.name === "map" ? entries.callback : undefined,
  );
  return pair && ts.isArrayLiteralExpression(pair) ? keysHolding(host, pair.elements) : [];
}

/** The key and the value of `table.set(key, value)` or `table[key] = value`. A fixed field has no such key. */
function entryStoredBy(ts: TypeScript, { kind, call, accesses, node }: Write): Entry | undefined {
  if (kind === "sets") return call?.rest;
  const access = accesses.at(-1);
  if (kind !== "assigns" || !access || !isAssignment(ts, node)) return undefined;
  return ts.isElementAccessExpression(access) ? [access.argumentExpression, alternatives(ts, node.right).at(-1)] : [];
}

/** The keys of the values of a table. */
export function keysOfValues(table: ts.Expression, after: Source): Keys {
  const { host } = after;
  const afterStep = (known: Keys | undefined, { writes = [] }: Step): Keys | undefined => {
    const entries = writes.map((write) => entryStoredBy(host.ts, write));
    return commonKeys([known, ...entries.map((entry) => entry && keysHolding(host, entry))]);
  };
  const sources = sourcesOf(host, table, { after, stopsAt: isInCollection });
  return summarize(sources, { ofSource: keysOfTable, ofEither: commonKeys, afterStep }) ?? [];
}
