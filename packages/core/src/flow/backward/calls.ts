// Follows the result of a call: into a visible function, or through a list function as its table says.
import type ts from "typescript";
import { alternatives, type FunctionNode, type Invocation, lastName, returnedExpressions } from "../../syntax/nodes.ts";
import { calleeInSight, memoizedBy } from "../callers.ts";
import { isConfirmed, type ListCall, listCallAt } from "../list-calls.ts";
import { functionBehind } from "../names.ts";
import { fromElements } from "./literals.ts";
import { ELEMENT, follow, found, KEYS, past, type Path, type Source, type Trail, VALUES } from "./trail.ts";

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
  const callee = node.arguments.some(ts.isSpreadElement) ? undefined : calleeInSight(host, node);
  if (callee) return fromReturns(callee, { ...trail, within: { callee, call: node, outer: within } });
  const memoized = memoizedBy(host, node);
  if (memoized) return fromReturns(memoized, trail);
  return call ? fromListCall(call, trail) : found("unknown", node, trail);
}
