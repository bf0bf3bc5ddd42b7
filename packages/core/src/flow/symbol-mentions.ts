// Finds the mentions of a variable or property by its symbol, so that `this.sign` and `view.sign` count as one.
import type ts from "typescript";
import type { Host } from "../host.ts";
import { findAll } from "../syntax/expressions.ts";
import { isAssignment, isInitialized, isMemberAccess, isSuperCall, isThis, withWrappers } from "../syntax/nodes.ts";
import { isReachableFromOutside } from "./callers.ts";
import { referencesOf } from "./names.ts";
import { type Write, writeAt } from "./writes.ts";

/**
 * What stands in its file for an object, given the code that makes it or sets one of its fields: the variable or property
 * that holds it or, after `super(…)`, the `this` of that class. Aliases are not followed.
 */
export function mentionsOfObject(host: Host, setUp: ts.Node): ts.Node[] {
  const { ts } = host;
  const file = setUp.getSourceFile();
  if (isAssignment(ts, setUp))
    return isMemberAccess(ts, setUp.left) ? referencesOf(host, setUp.left.expression, file) : [];
  const subclass = isSuperCall(ts, setUp) ? ts.findAncestor(setUp, ts.isClassLike) : undefined;
  if (subclass) {
    const isSelf = (node: ts.Node): node is ts.Node =>
      isThis(ts, node) && ts.findAncestor(node, ts.isClassLike) === subclass;
    return findAll(ts, subclass, isSelf);
  }
  const { parent } = withWrappers(ts, setUp);
  const holder = isAssignment(ts, parent) ? parent.left : isInitialized(ts, parent) ? parent.name : undefined;
  return holder ? referencesOf(host, holder, file) : [];
}

/** What a file does to the variable or property that an expression names. */
export function writesToSymbol(host: Host, reference: ts.Node, file: ts.SourceFile): Write[] {
  return referencesOf(host, reference, file).flatMap((it) => writeAt(host.ts, it) ?? []);
}

/** Whether every mention of a declaration passes a test. Never, if code in another file may use it. */
export function isMentionedOnly(host: Host, declaration: ts.NamedDeclaration, test: (at: ts.Node) => boolean): boolean {
  const { name } = declaration;
  if (!name || isReachableFromOutside(host.ts, declaration)) return false;
  return referencesOf(host, name, name.getSourceFile()).every(test);
}
