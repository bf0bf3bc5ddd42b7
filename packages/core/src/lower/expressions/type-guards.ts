// Answers a test of a value's type from the type itself, where that is enough.
import type ts from "typescript";
import { BOOLEAN, kindOf, mayBe, type Variant, withoutMissing } from "../../ir/shape.ts";
import type { Term } from "../../ir/term.ts";
import type { Lowering } from "../state.ts";

export function typeTest(
  ctx: Lowering,
  subject: Term,
  fallback: Term,
  accepts: (variant: Variant) => boolean | undefined,
): Term {
  if (fallback.op !== "opaque") return fallback;
  return ctx.terms.make("is", "", [subject, fallback], BOOLEAN, { accepts, label: fallback.detail.label ?? "" });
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
