// Follows a part of a literal, and the result of a call: into a visible function, or through a list function.
import type ts from "typescript";
import type { Host } from "../../host.ts";
import {
  alternatives,
  type FunctionNode,
  type Invocation,
  lastName,
  returnedExpressions,
  valueOfMember,
} from "../../syntax/nodes.ts";
import { presentMembers, typeAt } from "../../syntax/types.ts";
import { calleeInSight, memoizedBy } from "../callers.ts";
import { functionBehind } from "../definitions.ts";
import { isConfirmed, type ListCall, listCallAt } from "../list-calls.ts";
import { ELEMENT, follow, found, KEYS, past, type Path, type Source, type Trail, VALUES } from "./trail.ts";

/** The part `rest` of each of these elements or arguments, where a spread stands for its items. */
export function fromElements(elements: readonly ts.Expression[], trail: Trail, rest: Trail["path"]): Source[] {
  return elements.flatMap((it) =>
    trail.host.ts.isSpreadElement(it) ? follow(it.expression, trail, [ELEMENT, ...rest]) : follow(it, trail, rest),
  );
}

export function fromArrayLiteral(literal: ts.ArrayLiteralExpression, trail: Trail): Source[] {
  const { elements } = literal;
  const [step, ...rest] = trail.path;
  if (step === ELEMENT || step === VALUES) return fromElements(elements, trail, rest);
  const element = elements.some(trail.host.ts.isSpreadElement) ? undefined : elements[Number(step)];
  return element ? follow(element, trail, rest) : found("unknown", literal, trail);
}

function requiresField(host: Host, value: ts.Expression, field: string): boolean {
  const members = presentMembers(host, typeAt(host.checker, value));
  const fields = members.map((type) => type.getProperty(field));
  return members.length > 0 && fields.every((it) => it && !(it.flags & host.ts.SymbolFlags.Optional));
}

function fromMemberValue(member: ts.ObjectLiteralElementLike, trail: Trail): Source[] {
  const { ts } = trail.host;
  if (ts.isSpreadAssignment(member)) return follow(member.expression, past(member, "uncertain", trail));
  const [step, ...rest] = trail.path;
  const key = ts.isComputedPropertyName(member.name) ? member.name.expression : undefined;
  if (step === KEYS) return key ? follow(key, trail, rest) : found("value", member.name, { ...trail, path: rest });
  const value = valueOfMember(ts, member);
  return value && !ts.isMethodDeclaration(value) ? follow(value, trail, rest) : found("unknown", member, trail);
}

export function fromObjectLiteral(literal: ts.ObjectLiteralExpression, trail: Trail): Source[] {
  const { host, path } = trail;
  const { ts } = host;
  const [field = ELEMENT] = path;
  if (field === ELEMENT) return found("unknown", literal, trail);
  if (field === VALUES || field === KEYS) return literal.properties.flatMap((it) => fromMemberValue(it, trail));

  // The members that may set the field, found from the last to the first.
  const later: Source[] = [];
  for (const member of literal.properties.toReversed()) {
    if (ts.isSpreadAssignment(member)) {
      const spread = follow(member.expression, trail);
      const hasField = spread.every(({ kind }) => kind === "value") && spread.length > 0;
      if (hasField || member === literal.properties[0] || requiresField(host, member.expression, field))
        return [...after(later, "uncertain", literal, trail), ...spread];
      later.push(...spread);
      continue;
    }
    const name = ts.isNumericLiteral(member.name) ? member.name.text : lastName(ts, member.name);
    // A spread after it may replace the value, but is not expected to blank it.
    if (name === field) return [...after(later, "truthy", literal, trail), ...fromMemberValue(member, trail)];
    if (name === undefined) later.push(...found("unknown", member, trail));
  }
  if (later.length > 0) return after(later, "uncertain", literal, trail);
  return path.length > 1 ? [] : found("absent", literal, trail);
}

/** Puts a step into the routes of sources that were found from here before its effect was known. */
function after(sources: readonly Source[], effect: "uncertain" | "truthy", node: ts.Node, trail: Trail): Source[] {
  const { route } = past(node, effect, trail);
  return sources.map((source) => ({ ...source, route: [...route, ...source.route.slice(trail.route.length)] }));
}

function fromReturns(code: FunctionNode, trail: Trail, from = follow): Source[] {
  const { ts } = trail.host;
  const returned = code.asteriskToken ? [] : returnedExpressions(ts, code);
  // Whether it can also end without a value is not worked out.
  const last = code.body && ts.isBlock(code.body) ? code.body.statements.at(-1) : undefined;
  const mayFallOff = returned.length === 0 || (trail.path.length === 0 && last && !ts.isReturnStatement(last));
  return [...returned.flatMap((value) => from(value, trail)), ...(mayFallOff ? found("unknown", code, trail) : [])];
}

/** `concat` and `flatMap` take an item as it is, and a list by its items. */
function fromFlattened(value: ts.Expression, trail: Trail): Source[] {
  const { ts } = trail.host;
  return alternatives(ts, value).flatMap((one) =>
    follow(one, trail, trail.path.slice(ts.isObjectLiteralExpression(one) ? 1 : 0)),
  );
}

