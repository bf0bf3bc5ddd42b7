// What array and object literals, and the built-in functions on containers, put in their results.
import type ts from "typescript";
import { functionBehind } from "../../flow/names.ts";
import type { TypeScript } from "../../host.ts";
import {
  alternatives,
  asMethodCall,
  type FunctionNode,
  lastName,
  returnedExpressions,
  valueOfMember,
} from "../../syntax/nodes.ts";
import {
  either,
  ELEMENT,
  gap,
  KEYS,
  type Made,
  NOTHING,
  type Path,
  PLAIN_OBJECT,
  SOME_NUMBER,
  SOME_TEXT,
  SOMETHING,
  UNKNOWN,
  VALUES,
  whenPresent,
  withDoubtfulGaps,
} from "./made.ts";
import { type Query, type Tracer, withPath } from "./tracer.ts";

const KEEPS_ITEMS = /^(slice|splice|reverse|toReversed|sort|toSorted|toArray|filter)$/;
/** Functions whose result holds the items of their first argument. */
const PASSES_ITEMS_ON =
  /^(Array\.from|Promise\.all|Object\.freeze|structuredClone|(_\.)?(uniq(By|With)?|sortBy|orderBy|cloneDeep))$/;

export function inArrayLiteral(tracer: Tracer, { elements }: ts.ArrayLiteralExpression, query: Query): Made {
  const { ts } = tracer.host;
  const [step, ...rest] = query.path;
  if (step === ELEMENT) {
    return either(
      elements.map((it) =>
        ts.isSpreadElement(it) ? tracer.at(it.expression, query) : tracer.at(it, withPath(query, rest)),
      ),
    );
  }
  const element = elements.some(ts.isSpreadElement) ? undefined : elements[Number(step)];
  return element ? tracer.at(element, withPath(query, rest)) : UNKNOWN;
}

export function inObjectLiteral(tracer: Tracer, { properties }: ts.ObjectLiteralExpression, query: Query): Made {
  const { ts } = tracer.host;
  const [step, ...rest] = query.path;
  const isData = (member: ts.ObjectLiteralElementLike): boolean =>
    !/^(valueOf|toString|__proto__|)$/.test(lastName(ts, member.name) ?? "");
  if (step === undefined) return properties.every(isData) ? PLAIN_OBJECT : SOMETHING;
  const found: Made[] = [];
  for (const property of properties.toReversed()) {
    if (ts.isSpreadAssignment(property)) {
      // It may lack the field, and leave it as the earlier members have it.
      const spread = tracer.at(property.expression, query);
      const mayLack = spread.gaps.length > 0 || spread.presence === "unknown";
      if (step !== VALUES && (!mayLack || property === properties[0])) return either([...found, spread]);
      found.push(withDoubtfulGaps(spread));
      continue;
    }
    const name = ts.isNumericLiteral(property.name) ? property.name.text : lastName(ts, property.name);
    if (name !== undefined && name !== step && step !== VALUES) continue;
    const value = valueOfMember(ts, property);
    const made = value && !ts.isMethodDeclaration(value) ? tracer.at(value, withPath(query, rest)) : UNKNOWN;
    // A spread after it may replace the value, but is not expected to blank it.
    if (name === step) return either([...found.map((it) => ({ ...whenPresent(it), isTruthy: true })), made]);
    found.push(step === VALUES ? made : UNKNOWN);
  }
  if (found.length > 0) return either(found);
  return rest.length > 0 || step === VALUES ? NOTHING : step === ELEMENT || step === KEYS ? UNKNOWN : gap(undefined);
}

/** The `[key, value]` pairs of an object or Map. */
function inEntries(tracer: Tracer, table: ts.Expression, query: Query, keys: (rest: Path) => Made): Made {
  const [, position, ...rest] = query.path;
  if (position === undefined) return SOMETHING;
  return position === "0"
    ? keys(rest)
    : position === "1"
      ? tracer.at(table, withPath(query, [VALUES, ...rest]))
      : UNKNOWN;
}

export function inNewContainer(tracer: Tracer, node: ts.NewExpression, query: Query): Made | undefined {
  const name = lastName(tracer.host.ts, node.expression) ?? "";
  const [source] = node.arguments ?? [];
  const [step, ...rest] = query.path;
  if (name === "Set" && (step === ELEMENT || step === VALUES || step === KEYS)) {
    return source ? tracer.at(source, withPath(query, [ELEMENT, ...rest])) : NOTHING;
  }
  if (name !== "Map" || (step !== KEYS && step !== VALUES)) return undefined;
  return source ? tracer.at(source, withPath(query, [ELEMENT, step === KEYS ? "0" : "1", ...rest])) : NOTHING;
}

