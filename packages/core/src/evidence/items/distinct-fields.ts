// The ways in which code keeps a field distinct between items.
import type ts from "typescript";
import { fixedVariable } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { EQUALITY } from "../../ir/operators.ts";
import { guardsBefore } from "../../syntax/conditions-before.ts";
import {
  asMethodCall,
  isFunctionLiteral,
  lastName,
  type MethodCall,
  returnedExpressions,
  unwrap,
  valueOfMember,
} from "../../syntax/nodes.ts";
import { occurrences } from "../../syntax/occurrences.ts";
import type { ItemFacts } from "./list-facts.ts";

function fieldOfParameter(ts: TypeScript, code: ts.SignatureDeclaration, value: ts.Node): string | undefined {
  const isField =
    ts.isPropertyAccessExpression(value) && value.expression.getText() === code.parameters[0]?.name.getText();
  return isField ? value.name.text : undefined;
}

/** The `row.name` of `(other) => other.name === row.name`. */
function fieldMatchedBy(ts: TypeScript, test: ts.Expression | undefined): ItemFacts {
  if (!test || !isFunctionLiteral(ts, test)) return {};
  const [match] = returnedExpressions(ts, test);
  const isMatch = match && ts.isBinaryExpression(match) && EQUALITY.has(match.operatorToken.getText());
  const field = isMatch && (fieldOfParameter(ts, test, match.left) ?? fieldOfParameter(ts, test, match.right));
  return field ? { uniqueFields: [field] } : {};
}

/** `(row, index, all) => all.indexOf(row) === index`, or the same with `findIndex`. */
export function byFirstPlace(ts: TypeScript, predicate: ts.Expression): ItemFacts | undefined {
  if (!isFunctionLiteral(ts, predicate)) return undefined;
  const [test, ...others] = returnedExpressions(ts, predicate);
  const index = lastName(ts, predicate.parameters[1]?.name);
  if (!test || others.length > 0 || index === undefined || !ts.isBinaryExpression(test)) return undefined;
  const sides = EQUALITY.has(test.operatorToken.getText()) ? [test.left, test.right] : [];
  const search = sides.map((side) => asMethodCall(ts, side)).find(Boolean);
  if (!search || !sides.some((side) => lastName(ts, side) === index)) return undefined;
  if (search.method === "indexOf") return { unique: "item" };
  return search.method === "findIndex" ? fieldMatchedBy(ts, search.arguments[0]) : undefined;
}

/** `(row) => !seen.has(row.name) && seen.add(row.name)` */
export function bySeenSet(ts: TypeScript, predicate: ts.Expression): ItemFacts | undefined {
  if (!isFunctionLiteral(ts, predicate)) return undefined;
  const [asked, added] = ["has", "add"].map((method) => {
    const [use] = occurrences(ts, predicate, method);
    return use && asMethodCall(ts, use.parent.parent);
  });
  const [key] = asked?.arguments ?? [];
  if (!key || asked?.receiver.getText() !== added?.receiver.getText()) return undefined;
  if (key.getText() === predicate.parameters[0]?.name.getText()) return { unique: "item" };
  const field = fieldOfParameter(ts, predicate, key);
  return field === undefined ? undefined : { uniqueFields: [field] };
}

/** What stays distinct when each distinct key is turned into this value: the value, or some of its fields. */
export function uniquenessOf(ts: TypeScript, value: ts.Expression, isKey: (node: ts.Node) => boolean): ItemFacts {
  const node = unwrap(ts, value);
  const isTemplate = ts.isTemplateExpression(node) && node.templateSpans.some((span) => isKey(span.expression));
  if (isKey(node) || isTemplate) return { unique: "item" };
  if (ts.isArrayLiteralExpression(node)) {
    const position = node.elements.some(ts.isSpreadElement) ? -1 : node.elements.findIndex(isKey);
    if (position < 0) return {};
    return position === 0 ? { unique: "entry" } : { uniqueFields: [String(position)] };
  }
  if (!ts.isObjectLiteralExpression(node)) return {};
  const uniqueFields = node.properties.flatMap((member) => {
    const held = valueOfMember(ts, member);
    return held && isKey(held) ? (lastName(ts, member.name) ?? []) : [];
  });
  return uniqueFields.length > 0 ? { uniqueFields } : {};
}

