// Lowers `!`, casts, what the checker has narrowed, and conversions to a number, a primitive or text.
import type ts from "typescript";
import { isOnly, type Kind, kindOf, mayBe, type Shape, STRING, type Variant, withoutMissing } from "../../ir/shape.ts";
import { isOneSided, isStatic, type Term } from "../../ir/term.ts";
import { withoutParentheses } from "../../syntax/expressions.ts";
import { isMemberAccess } from "../../syntax/nodes.ts";
import { opaqueCall } from "../calls/opaque.ts";
import { classOf } from "../models/recognition.ts";
import { isChecked, type Lowering, type Scope } from "../state.ts";

function assume(ctx: Lowering, term: Term, claim: string, shape: Shape): Term {
  return isStatic(term) || term.op === "const" || term.op === "abort"
    ? term
    : ctx.terms.make("assume", claim, [term], shape);
}

/** `term!`. */
export function asserted(ctx: Lowering, term: Term): Term {
  return assume(ctx, term, "present", withoutMissing(term.shape));
}

/** The checker sees guards that lowering cannot, such as assertion functions, so its word on presence is taken. */
export function narrowed(ctx: Lowering, written: ts.Expression, term: Term): Term {
  const { ts, shapes } = ctx;
  const node = withoutParentheses(ts, written);
  if (!mayBe(term.shape, "missing") || !shapes.tracksMissing || !isChecked(ctx, node)) return term;
  if (!ts.isIdentifier(node) && !isMemberAccess(ts, node)) return term;
  const seen = shapes.ofNode(node);
  const isPresent = !mayBe(seen, "missing") && !mayBe(seen, "any");
  return isPresent ? assume(ctx, term, "narrowed", withoutMissing(term.shape)) : term;
}

function keywordKind({ ts }: Lowering, type: ts.TypeNode): Kind | undefined {
  if (type.kind === ts.SyntaxKind.NumberKeyword) return "number";
  if (type.kind === ts.SyntaxKind.StringKeyword) return "string";
  if (type.kind === ts.SyntaxKind.BigIntKeyword) return "bigint";
  return ts.isTypeReferenceNode(type) && type.typeName.getText() === "Date" ? "date" : undefined;
}

/** A cast is a claim about the value, unless the type rules it out: then it only silences the compiler. */
export function cast(ctx: Lowering, term: Term, type: ts.TypeNode): Term {
  if (!isOneSided(term) || ctx.ts.isConstTypeReference(type) || /\b(undefined|null)\b|^\?|[?=]$/.test(type.getText())) {
    return term;
  }
  const kind = keywordKind(ctx, type);
  const kept = term.shape.variants.filter((variant) => kindOf(variant) === kind);
  if (kind && (kept.length > 0 || mayBe(term.shape, "any"))) {
    return assume(ctx, term, kind, kept.length > 0 ? { variants: kept } : term.shape);
  }
  return asserted(ctx, term);
}

/** For an expression whose value is about to be used, where the checker may know that it is present. */
export function lowerOperand(ctx: Lowering, node: ts.Expression, scope: Scope | undefined): Term {
  return narrowed(ctx, node, ctx.lowerExpression(node, scope));
}

function declaresMethod(ctx: Lowering, term: Term, name: string): boolean {
  const declares = ({ type }: Variant): boolean =>
    type !== undefined && ctx.host.checker.getPropertiesOfType(type).some((member) => member.getName() === name);
  return isOnly(term.shape, "object") && term.shape.variants.some(declares);
}

function convertBy(ctx: Lowering, term: Term, methods: readonly string[]): Term | undefined {
  const method = methods.find((name) => declaresMethod(ctx, term, name));
  return method === undefined ? undefined : ctx.callMember(term, ctx.terms.constant(method), []);
}

/** An object with its own `valueOf` or `toString` is compared by what that returns. */
export function toPrimitive(ctx: Lowering, term: Term): Term {
  if (!classOf(ctx, term)) return convertBy(ctx, term, ["valueOf", "toString"]) ?? term;
  const { terms } = ctx;
  const value = ctx.callMember(term, terms.constant("valueOf"), []);
  if (!mayBe(term.shape, "missing")) return value;
  const is = (operator: string): Term => terms.binary(operator, term, terms.constant(null), { isQuiet: true });
  return terms.cond(is("=="), terms.cond(is("==="), terms.constant(null), terms.constant(undefined)), value);
}

export function toNumber(ctx: Lowering, term: Term): Term {
  if (term.op === "const" && typeof term.value !== "bigint") return ctx.terms.constant(Number(term.value));
  return ctx.terms.builtin("Number", [toPrimitive(ctx, term)]);
}

export function toText(ctx: Lowering, term: Term): Term {
  if (term.op === "const") return ctx.terms.constant(String(term.value));
  const own = convertBy(ctx, term, ["toString"]);
  if (own) return own;
  const isForeign = term.shape.variants.some((variant) => variant.kind === "object" && !variant.isPlain());
  if (isForeign) return opaqueCall(ctx, { id: "String", label: "String", args: [term], result: () => STRING });
  return ctx.terms.builtin("String", [term]);
}
