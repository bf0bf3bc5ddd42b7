// Stands in for a function whose body cannot be followed.
import type ts from "typescript";
import { answerShape } from "../../evidence/types/input-shapes.ts";
import { isSpread } from "../../ir/builtins.ts";
import {
  ANY,
  BOOLEAN,
  isOnly,
  kindOf,
  mayBe,
  NUMBER,
  type Shape,
  type Variant,
  withoutMissing,
} from "../../ir/shape.ts";
import {
  areMirrors,
  BOTH,
  type Detail,
  FIRST,
  isAbort,
  NEITHER,
  SECOND,
  sidelessKey,
  sidesOf,
  STATIC_OPS,
  type Term,
} from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { afterWrites, type Lowering, outerValue } from "../state.ts";
import { suggestsOrder } from "./function-names.ts";

export interface OpaqueCall extends Pick<Detail, "isMethod" | "isGetter" | "role" | "method"> {
  /** The same for every call of one function. */
  readonly id: string;
  readonly label: string;
  readonly args: readonly Term[];
  readonly result: () => Shape;
  readonly signature?: () => ts.Signature | undefined;
}

/** What a function with no usable body gives: a key on one operand, a lawful comparator on both. */
export function opaqueCall(ctx: Lowering, call: OpaqueCall): Term {
  return ctx.terms.unswapped(call.args, (args) => callOn(ctx, args === call.args ? call : { ...call, args }));
}

function callOn(ctx: Lowering, call: OpaqueCall): Term {
  const aborted = call.args.find((arg) => arg.op === "abort");
  if (aborted) return aborted;
  const inputs = call.args.map((arg) => inputsWithin(ctx, arg));
  const identity = inputs.map((input) => input.identity).join("");
  const plain = identity ? { ...call, id: call.id + identity, args: inputs.flatMap((input) => input.terms) } : call;
  if (sidesOf(plain.args) === BOTH) return opaqueOrder(ctx, plain);
  const answer = opaqueAnswer(ctx, plain, answerShape(call.result(), ctx.evidence));
  const signature = call.signature?.();
  const predicate = signature && ctx.host.checker.getTypePredicateOfSignature(signature);
  const isGuard = predicate?.type !== undefined && predicate.kind <= ctx.ts.TypePredicateKind.Identifier;
  const subject = isGuard ? call.args[(predicate.parameterIndex ?? -1) + Number(call.isMethod ?? false)] : undefined;
  return subject && predicate?.type ? typeGuard(ctx, subject, predicate.type, answer) : afterWrites(ctx, answer);
}

function opaqueAnswer(
  ctx: Lowering,
  { id, label, args, isMethod = false, isGetter = false, role = "answer", method }: OpaqueCall,
  shape: Shape,
): Term {
  // The part before the colon names the function; the whole names this use of it.
  const name = `#${id.replace(/[.:]/g, "_")}:${args.map(sidelessKey).join(",")}`;
  return ctx.terms.make("opaque", name, args, shape, { label, role, isMethod, isGetter, method });
}

/** Literals and callbacks cannot be evaluated as arguments, so they stand for the operand values inside them. */
function inputsWithin(ctx: Lowering, arg: Term): { identity: string; terms: readonly Term[] } {
  if (!STATIC_OPS.has(arg.op) && !isSpread(arg)) return { identity: "", terms: [arg] };
  const probes = [0, 1].map((index) => outerValue(ctx, `callback argument ${String(index)}`, "element", ANY));
  const body = arg.op === "function" && ctx.phase === "compare" ? (arg.detail.invoke?.(undefined, probes) ?? arg) : arg;
  const probeKeys = new Set(probes.map((probe) => probe.key));
  const isInput = (term: Term): boolean =>
    ["get", "item", "opaque"].includes(term.op) && !reachable(term).some((part) => probeKeys.has(part.key));
  const parts = reachable(body, (term) => (term.sides === NEITHER || isInput(term) ? [] : term.args));
  // An unknown part may hide a use of either operand.
  const hidden = reachable(body).filter((term) => isAbort(term, "unknown"));
  const terms = [...parts.filter((term) => term.sides !== NEITHER && isInput(term)), ...hidden];
  return { identity: `~${String(sidelessKey(body))}`, terms };
}

const TAKES_BOTH = "a function without a body takes both operands";

/** It cannot be evaluated, but the results that it chooses between can still be read. */
export function relation({ terms }: Lowering, id: string, args: readonly Term[], shape: Shape): Term {
  return terms.make("relation", id, [terms.unknown(TAKES_BOTH), ...args], shape);
}

function opaqueOrder(ctx: Lowering, call: OpaqueCall): Term {
  const { terms } = ctx;
  const result = call.result();
  const sided = call.args.filter((arg) => arg.sides !== NEITHER);
  const leftSide = sided[0]?.sides === SECOND ? SECOND : FIRST;
  const [left, right] = [sided.filter((arg) => arg.sides === leftSide), sided.filter((arg) => arg.sides !== leftSide)];
  const isPaired = left.length === right.length && sided.every((arg) => arg.sides !== BOTH);
  const isMirrored = left.every((arg, index) => right[index] !== undefined && areMirrors(arg, right[index]));
  const givesNumber = isOnly(result, "number") || mayBe(result, "any");
  if (!isPaired || !givesNumber || !(isMirrored || (left.length === 1 && suggestsOrder(call.label)))) {
    return isOnly(result, "boolean") || mayBe(result, "any")
      ? relation(ctx, call.id, sided, result)
      : terms.unknown(TAKES_BOTH);
  }
  return orderOf(ctx, call, left, right, mayBe(result, "any"));
}

export function orderOf(
  ctx: Lowering,
  call: OpaqueCall,
  left: readonly Term[],
  right: readonly Term[],
  untyped: boolean,
): Term {
  const shared = call.args.filter((arg) => arg.sides === NEITHER).map((arg) => String(arg.key));
  const rankOf = (args: readonly Term[]): Term =>
    opaqueAnswer(ctx, { ...call, id: [call.id, ...shared].join("~"), args, isMethod: false, role: "rank" }, NUMBER);
  return ctx.terms.make("order", "", [rankOf(left), rankOf(right)], NUMBER, { untyped, label: call.label });
}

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
function typeGuard(ctx: Lowering, subject: Term, guarded: ts.Type, fallback: Term): Term {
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
