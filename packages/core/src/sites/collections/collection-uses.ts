// Where the file that makes a collection goes on to use it, and what each use does to the keys.
import type ts from "typescript";
import { callersOf } from "../../flow/callers.ts";
import { type DirectUse, directUsesOf } from "../../flow/direct-uses.ts";
import { type CollectionEffect, effectOnCollection } from "../../flow/list-functions.ts";
import { isReassigned, referencesOf } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { declarationOf } from "../../syntax/bindings.ts";
import { hasNode } from "../../syntax/expressions.ts";
import {
  type Invocation,
  isAssignment,
  isFunctionNode,
  isInitialized,
  isMemberAccess,
  isSuperCall,
  isWritten,
  methodCalledOn,
  parametersOf,
  unwrap,
  walk,
  withWrappers,
} from "../../syntax/nodes.ts";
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
  const called = methodCalledOn(ts, node);
  if (called) {
    const effect = effectOnCollection(called.method) ?? "escape";
    return { node, effect, method: called.method, call: called.call, key: called.arguments[0] };
  }
  if (isWritten(ts, node)) return { node, effect: "reset" };
  const isRead = (use: DirectUse): boolean =>
    use.kind === "list"
      ? use.call.does.gives !== "same"
      : ["member", "iterated", "spread", "tested"].includes(use.kind);
  return { node, effect: directUsesOf(ts, node).every(isRead) ? "read" : "escape" };
}

/** The name of the variable or property that holds the collection. */
function holderOf(ts: TypeScript, handover: ts.Node): ts.Node | undefined {
  if (isAssignment(ts, handover)) return isMemberAccess(ts, handover.left) ? handover.left.expression : undefined;
  const { parent } = withWrappers(ts, handover);
  if (isAssignment(ts, parent)) return parent.left;
  return isInitialized(ts, parent) ? parent.name : undefined;
}

/** A subclass that gives `super` its comparator is the collection itself. */
function selfReferences(ts: TypeScript, superCall: ts.Node): ts.Node[] {
  const owner = ts.findAncestor(superCall, ts.isClassLike);
  const found: ts.Node[] = [];
  walk(ts, owner ?? superCall, (node) => {
    if (node.kind === ts.SyntaxKind.ThisKeyword) found.push(node);
    return node === owner || !ts.isClassLike(node);
  });
  return found;
}

/** In source order. */
export function collectionUses(host: Host, handover: ts.Node): CollectionUse[] {
  const { ts } = host;
  if (isSuperCall(ts, handover)) return selfReferences(ts, handover).map((node) => classify(ts, node));
  const holder = holderOf(ts, handover);
  const references = holder ? referencesOf(host, holder, handover.getSourceFile()) : [];
  return references.map((node) => classify(ts, node));
}

/** The function, class field or file whose code runs a node. */
export function bodyOf(ts: TypeScript, node: ts.Node): ts.Node {
  const isBody = (ancestor: ts.Node): boolean => ts.isFunctionLike(ancestor) || ts.isPropertyDeclaration(ancestor);
  return ts.findAncestor(node.parent, isBody) ?? node.getSourceFile();
}

/** Where the collection can still be reached: the block of its `const` or `let`, or else the whole file. */
export function scopeOf(ts: TypeScript, handover: ts.Node): ts.Node {
  const { parent } = withWrappers(ts, handover);
  const isLocal = ts.isVariableDeclaration(parent) && ts.getCombinedNodeFlags(parent) & ts.NodeFlags.BlockScoped;
  return (isLocal ? ts.findAncestor(parent, ts.isBlock) : undefined) ?? handover.getSourceFile();
}

/** How many calls away the insert may be. */
const MAX_HELPERS = 2;

/** Whether every run of the function gets to this call before it returns. */
function isAlwaysRun({ ts }: Host, body: ts.Node, call: ts.Node): boolean {
  const { parent } = call;
  const isStatement = ts.isExpressionStatement(parent) || ts.isReturnStatement(parent);
  const leavesEarly = hasNode(
    ts,
    body,
    (node) =>
      node.end <= call.pos && (ts.isReturnStatement(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node)),
  );
  return call === body || (isStatement && parent.parent === body && !leavesEarly);
}

function insertsThrough(host: Host, insert: CollectionUse, uses: readonly CollectionUse[]): CollectionUse[] {
  const { ts } = host;
  const helper = bodyOf(ts, insert.node);
  const { key, call } = insert;
  if (!key || !call || !isFunctionNode(ts, helper) || !helper.body || !isAlwaysRun(host, helper.body, call)) return [];
  const declaration = declarationOf(host, unwrap(ts, key));
  const parameters = parametersOf(ts, helper);
  const parameter = parameters.find((one) => one === declaration);
  const mayUndo = uses.some(
    ({ node, effect }) =>
      effect !== "read" && effect !== "insert" && node.pos > insert.node.pos && bodyOf(ts, node) === helper,
  );
  if (!parameter || mayUndo || isReassigned(host, parameter)) return [];
  return callersOf(host, helper).calls.map((call) => ({
    node: call.expression,
    effect: "insert",
    call,
    key: call.arguments[parameters.indexOf(parameter)],
  }));
}

/** `register(lamp)` counts as an insert if `register` always inserts its argument. In source order. */
export function withHelperInserts(host: Host, uses: readonly CollectionUse[]): CollectionUse[] {
  const all = [...uses];
  let inserts = uses.filter(({ effect }) => effect === "insert");
  for (let depth = 0; depth < MAX_HELPERS; depth++) {
    inserts = inserts.flatMap((insert) => insertsThrough(host, insert, uses));
    all.push(...inserts);
  }
  return all.sort((a, b) => a.node.pos - b.node.pos);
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
