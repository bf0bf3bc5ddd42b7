// The ways in which code keeps a field distinct between items.
import type ts from "typescript";
import { fieldsRead, isSameExpression, pathReadBy } from "../../flow/access-paths.ts";
import { ELEMENT, type Path, type Source, VALUES } from "../../flow/backward/trail.ts";
import { type ListCall, listCallAt } from "../../flow/list-calls.ts";
import { valueOf } from "../../flow/names.ts";
import { sourcesOf, summarize } from "../../flow/sources.ts";
import type { Write } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { EQUALITY } from "../../ir/term.ts";
import { occurrences } from "../../syntax/bindings.ts";
import { guardsBefore } from "../../syntax/expressions.ts";
import {
  alternatives,
  isAssignment,
  isFunctionLiteral,
  lastName,
  soleResultOf,
  unwrap,
  valueOfMember,
} from "../../syntax/nodes.ts";

/** What the code around a sort says about the items. */
export interface ItemFacts {
  /** From a Set, a Map or `Object.keys`: no two items are equal (`item`), or no two have the same `[0]` (`entry`). */
  readonly unique?: "item" | "entry" | undefined;
  /** Paths of fields or tuple positions in which no two items agree: they hold the index, or a distinct key, of a `.map`. */
  readonly uniqueFields?: readonly string[] | undefined;
  /** Those in which the rows of a literal happen to differ. Nothing keeps them so. */
  readonly writtenOutFields?: readonly string[] | undefined;
  /** Text that often holds numbers: object keys, the parts of `split` or `match`, a literal list of numerals. */
  readonly numericText?: boolean | undefined;
  /** The Map or object whose keys the items are. */
  readonly keysOf?: ts.Expression | undefined;
  /** The predicates of the `.filter` and `.every` calls that every item has passed. */
  readonly filters?: readonly ts.Expression[] | undefined;
}

/** What the list's own type says. */
export interface ListTypeFacts {
  /** From a typed array of 8 or 16 bits: whole numbers, whose differences cannot wrap. */
  readonly wholeNumbers?: boolean;
  /** The array's type is a union of array types, so one sort holds one of them. */
  readonly isHomogeneous?: boolean;
}

/** A list that is kept in a collection goes by many names, so not all that is added to it is seen. */
export const isInCollection = (_: ts.Node, path: Path): boolean => path.includes(ELEMENT) || path.includes(VALUES);

/** No two items agree in the part that these fields lead to. */
function distinctIn(fields: readonly string[] | undefined): ItemFacts {
  if (!fields) return {};
  return fields.length === 0 ? { unique: "item" } : { uniqueFields: [fields.join(".")] };
}

function sidesOfEquality(ts: TypeScript, test: ts.Node | undefined): ts.Expression[] {
  return test && ts.isBinaryExpression(test) && EQUALITY.has(test.operatorToken.getText())
    ? [test.left, test.right]
    : [];
}

/** The `name` of `(other) => other.name === row.name`. */
function fieldMatchedBy(host: Host, predicate: ts.Expression | undefined): ItemFacts {
  const [code, test] = soleResultOf(host.ts, predicate);
  const sides = sidesOfEquality(host.ts, test).map((side) => fieldsRead(host, side, code?.parameters[0]));
  return distinctIn(sides.find(Boolean));
}

/** `(row, index, all) => all.indexOf(row) === index`, or the same with `findIndex`. */
export function byFirstPlace(host: Host, predicate: ts.Expression): ItemFacts | undefined {
  const { ts } = host;
  const [code, test] = soleResultOf(ts, predicate);
  const sides = sidesOfEquality(ts, test);
  const search = sides.map((side) => listCallAt(ts, side)).find(Boolean);
  if (!search || !sides.some((side) => fieldsRead(host, side, code?.parameters[1]))) return undefined;
  if (search.name === "indexOf") return { unique: "item" };
  return search.name === "findIndex" ? fieldMatchedBy(host, search.callback) : undefined;
}

/** Whether the key that `seen.has(key)` asks for is added to that Set in some code. */
function isAddedIn(host: Host, code: ts.Node | undefined, { list, rest: [key] }: ListCall): boolean {
  const { ts } = host;
  return (code ? occurrences(ts, code, "add") : []).some(({ parent }) => {
    const call = listCallAt(ts, parent.parent);
    const [added] = call?.rest ?? [];
    return call && added && key && isSameExpression(host, call.list, list) && isSameExpression(host, added, key);
  });
}

