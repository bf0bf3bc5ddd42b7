// Follows `this.name` in Vue's Options API, which puts the members of `methods` on the instance.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { lexicalDeclaration } from "../../syntax/lexical-scopes.ts";
import { lastName } from "../../syntax/nodes.ts";
import { occurrences } from "../../syntax/occurrences.ts";

/** Through one variable, as in `const self = this`. */
function valueOf(ts: TypeScript, node: ts.Node, place: ts.Node): ts.Node {
  const declaration = ts.isIdentifier(node) ? lexicalDeclaration(ts, node.text, place) : undefined;
  return (declaration && !ts.isFunctionDeclaration(declaration) ? declaration.initializer : undefined) ?? node;
}

/** The method that an expression names. `place` is where it stands, which for the text of a repair is another node. */
export function vueMethod({ ts, checker }: Host, expression: ts.Node, place = expression): ts.Symbol | undefined {
  const access = valueOf(ts, expression, place);
  if (!ts.isPropertyAccessExpression(access)) return undefined;
  if (valueOf(ts, access.expression, place).kind !== ts.SyntaxKind.ThisKeyword) return undefined;
  for (let around = place; !ts.isSourceFile(around) && !ts.isClassLike(around); around = around.parent) {
    if (!ts.isObjectLiteralExpression(around)) continue;
    const methods = around.properties.find((option) => lastName(ts, option.name) === "methods");
    if (!methods || !ts.isPropertyAssignment(methods) || !ts.isObjectLiteralExpression(methods.initializer)) continue;
    const method = methods.initializer.properties.findLast(({ name }) => lastName(ts, name) === access.name.text);
    return method?.name && checker.getSymbolAtLocation(method.name);
  }
  return undefined;
}

/** The expressions that name a member of `methods`. Undefined for any other declaration. */
export function vueMethodUses(host: Host, { name, parent }: ts.NamedDeclaration): ts.Node[] | undefined {
  const { ts } = host;
  const option = ts.isObjectLiteralExpression(parent) ? parent.parent : undefined;
  if (!name || !option || !ts.isPropertyAssignment(option) || lastName(ts, option.name) !== "methods") return undefined;
  return occurrences(ts, name.getSourceFile(), name.getText())
    .map((use) => (ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use))
    .filter((use) => use !== name && vueMethod(host, use)?.valueDeclaration === name.parent);
}
