// Follows a field of `this` back to what the code of its class, and of the base classes, puts in it.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { occurrences } from "../../syntax/bindings.ts";
import { isAssignment, isMemberAccess, isPropertyName, isThis, isWritten, parentOf } from "../../syntax/nodes.ts";
import { lexicalValue } from "../names.ts";
import { follow, found, type Source, type Trail } from "./trail.ts";
import { fromDeclaration } from "./variables.ts";

/** By name, since the checker does not link a field to its uses in all the ways that JavaScript writes a class. */
export function fromInstance(code: ts.Node, trail: Trail): Source[] {
  const { ts } = trail.host;
  const [field = "", ...path] = trail.path;
  return occurrences(ts, code, field).flatMap((name) => {
    const { parent } = name;
    if (ts.isParameter(parent) && parent.modifiers) return fromDeclaration(parent, { ...trail, path });
    if (ts.isPropertyDeclaration(parent)) return parent.initializer ? follow(parent.initializer, trail, path) : [];
    const isOwnWrite =
      isPropertyName(ts, name) &&
      isMemberAccess(ts, parent) &&
      isWritten(ts, parent) &&
      isThis(ts, lexicalValue(ts, parent.expression));
    if (!isOwnWrite) return [];
    const write = parentOf(ts, parent);
    return isAssignment(ts, write) ? follow(write.right, trail, path) : found("unknown", parent, { ...trail, path });
  });
}

/** The code in sight of the object that `this` stands for at a node. */
export const instanceAround = (ts: TypeScript, node: ts.Node): ts.Node[] => [
  ts.findAncestor(node, ts.isClassLike) ?? node.getSourceFile(),
];
