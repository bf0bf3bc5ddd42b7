// Decides what a call is: a visible function, a built-in, or one without a body.
import type ts from "typescript";
import { ANY, isCallable, isOnly, mayBe, type Shape, withoutMissing } from "../../ir/shape.ts";
import { isOneSided, NEITHER, sidelessKey, sidesOf, type Term } from "../../ir/term.ts";
import { withoutAssumptions } from "../../ir/walk.ts";
import { append } from "../../memo.ts";
import { callGlobal, globalMember, volatile } from "../builtins/global-functions.ts";
import { hasElement } from "../builtins/iteration.ts";
import { callStandardMethod } from "../builtins/methods.ts";
import { resolveMember } from "../expressions/captured.ts";
import { choosesStatic, lacksMethod, memberSymbol, onEachBranch, readMember } from "../expressions/members.ts";
import { holdsCode } from "../expressions/objects.ts";
import { callExport, callLibraryMember } from "../models/library-calls.ts";
import { capturedResult, idOf, isFormula, type Lowering, resultAt } from "../state.ts";
import { choose } from "../statements/flow.ts";
import {
  isAssertionName,
  isFailureName,
  isHashCodeName,
  isHashName,
  isMissingTestName,
  isRandomName,
  suggestsOrder,
} from "./function-names.ts";
import { bindReceiver } from "./inlining.ts";
import { opaqueCall, type OpaqueCall, orderOf } from "./opaque.ts";
import { familyOf, hasClassAmong, type Member } from "./subclasses.ts";

export function callValue(ctx: Lowering, callee: Term, args: readonly Term[], node?: ts.Node, receiver?: Term): Term {
  const fn = withoutAssumptions(callee);
  if (fn.op === "abort") return fn;
  if (fn.op === "absent" || fn.op === "const") return ctx.terms.abort("throw");
  if (fn.op === "cond") return onEachBranch(ctx, fn, (branch) => callValue(ctx, branch, args, node, receiver));
  if (fn.op === "global") return callGlobal(ctx, fn.name, args, node);
  const modelled = callExport(ctx, ctx.exports.get(fn.key), args);
  if (modelled) return modelled;
  const { invoke } = fn.detail;
  if (invoke)
    return ctx.phase === "setup" && node && !isFormula(ctx, node)
      ? settle(ctx, fn, () => invoke(receiver, args), node)
      : invoke(receiver, args);
  const owners = [receiver, fn.sides === NEITHER ? undefined : fn].flatMap((owner) => owner ?? []);
  const label = fn.detail.label || "a function";
  return callBodiless(ctx, `v${String(sidelessKey(fn))}`, label, fn.shape, owners, args, node);
}

/** Code that ran before the sort matters only if it yields functions or literals; any other result is just a value. */
function settle(ctx: Lowering, fn: Term, run: () => Term, node: ts.Node): Term {
  // A table may call one function, such as `translate`, for each of its entries.
  const table = ctx.ts.isPropertyAssignment(node.parent) ? node.parent.parent : undefined;
  const attempt = `setup ${String(fn.key)} ${idOf(ctx, table)}`;
  const result = ctx.deadEnds.has(attempt) ? undefined : run();
  if (result && (result.op === "const" || holdsCode(result))) return result;
  if (table) ctx.deadEnds.add(attempt);
  return capturedResult(ctx, node);
}

export function callMember(ctx: Lowering, receiver: Term, key: Term, args: readonly Term[], node?: ts.Node): Term {
  if (receiver.op === "abort") return receiver;
  if (choosesStatic(receiver)) return onEachBranch(ctx, receiver, (branch) => callMember(ctx, branch, key, args, node));
  if (receiver.op === "global") return callValue(ctx, globalMember(ctx, receiver, key), args, node);
  const isLiteral = receiver.op === "record" && receiver.name === "object";
  if (typeof key.value !== "string" || (isLiteral && key.value !== "hasOwnProperty")) {
    const holder = receiver.sides === NEITHER && receiver.op !== "record" ? undefined : receiver;
    return callValue(ctx, readMember(ctx, receiver, key), args, node, holder);
  }
  const name = key.value;
  const own = receiver.detail.member?.(name);
  if (own) return callValue(ctx, own, args, node);
  if (name !== "compareTo" && name !== "hashCode" && lacksMethod(ctx, receiver, key)) return ctx.terms.abort("throw");
  const special = callLibraryMember(ctx, receiver, name, args) ?? callOverride(ctx, receiver, name, args, node);
  if (special) return special;
  const symbol = memberSymbol(ctx, receiver, name, node);
  const resolved = symbol && resolveMember(ctx, receiver, symbol);
  if (resolved) return callValue(ctx, resolved, args, node);
  const known = callFunctionMethod(ctx, receiver, name, args) ?? callStandardMethod(ctx, receiver, name, args);
  if (known) return known;
  const shape = symbol ? ctx.shapes.ofSymbol(symbol) : ANY;
  if (receiver.sides !== NEITHER) {
    const answer = callBodiless(ctx, `m${name}`, name, shape, [receiver], args, node);
    // A sort with a comparator is not modelled, but no comparator changes a list of under two elements.
    const isSort = name === "toSorted" && answer.op === "opaque" && isOnly(receiver.shape, "list");
    return isSort ? ctx.terms.cond(hasElement(ctx, receiver, 1), answer, receiver) : answer;
  }
  const label = receiver.detail.label ? `${receiver.detail.label}.${name}` : name;
  return callBodiless(ctx, `m${name}${String(receiver.key)}`, label, shape, [], args, node);
}

