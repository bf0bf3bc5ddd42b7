// Follows a call in a set's method: a comparison, a change to the store, a search or a helper.
import type ts from "typescript";
import { occurrences } from "../../syntax/bindings.ts";
import {
  asMethodCall,
  type FunctionLiteral,
  isFunctionLiteral,
  isFunctionNode,
  lastName,
  unwrap,
} from "../../syntax/nodes.ts";
import { hasFlag, isUntyped, typeAt } from "../../syntax/types.ts";
import {
  carriesItem,
  compared,
  constant,
  evaluateAll,
  FOUND,
  inserted,
  ITEM,
  type Known,
  type Outcome,
  PART,
  type PathState,
  type PathWalk,
  repeating,
  truthOf,
  UNKNOWN,
} from "./path-values.ts";
import { codeNamed, INSERT_NAME, isSamePlace, type Maker, NATURAL_ORDER, type OrderSource } from "./set-code.ts";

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

const LESS_THAN = /less|^_?lt$|before|precede/i;

function givesBoolean({ ts, host }: PathWalk, call: ts.CallExpression): boolean {
  const type = typeAt(host.checker, call);
  if (isUntyped(host, type)) return LESS_THAN.test(lastName(ts, call.expression) ?? "");
  return hasFlag(type, ts.TypeFlags.BooleanLike);
}

/** Whether the item goes before (-1) or after (1) an entry. A no to one and then the other is a tie. */
function askedLess(walk: PathWalk, source: OrderSource, sign: number, before: PathState): Outcome[] {
  if (before.isTied) return [[constant(false), before]];
  const state = { ...before, hasSearched: before.hasSearched || walk.repeats > 0 };
  const isTied = state.ruledOut === -sign;
  if (isTied) {
    walk.sources.push({ ...source, isLessThan: true });
    walk.readsOrder = true;
  }
  return [
    [constant(true), { ...state, ruledOut: 0 }],
    [constant(false), { ...state, ruledOut: sign, isTied }],
  ];
}

/** An inner set adds the item or meets a tie. A count or a list that is stored beside it keeps the items that tie. */
function delegated(
  walk: PathWalk,
  source: OrderSource,
  call: ts.CallExpression,
  [, value]: readonly Known[],
  state: PathState,
): Outcome[] {
  const { ts } = walk;
  const name = lastName(ts, call.arguments[1]);
  const isMarker = name !== undefined && !state.variables.has(name);
  walk.insertsOnTie ||= value !== undefined && value.kind !== "constant" && value.kind !== "item" && !isMarker;
  walk.sources.push(source);
  walk.readsOrder = true;
  walk.delegated++;
  walk.inserts++;
  return [[UNKNOWN, { ...state, isTied: true, hasSearched: true, isDelegated: true }]];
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
    if (isOtherCallback) return inserted(walk, state);
    if (!isNatural && givesBoolean(walk, call)) return askedLess(walk, source, given[0] === ITEM ? -1 : 1, state);
    return [compared(source, walk.repeats > 0, state)];
  }
  const inner = member && !isOwn && given[0] === ITEM && INSERT_NAME.test(method) && code.orderOfInner(member.receiver);
  if (inner) return delegated(walk, inner, call, given, state);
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
