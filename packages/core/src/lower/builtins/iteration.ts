// Unrolls the array methods that take a callback.
import {
  ANY,
  asLookup,
  BOOLEAN,
  elementOf,
  listShape,
  literalShape,
  NUMBER,
  type Shape,
  unionOf,
} from "../../ir/shape.ts";
import { isOneSided, NEITHER, type Term } from "../../ir/term.ts";
import { LIMITS } from "../../limits.ts";
import { opaqueCall } from "../calls/opaque.ts";
import { elementAt, readMember } from "../expressions/members.ts";
import type { Lowering } from "../state.ts";
import { choose } from "../statements/flow.ts";

/** How many elements of a list are visited, and whether that is all of them. */
function roundsOver(list: Term): { count: number; isFixed: boolean } {
  const [only, other] = list.shape.variants;
  const fixed = list.op === "list" ? list.args.length : !other && only?.kind === "list" ? only.length : undefined;
  const isFixed = fixed !== undefined && list.op !== "builtin";
  return isFixed ? { count: fixed, isFixed } : { count: LIMITS.loopRounds, isFixed };
}

export function hasElement(ctx: Lowering, list: Term, index: number): Term {
  const { terms } = ctx;
  const { count, isFixed } = roundsOver(list);
  if (isFixed) return terms.constant(index < count);
  return terms.binary("<", terms.constant(index), readMember(ctx, list, terms.constant("length")));
}

/** Goes through a list in order: `step` gives the result, or calls `next` to go on. */
function scan(ctx: Lowering, list: Term, step: (index: number, next: () => Term) => Term, end: () => Term): Term {
  const { count } = roundsOver(list);
  const from = (index: number): Term => {
    const visit = (): Term => (index < count ? step(index, () => from(index + 1)) : ctx.terms.abort("cut"));
    return choose(ctx, hasElement(ctx, list, index), visit, end);
  };
  return from(0);
}

function select(ctx: Lowering, list: Term, pick: (index: number) => [keep: Term, value: Term]): Term {
  const { terms } = ctx;
  const { count, isFixed } = roundsOver(list);
  const picks = Array.from({ length: count }, (_unused, index) => pick(index));
  if (isFixed && picks.every(([keep]) => keep.op === "const")) {
    return terms.list(picks.filter(([keep]) => keep.value).map(([, value]) => value));
  }
  const pairs = picks.flatMap(([keep, value], index) => [terms.and(hasElement(ctx, list, index), keep), value]);
  const shape = listShape(unionOf(picks.map(([, value]) => value.shape)));
  return terms.make("select", "", [hasElement(ctx, list, count), ...pairs], shape);
}

const SEARCHES: ReadonlySet<string> = new Set(["some", "every", "find", "findIndex", "filter"]);

/** An array method that takes a callback, unrolled. */
export function callIteration(
  ctx: Lowering,
  list: Term,
  name: string,
  [callback, initial]: readonly Term[],
): Term | undefined {
  const { terms } = ctx;
  const element = (index: number): Term => elementAt(ctx, list, index);
  if (name === "entries")
    return select(ctx, list, (index) => [terms.constant(true), terms.list([terms.constant(index), element(index)])]);
  if (!callback) return undefined;
  if (list.sides === NEITHER && list.op !== "list") {
    if (ctx.phase === "setup") return undefined;
    const key = SEARCHES.has(name) ? searchCaptured(ctx, list, name, callback) : undefined;
    if (key) return key;
  }
  const on = (index: number): Term => ctx.callValue(callback, [element(index), terms.constant(index), list]);
  const firstMatch = (found: (index: number) => Term, none: () => Term, test = on): Term =>
    scan(ctx, list, (index, next) => choose(ctx, test(index), () => found(index), next), none);
  const always = (value: boolean | number | undefined) => (): Term => terms.constant(value);
  switch (name) {
    case "map":
      return select(ctx, list, (index) => [terms.constant(true), on(index)]);
    case "filter":
      return select(ctx, list, (index) => [on(index), element(index)]);
    case "some":
      return firstMatch(always(true), always(false));
    case "every":
      return firstMatch(always(false), always(true), (index) => terms.not(on(index)));
    case "find":
      return firstMatch(element, () => terms.make("absent", "", [list], ANY));
    case "findIndex":
      return firstMatch((index) => terms.constant(index), always(-1));
    case "forEach":
      return firstMatch(always(undefined), always(undefined), (index) => {
        on(index);
        return terms.constant(false);
      });
    case "reduce":
      return initial && reduce(ctx, list, callback, initial);
    default:
      return undefined;
  }
}

function reduce(ctx: Lowering, list: Term, callback: Term, initial: Term): Term {
  const { terms } = ctx;
  const { count } = roundsOver(list);
  let total = initial;
  for (let index = 0; index < count; index++) {
    const before = total;
    const step = (): Term =>
      ctx.callValue(callback, [before, elementAt(ctx, list, index), terms.constant(index), list]);
    total = choose(ctx, hasElement(ctx, list, index), step, () => before);
  }
  return terms.cond(hasElement(ctx, list, count), terms.abort("cut"), total);
}

/** A search of a captured list for one operand is a key of that operand. */
function searchCaptured(ctx: Lowering, list: Term, name: string, callback: Term): Term | undefined {
  const result = (): Shape => {
    if (name === "findIndex") return NUMBER;
    if (name === "find") return asLookup(unionOf([elementOf(list.shape), literalShape(undefined)]));
    return name === "filter" ? list.shape : BOOLEAN;
  };
  const call = { id: `${name}${String(list.key)}`, label: list.detail.label ?? "list", args: [callback], result };
  const key = opaqueCall(ctx, { ...call, method: name, role: name === "findIndex" ? "found-index" : "answer" });
  return key.op === "opaque" && isOneSided(key) ? key : undefined;
}