function fieldsOf(ts: TypeScript, item: ts.Expression): Map<string | undefined, ts.Node | undefined> {
  const literal = unwrap(ts, item);
  if (ts.isArrayLiteralExpression(literal))
    return new Map(literal.elements.map((value, index) => [String(index), value]));
  const members =
    ts.isObjectLiteralExpression(literal) && !literal.properties.some(ts.isSpreadAssignment) ? literal.properties : [];
  return new Map(members.map((member) => [lastName(ts, member.name), valueOfMember(ts, member)]));
}

/** The fields in which every item of a written-out list has a different literal. */
export function distinctLiteralFields(ts: TypeScript, elements: readonly ts.Expression[]): ItemFacts {
  const items = elements.map((element) => fieldsOf(ts, element));
  const uniqueFields = [...(items[0]?.keys() ?? [])].filter((field): field is string => {
    const values = items
      .map((item) => item.get(field))
      .flatMap((it) => (it && ts.isLiteralExpression(it) ? [it.text] : []));
    return field !== undefined && new Set(values).size === items.length;
  });
  return items.length > 1 && uniqueFields.length > 0 ? { uniqueFields } : {};
}

/** The field that `"name"` or `(item) => item.name` picks. */
export function fieldPickedBy(ts: TypeScript, picker: ts.Expression): string | undefined {
  if (ts.isStringLiteralLike(picker)) return picker.text;
  if (!isFunctionLiteral(ts, picker)) return undefined;
  const [value, other] = returnedExpressions(ts, picker);
  return value && !other ? fieldOfParameter(ts, picker, value) : undefined;
}

/** `uniqBy(rows, "name")` */
export function deduplicatedField(ts: TypeScript, call: ts.CallExpression): string | undefined {
  const picker = /^(uniq|unique|distinct)By$/.test(lastName(ts, call.expression) ?? "")
    ? call.arguments.at(-1)
    : undefined;
  return picker && fieldPickedBy(ts, picker);
}

/** `if (!rows.some((row) => row.name === name)) rows.push({ name })`, or the same with `find`, `includes` or a Set. */
export function addedIfAbsent(host: Host, { receiver, arguments: [added] }: MethodCall): ItemFacts {
  const { ts } = host;
  for (const { test, holds } of guardsBefore(ts, receiver)) {
    const search = holds ? undefined : asMethodCall(ts, fixedVariable(host, test)?.initializer ?? test);
    const [wanted] = search?.arguments ?? [];
    if (!search || !wanted || !added) continue;
    if (search.method === "has" && isAddedToSet(ts, search)) return holdingKey(ts, wanted, added);
    if (search.receiver.getText() !== receiver.getText()) continue;
    if (search.method === "includes") return { unique: "item" };
    const matched = fieldMatchedBy(ts, wanted);
    if (matched.uniqueFields) return matched;
  }
  return {};
}

function isAddedToSet(ts: TypeScript, { receiver, arguments: [key] }: MethodCall): boolean {
  const scope = ts.findAncestor(receiver, ts.isBlock);
  return scope?.getText().includes(`${receiver.getText()}.add(${key?.getText() ?? ""})`) ?? false;
}

/** What differs between values if their keys do: `row.name` for `row`, or `name` for `{ name }`. */
export function holdingKey(ts: TypeScript, key: ts.Expression, value: ts.Expression): ItemFacts {
  const isOwnField = ts.isPropertyAccessExpression(key) && key.expression.getText() === value.getText();
  if (isOwnField) return { uniqueFields: [key.name.text] };
  return uniquenessOf(ts, value, (node) => node.getText() === key.getText());
}
