// Finds the fields that a constructor works out from others.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";

/** The fields that a class's constructor works out from its arguments, which therefore cannot vary on their own. */
export function derivedFields(ts: TypeScript, type: ts.Type): ReadonlySet<string> {
  const declaration = type.getSymbol()?.valueDeclaration;
  const members: readonly ts.Node[] = declaration && ts.isClassLike(declaration) ? declaration.members : [];
  const constructor = members.findLast(ts.isConstructorDeclaration);
  const parameters = new Set(constructor?.parameters.map((parameter) => parameter.name.getText()));
  const locals = new Set<string>();
  const derived = new Set<string>();
  const mentions = (node: ts.Node, names: ReadonlySet<string>): boolean =>
    node.kind === ts.SyntaxKind.ThisKeyword ||
    (ts.isIdentifier(node) && names.has(node.text)) ||
    (ts.forEachChild(node, (child) => mentions(child, names)) ?? false);
  const isCopied = (value: ts.Expression): boolean => {
    const hasDefault = ts.isBinaryExpression(value) && ["??", "||"].includes(value.operatorToken.getText());
    return hasDefault ? isCopied(value.left) : ts.isIdentifier(value) || ts.isPropertyAccessExpression(value);
  };
  const markTargets = (node: ts.Node): void => {
    if (ts.isPropertyAccessExpression(node)) derived.add(node.name.text);
    else ts.forEachChild(node, markTargets);
  };
  const visit = (node: ts.Node, isConditional: boolean): void => {
    const isLocal = ts.isVariableDeclaration(node) || ts.isBindingElement(node);
    if (isLocal && ts.isIdentifier(node.name)) locals.add(node.name.text);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
      const isComputed = mentions(node.right, locals) || (!isCopied(node.right) && mentions(node.right, parameters));
      if (isConditional || isComputed) markTargets(node.left);
    }
    if (ts.isFunctionLike(node)) return;
    ts.forEachChild(node, (child) => {
      visit(child, isConditional || ts.isIfStatement(node) || ts.isSwitchStatement(node));
    });
  };
  if (constructor?.body) visit(constructor.body, false);
  return derived;
}
