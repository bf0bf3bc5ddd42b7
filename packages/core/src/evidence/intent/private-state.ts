// Whether anything could notice that a component sorts its own state in place.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import type { Sorting } from "../../sites/intent/sortings.ts";
import { referencesTo } from "../../syntax/bindings.ts";
import { contains, isInitialized, lastName, methodCalledOn, unwrap, withWrappers } from "../../syntax/nodes.ts";
import { occurrences } from "../../syntax/occurrences.ts";

const CHANGES_LIST = /^(push|unshift|splice|pop|shift)$/;
const ASKS_FOR_MEMBERS = /^(includes|some|every)$/;
/** They give a list that is as good in one order as in another, or put it in order again. */
const GIVES_MEMBERS = /^(filter|concat|sort|toSorted)$/;
const DRAWS = /^(map|join)$/;
const RUNS_AT_ONCE = /^(useMemo|map|flatMap|forEach)$/;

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
  return ts.isPrefixUnaryExpression(parent) || ts.isSpreadElement(parent);
}

/** The function has changed the list by hand already, so sorting a copy would not leave it as it was. */
function wasChangedByHand(ts: TypeScript, list: ts.Expression, name: string): boolean {
  const scope = ts.findAncestor(list, ts.isFunctionLike);
  return (scope ? occurrences(ts, scope, name) : []).some((use) => {
    const value = valueNamedBy(ts, use);
    const isSame = value.end <= list.pos && value.getText() === list.getText();
    return isSame && CHANGES_LIST.test(methodCalledOn(ts, value)?.method ?? "");
  });
}

/** The list is sorted as it is drawn, and the rest of the component only asks what is in it. */
function isOnlyAskedForMembers(ts: TypeScript, { call }: Sorting, list: ts.Expression, name: string): boolean {
  const component = ts.findAncestor(list, ({ parent }) => ts.isSourceFile(parent));
  if (!component || !DRAWS.test(methodCalledOn(ts, call)?.method ?? "")) return false;
  const reads = occurrences(ts, component, name)
    .filter((use) => !contains(list, use) && !(isInitialized(ts, use.parent) && use.parent.name === use))
    .map((use) => valueNamedBy(ts, use));
  const isAsked = (value: ts.Node): boolean => ASKS_FOR_MEMBERS.test(methodCalledOn(ts, value)?.method ?? "");
  return reads.some(isAsked) && reads.every((value) => isBlindToOrder(ts, value) || isStored(ts, value));
}

/** `this.setState({ tags })` */
function isStored(ts: TypeScript, { parent }: ts.Node): boolean {
  const call = ts.isObjectLiteralElement(parent) ? parent.parent.parent : undefined;
  return call !== undefined && ts.isCallExpression(call) && lastName(ts, call.expression) === "setState";
}

/** For the state of a class, which renders again on every `setState`, whether or not the list is a new one. */
export function isSortUnnoticed(ts: TypeScript, sorting: Sorting, list: ts.Expression): boolean {
  const name = lastName(ts, list);
  if (name === undefined || !ts.findAncestor(list, ts.isClassLike)) return false;
  return wasChangedByHand(ts, list, name) || isOnlyAskedForMembers(ts, sorting, list, name);
}

/** A sort in a handler or an effect waits for a render that may never come. One made while rendering is drawn at once. */
export function runsOnRender(ts: TypeScript, { call }: Sorting, state: ts.BindingElement): boolean {
  const isRunAtOnce = ({ parent }: ts.Node): boolean =>
    ts.isCallExpression(parent) && RUNS_AT_ONCE.test(lastName(ts, parent.expression) ?? "");
  const runner = ts.findAncestor(call, (node) => ts.isFunctionLike(node) && !isRunAtOnce(node));
  return runner === ts.findAncestor(state, ts.isFunctionLike);
}

/** What the hook starts with, and what its setter is called with. */
export function valuesStoredIn(host: Host, { parent: pattern }: ts.BindingElement): ts.Expression[] {
  const { ts } = host;
  const [, setter] = pattern.elements;
  const uses = setter && ts.isBindingElement(setter) ? referencesTo(host, setter) : [];
  const { initializer } = pattern.parent;
  return [initializer && unwrap(ts, initializer), ...uses.map(({ parent }) => parent)].flatMap((call) =>
    call && ts.isCallExpression(call) ? [...call.arguments] : [],
  );
}