/** A callback that is not in sight, such as `Number`, is itself the source of what it returns. */
function fromCallback({ node, callback, does }: ListCall, trail: Trail, rest: Path): Source[] {
  const code = callback && functionBehind(trail.host, callback);
  if (!code)
    return does.flattens ? found("unknown", node, trail) : found("unknown", callback ?? node, { ...trail, path: rest });
  return does.flattens ? fromReturns(code, trail, fromFlattened) : fromReturns(code, { ...trail, path: rest });
}

/** The running result of a `reduce`, and so its last one too. */
export function fromTotal(call: ListCall, trail: Trail): Source[] {
  const [, initial] = call.rest;
  if (!initial) return found("unknown", call.node, trail);
  return [...follow(initial, past(call.node, "uncertain", trail)), ...fromCallback(call, trail, trail.path)];
}

function fromKeys({ knownBy, list }: ListCall, trail: Trail, rest: Path): Source[] {
  return knownBy === "method" ? follow(list, trail, [KEYS, ...rest]) : found("key", list, { ...trail, path: rest });
}

function fromKept(call: ListCall, trail: Trail, rest: Path): Source[] {
  const { node, list, does, callback } = call;
  const added = does.addsFrom === undefined || does.mutates ? [] : call.rest.slice(does.addsFrom);
  if (does.flattens && does.addsFrom === undefined) return found("unknown", node, trail);
  // Even a test of another field may take out just the items that lack this one.
  const isTested = does.drops === "test" && !(lastName(trail.host.ts, callback) === "Boolean" && rest.length > 0);
  return [
    ...follow(list, isTested ? past(node, "uncertain", trail) : trail),
    ...(does.flattens ? added.flatMap((it) => fromFlattened(it, trail)) : fromElements(added, trail, rest)),
  ];
}

/** The part `rest` of the items of the list that a call gives. */
function fromItems(call: ListCall, trail: Trail, rest: Path): Source[] {
  const { node, list, does } = call;
  const [position, ...inner] = rest;
  switch (does.items) {
    case "kept":
      return fromKept(call, { ...trail, path: [ELEMENT, ...rest] }, rest);
    case "mapped": {
      // Other things than arrays have a `map`, and jQuery's drops the missing results.
      const mayDrop = rest.length === 0 && !isConfirmed(trail.host, call);
      return fromCallback(call, mayDrop ? past(node, "uncertain", trail) : trail, rest);
    }
    case "keys":
      return fromKeys(call, trail, rest);
    case "values":
      return follow(list, trail, [VALUES, ...rest]);
    case "entries":
      if (position === "0") return fromKeys(call, trail, inner);
      if (position === "1") return follow(list, trail, [VALUES, ...inner]);
      return found(position === undefined ? "value" : "unknown", node, trail);
    default:
      return found(position === undefined ? "value" : "unknown", node, trail);
  }
}

function fromTable(call: ListCall, trail: Trail): Source[] {
  const { node, list, does } = call;
  const [step, ...rest] = trail.path;
  if (step !== KEYS && step !== VALUES) return found("unknown", node, trail);
  if (does.items === "entries") return follow(list, trail, [ELEMENT, step === KEYS ? "0" : "1", ...rest]);
  if (step === KEYS) return fromCallback(call, trail, rest);
  if (does.items === "keyed") return follow(list, trail, [ELEMENT, ...rest]);
  // The key that picks a group may be what tells the items that lack a field from the others.
  const isInGroup = does.items === "grouped" && rest[0] === ELEMENT;
  return isInGroup ? follow(list, past(node, "uncertain", trail), rest) : found("unknown", node, trail);
}

function fromListCall(call: ListCall, trail: Trail): Source[] {
  const { node, list, does } = call;
  const { path } = trail;
  const [step, ...rest] = path;
  if (does.gives === "same") return does.items === "kept" ? follow(list, trail) : found("unknown", node, trail);
  if (does.callback?.[0] === "total") return fromTotal(call, trail);
  if (does.gives === "item") {
    const item = [does.items === "values" ? VALUES : ELEMENT, ...path];
    return [...follow(list, past(node, "uncertain", trail), item), ...found("unknown", node, trail)];
  }
  if (step === undefined) return found("value", node, trail);
  if (does.gives === "table") return fromTable(call, trail);
  const asksForItems = step === ELEMENT || (call.name === "Set" && (step === VALUES || step === KEYS));
  if (does.gives === "copy" && asksForItems) return fromItems(call, trail, rest);
  return does.isDeep ? follow(list, trail) : found("unknown", node, trail);
}

export function fromCall(node: Invocation, trail: Trail): Source[] {
  const { host, within, path } = trail;
  const { ts } = host;
  const call = listCallAt(ts, node);
  if (call && (call.knownBy === "global" || call.knownBy === "import")) return fromListCall(call, trail);
  if (ts.isNewExpression(node)) {
    const isEmpty = /^(Set|Map)$/.test(lastName(ts, node.expression) ?? "") && !node.arguments?.length;
    if (path.length === 0) return found("value", node, trail);
    return isEmpty && [ELEMENT, KEYS, VALUES].includes(path[0] ?? "") ? [] : found("unknown", node, trail);
  }
  const callee = calleeInSight(host, node);
  if (callee) return fromReturns(callee, { ...trail, within: { callee, call: node, outer: within } });
  const memoized = memoizedBy(host, node);
  if (memoized) return fromReturns(memoized, trail);
  return call ? fromListCall(call, trail) : found("unknown", node, trail);
}
