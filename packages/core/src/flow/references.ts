// Finds the mentions of a variable or a property in a file, by symbol.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { symbolOf } from "../syntax/bindings.ts";
import { lastName } from "../syntax/nodes.ts";
import { occurrences } from "../syntax/occurrences.ts";

/** The expressions in a file that stand for the same variable or property as this one. */
export function referencesOf(host: Host, reference: ts.Node, file: ts.SourceFile): ts.Node[] {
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
