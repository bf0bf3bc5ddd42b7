// Lowers conversions to a number, a primitive or text.
import { isOnly, mayBe, STRING, type Variant } from "../../ir/shape.ts";
import type { Term } from "../../ir/term.ts";
import { opaqueCall } from "../calls/opaque.ts";
import { classOf } from "../models/recognition.ts";
import type { Lowering } from "../state.ts";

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
