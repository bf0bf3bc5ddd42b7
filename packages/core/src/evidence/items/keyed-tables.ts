// The fields in which the values of a table all differ, because it is keyed by them or written out.
import type ts from "typescript";
import { ELEMENT, type Source } from "../../flow/backward/trail.ts";
import { listCallAt } from "../../flow/list-calls.ts";
import { valueOf } from "../../flow/names.ts";
import { sourcesOf, summarize } from "../../flow/sources.ts";
import type { Write } from "../../flow/writes.ts";
import type { Host } from "../../host.ts";
import { alternatives, isAssignment } from "../../syntax/nodes.ts";
import { distinctLiteralFields, fieldPickedBy, holdingKey, soleResultOf } from "./distinct-fields.ts";
import { isInCollection, type ItemFacts } from "./list-facts.ts";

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
