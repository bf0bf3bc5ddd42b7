import type ts from "typescript";
import { isOnly, type Variant, withoutMissing } from "../ir/shape.ts";
import type { Term } from "../ir/term.ts";
import { callValue } from "./calls.ts";
import type { Lowering } from "./context.ts";
import { closure, hasBody } from "./functions.ts";
import { readMember, resolveMember } from "./members.ts";

export interface Equality {
  /** True when the two operands are the same entry. */
  readonly test: Term;
  /** The method, or the identifying field that stands in for one. */
  readonly name: string;
  readonly isField: boolean;
  /** Fields that the constructor works out from other data, which therefore cannot vary on their own. */
  readonly derivedFields: ReadonlySet<string>;
}

const EQUALS_NAME = /^(equals?|isEquals?|isEqualTo|equalTo|eq|\[(\w+\.)?(equals\w*|Equal\.symbol)\])$/i;

function findEquals(
  ctx: Lowering,
  owner: ts.Type,
  parameters: number,
): { symbol: ts.Symbol; name: string } | undefined {
  const { checker, ts } = ctx.host;
  for (const symbol of checker.getPropertiesOfType(owner)) {
    const name = ts.getNameOfDeclaration(symbol.valueDeclaration)?.getText() ?? "";
    const signatures = EQUALS_NAME.test(name) ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
    // A further parameter, such as a tolerance, makes it a looser test than equality.
    if (signatures.some((signature) => signature.parameters.length === parameters)) return { symbol, name };
  }
  return undefined;
}

function staticSide(ctx: Lowering, type: ts.Type): ts.Type | undefined {
  const symbol = type.getSymbol();
  return symbol && symbol.flags & ctx.ts.SymbolFlags.Class ? ctx.host.checker.getTypeOfSymbol(symbol) : undefined;
}

function derivedFields({ ts }: Lowering, type: ts.Type): Set<string> {
  const declaration = type.getSymbol()?.valueDeclaration;
  const constructor =
    declaration && ts.isClassLike(declaration) ? declaration.members.findLast(ts.isConstructorDeclaration) : undefined;
  const parameters = new Set(constructor?.parameters.map((parameter) => parameter.name.getText()));
  const locals = new Set<string>();
  const derived = new Set<string>();
  const mentions = (node: ts.Node, names: ReadonlySet<string>): boolean =>
    node.kind === ts.SyntaxKind.ThisKeyword ||
    (ts.isIdentifier(node) && names.has(node.text)) ||
    (ts.forEachChild(node, (child) => mentions(child, names)) ?? false);
  const isComputed = (value: ts.Expression): boolean => {
    const isCopied = ts.isIdentifier(value) || ts.isPropertyAccessExpression(value);
    return mentions(value, locals) || (!isCopied && mentions(value, parameters));
  };
  const markTargets = (node: ts.Node): void => {
    if (ts.isPropertyAccessExpression(node)) derived.add(node.name.text);
    else ts.forEachChild(node, markTargets);
  };
  const visit = (node: ts.Node): void => {
    if ((ts.isVariableDeclaration(node) || ts.isBindingElement(node)) && ts.isIdentifier(node.name))
      locals.add(node.name.text);
    const isAssignment = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    if (isAssignment && isComputed(node.right)) markTargets(node.left);
    ts.forEachChild(node, visit);
  };
  if (constructor?.body) visit(constructor.body);
  return derived;
}

function byField(ctx: Lowering, variants: readonly Variant[], operands: readonly [Term, Term]): Equality | undefined {
  const name = ctx.host.settings.identityFields.find((field) =>
    variants.every((variant) => {
      const shape = variant.kind === "object" ? variant.field(field) : undefined;
      return shape !== undefined && (["string", "number", "bigint"] as const).some((kind) => isOnly(shape, kind));
    }),
  );
  if (name === undefined) return undefined;
  const read = (operand: Term): Term => readMember(ctx, operand, ctx.terms.constant(name));
  return {
    test: ctx.terms.binary("===", read(operands[0]), read(operands[1])),
    name,
    isField: true,
    derivedFields: new Set(),
  };
}

/** With `orField`, a key that has no `equals` is told apart by its identifying field. */
export function lowerEquality(ctx: Lowering, operands: readonly [Term, Term], orField: boolean): Equality | undefined {
  const [first, second] = operands;
  const { variants } = withoutMissing(first.shape);
  const type = variants[0]?.type;
  if (!type || !isOnly(first.shape, "object")) return undefined;

  const method = findEquals(ctx, type, 1);
  if (method) {
    const fn = variants.length === 1 ? resolveMember(ctx, first, method.symbol) : undefined;
    return (
      fn && {
        test: callValue(ctx, fn, [second]),
        name: method.name,
        isField: false,
        derivedFields: derivedFields(ctx, type),
      }
    );
  }
  const statics = staticSide(ctx, type);
  const shared = statics && findEquals(ctx, statics, 2);
  if (!shared) return orField ? byField(ctx, variants, operands) : undefined;
  const code = shared.symbol.declarations
    ?.map((declaration) => (ctx.ts.isPropertyDeclaration(declaration) ? declaration.initializer : declaration))
    .find((node) => node !== undefined && hasBody(ctx.ts, node));
  if (!code) return undefined;
  return {
    test: callValue(ctx, closure(ctx, code, undefined), operands),
    name: shared.name,
    isField: false,
    derivedFields: derivedFields(ctx, type),
  };
}
