// Whether anything could notice that a component sorts its own state in place.
import type ts from "typescript";
import { areOnlyComparisons } from "../../evidence/results/equality-tests.ts";
import { usesOf } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { referencesTo } from "../../syntax/bindings.ts";
import { contains, isInitialized, lastName, methodCalledOn, unwrap, withWrappers } from "../../syntax/nodes.ts";
import { occurrences } from "../../syntax/occurrences.ts";

const CHANGES_LIST = /^(push|unshift|splice|pop|shift)$/;
const ASKS_FOR_MEMBERS = /^(includes|some|every)$/;
/** They give a list that is as good in one order as in another, or put it in order again. */
const GIVES_MEMBERS = /^(filter|concat|sort|toSorted)$/;
const DRAWS = /^(map|join)$/;

/** `this.state.tags` for its `tags`, and a variable as it is. */
function valueNamedBy(ts: TypeScript, name: ts.MemberName): ts.Node {
  const { parent } = name;
  return withWrappers(ts, ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name);
}

function isBlindToOrder(ts: TypeScript, value: ts.Node): boolean {
  const { parent } = value;
  const method = methodCalledOn(ts, value)?.method ?? "";
  if (ts.isPropertyAccessExpression(parent))
    return parent.name.text === "length" || [ASKS_FOR_MEMBERS, GIVES_MEMBERS].some((it) => it.test(method));
  if (ts.isBinaryExpression(parent)) return /^[!=]==?$/.test(parent.operatorToken.getText());
  // The list of what a hook depends on.
  if (ts.isArrayLiteralExpression(parent))
    return ts.isCallExpression(parent.parent) && /^use[A-Z]/.test(lastName(ts, parent.parent.expression) ?? "");
  return ts.isPrefixUnaryExpression(parent) || ts.isSpreadElement(parent);
}

/** The function has changed the list by hand already, so sorting a copy would not leave it as it was. */
function wasChangedByHand(ts: TypeScript, list: ts.Expression): boolean {
  const name = lastName(ts, list);
  const scope = ts.findAncestor(list, ts.isFunctionLike);
  return (scope && name !== undefined ? occurrences(ts, scope, name) : []).some((use) => {
    const value = valueNamedBy(ts, use);
    const isSame = value.end <= list.pos && value.getText() === list.getText();
    return isSame && CHANGES_LIST.test(methodCalledOn(ts, value)?.method ?? "");
  });
}

const isDrawn = (ts: TypeScript, { call }: Sorting): boolean => DRAWS.test(methodCalledOn(ts, call)?.method ?? "");

/** A class's state goes by one name in all its methods. */
function otherReadsInClass(ts: TypeScript, owner: ts.Node, list: ts.Expression): ts.Node[] {
  const name = lastName(ts, list);
  return (name === undefined ? [] : occurrences(ts, owner, name))
    .filter((use) => !contains(list, use) && !(isInitialized(ts, use.parent) && use.parent.name === use))
    .map((use) => valueNamedBy(ts, use));
}

function onlyAskForMembers(ts: TypeScript, reads: readonly ts.Node[]): boolean {
  const isAsked = (value: ts.Node): boolean => ASKS_FOR_MEMBERS.test(methodCalledOn(ts, value)?.method ?? "");
  return reads.some(isAsked) && reads.every((value) => isBlindToOrder(ts, value) || isStored(ts, value));
}

/** `this.setState({ tags })` */
function isStored(ts: TypeScript, { parent }: ts.Node): boolean {
  const call = ts.isObjectLiteralElement(parent) ? parent.parent.parent : undefined;
  return call !== undefined && ts.isCallExpression(call) && lastName(ts, call.expression) === "setState";
}

/** A class renders again on every `setState`, whether or not the list is a new one. */
export function isClassSortUnnoticed(ts: TypeScript, sorting: Sorting, list: ts.Expression): boolean {
  const owner = ts.findAncestor(list, ts.isClassLike);
  if (!owner) return false;
  return (
    wasChangedByHand(ts, list) || (isDrawn(ts, sorting) && onlyAskForMembers(ts, otherReadsInClass(ts, owner, list)))
  );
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
  return (
    isDrawn(ts, sorting) &&
    (isOnlyReader ||
      onlyAskForMembers(
        ts,
        reads.map((use) => withWrappers(ts, use)),
      ))
  );
}
