// Lowers a call of a library's function, or a use of one of its objects, by the library's model.
import type ts from "typescript";
import { isSpread } from "../../ir/builtins.ts";
import { DATE, isOnly, mayBe, NUMBER } from "../../ir/shape.ts";
import { HELD_STEP } from "../../ir/slots.ts";
import { argOf, BOTH, partsOfCond, sidesOf, type Term } from "../../ir/term.ts";
import { bareKeyOf } from "../../ir/walk.ts";
import { opaqueCall } from "../calls/opaque.ts";
import { type Lowering, resultAt } from "../state.ts";
import { Declined, quietTest } from "./formula-operations.ts";
import { applyFormula } from "./formulas.ts";
import { byName, type Export, type KnownClass, memberOf } from "./known-libraries.ts";
import type { LibraryModel } from "./model.ts";
import { classOf, importedClassWith, isObjectBranch } from "./recognition.ts";

/** Nothing, if the model declines. */
function byModel(ctx: Lowering, inputs: readonly Term[], lower: (inputs: readonly Term[]) => Term): Term | undefined {
  const { terms } = ctx;
  if (inputs.some((input) => isSpread(input) || input.op === "abort")) return undefined;
  try {
    const result = terms.creditedTo({ ...terms.at, isModel: true }, () => terms.unswapped(inputs, lower));
    ctx.evidence.policy.reliesOn("library-models");
    return result;
  } catch (error) {
    if (error instanceof Declined) return undefined;
    throw error;
  }
}

/** Applies `use` to what an instance stands for, whichever branch made it. `otherwise` answers for a falsy branch. */
function withParts(
  ctx: Lowering,
  known: KnownClass,
  value: Term,
  use: (parts: readonly Term[]) => Term,
  otherwise: (branch: Term) => Term,
): Term {
  const { terms } = ctx;
  if (value.op === "instance") return use(value.args);
  const inner = value.op === "assume" ? argOf(value, 0) : value;
  if (inner.op === "instance" || inner.op === "assume") return withParts(ctx, known, inner, use, otherwise);
  if (inner.op !== "cond") {
    const shape = known.holds === "date" ? DATE : NUMBER;
    return use([
      terms.make("get", HELD_STEP, [value, terms.constant(HELD_STEP + known.source)], shape, { undeclared: true }),
    ]);
  }
  const [test, yes, no] = partsOfCond(inner);
  const onBranch = (branch: Term): Term => {
    if (isObjectBranch(inner, branch)) return withParts(ctx, known, branch, use, otherwise);
    return inner === value ? otherwise(branch) : terms.abort("throw");
  };
  return terms.cond(test, onBranch(yes), onBranch(no));
}

/** An argument that is one of the library's objects is passed as what it stands for. */
function unwrapped(ctx: Lowering, library: LibraryModel, arg: Term, known = classOf(ctx, arg)): Term {
  if (known?.library !== library || !known.holds) return arg;
  const held = withParts(
    ctx,
    known,
    arg,
    ([value = arg]) => value,
    (branch) => branch,
  );
  if (!mayBe(arg.shape, "missing")) return held;
  const { terms } = ctx;
  const missing = terms.cond(quietTest(ctx, "===", arg, null), terms.constant(null), terms.constant(undefined));
  return terms.cond(quietTest(ctx, "==", arg), missing, held);
}

export function callExport(ctx: Lowering, exported: Export | undefined, args: readonly Term[]): Term | undefined {
  const formula = exported && byName(exported.library.functions).get(exported.path || "default");
  if (!exported || formula === undefined) return undefined;
  const { library } = exported;
  return byModel(ctx, args, (given) =>
    applyFormula(
      ctx,
      library,
      formula,
      given.map((arg) => unwrapped(ctx, library, arg)),
    ),
  );
}

function applyMember(ctx: Lowering, known: KnownClass, formula: string, inputs: readonly Term[]): Term | undefined {
  return byModel(ctx, inputs, ([receiver = ctx.terms.constant(undefined), ...args]) => {
    // With no type to go by, what the other item has in the receiver's place is of the same class.
    const isLikeReceiver = (arg: Term): boolean => bareKeyOf(arg) === bareKeyOf(receiver);
    const given = args.map((arg) => unwrapped(ctx, known.library, arg, isLikeReceiver(arg) ? known : undefined));
    const rejected = (): Term => ctx.terms.abort("throw");
    const apply = (parts: readonly Term[]): Term => applyFormula(ctx, known.library, formula, [...parts, ...given]);
    // One formula on the chosen value keeps it a key of one operand.
    if (known.holds) return apply([withParts(ctx, known, receiver, ([value = receiver]) => value, rejected)]);
    return withParts(ctx, known, receiver, apply, rejected);
  });
}

export function callLibraryMember(
  ctx: Lowering,
  receiver: Term,
  name: string,
  args: readonly Term[],
): Term | undefined {
  const exported = ctx.exports.get(receiver.key);
  if (exported) return callExport(ctx, memberOf(exported, name), args);
  const [other] = args;
  const weighsUntyped =
    other !== undefined &&
    isOnly(receiver.shape, "any") &&
    sidesOf([receiver, other]) === BOTH &&
    bareKeyOf(receiver) === bareKeyOf(other);
  const known = classOf(ctx, receiver) ?? (weighsUntyped ? importedClassWith(ctx, name) : undefined);
  const formula = known && byName(known.methods).get(name);
  return known && formula !== undefined ? applyMember(ctx, known, formula, [receiver, ...args]) : undefined;
}

/** A property of a library's object. One that is not modelled still follows from what the object stands for. */
export function readLibraryMember(
  ctx: Lowering,
  holder: Term,
  name: string,
  node: ts.Node | undefined,
): Term | undefined {
  const known = classOf(ctx, holder);
  if (!known) return undefined;
  const formula = known.getters && byName(known.getters).get(name);
  const call = { id: `get ${name}`, label: name, args: [holder], isMethod: true, isGetter: true };
  return (
    (formula === undefined ? undefined : applyMember(ctx, known, formula, [holder])) ??
    opaqueCall(ctx, { ...call, result: () => resultAt(ctx, node) })
  );
}
