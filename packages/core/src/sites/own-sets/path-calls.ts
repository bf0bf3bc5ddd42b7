// Follows a call in a set's method: a comparison, a change to the store, a search or a helper.
import type ts from "typescript";
import {
  asMethodCall,
  type FunctionLiteral,
  isFunctionLiteral,
  isFunctionNode,
  lastName,
  unwrap,
} from "../../syntax/nodes.ts";
import { occurrences } from "../../syntax/occurrences.ts";
import { evaluateAll, inserted, type PathWalk, repeating } from "./path-context.ts";
import {
  carriesItem,
  compared,
  constant,
  FOUND,
  ITEM,
  type Known,
  type Outcome,
  PART,
  type PathState,
  truthOf,
  UNKNOWN,
} from "./path-values.ts";
import { codeNamed, isSamePlace, type Maker, NATURAL_ORDER, type OrderSource } from "./set-code.ts";

const STORES = /^(?:push|unshift|concat|add|set|put|insert|append)/;
/** Finding another object's method means typing that object, which is worth it only for a search or an insertion. */
const SET_WORK = /search|find|bound|bisect|index|locate|position|insert|add|put|set|with|compar/i;

/** What an array method gives when its callback is true for an element, and when it is false. */
const SEARCHES: ReadonlyMap<string, readonly [Known, Known]> = new Map([
  ["some", [constant(true), constant(false)]],
  ["every", [constant(true), constant(false)]],
  ["find", [FOUND, constant(undefined)]],
  ["findLast", [FOUND, constant(undefined)]],
  ["findIndex", [FOUND, constant(-1)]],
  ["findLastIndex", [FOUND, constant(-1)]],
]);

function withCallback(walk: PathWalk, method: string, callback: FunctionLiteral, before: PathState): Outcome[] {
  return repeating(walk, () => walk.invoke(callback, [], before, true)).flatMap(([answer, after]) =>
    truthOf(answer, after).map(([holds, state]): Outcome => {
      if (method === "filter" && !holds && state.isTied) return [UNKNOWN, { ...state, hasRemoved: true }];
      return [SEARCHES.get(method)?.[holds ? 0 : 1] ?? UNKNOWN, state];
    }),
  );
}

function spliced(walk: PathWalk, [, count, ...added]: readonly Known[], before: PathState): Outcome[] {
  const removes = count?.kind === "constant" && count.value === 1;
  const state = removes && before.isTied ? { ...before, hasRemoved: true } : before;
  return added.length > 0 && !removes ? inserted(walk, state) : [[UNKNOWN, state]];
}

function callWith(
  walk: PathWalk,
  call: ts.CallExpression,
  receiver: Known,
  given: readonly Known[],
  state: PathState,
): Outcome[] {
  const { ts, code, host } = walk;
  const callee = unwrap(ts, call.expression);
  const member = asMethodCall(ts, call);
  const method = member?.method ?? "";
  const isOwn = member?.receiver.kind === ts.SyntaxKind.ThisKeyword;
  const local = ts.isIdentifier(callee) ? state.variables.get(callee.text) : undefined;
  const isNatural = !isOwn && given.length === 1 && NATURAL_ORDER.test(method);
  const supplied = (): OrderSource | undefined => {
    if (local?.kind === "comparator") return local.source;
    return given.length === 2 && !STORES.test(method) ? code.sourceOf(callee) : undefined;
  };
  const source = [receiver, ...given].includes(ITEM) && (isNatural ? { method } : supplied());
  const hasItem = given.some(carriesItem);
  if (source) {
    // Another callback that gets both items after a tie, such as `merge`, keeps what matters of each.
    const isOtherCallback =
      state.isTied &&
      source.argument !== undefined &&
      walk.sources.length > 0 &&
      !walk.sources.some((known) => isSamePlace(known, source));
    return isOtherCallback ? inserted(walk, state) : [compared(source, walk.repeats > 0, state)];
  }
  if (method === "splice" || method === "toSpliced") return spliced(walk, given, state);
  const [first] = given;
  if (method === "sign" && first) return [[first, state]];

  const isOfInterest = given.some(({ kind }) => kind !== "unknown" && kind !== "constant");
  const named = (): Maker | undefined =>
    !member || isOwn || SET_WORK.test(method) ? codeNamed(host, callee) : undefined;
  const helper = isOfInterest ? ((isOwn ? code.methods.get(method) : undefined) ?? named()) : undefined;
  if (helper && isFunctionNode(ts, helper)) {
    const invoke = (): Outcome[] => walk.invoke(helper, given, state);
    const isRecursive = !!helper.body && occurrences(ts, helper.body, lastName(ts, callee) ?? "").length > 0;
    if (!walk.active.has(helper)) return isRecursive ? repeating(walk, invoke) : invoke();
    // A tree's recursion hands the item to a deeper node, which after a tie means that both are kept.
    return hasItem && state.isTied ? inserted(walk, state) : [];
  }
  if (hasItem && STORES.test(method)) return inserted(walk, state);
  return [[hasItem && !member ? PART : UNKNOWN, state]];
}

export function followCall(walk: PathWalk, call: ts.CallExpression, before: PathState): Outcome[] {
  const { ts } = walk;
  const member = asMethodCall(ts, call);
  const callback = call.arguments.find((argument) => isFunctionLiteral(ts, argument));
  const receivers: Outcome[] = member ? walk.evaluate(member.receiver, before) : [[UNKNOWN, before]];
  if (member && /^(?:sort|toSorted|slice)$/.test(member.method)) return receivers;
  return receivers.flatMap(([receiver, ready]) =>
    member && callback
      ? withCallback(walk, member.method, callback, ready)
      : evaluateAll(walk, call.arguments, ready).flatMap(([given, state]) =>
          callWith(walk, call, receiver, given, state),
        ),
  );
}
