// Lowers the methods that change their receiver.
import type ts from "typescript";
import { METHODS } from "../../flow/list-functions.ts";
import { isOnly, type Kind, mayBe, NUMBER } from "../../ir/shape.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import { Unsupported } from "../../limits.ts";
import { unwrap } from "../../syntax/nodes.ts";
import { opaqueCall } from "../calls/opaque.ts";
import { classOf } from "../models/recognition.ts";
import { assign, belongsToItem, findBinding, type Lowering, overlayOf, type Scope } from "../state.ts";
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
  const { target, receiver, method } = mutation;
  if (ctx.phase === "setup") return undefined;
  const change = changeBy(ctx, mutation);
  if (!change) return remember(ctx, mutation);

  if (belongsToItem(receiver) || receiver.key === ctx.sortedArray?.key) {
    // Without a type, `sort` and `reverse` may well belong to an immutable collection.
    if (mayBe(receiver.shape, "any") && (method === "sort" || method === "reverse")) return undefined;
    ctx.notes.push({ kind: receiver.sides === NEITHER ? "array-write" : "item-write", at: terms.at });
    return terms.unknown("the comparator changes what is sorted");
  }
  const node = unwrap(ts, target);
  // A call such as `list.sort()` returns the very value that it has just left in the variable.
  const owner = ts.isIdentifier(node)
    ? findBinding(scope, node.text)
    : [...ctx.assigned].find(([it, value]) => it.ownsValue && value === receiver)?.[0];
  if (!owner?.ownsValue && !ts.isCallOrNewExpression(node) && !ts.isArrayLiteralExpression(node)) {
    if (receiver.sides !== NEITHER || receiver.op === "list" || change === changeInstance)
      throw new Unsupported("a shared value is changed in place");
    // Such as a log of the calls.
    return terms.unknown("a captured list is changed");
  }
  const [after, result] = change(ctx, mutation);
  if (owner) assign(ctx, owner, after);
  return result;
}

type Change = (ctx: Lowering, mutation: Mutation) => [after: Term, result: Term];

function changeBy(ctx: Lowering, { receiver, method, args }: Mutation): Change | undefined {
  if (args.length > 0 && classOf(ctx, receiver)?.mutators?.test(method)) return changeInstance;
  const fits = (kind: Kind): boolean => isOnly(receiver.shape, kind) || mayBe(receiver.shape, "any");
  if (DATE_SETTER.test(method) && fits("date")) return setDate;
  return METHODS.get(method)?.mutates && method in Array.prototype && fits("list") ? changeList : undefined;
}

/** moment's `startOf` and the like, which change the object and return it. */
function changeInstance(ctx: Lowering, { receiver, method, args }: Mutation): ReturnType<Change> {
  const changed = ctx.callMember(receiver, ctx.terms.constant(method), args);
  return [changed, changed];
}

function setDate(ctx: Lowering, { receiver, method, args }: Mutation): ReturnType<Change> {
  const call = { id: method, label: method, args: [receiver, ...args], isMethod: true };
  const time = opaqueCall(ctx, { ...call, result: () => NUMBER });
  return [ctx.terms.builtin("Date", [time]), time];
}

function changeList(ctx: Lowering, { receiver: list, method, args }: Mutation): ReturnType<Change> {
  const { terms } = ctx;
  const slice = (...bounds: number[]): Term =>
    terms.builtin("seq.slice", [list, ...bounds.map((it) => terms.constant(it))]);
  if (method === "pop") return [slice(0, -1), elementFromEnd(ctx, list, -1)];
  if (method === "shift") return [slice(1), elementFromEnd(ctx, list, 0)];
  if (method === "push" || method === "unshift") {
    const parts = method === "push" ? [list, terms.list(args)] : [terms.list(args), list];
    const joined =
      list.op === "list" ? terms.list(parts.flatMap((part) => part.args)) : terms.builtin("seq.concat", parts);
    return [joined, terms.unknown("the result of `push` is used")];
  }
  if (method !== "reverse" && (method !== "sort" || args.length > 0))
    throw new Unsupported(`\`${method}\` is not modelled`);
  const reordered = terms.builtin(method === "sort" ? "list.toSorted" : "list.toReversed", [list]);
  return [reordered, reordered];
}

/** `cache.set(key, value)` and the like, on a captured table. */
function remember(ctx: Lowering, { receiver, method, args }: Mutation): Term | undefined {
  if (!METHODS.get(method)?.mutates || method in Array.prototype) return undefined;
  const [key, value] = args;
  const isTable = receiver.shape.variants.some(
    (it) =>
      it.kind === "any" ||
      (it.kind === "list" && it.isSet) ||
      (it.kind === "object" && /^(Weak)?(Map|Set)$/.test(it.name)),
  );
  if (!isTable || receiver.sides !== NEITHER || !key) return undefined;
  const entry = method === "set" ? tableEntry(ctx, receiver, key) : undefined;
  if (entry?.op === "opaque" && value) assign(ctx, overlayOf(ctx, entry), value);
  ctx.notes.push({ kind: "cache-write", at: ctx.terms.at, value: value ?? key });
  return receiver;
}
