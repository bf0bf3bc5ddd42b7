// The one index of what is done to a variable or a property: assignments, changes in place, and escapes.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { distinct, memoize, memoizeByName } from "../memo.ts";
import { declarationsBehind } from "../syntax/bindings.ts";
import {
  asMethodCall,
  isAssignment,
  isInitialized,
  isMemberAccess,
  isOwnField,
  isWritten,
  lastName,
  type MemberAccess,
  parentOf,
  unwrap,
  withWrappers,
} from "../syntax/nodes.ts";
import { type ListCall, listCallOn } from "./list-calls.ts";
import { hasSymbolOf, mentionsNamed, mentionsOf } from "./mentions.ts";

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
function writeAt(ts: TypeScript, reference: ts.Node): Write | undefined {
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
      if (asMethodCall(ts, parentOf(ts, node))?.receiver === value) return write("shares");
      accesses.push(node);
      continue;
    }
    if (ts.isCallOrNewExpression(node) && node.expression !== value)
      return write(node.expression.getText().startsWith("console.") ? "shares" : "escapes");
    if (ts.isForOfStatement(node) || ts.isSpreadElement(node)) return write("shares");
    const isStored = isInitialized(ts, node) ? node.initializer === value : ts.isShorthandPropertyAssignment(node);
    return isStored || isAssignment(ts, node) || ts.isJsxExpression(node) ? write("escapes") : undefined;
  }
}

/** What these mentions do to their value. */
export function writesAt(ts: TypeScript, mentions: readonly ts.Node[]): Write[] {
  return mentions.flatMap((it) => writeAt(ts, it) ?? []);
}

/** The writes to every variable and property of this name in some code, in source order. It needs no checker. */
export const writesNamed = memoizeByName((ts: TypeScript, root: ts.Node, name: string): readonly Write[] =>
  writesAt(ts, mentionsNamed(ts, root, name)),
);

/** The writes in some code to this access path. */
export const writesTo = (host: Host, reference: ts.Node, root?: ts.Node): Write[] =>
  writesAt(host.ts, mentionsOf(host, reference, root));

/**
 * The writes to a name's symbol. Telling a field's symbol means typing its receiver, so `isWanted` is asked first.
 */
export function writesToSymbol(
  host: Host,
  name: ts.Node,
  isWanted: (write: Write) => boolean,
  files: readonly ts.SourceFile[] = [name.getSourceFile()],
): Write[] {
  const { ts } = host;
  const wanted = distinct(files).flatMap((file) => writesNamed(ts, file, lastName(ts, name) ?? "").filter(isWanted));
  const hasSymbol = hasSymbolOf(host, name);
  // `constructor(private sign)` declares a variable and a field, which are assigned apart.
  const isOfTwin = (write: Write): boolean =>
    isReassignment(write) &&
    ts.isIdentifier(write.reference) !== ts.isIdentifier(unwrap(ts, name)) &&
    declarationsBehind(host, name).some(ts.isParameter);
  return wanted.filter((write) => hasSymbol(write.reference) && !isOfTwin(write));
}

/** The same in the files of `place`, of the name and of its declaration. */
export function writesInSight(host: Host, name: ts.Node, isWanted: (write: Write) => boolean, place: ts.Node): Write[] {
  const files = [place, name, ...declarationsBehind(host, name).slice(0, 1)].map((it) => it.getSourceFile());
  return writesToSymbol(
    host,
    name,
    isWanted,
    files.filter((file) => !file.isDeclarationFile),
  );
}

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

/** The changes in place to any variable or property of this name, in the name's file. */
export function changesToName(ts: TypeScript, name: ts.Node): Write[] {
  return writesNamed(ts, name.getSourceFile(), lastName(ts, name) ?? "").filter(isChangeInPlace);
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
