// Lowers `instanceof`, `in` and `Array.isArray`.
import type ts from "typescript";
import { BOOLEAN, isOnly, mayBe, STRING } from "../../ir/shape.ts";
import { sidelessKey, type Term } from "../../ir/term.ts";
import { opaqueCall, typeTest } from "../calls/opaque.ts";
import { familyOf, hasClassAmong } from "../calls/subclasses.ts";
import type { Lowering } from "../state.ts";
import { lookUp } from "./literal-tables.ts";

function opaqueTest(ctx: Lowering, id: string, label: string, subject: Term): Term {
  return opaqueCall(ctx, { id, label, args: [subject], result: () => BOOLEAN });
}

export function isArrayTest(ctx: Lowering, subject: Term): Term {
  if (subject.op === "list") return ctx.terms.constant(true);
  return typeTest(ctx, subject, opaqueTest(ctx, "isArray", "Array.isArray", subject), (variant) =>
    variant.kind === "any" ? undefined : variant.kind === "list" && !variant.isSet,
  );
}

/** Whether a class or interface is `base`, or extends it. */
function isHeirOf(type: ts.Type, base: ts.Type): boolean {
  const declared = (type as Partial<ts.TypeReference>).target ?? type;
  const bases = declared.isClassOrInterface() ? (declared.getBaseTypes() ?? []) : [];
  return type.getSymbol() === base.getSymbol() || bases.some((it) => isHeirOf(it, base));
}

export function instanceOf(ctx: Lowering, subject: Term, constructor: Term): Term {
  if (constructor.op === "global" && constructor.name === "Array") return isArrayTest(ctx, subject);
  const name = constructor.op === "global" ? constructor.name : (constructor.detail.label ?? "its class");
  const fallback = opaqueTest(ctx, `instanceof${String(sidelessKey(constructor))}`, `instanceof ${name}`, subject);
  if (constructor.sides !== 0) return ctx.terms.unknown("`instanceof` tests against an item");
  const instance = constructor.shape.variants[0]?.type?.getProperty("prototype");
  const target = instance && ctx.host.checker.getTypeOfSymbol(instance);
  const family = familyOf(ctx, subject);
  const heirs = family?.members.filter(({ type }) => target && isHeirOf(type, target)) ?? [];
  if (family && heirs.length > 0 && heirs.length < family.members.length) {
    const isThere = ctx.terms.not(ctx.terms.isMissing(subject, { isQuiet: true }));
    const isHeir = hasClassAmong(ctx, subject, family, heirs);
    return mayBe(subject.shape, "missing") ? ctx.terms.and(isThere, isHeir) : isHeir;
  }
  return typeTest(ctx, subject, fallback, (variant) => {
    if (name === "Date" && variant.kind !== "any") return variant.kind === "date";
    if (!variant.type) return variant.kind === "any" ? undefined : false;
    if (!target) return undefined;
    if (isHeirOf(variant.type, target)) return true;
    const isClass = Boolean((variant.type.getSymbol()?.flags ?? 0) & ctx.ts.SymbolFlags.Class);
    return isClass && !isHeirOf(target, variant.type) ? false : undefined;
  });
}

/** `key in holder`. */
export function hasProperty(ctx: Lowering, holder: Term, key: Term): Term {
  const { terms } = ctx;
  if (holder.op === "record" && !holder.detail.member) return terms.isDefined(lookUp(ctx, holder, key));
  const name = String(key.value);
  const declared = holder.shape.variants.map((variant) =>
    variant.kind === "object" ? variant.field(name) : undefined,
  );
  const tellsVariantsApart = key.op === "const" && isOnly(holder.shape, "object") && declared.includes(undefined);
  const isAlwaysSet = declared.some(Boolean) && declared.every((field) => !field || !mayBe(field, "missing"));
  if (!tellsVariantsApart || !isAlwaysSet) return terms.isDefined(ctx.readMember(holder, key));
  const fallback = opaqueTest(ctx, `in ${name}`, `"${name}" in`, holder);
  return typeTest(ctx, holder, fallback, (variant) => variant.kind === "object" && variant.field(name) !== undefined);
}

/** The type of a computed value is known at once, so that a helper's branches for other types say nothing about it. */
export function typeOf({ terms }: Lowering, value: Term): Term {
  if (value.op === "function") return terms.constant("function");
  if (value.op === "const") return terms.constant(typeof value.value);
  if (value.op === "record" || value.detail.member) return terms.constant("object");
  const isComputed = ["builtin", "binary", "negate", "not"].includes(value.op) && !mayBe(value.shape, "missing");
  const kind = isComputed
    ? (["number", "string", "boolean"] as const).find((one) => isOnly(value.shape, one))
    : undefined;
  return kind && !value.flags ? terms.constant(kind) : terms.make("builtin", "typeof", [value], STRING);
}
