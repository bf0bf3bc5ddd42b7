import type ts from "typescript";
import { BOOLEAN, isOnly, type Kind, kindOf, mayBe, type Shape, type Variant, withoutMissing } from "../ir/shape.ts";
import { isOneSided, sidelessKey, type Term } from "../ir/term.ts";
import { isChecked, type Lowering } from "./context.ts";
import { lookUp } from "./literals.ts";
import { readMember } from "./members.ts";
import { opaqueCall } from "./opaque.ts";

const STATIC_OPS: ReadonlySet<string> = new Set(["const", "list", "record", "function", "global", "pattern", "abort"]);

function assume(ctx: Lowering, term: Term, claim: string, shape: Shape): Term {
  return STATIC_OPS.has(term.op) ? term : ctx.terms.make("assume", claim, [term], shape);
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

function typeTest(
  ctx: Lowering,
  subject: Term,
  fallback: Term,
  accepts: (variant: Variant) => boolean | undefined,
): Term {
  if (fallback.op !== "opaque") return fallback;
  return ctx.terms.make("is", "", [subject, fallback], BOOLEAN, { accepts, label: fallback.detail.label ?? "" });
}

function opaqueTest(ctx: Lowering, id: string, label: string, subject: Term): Term {
  return opaqueCall(ctx, { id, label, args: [subject], result: () => BOOLEAN });
}

export function isArrayTest(ctx: Lowering, subject: Term): Term {
  if (subject.op === "list") return ctx.terms.constant(true);
  return typeTest(ctx, subject, opaqueTest(ctx, "isArray", "Array.isArray", subject), (variant) =>
    variant.kind === "any" ? undefined : variant.kind === "list" && !variant.isSet,
  );
}

function ancestry(type: ts.Type): (ts.Symbol | undefined)[] {
  const declared = (type as Partial<ts.TypeReference>).target ?? type;
  const bases = declared.isClassOrInterface() ? (declared.getBaseTypes() ?? []) : [];
  return [type.getSymbol(), ...bases.flatMap(ancestry)];
}

export function instanceOf(ctx: Lowering, subject: Term, constructor: Term): Term {
  if (constructor.op === "global" && constructor.name === "Array") return isArrayTest(ctx, subject);
  const name = constructor.op === "global" ? constructor.name : (constructor.detail.label ?? "its class");
  const fallback = opaqueTest(ctx, `instanceof${String(sidelessKey(constructor))}`, `instanceof ${name}`, subject);
  if (constructor.sides !== 0) return ctx.terms.unknown("`instanceof` tests against an item");
  const instance = constructor.shape.variants[0]?.type?.getProperty("prototype");
  const target = instance && ctx.host.checker.getTypeOfSymbol(instance);
  return typeTest(ctx, subject, fallback, (variant) => {
    if (name === "Date" && variant.kind !== "any") return variant.kind === "date";
    if (!variant.type) return variant.kind === "any" ? undefined : false;
    if (!target) return undefined;
    if (ancestry(variant.type).includes(target.getSymbol())) return true;
    const isClass = Boolean((variant.type.getSymbol()?.flags ?? 0) & ctx.ts.SymbolFlags.Class);
    return isClass && !ancestry(target).includes(variant.type.getSymbol()) ? false : undefined;
  });
}

/** A call of a type guard whose body cannot be read. */
export function typeGuard(ctx: Lowering, subject: Term, guarded: ts.Type, fallback: Term): Term {
  const target = ctx.shapes.ofType(guarded);
  const isUnion = withoutMissing(subject.shape).variants.length > 1;
  return typeTest(ctx, subject, fallback, (variant) => {
    if (variant.kind === "any" || mayBe(target, "any")) return undefined;
    if (!mayBe(target, kindOf(variant))) return false;
    if (!isUnion || !variant.type) return undefined;
    const { checker } = ctx.host;
    if (checker.isTypeAssignableTo(variant.type, guarded)) return true;
    return checker.isTypeAssignableTo(guarded, variant.type) ? undefined : false;
  });
}

/** `key in holder`. */
export function hasProperty(ctx: Lowering, holder: Term, key: Term): Term {
  const { terms } = ctx;
  const isDefined = (value: Term): Term => terms.not(terms.binary("===", value, terms.constant(undefined)));
  if (holder.op === "record") return isDefined(lookUp(ctx, holder, key));
  const name = String(key.value);
  const declared = holder.shape.variants.map((variant) =>
    variant.kind === "object" ? variant.field(name) : undefined,
  );
  const tellsVariantsApart = key.op === "const" && isOnly(holder.shape, "object") && declared.includes(undefined);
  const isAlwaysSet = declared.some(Boolean) && declared.every((field) => !field || !mayBe(field, "missing"));
  if (!tellsVariantsApart || !isAlwaysSet) return isDefined(readMember(ctx, holder, key));
  return typeTest(
    ctx,
    holder,
    opaqueTest(ctx, `in ${name}`.replace(/[.:]/g, "_"), `"${name}" in`, holder),
    (variant) => (variant.kind === "object" ? variant.field(name) !== undefined : false),
  );
}