/** `(row) => !seen.has(row.name) && seen.add(row.name)` */
export function bySeenSet(host: Host, predicate: ts.Expression): ItemFacts {
  const { ts } = host;
  if (!isFunctionLiteral(ts, predicate)) return {};
  const [use] = occurrences(ts, predicate, "has");
  const asked = use && listCallAt(ts, use.parent.parent);
  const key = asked && isAddedIn(host, predicate, asked) ? asked.rest[0] : undefined;
  return distinctIn(key && fieldsRead(host, valueOf(host, key), predicate.parameters[0]));
}

/** The members of an array or object literal, by their position or name. */
function membersOf(ts: TypeScript, literal: ts.Node): [string | undefined, ts.Node | undefined][] {
  if (ts.isObjectLiteralExpression(literal))
    return literal.properties.map((member) => [lastName(ts, member.name), valueOfMember(ts, member)]);
  const isPlain = ts.isArrayLiteralExpression(literal) && !literal.elements.some(ts.isSpreadElement);
  return isPlain ? literal.elements.map((value, index) => [String(index), value]) : [];
}

/** What stays distinct when each distinct key is turned into this value: the value, or some of its fields. */
function uniquenessOf(ts: TypeScript, value: ts.Expression, isKey: (node: ts.Node) => boolean): ItemFacts {
  const node = unwrap(ts, value);
  const isTemplate = ts.isTemplateExpression(node) && node.templateSpans.some((span) => isKey(span.expression));
  if (isKey(node) || isTemplate) return { unique: "item" };
  const uniqueFields = membersOf(ts, node).flatMap(([name, held]) => (held && isKey(held) ? (name ?? []) : []));
  if (uniqueFields[0] === "0" && ts.isArrayLiteralExpression(node)) return { unique: "entry" };
  return uniqueFields.length > 0 ? { uniqueFields } : {};
}

/** The fields in which every item of a written-out list has a different literal. */
export function distinctLiteralFields(ts: TypeScript, elements: readonly ts.Expression[]): string[] {
  const items = elements.map((element) => new Map(membersOf(ts, unwrap(ts, element))));
  return [...(items[0]?.keys() ?? [])].filter((field): field is string => {
    // A spread, which has no name, may replace any field.
    const values = items
      .map((item) => (item.has(undefined) ? undefined : item.get(field)))
      .flatMap((it) => (it && ts.isLiteralExpression(it) ? [it.text] : []));
    return items.length > 1 && new Set(values).size === items.length;
  });
}

/** The field that `"name"` or `(item) => item.name` picks. */
export function fieldPickedBy(host: Host, picker: ts.Expression | undefined): string | undefined {
  if (picker && host.ts.isStringLiteralLike(picker)) return picker.text;
  const fields = pathReadBy(host, picker);
  return fields?.length ? fields.join(".") : undefined;
}

/** `if (!rows.some((row) => row.name === name)) rows.push({ name })`, or the same with `find`, `includes` or a Set. */
export function addedIfAbsent(host: Host, list: ts.Expression, added: ts.Expression): ItemFacts {
  const { ts } = host;
  for (const { test, holds } of guardsBefore(ts, list)) {
    const search = holds ? undefined : listCallAt(ts, valueOf(host, test));
    const [wanted] = search?.rest ?? [];
    if (!search || !wanted) continue;
    if (search.name === "has" && isAddedIn(host, ts.findAncestor(search.node, ts.isBlock), search))
      return holdingKey(host, wanted, added);
    if (!isSameExpression(host, search.list, list)) continue;
    const matched: ItemFacts = search.name === "includes" ? { unique: "item" } : fieldMatchedBy(host, wanted);
    if (matched.unique ?? matched.uniqueFields) return matched;
  }
  return {};
}

/** What differs between values if their keys do: `row.name` for `row`, or `name` for `{ name }`. */
function holdingKey(host: Host, key: ts.Expression, value: ts.Expression): ItemFacts {
  const isOwnField = host.ts.isPropertyAccessExpression(key) && isSameExpression(host, key.expression, value);
  if (isOwnField) return { uniqueFields: [key.name.text] };
  return uniquenessOf(host.ts, value, (node) => isSameExpression(host, node, key));
}

/** What still holds when each item of a list is turned into `result`. `names` stand for the item and its index. */
export function derivedFacts(
  host: Host,
  source: ItemFacts,
  result: ts.Expression,
  names: readonly ts.Node[],
): ItemFacts {
  const facts = carriedOver(host, source, result, names);
  if (!source.writtenOutFields?.length) return facts;
  const written = carriedOver(host, { uniqueFields: source.writtenOutFields }, result, names.slice(0, 1));
  return { ...facts, unique: facts.unique ?? written.unique, writtenOutFields: written.uniqueFields };
}

