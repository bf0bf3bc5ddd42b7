// The ways in which code keeps a field distinct between items.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { EQUALITY } from "../../ir/operators.ts";
import { valueOfMember } from "../../sites/libraries/handed-over.ts";
import { fixedVariable, referencesTo } from "../../syntax/bindings.ts";
import { guardsBefore } from "../../syntax/conditions-before.ts";
import {
  alternatives,
  asMethodCall,
  isAssignment,
  isFunctionLiteral,
  lastName,
  type MethodCall,
  methodCalledOn,
  returnedExpressions,
  unwrap,
} from "../../syntax/nodes.ts";
import type { ItemFacts } from "./list-facts.ts";

/** `(item, index, all) => all.indexOf(item) === index` */
export function isFirstOccurrenceTest(ts: TypeScript, predicate: ts.Expression): boolean {
  if (!isFunctionLiteral(ts, predicate)) return false;
  const [test, ...others] = returnedExpressions(ts, predicate);
  const index = lastName(ts, predicate.parameters[1]?.name);
  if (!test || others.length > 0 || index === undefined || !ts.isBinaryExpression(test)) return false;
  const { EqualsEqualsEqualsToken, EqualsEqualsToken } = ts.SyntaxKind;
  const sides = [test.left, test.right];
  return (
    [EqualsEqualsEqualsToken, EqualsEqualsToken].includes(test.operatorToken.kind) &&
    sides.some((side) => asMethodCall(ts, side)?.method === "indexOf") &&
    sides.some((side) => lastName(ts, side) === index)
  );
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
export function distinctLiteralFields(ts: TypeScript, { elements }: ts.ArrayLiteralExpression): ItemFacts {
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
function fieldPickedBy(ts: TypeScript, picker: ts.Expression): string | undefined {
  if (ts.isStringLiteralLike(picker)) return picker.text;
  const [value] = isFunctionLiteral(ts, picker) ? returnedExpressions(ts, picker) : [];
  return value && ts.isPropertyAccessExpression(value) && ts.isIdentifier(value.expression)
    ? value.name.text
    : undefined;
}

/** `uniqBy(rows, "name")` */
export function deduplicatedField(ts: TypeScript, call: ts.CallExpression): string | undefined {
  const picker = /^(uniq|unique|distinct)By$/.test(lastName(ts, call.expression) ?? "")
    ? call.arguments.at(-1)
    : undefined;
  return picker && fieldPickedBy(ts, picker);
}

/** `if (!rows.some((row) => row.name === name)) rows.push({ name })`, or the same with `includes`. */
export function addedIfAbsent(ts: TypeScript, { receiver }: MethodCall): ItemFacts {
  for (const { test, holds } of guardsBefore(ts, receiver)) {
    const search = holds ? undefined : asMethodCall(ts, test);
    const [wanted] = search?.receiver.getText() === receiver.getText() ? search.arguments : [];
    if (wanted && search?.method === "includes") return { unique: "item" };
    const [match] = wanted && isFunctionLiteral(ts, wanted) ? returnedExpressions(ts, wanted) : [];
    const isMatch = match && ts.isBinaryExpression(match) && EQUALITY.has(match.operatorToken.getText());
    if (isMatch && ts.isPropertyAccessExpression(match.left)) return { uniqueFields: [match.left.name.text] };
  }
  return {};
}

/** The values of a table that is only ever filled as `byName[name] = { name }` or `byName.set(row.name, row)`. */
export function keyedByField(host: Host, table: ts.Expression): ItemFacts {
  const { ts } = host;
  const variable = fixedVariable(host, table);
  if (
    !variable ||
    !/^(\{\}|new Map(<.*>)?\(\)|Object\.create\(null\))$/s.test(unwrap(ts, variable.initializer).getText())
  )
    return {};
  const entries = referencesTo(host, variable).flatMap((use): (readonly ts.Expression[])[] => {
    const called = methodCalledOn(ts, use);
    const { parent } = use;
    if (called) return called.method === "set" ? [called.arguments] : [];
    const isEntry =
      ts.isElementAccessExpression(parent) && isAssignment(ts, parent.parent) && parent.parent.left === parent;
    return isEntry ? [[parent.argumentExpression, alternatives(ts, parent.parent.right).at(-1) ?? parent]] : [];
  });
  const [first, ...others] = entries.map(([key, value]) => {
    if (!key || !value) return [];
    if (ts.isPropertyAccessExpression(key) && key.expression.getText() === value.getText()) return [key.name.text];
    return uniquenessOf(ts, value, (node) => node.getText() === key.getText()).uniqueFields ?? [];
  });
  const uniqueFields = first?.filter((field) => others.every((fields) => fields.includes(field))) ?? [];
  return uniqueFields.length > 0 ? { uniqueFields } : {};
}
