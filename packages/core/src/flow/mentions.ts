// Finds the mentions of a variable or a field in one file: by its name, by its access path, or by its symbol.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { distinct, memoize } from "../memo.ts";
import { declarationsBehind, occurrences, symbolOf, type Variable } from "../syntax/bindings.ts";
import { findAll, isRead } from "../syntax/expressions.ts";
import {
  isAssignment,
  isInitialized,
  isInstanceMember,
  isMemberAccess,
  isOwnField,
  isPropertyName,
  isSuperCall,
  isThis,
  lastName,
  receiverScopeOf,
  unwrap,
  withWrappers,
} from "../syntax/nodes.ts";
import { isSameReference } from "./access-paths.ts";
import { namesFor, variableOf } from "./names.ts";

/** Those of every variable and field of this name in some code, in source order. It needs no checker. */
export function mentionsNamed(ts: TypeScript, root: ts.Node, name: string | undefined): ts.Node[] {
  return (name === undefined ? [] : occurrences(ts, root, name))
    .filter((it) => isRead(ts, it) || isPropertyName(ts, it))
    .map((it) => (isPropertyName(ts, it) ? it.parent : it));
}

/** The declarations of that name, which are not mentions. */
export function declarationsNamed(ts: TypeScript, root: ts.Node, name: string): ts.NamedDeclaration[] {
  return occurrences(ts, root, name).flatMap((it) => {
    const parent = it.parent as ts.NamedDeclaration;
    return parent.name === it && !isPropertyName(ts, it) ? parent : [];
  });
}

/** Those that have the same access path: `a.rows` and `b.rows` are two values. */
export function mentionsOf(host: Host, reference: ts.Node, root: ts.Node = reference.getSourceFile()): ts.Node[] {
  const { ts } = host;
  const named = mentionsNamed(ts, root, lastName(ts, reference));
  // `groups[key]` has no name to be found by.
  const entries = ts.isElementAccessExpression(unwrap(ts, reference))
    ? findAll(ts, root, ts.isElementAccessExpression)
    : [];
  return [...named, ...entries].filter((it) => isSameReference(host, it, reference)).sort((a, b) => a.pos - b.pos);
}

const mentionsOfVariable = memoize((variable: Variable, host: Host) => namesFor(host, variable, () => true));

/** `this.rows` inside the class that declares `rows`. The checker would first load every base class. */
function isOwnMemberRead(ts: TypeScript, mention: ts.Node, declarations: readonly ts.Node[]): boolean {
  const user = isOwnField(ts, mention) ? receiverScopeOf(ts, mention) : undefined;
  return (
    !!user &&
    isInstanceMember(ts, user) &&
    declarations.some((it) => it.parent === user.parent && isInstanceMember(ts, it))
  );
}

/**
 * Those that have the same symbol, through imports too: `this.sign` and `view.sign` count as one. Telling a field's
 * symbol means typing its receiver, so `isWanted` is asked first.
 */
export function mentionsOfSymbol(
  host: Host,
  name: ts.Node,
  file = name.getSourceFile(),
  isWanted?: (mention: ts.Node) => boolean,
): readonly ts.Node[] {
  const { ts } = host;
  const variable = variableOf(host, name);
  const narrowed = (all: readonly ts.Node[]): readonly ts.Node[] => (isWanted ? all.filter(isWanted) : all);
  if (variable?.getSourceFile() === file) return narrowed(mentionsOfVariable(variable, host));
  const declarationsOf = (node: ts.Node): readonly ts.Node[] => {
    const behind = declarationsBehind(host, node);
    return behind.length > 0 ? behind : (symbolOf(host, node)?.declarations ?? []);
  };
  const wanted = declarationsOf(name);
  return narrowed(mentionsNamed(ts, file, lastName(ts, name))).filter(
    (it) => isOwnMemberRead(ts, it, wanted) || declarationsOf(it).some((one) => wanted.includes(one)),
  );
}

/** The same in the files of the name, of its declaration, and of one more node. */
export function mentionsInSight(host: Host, name: ts.Node, place: ts.Node): ts.Node[] {
  const files = [place, name, ...declarationsBehind(host, name).slice(0, 1)].map((it) => it.getSourceFile());
  return distinct(files).flatMap((file) => (file.isDeclarationFile ? [] : mentionsOfSymbol(host, name, file)));
}

/**
 * What stands in its file for an object, given the code that makes it or sets one of its fields: the variable or property
 * that holds it or, after `super(…)`, the `this` of that class. Aliases are not followed.
 */
export function mentionsOfObject(host: Host, setUp: ts.Node): readonly ts.Node[] {
  const { ts } = host;
  if (isAssignment(ts, setUp))
    return isMemberAccess(ts, setUp.left) ? mentionsOfSymbol(host, setUp.left.expression) : [];
  const subclass = isSuperCall(ts, setUp) ? ts.findAncestor(setUp, ts.isClassLike) : undefined;
  if (subclass) {
    const isSelf = (node: ts.Node): node is ts.Node =>
      isThis(ts, node) && ts.findAncestor(node, ts.isClassLike) === subclass;
    return findAll(ts, subclass, isSelf);
  }
  const { parent } = withWrappers(ts, setUp);
  const holder = isAssignment(ts, parent) ? parent.left : isInitialized(ts, parent) ? parent.name : undefined;
  return holder ? mentionsOfSymbol(host, holder) : [];
}
