// Whether anything could notice that a component sorts its own state in place.
import type ts from "typescript";
import { areOnlyComparisons } from "../../evidence/results/equality-tests.ts";
import { isSameReference } from "../../flow/access-paths.ts";
import { directUsesOf } from "../../flow/direct-uses.ts";
import { type ListCall, listCallOn } from "../../flow/list-calls.ts";
import { type DirectUse, isEqualityOperand, isHookDependency, keepsItems } from "../../flow/use.ts";
import { usesOf } from "../../flow/uses.ts";
import { writesNamed } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { referencesTo } from "../../syntax/bindings.ts";
import { contains, isInitialized, lastName, unwrap } from "../../syntax/nodes.ts";
import { occurrences } from "../../syntax/occurrences.ts";

const calledOn = (use: DirectUse): ListCall | undefined => (use.kind === "list" ? use.call : undefined);

function asksForMembers(use: DirectUse): boolean {
  const does = calledOn(use)?.does;
  return does?.order === "ignored" && !does.mutates;
}

/** A copy with the same items counts, since it is as good in one order as in another. An unknown use does not. */
function isBlindToOrder(ts: TypeScript, use: DirectUse): boolean {
  const does = calledOn(use)?.does;
  if (does)
    return (
      asksForMembers(use) ||
      does.order === "sorted" ||
      (does.order === "kept" && keepsItems(use) && does.drops !== "place")
    );
  if (use.kind === "member") return use.name === "length";
  const isStoredAgain =
    use.kind === "stored" &&
    directUsesOf(ts, use.node).some((it) => it.kind === "argument" && lastName(ts, it.call.expression) === "setState");
  return (
    use.kind === "tested" ||
    use.kind === "spread" ||
    isStoredAgain ||
    isEqualityOperand(use) ||
    isHookDependency(ts, use)
  );
}

function onlyAskForMembers(ts: TypeScript, reads: readonly ts.Node[]): boolean {
  const uses = reads.flatMap((read) => directUsesOf(ts, read));
  return uses.some(asksForMembers) && uses.every((use) => isBlindToOrder(ts, use));
}

function isDrawn(ts: TypeScript, { call }: Sorting): boolean {
  const next = listCallOn(ts, call);
  return next?.name === "map" || next?.name === "join";
}

/** A class renders again on every `setState`, whether or not the list is a new one. */
export function isClassSortUnnoticed(host: Host, sorting: Sorting, list: ts.Expression): boolean {
  const { ts } = host;
  const owner = ts.findAncestor(list, ts.isClassLike);
  const name = lastName(ts, list);
  if (!owner || name === undefined) return false;
  // Once the function has changed the list by hand, sorting a copy would not leave it as it was.
  const wasChanged = writesNamed(ts, ts.findAncestor(list, ts.isFunctionLike) ?? owner, name).some(
    ({ kind, reference, accesses }) =>
      (kind === "adds" || kind === "removes") &&
      accesses.length === 0 &&
      reference.end <= list.pos &&
      isSameReference(host, reference, list),
  );
  // A class's state goes by one name in all its methods.
  const reads = occurrences(ts, owner, name)
    .filter((use) => !contains(list, use) && !(isInitialized(ts, use.parent) && use.parent.name === use))
    .map((use) => (ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use));
  return wasChanged || (isDrawn(ts, sorting) && onlyAskForMembers(ts, reads));
}

function setterCalls(host: Host, { parent: pattern }: ts.BindingElement): ts.CallExpression[] {
  const [, setter] = pattern.elements;
  const uses = setter && host.ts.isBindingElement(setter) ? referencesTo(host, setter) : [];
  return uses.map(({ parent }) => parent).filter(host.ts.isCallExpression);
}

/** What the hook starts with, and what its setter is called with. */
export function valuesStoredIn(host: Host, state: ts.BindingElement): ts.Expression[] {
  const { initializer } = state.parent.parent;
  const hook = initializer && unwrap(host.ts, initializer);
  const calls = hook && host.ts.isCallExpression(hook) ? [hook] : [];
  return [...calls, ...setterCalls(host, state)].flatMap((call) => [...call.arguments]);
}

export function isHookSortUnnoticed(
  host: Host,
  sorting: Sorting,
  list: ts.Expression,
  state: ts.BindingElement,
): boolean {
  const { ts } = host;
  if (areOnlyComparisons(ts, (through) => usesOf(host, sorting.call, through))) return true;
  const reads = referencesTo(host, state).filter((use) => !contains(list, use));
  // Such as a response that is stored only to be drawn here.
  const isOnlyReader = reads.length === 0 && setterCalls(host, state).length > 0;
  return isDrawn(ts, sorting) && (isOnlyReader || onlyAskForMembers(ts, reads));
}
