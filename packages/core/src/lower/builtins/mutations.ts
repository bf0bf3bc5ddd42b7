// Lowers the methods that change their receiver.
import type ts from "typescript";
import { METHODS } from "../../flow/list-functions.ts";
import { DATE, isOnly, mayBe, NUMBER } from "../../ir/shape.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import { Unsupported } from "../../limits.ts";
import { asMethodCall, unwrap } from "../../syntax/nodes.ts";
import { opaqueCall } from "../calls/opaque.ts";
import { classOf } from "../models/recognition.ts";
import { assign, belongsToItem, findBinding, type Lowering, overwrite, type Scope } from "../state.ts";
import { elementFromEnd, tableEntry } from "./methods.ts";

export interface Mutation {
  readonly target: ts.Expression;
  readonly receiver: Term;
  readonly method: string;
  readonly args: readonly Term[];
}

const DATE_SETTER = /^set(UTC)?(Time|FullYear|Month|Date|Hours|Minutes|Seconds|Milliseconds)$/;

/** A call that changes its receiver in place. Nothing, if it is some other call. */
export function mutate(ctx: Lowering, mutation: Mutation, scope: Scope | undefined): Term | undefined {
  const { ts, terms } = ctx;
  const { target, receiver, method, args } = mutation;
  if (ctx.phase === "setup") return undefined;
  if (args.length > 0 && classOf(ctx, receiver)?.mutators?.test(method)) return changeInstance(ctx, mutation, scope);
  const isUntyped = mayBe(receiver.shape, "any");
  const mutates = METHODS.get(method)?.mutates !== undefined;
  const isOfTable = mutates && !(method in Array.prototype);
  const changesList = mutates && !isOfTable && (isOnly(receiver.shape, "list") || isUntyped);
  const changesDate = DATE_SETTER.test(method) && (isOnly(receiver.shape, "date") || isUntyped);
  if (!changesList && !changesDate) return isOfTable ? remember(ctx, mutation) : undefined;

  if (belongsToItem(receiver) || receiver.key === ctx.sortedArray?.key) {
    // Without a type, `sort` and `reverse` may well belong to an immutable collection.
    if (isUntyped && (method === "sort" || method === "reverse")) return undefined;
    ctx.notes.push({ kind: receiver.sides === NEITHER ? "array-write" : "item-write", at: terms.at });
    return terms.unknown("the comparator changes what is sorted");
  }
  const binding = ts.isIdentifier(target) ? findBinding(scope, target.text) : undefined;
  const isTemporary = ts.isCallOrNewExpression(target) || ts.isArrayLiteralExpression(target);
  if (!isTemporary && !binding?.ownsValue) {
    if (receiver.sides !== NEITHER || receiver.op === "list")
      throw new Unsupported("a shared value is changed in place");
    // Such as a log of the calls.
    return terms.unknown("a captured list is changed");
  }
  const [after, result] = changesDate ? setDate(ctx, mutation) : changeList(ctx, receiver, method, args);
  if (binding) assign(ctx, binding, after);
  return result;
}

/** moment's `startOf` and the like, which change the object and return it. */
function changeInstance(ctx: Lowering, { target, receiver, method, args }: Mutation, scope: Scope | undefined): Term {
  const { ts, terms } = ctx;
  if (belongsToItem(receiver)) {
    ctx.notes.push({ kind: "item-write", at: terms.at });
    return terms.unknown("the comparator changes what is sorted");
  }
  // Each call of a chain returns the object that the chain began with.
  let owner = unwrap(ts, target);
  const mutators = classOf(ctx, receiver)?.mutators;
  for (let link = asMethodCall(ts, owner); link && mutators?.test(link.method); link = asMethodCall(ts, owner))
    owner = unwrap(ts, link.receiver);
  const binding = ts.isIdentifier(owner) ? findBinding(scope, owner.text) : undefined;
  if (!ts.isCallExpression(owner) && !binding?.ownsValue) throw new Unsupported("a shared value is changed in place");
  const changed = ctx.callMember(receiver, terms.constant(method), args);
  if (binding) assign(ctx, binding, changed);
  return changed;
}

function setDate(ctx: Lowering, { receiver, method, args }: Mutation): [after: Term, result: Term] {
  const time = opaqueCall(ctx, {
    id: method,
    label: method,
    args: [receiver, ...args],
    isMethod: true,
    result: () => NUMBER,
  });
  return [ctx.terms.make("builtin", "Date", [time], DATE), time];
}

function changeList(ctx: Lowering, list: Term, method: string, args: readonly Term[]): [after: Term, result: Term] {
  const { terms } = ctx;
  const slice = (...bounds: number[]): Term =>
    terms.builtin("seq.slice", [list, ...bounds.map((it) => terms.constant(it))]);
  const length = terms.unknown("the result of `push` is used");
  if (method === "pop") return [slice(0, -1), elementFromEnd(ctx, list, -1)];
  if (method === "shift") return [slice(1), elementFromEnd(ctx, list, 0)];
  if (method === "push" || method === "unshift") {
    const parts = method === "push" ? [list, terms.list(args)] : [terms.list(args), list];
    return [
      list.op === "list" ? terms.list(parts.flatMap((part) => part.args)) : terms.builtin("seq.concat", parts),
      length,
    ];
  }
  if (method !== "reverse" && (method !== "sort" || args.length > 0))
    throw new Unsupported(`\`${method}\` is not modelled`);
  const reordered = terms.builtin(method === "sort" ? "list.toSorted" : "list.toReversed", [list]);
  return [reordered, reordered];
}

/** `cache.set(key, value)` and the like, on a captured table. */
function remember(ctx: Lowering, { receiver, method, args }: Mutation): Term | undefined {
  const [key, value] = args;
  const isTable = receiver.shape.variants.some(
    (it) =>
      it.kind === "any" ||
      (it.kind === "list" && it.isSet) ||
      (it.kind === "object" && /^(Weak)?(Map|Set)$/.test(it.name)),
  );
  if (!isTable || receiver.sides !== NEITHER || !key) return undefined;
  const entry = method === "set" ? tableEntry(ctx, receiver, key) : undefined;
  if (entry?.op === "opaque" && value) overwrite(ctx, entry, value);
  ctx.notes.push({ kind: "cache-write", at: ctx.terms.at, value: value ?? key });
  return receiver;
}
