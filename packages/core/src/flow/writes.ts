// The one index of what is done to a variable or a property: assignments, changes in place, and escapes.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { distinct, memoize, memoizeByName } from "../memo.ts";
import { isReferenceTo, occurrences, type Variable } from "../syntax/bindings.ts";
import {
  asMethodCall,
  isAssignment,
  isInitialized,
  isMemberAccess,
  isOwnField,
  isWritten,
  lastName,
  type MemberAccess,
  referenceAt,
  scopeAround,
  unwrap,
  withWrappers,
} from "../syntax/nodes.ts";
import { type ListCall, listCallOn } from "./list-calls.ts";

export interface Write {
  /**
   * - `assigns`: by an operator, `delete` or a pattern.
   * - `adds`, `sets`, `removes`, `reorders`: by a list function, which is `call`.
   * - `shares`: its items get other names, as in a loop or a copy, and may be changed under those.
   * - `escapes`: the value itself gets another name, so anything may happen to it.
   */
  readonly kind: "assigns" | "adds" | "sets" | "removes" | "reorders" | "shares" | "escapes";
  /** The variable, or the access that names the property. */
  readonly reference: ts.Node;
  /** The accesses that lead from there to the part that is written: `.rows` and `[0]` in `table.rows[0] = row`. */
  readonly accesses: readonly MemberAccess[];
  /** The assignment, the call, or whatever else does it. */
  readonly node: ts.Node;
  readonly call?: ListCall;
  /** The function that it is in. */
  readonly owner: ts.Node | undefined;
}

/** What one mention of a value does to it, or to a part of it. Nothing, if it only reads. */
export function writeAt(ts: TypeScript, reference: ts.Node): Write | undefined {
  const accesses: MemberAccess[] = [];
  const owner = ts.findAncestor(reference, ts.isFunctionLike);
  for (let value = withWrappers(ts, reference); ; value = withWrappers(ts, value.parent)) {
    const node = value.parent;
    const write = (kind: Write["kind"]): Write => ({ kind, reference, accesses, node, owner });
    if (isWritten(ts, value)) return write("assigns");
    const call = listCallOn(ts, value);
    if (call) {
      const { mutates, gives, items, callback } = call.does;
      const showsItems = callback !== undefined || (gives !== "other" && items !== "keys");
      return mutates || showsItems ? { ...write(mutates ?? "shares"), node: call.node, call } : undefined;
    }
    if (isMemberAccess(ts, node) && node.expression === value) {
      if (asMethodCall(ts, withWrappers(ts, node).parent)?.receiver === value) return write("shares");
      accesses.push(node);
      continue;
    }
    if (ts.isCallOrNewExpression(node) && node.expression !== value)
      return write(node.expression.getText().startsWith("console.") ? "shares" : "escapes");
    if (ts.isForOfStatement(node) || ts.isSpreadElement(node)) return write("shares");
    const isStored = isInitialized(ts, node) ? node.initializer === value : ts.isShorthandPropertyAssignment(node);
    const escapes = isStored || isAssignment(ts, node) || ts.isJsxExpression(node) || ts.isExportSpecifier(node);
    return escapes ? write("escapes") : undefined;
  }
}

/** The writes to every variable and property of this name in some code, in source order. It needs no checker. */
export const writesNamed = memoizeByName((ts: TypeScript, root: ts.Node, name: string): readonly Write[] =>
  occurrences(ts, root, name).flatMap((use) => writeAt(ts, referenceAt(ts, use)) ?? []),
);

/** The writes to a variable in its own file, in source order. */
export const writesTo = memoize((variable: Variable, host: Host): readonly Write[] => {
  const { ts } = host;
  if (!ts.isIdentifier(variable.name)) return [];
  return writesNamed(ts, scopeAround(ts, variable), variable.name.text).filter(
    ({ reference }) => ts.isIdentifier(reference) && isReferenceTo(host, reference, variable),
  );
});

/** The variable or property itself gets another value. */
export const isReassignment = ({ kind, accesses }: Write): boolean => kind === "assigns" && accesses.length === 0;

/** Its value, or one inside it, is seen to be changed. */
export const isChangeInPlace = (write: Write): boolean =>
  write.kind !== "shares" && write.kind !== "escapes" && !isReassignment(write);

const fieldAssignments = memoize((writes: readonly Write[], ts: TypeScript) =>
  writes.filter((write) => isReassignment(write) && !ts.isIdentifier(write.reference)),
);

/** Every assignment to `x.field` in some code, whatever `x` is. */
export function assignmentsToField(ts: TypeScript, root: ts.Node, field: string): readonly Write[] {
  return fieldAssignments(writesNamed(ts, root, field), ts);
}

/** Whether any variable of this name is assigned in some code. For the text of a repair, which has no symbols. */
export function isNameReassigned(ts: TypeScript, root: ts.Node, name: string): boolean {
  return writesNamed(ts, root, name).some((write) => isReassignment(write) && ts.isIdentifier(write.reference));
}

/** What any variable or property of this name is initialised with or assigned in some code. It needs no checker. */
export function valuesNamed(ts: TypeScript, root: ts.Node, name: string): ts.Expression[] {
  const initial = occurrences(ts, root, name).flatMap(
    ({ parent }) => (isInitialized(ts, parent) && parent.initializer) || [],
  );
  const assigned = writesNamed(ts, root, name)
    .filter(isReassignment)
    .flatMap(({ node }) => (isAssignment(ts, node) ? node.right : []));
  return [...initial, ...assigned].map((value) => unwrap(ts, value));
}

/** Whether the value of any variable or property of this name is changed in place in the name's file. */
export function isNameChangedInPlace(ts: TypeScript, name: ts.Node): boolean {
  return writesNamed(ts, name.getSourceFile(), lastName(ts, name) ?? "").some(isChangeInPlace);
}

/** The writes that may reach a field of the object that `made` makes of these classes, in the files of either. */
export function writesToField(ts: TypeScript, made: ts.Node, classes: readonly ts.Node[], name: string): Write[] {
  const isOfOtherClass = ({ reference }: Write): boolean => {
    const owner = isOwnField(ts, reference) ? ts.findAncestor(reference, ts.isClassLike) : undefined;
    return owner !== undefined && !classes.includes(owner);
  };
  return distinct([made, ...classes].map((node) => node.getSourceFile()))
    .flatMap((file) => writesNamed(ts, file, name))
    .filter((write) => !isOfOtherClass(write));
}
