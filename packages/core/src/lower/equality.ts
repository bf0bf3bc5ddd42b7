// Finds how two items are told to be the same: by `equals`, or by an identifying field.
import type ts from "typescript";
import type { Host } from "../host.ts";
import { isOnly, mayBe, type Variant, withoutMissing } from "../ir/shape.ts";
import type { Term } from "../ir/term.ts";
import { hasBody, hasModifier } from "../syntax/nodes.ts";
import { callValue } from "./calls/calls.ts";
import { closure } from "./calls/inlining.ts";
import { resolveMember } from "./expressions/captured.ts";
import { readMember } from "./expressions/members.ts";
import type { Lowering } from "./state.ts";

export interface Equality {
  /** True when the two operands are the same entry. */
  readonly test: Term;
  /** The method, or the identifying field that stands in for one. */
  readonly name: string;
  readonly isField: boolean;
  /** The test on two items named a and b, as the code would write it. */
  readonly source: string;
}

const EQUALS_NAME = /^(equals?|isEquals?|isEqualTo|equalTo|eq|\[(\w+\.)?(equals\w*|Equal\.symbol)\])$/i;

export function findEquals(
  { checker, ts }: Host,
  owner: ts.Type,
  parameters: number,
): { symbol: ts.Symbol; name: string } | undefined {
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

/** A class that only has the instances it lists itself, whose fields go together. */
function isEnumLike({ ts }: Lowering, type: ts.Type): boolean {
  const declaration = type.getSymbol()?.valueDeclaration;
  const members: readonly ts.ClassElement[] = declaration && ts.isClassLike(declaration) ? declaration.members : [];
  const isClosed = members.some((member) => ts.isConstructorDeclaration(member) && hasModifier(ts, member, "Private"));
  const instances = members.filter(
    (member) =>
      ts.isPropertyDeclaration(member) &&
      hasModifier(ts, member, "Static") &&
      member.initializer &&
      ts.isNewExpression(member.initializer),
  );
  return isClosed && instances.length > 1;
}

export function equalityByField(
  terms: Lowering["terms"],
  [a, b]: readonly [Term, Term],
  name: string,
  read: (operand: Term) => Term,
): Equality {
  return { test: terms.binary("===", read(a), read(b)), name, isField: true, source: `a.${name} === b.${name}` };
}

function byField(ctx: Lowering, variants: readonly Variant[], operands: readonly [Term, Term]): Equality | undefined {
  const name = ctx.host.settings.identityFields.find((field) =>
    variants.every((variant) => {
      const shape = variant.kind === "object" ? variant.field(field) : undefined;
      return shape !== undefined && (["string", "number", "bigint"] as const).some((kind) => isOnly(shape, kind));
    }),
  );
  const read = (operand: Term): Term => readMember(ctx, operand, ctx.terms.constant(name));
  return name === undefined ? undefined : equalityByField(ctx.terms, operands, name, read);
}

/** A missing key has no `equals` to ask. */
function ifPresent({ terms }: Lowering, receiver: Term, test: Term): Term {
  if (!mayBe(receiver.shape, "missing")) return test;
  return terms.cond(terms.isMissing(receiver, { isQuiet: true }), terms.abort("throw"), test);
}

/** With `orField`, a key that has no `equals` is told apart by its identifying field. */
export function lowerEquality(ctx: Lowering, operands: readonly [Term, Term], orField: boolean): Equality | undefined {
  const [first, second] = operands;
  const { variants } = withoutMissing(first.shape);
  const type = variants[0]?.type;
  if (!type || !isOnly(first.shape, "object") || isEnumLike(ctx, type)) return undefined;

  const method = findEquals(ctx.host, type, 1);
  if (method) {
    const fn = variants.length === 1 ? resolveMember(ctx, first, method.symbol) : undefined;
    return (
      fn && {
        test: ifPresent(ctx, first, callValue(ctx, fn, [second])),
        name: method.name,
        source: `a${method.name.startsWith("[") ? "" : "."}${method.name}(b)`,
        isField: false,
      }
    );
  }
  const statics = staticSide(ctx, type);
  const shared = statics && findEquals(ctx.host, statics, 2);
  if (!shared) return orField ? byField(ctx, variants, operands) : undefined;
  const code = shared.symbol.declarations
    ?.map((declaration) => (ctx.ts.isPropertyDeclaration(declaration) ? declaration.initializer : declaration))
    .find((node) => node !== undefined && hasBody(ctx.ts, node));
  if (!code) return undefined;
  return {
    test: callValue(ctx, closure(ctx, code, undefined), operands),
    name: shared.name,
    source: `${type.getSymbol()?.name ?? ""}.${shared.name}(a, b)`,
    isField: false,
  };
}
