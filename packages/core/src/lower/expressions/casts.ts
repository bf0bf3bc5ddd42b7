// Lowers `!`, casts, and what the checker has narrowed.
import type ts from "typescript";
import { type Kind, kindOf, mayBe, type Shape, withoutMissing } from "../../ir/shape.ts";
import { isOneSided, type Term } from "../../ir/term.ts";
import { isChecked, type Lowering, type Scope } from "../state.ts";

const STATIC_OPS: ReadonlySet<string> = new Set(["const", "list", "record", "function", "global", "pattern", "abort"]);

function assume(ctx: Lowering, term: Term, claim: string, shape: Shape): Term {
  return STATIC_OPS.has(term.op) || term.detail.member ? term : ctx.terms.make("assume", claim, [term], shape);
}

/** `term!`. */
export function asserted(ctx: Lowering, term: Term): Term {
  return assume(ctx, term, "present", withoutMissing(term.shape));
}

/** The checker sees guards that lowering cannot, such as assertion functions, so its word on presence is taken. */
export function narrowed(ctx: Lowering, node: ts.Expression, term: Term): Term {
  const { ts, shapes } = ctx;
  if (!mayBe(term.shape, "missing") || !shapes.tracksMissing || !isChecked(ctx, node)) return term;
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node))
    return term;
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
