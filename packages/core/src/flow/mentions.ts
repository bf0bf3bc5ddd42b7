// Finds the other mentions of a variable or a field, by its access path, and the values that it is given.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { declarationOf, occurrences } from "../syntax/bindings.ts";
import { isRead } from "../syntax/expressions.ts";
import {
  isAssignment,
  isInitialized,
  isOwnField,
  isPropertyName,
  lastName,
  referenceAt,
  unwrap,
} from "../syntax/nodes.ts";
import { isSameReference } from "./access-paths.ts";
import { valueOf } from "./names.ts";
import { isReassignment, type Write, writeAt } from "./writes.ts";

/** The mentions of every variable and field of this name in some code, in source order. It needs no checker. */
export function mentionsNamed(ts: TypeScript, root: ts.Node, name: string | undefined): ts.Node[] {
  return (name === undefined ? [] : occurrences(ts, root, name))
    .filter((it) => isRead(ts, it) || isPropertyName(ts, it))
    .map((it) => referenceAt(ts, it));
}

/** Those that have the same access path. A declaration is not a mention. */
export function mentionsOf(host: Host, reference: ts.Node, root: ts.Node = reference.getSourceFile()): ts.Node[] {
  return mentionsNamed(host.ts, root, lastName(host.ts, reference)).filter((it) =>
    isSameReference(host, it, reference),
  );
}

/** What those mentions do to the value. */
export function writesOn(host: Host, reference: ts.Node, root?: ts.Node): Write[] {
  return mentionsOf(host, reference, root).flatMap((it) => writeAt(host.ts, it) ?? []);
}

/** The one value that `this.name` is given in its file, by an initializer or an assignment. Otherwise as `valueOf`. */
export function valueOrField(host: Host, expression: ts.Expression): ts.Expression {
  const { ts } = host;
  const node = valueOf(host, expression);
  if (!isOwnField(ts, node)) return node;
  const field = declarationOf(host, node);
  const [only, other] = writesOn(host, node).filter(isReassignment);
  const assigned = only && !other && isAssignment(ts, only.node) ? only.node.right : undefined;
  const initial = !only && field && isInitialized(ts, field) ? field.initializer : undefined;
  return unwrap(ts, assigned ?? initial ?? node);
}
