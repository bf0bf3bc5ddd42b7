// Finds a sorted list that becomes a plain object with integer keys, which has an order of its own.
import type ts from "typescript";
import { fixedVariable } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { referencesTo } from "../../syntax/bindings.ts";
import {
  asMethodCall,
  type FunctionLiteral,
  isFunctionLiteral,
  isWritten,
  methodCalledOn,
  returnedExpressions,
  unwrap,
  walk,
  withWrappers,
} from "../../syntax/nodes.ts";
import { isNumeric, typeAt } from "../../syntax/types.ts";

export interface IntegerKeyed {
  readonly maker: "Object.fromEntries" | "reduce";
  /** The field of a sorted item that becomes its key. */
  readonly field: string;
}

/** The field that `key` reads of a callback's parameter: `row.id`, `entry[0]`, or a name in its pattern. */
function fieldRead(ts: TypeScript, item: ts.ParameterDeclaration | undefined, key: ts.Expression): string | undefined {
  if (!item) return undefined;
  const { name } = item;
  const text = unwrap(ts, key).getText();
  if (ts.isIdentifier(name))
    return text.startsWith(name.text) ? /^[.[](\w+)\]?$/.exec(text.slice(name.text.length))?.[1] : undefined;
  const position = name.elements.findIndex((element) => element.getText() === text);
  return position < 0 ? undefined : ts.isArrayBindingPattern(name) ? String(position) : text;
}

/** The key in `{ ...all, [key]: value }` or `all[key] = value`, if the callback writes just one. */
function keyWritten(ts: TypeScript, reducer: FunctionLiteral): ts.Expression | undefined {
  const keys: ts.Expression[] = [];
  const all = reducer.parameters[0]?.name.getText();
  walk(ts, reducer.body, (node) => {
    if (ts.isComputedPropertyName(node)) keys.push(node.expression);
    if (ts.isElementAccessExpression(node) && node.expression.getText() === all && isWritten(ts, node))
      keys.push(node.argumentExpression);
  });
  return keys.length === 1 ? keys[0] : undefined;
}

function fromEntries(ts: TypeScript, entries: ts.Node): ts.Node | undefined {
  const { parent } = withWrappers(ts, entries);
  return ts.isCallExpression(parent) && parent.expression.getText() === "Object.fromEntries" ? parent : undefined;
}

/** Nothing, if a step on the way picks items by their place, as `slice` does. */
function objectMadeOf(host: Host, sorted: ts.Node): IntegerKeyed | undefined {
  const { ts } = host;
  const direct = fromEntries(ts, sorted);
  if (direct) return { maker: "Object.fromEntries", field: "0" };
  const { parent } = withWrappers(ts, sorted);
  const [onlyUse, otherUse] = ts.isVariableDeclaration(parent) ? referencesTo(host, parent) : [];
  if (onlyUse && !otherUse && onlyUse.pos > sorted.end) return objectMadeOf(host, onlyUse);

  const next = methodCalledOn(ts, sorted);
  const [callback, initial] = next?.arguments ?? [];
  if (!next || !callback || !isFunctionLiteral(ts, callback)) return undefined;
  if (
    next.method === "reduce" &&
    callback.parameters.length === 2 &&
    initial &&
    unwrap(ts, initial).getText() === "{}"
  ) {
    const key = keyWritten(ts, callback);
    const field = key && fieldRead(ts, callback.parameters[1], key);
    return field === undefined ? undefined : { maker: "reduce", field };
  }
  if (callback.parameters.length !== 1) return undefined;
  if (next.method === "filter") return objectMadeOf(host, next.call);
  const call = next.method === "map" ? fromEntries(ts, next.call) : undefined;
  const [entry, other] = returnedExpressions(ts, callback).map((it) => unwrap(ts, it));
  const key = entry && !other && ts.isArrayLiteralExpression(entry) ? entry.elements[0] : undefined;
  const field = key && fieldRead(ts, callback.parameters[0], key);
  return call && field !== undefined ? { maker: "Object.fromEntries", field } : undefined;
}

/** The keys in `Object.entries(table)` are text, but the table's type may say that they are numbers. */
function listsNumberedTable(host: Host, list: ts.Expression): boolean {
  const call = asMethodCall(host.ts, unwrap(host.ts, fixedVariable(host, list)?.initializer ?? list));
  const [table] = call?.method === "entries" && call.receiver.getText() === "Object" ? call.arguments : [];
  const type = table && typeAt(host.checker, table);
  return type?.getNumberIndexType() !== undefined && !type.getStringIndexType();
}

export function integerKeyedFrom(host: Host, sort: ts.Node, list: ts.Expression): IntegerKeyed | undefined {
  const object = objectMadeOf(host, sort);
  if (!object) return undefined;
  const { checker } = host;
  const field = typeAt(checker, list).getNumberIndexType()?.getProperty(object.field);
  const isNumber = field && isNumeric(host, checker.getTypeOfSymbolAtLocation(field, list));
  return isNumber || (object.field === "0" && listsNumberedTable(host, list)) ? object : undefined;
}
