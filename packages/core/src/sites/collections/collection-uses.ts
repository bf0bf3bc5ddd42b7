// Where the file that makes a collection goes on to use it, and what each use does to the keys.
import type ts from "typescript";
import { argumentFor } from "../../flow/callers.ts";
import { type CollectionEffect, effectOnCollection } from "../../flow/collection-methods.ts";
import { bodyOf, callChainsTo, holdsAt } from "../../flow/control.ts";
import { type DirectUse, directUsesOf, methodOf } from "../../flow/direct-uses.ts";
import { mentionsOfObject } from "../../flow/mentions.ts";
import { isReassigned, variableOf } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { type Invocation, isWritten } from "../../syntax/nodes.ts";
import { informative, isAssignable, typeArguments, typeAt } from "../../syntax/types.ts";

export interface CollectionUse {
  /** The expression that stands for the collection. */
  readonly node: ts.Node;
  /** `reset`: emptied or replaced. `escape`: anything may happen to it. */
  readonly effect: CollectionEffect | "escape";
  readonly method?: string;
  readonly call?: ts.Node;
  /** The first argument of the call. */
  readonly key?: ts.Expression | undefined;
}

/** An alias is not followed, since it may stand for another collection at times: it counts as an escape. */
function classify(ts: TypeScript, node: ts.Node): CollectionUse {
  if (isWritten(ts, node)) return { node, effect: "reset" };
  const uses = directUsesOf(ts, node);
  const [method] = uses.map(methodOf);
  const call = uses[0]?.node;
  if (method !== undefined && call && ts.isCallExpression(call))
    return { node, effect: effectOnCollection(method) ?? "escape", method, call, key: call.arguments[0] };
  const isRead = (use: DirectUse): boolean =>
    use.kind === "list"
      ? use.call.does.gives !== "same"
      : ["member", "iterated", "spread", "tested"].includes(use.kind);
  return { node, effect: uses.every(isRead) ? "read" : "escape" };
}

/** In source order. */
export function collectionUses(host: Host, handover: ts.Node): CollectionUse[] {
  return mentionsOfObject(host, handover).map((node) => classify(host.ts, node));
}

export const mayTakeKeys = ({ effect }: CollectionUse): boolean => effect !== "read" && effect !== "insert";

/** The insert that a call amounts to, if its function has always inserted a parameter by the time it returns. */
function insertBy(
  host: Host,
  call: ts.CallExpression,
  inner: CollectionUse,
  uses: readonly CollectionUse[],
): CollectionUse | undefined {
  const { ts } = host;
  const helper = bodyOf(ts, inner.node);
  const parameter = variableOf(host, inner.key);
  if (parameter?.parent !== helper || !ts.isParameter(parameter) || isReassigned(host, parameter)) return undefined;
  const isExit = (node: ts.Node): boolean =>
    node === helper || ts.isReturnStatement(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node);
  const effectOf = (node: ts.Node): boolean | undefined =>
    uses.some((use) => use.node === node && mayTakeKeys(use)) ? false : node === inner.call || undefined;
  const key = argumentFor(ts, call, parameter);
  const isSure = typeof key === "object" && holdsAt(ts, helper, isExit, effectOf);
  return isSure ? { node: call.expression, effect: "insert", call, key } : undefined;
}

/** `register(lamp)` counts as an insert if `register` always inserts its argument. In source order. */
export function withHelperInserts(host: Host, uses: readonly CollectionUse[]): CollectionUse[] {
  const all = new Map(uses.map((use) => [use.node, use]));
  for (const insert of uses.filter(({ effect }) => effect === "insert")) {
    for (const chain of callChainsTo(host, insert.node)) {
      let outer: CollectionUse | undefined = insert;
      for (const call of chain) {
        outer &&= insertBy(host, call, outer, uses);
        if (outer) all.set(outer.node, outer);
      }
    }
  }
  return [...all.values()].sort((a, b) => a.node.pos - b.node.pos);
}

/** The one type of all that the file inserts, as plain JavaScript shows it: `set.add(new Crate())`. */
export function insertedType(host: Host, handover: Invocation): ts.Type | undefined {
  const { ts, checker } = host;
  const inserted = collectionUses(host, handover).flatMap((use) => (use.effect === "insert" ? (use.key ?? []) : []));
  const types = inserted.flatMap((key) => informative(host, typeAt(checker, key)) ?? []);
  const [first] = types;
  const isRecord = (first?.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.ObjectLiteral);
  const isAlike = (type: ts.Type): boolean =>
    !!first && isAssignable(host, type, first) && isAssignable(host, first, type);
  return isRecord && types.every(isAlike) ? first : undefined;
}

/** The first type argument, if it has the method, or else the type of what is inserted. */
export function keyTypeWith(
  host: Host,
  handover: Invocation,
  written: readonly ts.TypeNode[],
  method: string,
): ts.Type | undefined {
  const { checker } = host;
  const [declared] =
    written.length > 0
      ? written.map((node) => checker.getTypeFromTypeNode(node))
      : typeArguments(host, typeAt(checker, handover));
  const isClass = declared?.getProperty(method)?.valueDeclaration !== undefined && !declared.isTypeParameter();
  return isClass ? declared : insertedType(host, handover);
}