export function returnedBy(tracer: Tracer, code: FunctionNode, query: Query, part = tracer.at): Made {
  const { ts } = tracer.host;
  const returned = returnedExpressions(ts, code);
  if (code.asteriskToken || returned.length === 0) return UNKNOWN;
  const made = either(returned.map((value) => part(value, query)));
  // Whether it can also end without a value is not worked out.
  const last = code.body && ts.isBlock(code.body) ? code.body.statements.at(-1) : undefined;
  return query.path.length === 0 && last && !ts.isReturnStatement(last) ? either([made, UNKNOWN]) : made;
}

/** `concat` and `flatMap` take an item as it is, and a list by its items. */
const flattened =
  (tracer: Tracer) =>
  (value: ts.Expression, query: Query): Made => {
    const { ts } = tracer.host;
    return either(
      alternatives(ts, value).map((one) =>
        tracer.at(one, ts.isObjectLiteralExpression(one) ? withPath(query, query.path.slice(1)) : query),
      ),
    );
  };

function mappedBy(tracer: Tracer, mapper: ts.Expression, query: Query, flattens: boolean): Made {
  const code = functionBehind(tracer.host, mapper);
  if (code)
    return flattens
      ? returnedBy(tracer, code, query, flattened(tracer))
      : returnedBy(tracer, code, withPath(query, query.path.slice(1)));
  const name = query.path.length === 1 ? mapper.getText() : "";
  return name === "String" ? SOME_TEXT : name === "Number" || name === "parseFloat" ? SOME_NUMBER : UNKNOWN;
}

/** Or text, where text has the same method. */
export function givesList(ts: TypeScript, call: ts.CallExpression): boolean {
  return !ts.isOptionalChain(call) && /^(slice|concat|split)$/.test(asMethodCall(ts, call)?.method ?? "");
}

/** The items of the list that a call gives. Nothing, if it is no built-in that is known to give one. */
export function itemsFromCall(tracer: Tracer, call: ts.CallExpression, query: Query): Made | undefined {
  const { ts } = tracer.host;
  const [first, second] = call.arguments;
  const [, ...rest] = query.path;
  const member = asMethodCall(ts, call);
  const isStatic = member ? ts.isIdentifier(member.receiver) : ts.isIdentifier(call.expression);
  const name = isStatic ? call.expression.getText() : "";
  const textAt = (path: Path): Made => (path.length === 0 ? SOME_TEXT : UNKNOWN);
  if (name === "Object.keys") return textAt(rest);
  if (name === "Object.values" && first) return tracer.at(first, withPath(query, [VALUES, ...rest]));
  if (name === "Object.entries" && first) return inEntries(tracer, first, query, textAt);
  if (name === "Array.from" && second) return mappedBy(tracer, second, query, false);
  if (PASSES_ITEMS_ON.test(name) && first) return tracer.at(first, query);
  if (!member) return undefined;
  const { receiver, method } = member;
  const inTable = (step: string, path: Path): Made => tracer.at(receiver, withPath(query, [step, ...path]));
  if (method === "filter" && first) return filtered(tracer.at(receiver, query), first, rest);
  if (KEEPS_ITEMS.test(method)) return tracer.at(receiver, query);
  if ((method === "map" || method === "flatMap") && first && !second)
    return mappedBy(tracer, first, query, method === "flatMap");
  if (method === "concat")
    return either([tracer.at(receiver, query), ...call.arguments.map((it) => flattened(tracer)(it, query))]);
  if (method === "split") return textAt(rest);
  if (first) return undefined;
  if (method === "keys" || method === "values") return inTable(method === "keys" ? KEYS : VALUES, rest);
  return method === "entries" ? inEntries(tracer, receiver, query, (path) => inTable(KEYS, path)) : undefined;
}

/** Even a filter on another field may take out just the items that lack this one. */
function filtered(made: Made, predicate: ts.Expression, path: Path): Made {
  return predicate.getText() === "Boolean" && path.length > 0 ? made : withDoubtfulGaps(made);
}
