// Where the file that makes a collection goes on to use it, and what each use does to the keys.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { isSuperCall } from "../libraries/callees.ts";
import { symbolOf } from "../../syntax/bindings.ts";
import { occurrences } from "../../syntax/occurrences.ts";
import {
  isAssignment,
  isInitialized,
  isMemberAccess,
  isWritten,
  lastName,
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
  readonly arguments?: readonly ts.Expression[];
}

const EFFECTS: readonly (readonly [RegExp, CollectionUse["effect"]])[] = [
  [/^(?:insert|add|set|setElement|setIfNotPresent|put|push|emplace)$/, "insert"],
  [/^(?:erase|delete|remove|pop|poll|shift|extract|take)/, "remove"],
  [/^clear$/, "reset"],
  [
    /^(?:(?:has|get|find|contains|includes|first|last|min|max|peek|lower|upper|floor|ceiling|higher|forEach|to|is)(?![a-z])|(?:size|empty|count|front|back|at|keys|values|entries|keysArray|r?[bB]egin|r?[eE]nd)$)/,
    "read",
  ],
];

function classify(ts: TypeScript, node: ts.Node): CollectionUse {
  const called = methodCalledOn(ts, node);
  if (called) {
    const effect = EFFECTS.find(([pattern]) => pattern.test(called.method))?.[1] ?? "escape";
    return { node, effect, method: called.method, call: called.call, arguments: called.arguments };
  }
  if (isWritten(ts, node)) return { node, effect: "reset" };
  const { parent } = withWrappers(ts, node);
  const isRead = isMemberAccess(ts, parent) || ts.isForOfStatement(parent) || ts.isSpreadElement(parent);
  return { node, effect: isRead ? "read" : "escape" };
}

/** The name of the variable or property that holds the collection. */
function holderOf(ts: TypeScript, handover: ts.Node): ts.Node | undefined {
  if (isAssignment(ts, handover)) return isMemberAccess(ts, handover.left) ? handover.left.expression : undefined;
  const { parent } = withWrappers(ts, handover);
  if (isAssignment(ts, parent)) return parent.left;
  return isInitialized(ts, parent) ? parent.name : undefined;
}

/** The expressions in a file that stand for the same variable or property as this one. */
export function sameReferences(host: Host, reference: ts.Node, file: ts.SourceFile): ts.Node[] {
  const { ts } = host;
  const declarationsOf = (node: ts.Node): readonly ts.Node[] => {
    const symbol = symbolOf(host, node);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? host.checker.getAliasedSymbol(symbol) : undefined;
    return target?.declarations ?? symbol?.declarations ?? [];
  };
  const wanted = declarationsOf(reference);
  return occurrences(ts, file, lastName(ts, reference) ?? "").flatMap((name) => {
    const { parent } = name;
    const isAccess = ts.isPropertyAccessExpression(parent) && parent.name === name;
    const isDeclared = (parent as ts.NamedDeclaration).name === name && !ts.isShorthandPropertyAssignment(parent);
    if (isDeclared && !isAccess) return [];
    const node = isAccess ? parent : name;
    if (isAccess && isOwnMemberRead(ts, parent, wanted)) return node;
    return declarationsOf(node).some((declaration) => wanted.includes(declaration)) ? node : [];
  });
}

/** `this.rows` inside the class that declares `rows`. The checker would first load every base class. */
function isOwnMemberRead(
  ts: TypeScript,
  access: ts.PropertyAccessExpression,
  declarations: readonly ts.Node[],
): boolean {
  if (access.expression.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const user = ts.findAncestor(
    access,
    (it) => ts.isClassElement(it) || (ts.isFunctionLike(it) && !ts.isArrowFunction(it)),
  );
  const isOfInstance = (node: ts.Node): boolean =>
    ts.isClassElement(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static);
  return !!user && isOfInstance(user) && declarations.some((it) => it.parent === user.parent && isOfInstance(it));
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
  const references = holder ? sameReferences(host, holder, handover.getSourceFile()) : [];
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
