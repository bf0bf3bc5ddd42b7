// Where the file that makes a collection goes on to use it, and what each use does to the keys.
import type ts from "typescript";
import { type DirectUse, directUsesOf } from "../../flow/direct-uses.ts";
import { referencesOf } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import {
  isAssignment,
  isInitialized,
  isMemberAccess,
  isSuperCall,
  isWritten,
  methodCalledOn,
  walk,
  withWrappers,
} from "../../syntax/nodes.ts";

export interface CollectionUse {
  /** The expression that stands for the collection. */
  readonly node: ts.Node;
  /** `reset`: emptied or replaced. `escape`: anything may happen to it. */
  readonly effect: "insert" | "remove" | "reset" | "read" | "escape";
  readonly method?: string;
  readonly call?: ts.Node;
  /** The first argument of the call. */
  readonly key?: ts.Expression | undefined;
}

const EFFECTS: readonly (readonly [RegExp, CollectionUse["effect"]])[] = [
  [/^(?:insert|add|set|setElement|setIfNotPresent|put|push|emplace|enq|enqueue|offer)$/, "insert"],
  [/^(?:erase|delete|remove|pop|poll|deq|shift|extract|take)/, "remove"],
  [/^clear$/, "reset"],
  [
    /^(?:(?:has|get|find|contains|includes|first|last|min|max|peek|lower|upper|floor|ceiling|higher|forEach|to|is)(?![a-z])|(?:size|empty|count|front|back|top|at|keys|values|entries|keysArray|r?[bB]egin|r?[eE]nd)$)/,
    "read",
  ],
];

/** An alias is not followed, since it may stand for another collection at times: it counts as an escape. */
function classify(ts: TypeScript, node: ts.Node): CollectionUse {
  const called = methodCalledOn(ts, node);
  if (called) {
    const effect = EFFECTS.find(([pattern]) => pattern.test(called.method))?.[1] ?? "escape";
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