/** A method that visible subclasses override. Where the classes may not mix, the items that would run one are left out. */
export function callOverride(
  ctx: Lowering,
  receiver: Term,
  name: string,
  args: readonly Term[],
  node?: ts.Node,
): Term | undefined {
  const family = familyOf(ctx, receiver);
  if (!family) return undefined;
  const declared = ctx.shapes.member(family.base, name);
  const classesBy = new Map<ts.Declaration | undefined, Member[]>();
  for (const member of family.members)
    append(classesBy, ctx.shapes.member(member.type, name)?.valueDeclaration, member);
  // In a subclass's own method, the receiver has members that the base lacks.
  classesBy.delete(undefined);
  if ([...classesBy.keys()].every((it) => it === declared?.valueDeclaration)) return undefined;
  if (!family.mixesFreely && !(declared && classesBy.has(declared.valueDeclaration))) return undefined;
  const from = ([classes, ...rest]: readonly Member[][]): Term => {
    const symbol = classes?.[0] && ctx.shapes.member(classes[0].type, name);
    if (!classes || !symbol) return ctx.terms.abort("throw");
    const call = (): Term => {
      if (!family.mixesFreely && symbol.valueDeclaration !== declared?.valueDeclaration)
        return ctx.terms.abort("throw");
      const method = resolveMember(ctx, receiver, symbol);
      return method ? callValue(ctx, method, args, node) : ctx.terms.unknown("an override has no visible body");
    };
    const choice = choose(ctx, hasClassAmong(ctx, receiver, family, classes), call, () => from(rest));
    const callee = symbol.valueDeclaration;
    if (!callee || rest.length === 0 || !family.mixesFreely) return choice;
    // Where two classes disagree the override is to blame, whoever calls it.
    const frame = { callee, name, caller: ctx.terms.at, inputs: [receiver, ...args], isGeneric: false };
    return { ...choice, at: { node: callee, frame } };
  };
  return from([...classesBy.values()].reverse());
}

function callFunctionMethod(ctx: Lowering, fn: Term, name: string, args: readonly Term[]): Term | undefined {
  const isFunction = fn.op === "function" || fn.shape.variants.some(isCallable);
  const [receiver, ...rest] = args;
  if (!receiver || (!isFunction && !(name === "bind" && mayBe(fn.shape, "any")))) return undefined;
  if (name === "bind") return bindReceiver(ctx, fn, receiver, rest);
  if (name === "call") return callValue(ctx, fn, rest, undefined, receiver);
  return name === "apply" && rest[0]?.op === "list" ? callValue(ctx, fn, rest[0].args, undefined, receiver) : undefined;
}

function callBodiless(
  ctx: Lowering,
  id: string,
  label: string,
  callee: Shape,
  owners: readonly Term[],
  args: readonly Term[],
  node: ts.Node | undefined,
): Term {
  const inputs = [...owners, ...args];
  const name = label.slice(label.lastIndexOf(".") + 1);
  if (sidesOf(inputs) === NEITHER && isRandomName(name)) return volatile(ctx, "random");
  if (isFailureName(name)) return ctx.terms.abort("throw");
  if (isAssertionName(name) && args[0])
    return ctx.terms.cond(args[0], ctx.terms.constant(undefined), ctx.terms.abort("throw"));
  const signatures = withoutMissing(callee).variants[0]?.type?.getCallSignatures() ?? [];
  const [subject] = args;
  if (signatures.length === 0 && subject && args.length === 1 && isMissingTestName(name))
    return ctx.terms.isMissing(subject);
  const [only] = signatures.length === 1 ? signatures : [];
  if (only && only.getReturnType().flags & ctx.ts.TypeFlags.Never) return ctx.terms.abort("throw");
  const result = (): Shape =>
    only && (!only.typeParameters || !node) ? ctx.shapes.ofType(only.getReturnType()) : resultAt(ctx, node);
  const call: OpaqueCall = { id, label, args: inputs, isMethod: owners.length > 0, result, signature: () => only };

  const [first, second, third] = inputs.filter((input) => input.sides !== NEITHER);
  const repeatsOperand = first && isOneSided(first) && first.key === second?.key && !third;
  if (repeatsOperand && suggestsOrder(name)) return orderOf(ctx, call, [first], [first], false);
  // A method that gives text, such as `commit.getHash()`, reads a stored digest.
  const isHash = isHashCodeName(name) || (isHashName(name) && (owners.length === 0 || isOnly(result(), "number")));
  return opaqueCall(ctx, isHash && first && !second ? { ...call, role: "hash" } : call);
}