function carriedOver(
  host: Host,
  source: ItemFacts,
  result: ts.Expression,
  [item, index]: readonly ts.Node[],
): ItemFacts {
  const { ts } = host;
  const partRead = (node: ts.Node): string | undefined => fieldsRead(host, node, item)?.join(".");
  const keys = [...(source.uniqueFields ?? []), ...(source.unique ? [source.unique === "item" ? "" : "0"] : [])];
  const isKey = (node: ts.Node): boolean =>
    fieldsRead(host, node, index)?.length === 0 || keys.some((key) => key === partRead(node));
  const made = uniquenessOf(ts, result, isKey);
  // `{ ...row, seen: true }` keeps all that is known of the fields which it does not set.
  const [first, ...rest] = ts.isObjectLiteralExpression(result) ? result.properties : [];
  if (!first || !ts.isSpreadAssignment(first) || partRead(first.expression) !== "" || rest.some(ts.isSpreadAssignment))
    return made;
  const replaced = rest.map(({ name }) => lastName(ts, name));
  const kept = (source.uniqueFields ?? []).filter((field) => !replaced.includes(field.split(".")[0]));
  return { filters: source.filters, uniqueFields: [...kept, ...(made.uniqueFields ?? [])] };
}

/** Undefined for a table that is empty, and so leaves it to what is added. */
type Fields = readonly string[] | undefined;

function common(all: readonly Fields[]): Fields {
  const [first, ...others] = all.filter((fields) => fields !== undefined);
  return first?.filter((field) => others.every((fields) => fields.includes(field)));
}

/** The fields of a value that hold the key which it is stored under. */
function fieldsHoldingKey(host: Host, [key, value]: readonly (ts.Expression | undefined)[]): Fields {
  return (key && value && holdingKey(host, key, value).uniqueFields) ?? [];
}

/** An unknown table may hold any values. */
function inSource({ host, node }: Source, trustsLiterals: boolean): Fields {
  const { ts } = host;
  if (/^(\{\}|new Map(<.*>)?\(\)|Object\.create\(null\))$/s.test(node.getText())) return undefined;
  if (ts.isObjectLiteralExpression(node)) {
    const values = node.properties.flatMap((it) => (ts.isPropertyAssignment(it) ? it.initializer : []));
    return trustsLiterals && values.length === node.properties.length ? distinctLiteralFields(ts, values) : [];
  }
  const call = listCallAt(ts, node);
  if (call?.does.gives !== "table" || call.does.items === "counted") return [];
  if (call.does.items === "entries") {
    // `rows.map((row) => [row.name, row])`
    const entries = listCallAt(ts, valueOf(host, call.list));
    const [, pair] = soleResultOf(ts, entries?.name === "map" ? entries.callback : undefined);
    return pair && ts.isArrayLiteralExpression(pair) ? fieldsHoldingKey(host, pair.elements) : [];
  }
  const field = fieldPickedBy(host, call.callback);
  return field === undefined ? [] : [call.does.items === "keyed" ? field : `${ELEMENT}.${field}`];
}

/** For `table.set(key, value)` and `table[key] = value`. */
function inWrite(host: Host, { kind, call, accesses, node }: Write): Fields {
  const { ts } = host;
  if (kind === "sets") return fieldsHoldingKey(host, call?.rest ?? []);
  const access = accesses.at(-1);
  if (kind !== "assigns" || !access || !isAssignment(ts, node)) return undefined;
  const key = ts.isElementAccessExpression(access) ? access.argumentExpression : undefined;
  return fieldsHoldingKey(host, [key, alternatives(ts, node.right).at(-1)]);
}

/** `under` is where each item holds the value: `1.` in an entry. */
export function factsOfValues(host: Host, table: ts.Expression, after: Source, under: string): ItemFacts {
  const sources = sourcesOf(host, table, { after, stopsAt: isInCollection });
  const fields = (trustsLiterals: boolean): Fields =>
    summarize<Fields>(sources, {
      ofSource: (source) => (source.path.length === 0 ? inSource(source, trustsLiterals) : []),
      ofEither: common,
      afterStep: (known, { writes = [] }) => common([known, ...writes.map((write) => inWrite(host, write))]),
    })?.map((field) => under + field);
  const uniqueFields = fields(false);
  return { uniqueFields, writtenOutFields: fields(true)?.filter((field) => !uniqueFields?.includes(field)) };
}
