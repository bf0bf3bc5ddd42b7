// The ways in which a callback keeps the items of a list, or a field of them, distinct.
import type ts from "typescript";
import { fieldsRead } from "../../flow/access-paths.ts";
import { listCallAt } from "../../flow/list-calls.ts";
import type { Host, TypeScript } from "../../host.ts";
import { asBinary, EQUAL } from "../../syntax/expressions.ts";
import { type FunctionNode, lastName, soleResultOf, valueOfMember } from "../../syntax/nodes.ts";

/** In what no two items of a list agree. */
export interface Distinct {
  /** From a Set, a Map or `Object.keys`: no two items are equal (`item`), or no two have the same `[0]` (`entry`). */
  readonly unique?: "item" | "entry" | undefined;
  /** Paths of fields or tuple positions, such as those that hold the index, or a distinct key, of a `.map`. */
  readonly uniqueFields?: readonly string[] | undefined;
}

/** No two items agree in the part that these fields lead to. */
export function distinctIn(fields: readonly string[] | undefined): Distinct {
  if (!fields) return {};
  return fields.length === 0 ? { unique: "item" } : { uniqueFields: [fields.join(".")] };
}

/** For a callback that tests whether a part of this parameter equals something: that part, and the other side. */
function equatedWith(
  host: Host,
  callback: ts.Expression | undefined,
  parameter: number,
): { fields: string[]; other: ts.Node } | undefined {
  const [code, result] = soleResultOf(host.ts, callback);
  const test = result && asBinary(host.ts, result, EQUAL);
  if (!test) return undefined;
  const [left, right] = [test.left, test.right].map((side) => fieldsRead(host, side, code?.parameters[parameter]));
  return left ? { fields: left, other: test.right } : right && { fields: right, other: test.left };
}

/** What `(row, index, all) => all.indexOf(row) === index` leaves distinct, or the same with `findIndex`. */
export function byFirstPlace(host: Host, predicate: ts.Expression): Distinct | undefined {
  const { ts } = host;
  const other = equatedWith(host, predicate, 1)?.other;
  const search = other && listCallAt(ts, other);
  if (search?.name === "indexOf") return { unique: "item" };
  return search?.name === "findIndex" ? distinctIn(equatedWith(host, search.callback, 0)?.fields) : undefined;
}

/** The members of an array or object literal, by their position or name. */
function membersOf(ts: TypeScript, literal: ts.Node): [string | undefined, ts.Node | undefined][] {
  if (ts.isObjectLiteralExpression(literal))
    return literal.properties.map((member) => [lastName(ts, member.name), valueOfMember(ts, member)]);
  const isPlain = ts.isArrayLiteralExpression(literal) && !literal.elements.some(ts.isSpreadElement);
  return isPlain ? literal.elements.map((value, index) => [String(index), value]) : [];
}

/** What is distinct once `code` has turned each item and its index into `result`. */
export function distinctAfter(host: Host, given: Distinct, code: FunctionNode, result: ts.Expression): Distinct {
  const { ts } = host;
  const [item, index] = code.parameters;
  const keys = [...(given.uniqueFields ?? []), ...(given.unique ? [given.unique === "item" ? "" : "0"] : [])];
  const isKey = (node: ts.Node): boolean =>
    fieldsRead(host, node, index)?.length === 0 || keys.some((key) => key === fieldsRead(host, node, item)?.join("."));
  const isTemplate = ts.isTemplateExpression(result) && result.templateSpans.some((span) => isKey(span.expression));
  if (isKey(result) || isTemplate) return { unique: "item" };
  const members = membersOf(ts, result);
  const made = members.flatMap(([name, held]) => (held && isKey(held) ? (name ?? []) : []));
  if (made[0] === "0" && ts.isArrayLiteralExpression(result)) return { unique: "entry" };
  const copied = copiesItem(host, code, result) ? (given.uniqueFields ?? []) : [];
  const kept = copied.filter((field) => !members.some(([name]) => name === field.split(".")[0]));
  return { uniqueFields: [...kept, ...made] };
}

/** `(row) => ({ ...row, seen: true })` keeps all that is known of the fields which it does not set. */
export function copiesItem(host: Host, { parameters: [item] }: FunctionNode, result: ts.Expression): boolean {
  const { ts } = host;
  const [first, ...rest] = ts.isObjectLiteralExpression(result) ? result.properties : [];
  const isCopy = !!first && ts.isSpreadAssignment(first) && fieldsRead(host, first.expression, item)?.length === 0;
  return isCopy && !rest.some(ts.isSpreadAssignment);
}
