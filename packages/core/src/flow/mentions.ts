// Finds the mentions of a variable or a field in one file: by its name, by its access path, or by its symbol.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { memoize } from "../memo.ts";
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
  parentOf,
  receiverScopeOf,
  unwrap,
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
  const name = lastName(ts, reference);
  // `groups[key]` has no name to be found by.
  const isEntry = name === undefined && ts.isElementAccessExpression(unwrap(ts, reference));
  const all = isEntry ? findAll(ts, root, ts.isElementAccessExpression) : mentionsNamed(ts, root, name);
  return all.filter((it) => isSameReference(host, it, reference));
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

/** The test for having this name's symbol, through imports too: `this.sign` and `view.sign` count as one. */
export function hasSymbolOf(host: Host, name: ts.Node): (mention: ts.Node) => boolean {
  const declarationsOf = (node: ts.Node): readonly ts.Node[] => {
    const behind = declarationsBehind(host, node);
    return behind.length > 0 ? behind : (symbolOf(host, node)?.declarations ?? []);
  };
  const wanted = declarationsOf(name);
  return (it) => isOwnMemberRead(host.ts, it, wanted) || declarationsOf(it).some((one) => wanted.includes(one));
}

/** Those in the name's own file that have its symbol. */
export function mentionsOfSymbol(host: Host, name: ts.Node): readonly ts.Node[] {
  const { ts } = host;
  const [variable, file] = [variableOf(host, name), name.getSourceFile()];
  if (variable?.getSourceFile() === file) return mentionsOfVariable(variable, host);
  return mentionsNamed(ts, file, lastName(ts, name)).filter(hasSymbolOf(host, name));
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
  const parent = parentOf(ts, setUp);
  const holder = isAssignment(ts, parent) ? parent.left : isInitialized(ts, parent) ? parent.name : undefined;
  return holder ? mentionsOfSymbol(host, holder) : [];
}
