// Where the file that makes a collection goes on to use it, and what each use does to the keys.
import type ts from "typescript";
import { type CollectionEffect, effectOnCollection } from "../../flow/collection-methods.ts";
import { type DirectUse, directUsesOf, methodOf } from "../../flow/direct-uses.ts";
import { mentionsOfObject } from "../../flow/mentions.ts";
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
