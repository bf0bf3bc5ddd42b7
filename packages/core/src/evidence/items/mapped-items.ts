// What still holds of the items of a list once each has been through a function.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { isFunctionLiteral, isMemberAccess, lastName, returnedExpressions, unwrap } from "../../syntax/nodes.ts";
import { uniquenessOf } from "./distinct-fields.ts";
import type { ItemFacts } from "./list-facts.ts";

const joined = (path: string, step: string): string => (path === "" ? step : `${path}.${step}`);

/** The part of the item that each name of a parameter stands for. The whole item is `""`. */
function pathsByName(ts: TypeScript, name: ts.BindingName, path: string): [string, string][] {
  if (ts.isIdentifier(name)) return [[name.text, path]];
  return [...name.elements].flatMap((element, index) => {
    if (!ts.isBindingElement(element) || element.dotDotDotToken) return [];
    const step = ts.isArrayBindingPattern(name) ? String(index) : lastName(ts, element.propertyName ?? element.name);
    return step === undefined ? [] : pathsByName(ts, element.name, joined(path, step));
  });
}

function pathOf(ts: TypeScript, node: ts.Node, names: ReadonlyMap<string, string>): string | undefined {
  if (!isMemberAccess(ts, node)) return ts.isIdentifier(node) ? names.get(node.text) : undefined;
  const isPosition = ts.isElementAccessExpression(node) && ts.isNumericLiteral(node.argumentExpression);
  const step = isPosition ? node.argumentExpression.text : lastName(ts, node);
  const holder = pathOf(ts, node.expression, names);
  return holder === undefined || step === undefined ? undefined : joined(holder, step);
}

/** `{ ...row, seen: true }` keeps all that is known of the fields which it does not set. */
function keptBySpread(
  ts: TypeScript,
  source: ItemFacts,
  value: ts.Node,
  isItem: (node: ts.Node) => boolean,
): ItemFacts {
  const [first, ...rest] = ts.isObjectLiteralExpression(value) ? value.properties : [];
  if (!first || !ts.isSpreadAssignment(first) || !isItem(first.expression) || rest.some(ts.isSpreadAssignment))
    return {};
  const replaced = rest.map(({ name }) => lastName(ts, name));
  const uniqueFields = source.uniqueFields?.filter((field) => !replaced.includes(field.split(".")[0]));
  return { ...(uniqueFields && { uniqueFields }), ...(source.filters && { filters: source.filters }) };
}

/** The mapper's second parameter, an index or a key, differs for every item. */
export function mappedFacts(ts: TypeScript, source: ItemFacts, mapper: ts.Expression): ItemFacts {
  if (!isFunctionLiteral(ts, mapper)) {
    const isConversion = ["Number", "String"].includes(lastName(ts, mapper) ?? "");
    return isConversion && source.unique === "item" ? { unique: "item" } : {};
  }
  const [result, ...others] = returnedExpressions(ts, mapper);
  if (!result || others.length > 0) return {};
  const [item, index] = mapper.parameters.map(({ name }) => name);
  const names = new Map(item && pathsByName(ts, item, ""));
  const distinct = [...(source.uniqueFields ?? []), ...(source.unique ? [source.unique === "item" ? "" : "0"] : [])];
  const isKey = (node: ts.Node): boolean =>
    node.getText() === index?.getText() || distinct.some((path) => path === pathOf(ts, node, names));
  const kept = keptBySpread(ts, source, unwrap(ts, result), (node) => pathOf(ts, node, names) === "");
  const made = uniquenessOf(ts, result, isKey);
  const uniqueFields = [...(kept.uniqueFields ?? []), ...(made.uniqueFields ?? [])];
  return { ...kept, ...made, ...(uniqueFields.length > 0 && { uniqueFields }) };
}
