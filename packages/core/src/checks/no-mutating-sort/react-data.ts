// Follows a list back to the props or the state of a React component.
import type ts from "typescript";
import type { Policy } from "../../evidence/policy.ts";
import { isEqualityTest } from "../../evidence/results/equality-tests.ts";
import type { Source } from "../../flow/backward/trail.ts";
import { directUsesOf } from "../../flow/direct-uses.ts";
import { listCallAt, roleOf } from "../../flow/list-calls.ts";
import { functionBehind, isReassigned } from "../../flow/names.ts";
import { sourcesOf } from "../../flow/sources.ts";
import { assignmentsToField } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { memoize } from "../../memo.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { declarationOf, isVariable } from "../../syntax/bindings.ts";
import { importsFrom, importsIn } from "../../syntax/imports.ts";
import {
  asMethodCall,
  baseOf,
  type FunctionNode,
  isFunctionNode,
  lastName,
  methodCalledOn,
  nameOfFunction,
  returnedExpressions,
  unwrap,
  walk,
} from "../../syntax/nodes.ts";
import { typeAt } from "../../syntax/types.ts";
import { isClassSortUnnoticed, isHookSortUnnoticed, valuesStoredIn } from "./private-state.ts";

export type Owner = "props" | "state" | "store";

const MAY_BE_REACT =
  /<\/|\/>|createElement|\buse(State|Reducer|\w*Selector)\b|\bthis\.(props|state|setState)\b|create\w*Selector|mapState/;
const mayBeReact = memoize(({ text }: ts.SourceFile) => MAY_BE_REACT.test(text));
const STATE_HOOK = /^use(State|Reducer)$/;
const STORE_HOOK = /^use(App|Typed)?Selector$/;
const SELECTOR_MAKER = /^create(App|Cached|DraftSafe)?Selector$/;
const IMMUTABLE_METHOD = /^(toJS|toArray|toList|valueSeq|keySeq|entrySeq|first|last|get)$/;

/** The name that React gives a function, whatever it is imported as. */
function hookCalled(ts: TypeScript, node: ts.Node | undefined): string {
  const name = node && ts.isCallExpression(node) ? lastName(ts, node.expression) : undefined;
  if (!node || name === undefined) return "";
  const imported = importsIn(node.getSourceFile(), ts).get(name)?.name;
  return imported === undefined || imported === "default" ? name : imported;
}

function rendersMarkup(ts: TypeScript, code: ts.Node): boolean {
  let found = false;
  walk(ts, code, (node) => {
    found ||= ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node) || hookCalled(ts, node) === "createElement";
    return !found;
  });
  return found;
}

function isComponent(ts: TypeScript, code: FunctionNode): boolean {
  const isDefaultExport =
    ts.isExportAssignment(code.parent) || (ts.getCombinedModifierFlags(code) & ts.ModifierFlags.Default) !== 0;
  const name = nameOfFunction(ts, code);
  const isWrapped = /^(memo|forwardRef)$/.test(hookCalled(ts, code.parent));
  // An async component runs once, on the server, and has no later render to upset.
  if (ts.getCombinedModifierFlags(code) & ts.ModifierFlags.Async) return false;
  return (isWrapped || (name === undefined ? isDefaultExport : /^[A-Z]/.test(name))) && rendersMarkup(ts, code);
}

function isInClassComponent(ts: TypeScript, node: ts.Node): boolean {
  const member = ts.findAncestor(
    node,
    (it) => ts.isClassElement(it) || (ts.isFunctionLike(it) && !ts.isArrowFunction(it)),
  );
  const owner = member?.parent;
  if (!owner || !ts.isClassLike(owner)) return false;
  const base = baseOf(ts, owner);
  return (
    base !== undefined && (/^(Pure)?Component$/.test(lastName(ts, base.expression) ?? "") || rendersMarkup(ts, owner))
  );
}

/** The position that a variable has in `const [value, setValue] = useState()`. */
function placeInState(ts: TypeScript, declaration: ts.Node | undefined): number | undefined {
  if (!declaration || !ts.isBindingElement(declaration) || !ts.isArrayBindingPattern(declaration.parent))
    return undefined;
  const { initializer } = declaration.parent.parent;
  const isState = initializer && STATE_HOOK.test(hookCalled(ts, unwrap(ts, initializer)));
  return isState ? declaration.parent.elements.indexOf(declaration) : undefined;
}

/** In `createSelector([selectRows], (rows) => …)`, the selector whose result a parameter is given. */
function inputSelectorFor(ts: TypeScript, parameter: ts.ParameterDeclaration): ts.Expression | undefined {
  const { parent: code } = parameter;
  const call = code.parent;
  if (!ts.isCallExpression(call) || !SELECTOR_MAKER.test(hookCalled(ts, call))) return undefined;
  const inputs = call.arguments
    .slice(
      0,
      call.arguments.findIndex((argument) => argument === code),
    )
    .flatMap((argument) => (ts.isArrayLiteralExpression(argument) ? argument.elements : [argument]));
  return inputs.some(ts.isSpreadElement) ? undefined : inputs[code.parameters.indexOf(parameter)];
}

/** A selector that only picks a part of the state gives the store's own list. */
function selectedBy(host: Host, policy: Policy, selector: ts.Expression): Owner | undefined {
  const { ts } = host;
  const code = functionBehind(host, selector);
  if (!code) return policy.holds("selectors-copy") ? undefined : "store";
  const [state] = code.parameters;
  const picksPart = (value: ts.Expression): boolean => heldIn(host, value).some(({ node }) => node === state);
  return returnedExpressions(ts, code).some(picksPart) ? "store" : undefined;
}

function ownerOfParameter(host: Host, policy: Policy, parameter: ts.ParameterDeclaration): Owner | undefined {
  const { ts } = host;
  const code = parameter.parent;
  if (parameter.dotDotDotToken) return undefined;
  const selector = inputSelectorFor(ts, parameter);
  if (selector) return selectedBy(host, policy, selector);
  if (code.parameters[0] !== parameter) return undefined;
  if (ts.isConstructorDeclaration(code)) return isInClassComponent(ts, parameter) ? "props" : undefined;
  if (!isFunctionNode(ts, code)) return undefined;
  if (isComponent(ts, code)) return "props";
  if (nameOfFunction(ts, code) === "mapStateToProps") return "store";
  const call = code.parent;
  if (!ts.isCallExpression(call) || call.arguments[0] !== code) return undefined;
  if (STORE_HOOK.test(hookCalled(ts, call))) return "store";
  if (asMethodCall(ts, call)?.method === "setState") return isInClassComponent(ts, call) ? "state" : undefined;
  return placeInState(ts, declarationOf(host, call.expression)) === 1 ? "state" : undefined;
}

/** What a value is a part of, through names, fields and items. Helpers and reassigned variables are not followed. */
function heldIn(host: Host, value: ts.Expression): Source[] {
  const { ts } = host;
  const stopsAt = (node: ts.Node): boolean => {
    if (ts.isParameter(node)) return roleOf(ts, node)?.role !== "item";
    const call = listCallAt(ts, node);
    if (call) return call.knownBy !== "method" || call.does.gives !== "item" || call.does.items !== "kept";
    const variable = ts.isIdentifier(node) ? declarationOf(host, node) : undefined;
    return variable ? isVariable(ts, variable) && isReassigned(host, variable) : ts.isCallExpression(node);
  };
  // A ref is there to be changed.
  return sourcesOf(host, value, { stopsAt }).filter(({ path }) => !path.includes("current"));
}

/** The variable of the state hook that a value comes through. */
function hookStateOf({ host: { ts }, route }: Source): ts.BindingElement | undefined {
  return route.map(({ node }) => node).find((node): node is ts.BindingElement => placeInState(ts, node) === 0);
}

/** An unknown source is nobody's. */
function ownerOfSource(policy: Policy, source: Source): Owner | undefined {
  const { host, node, path } = source;
  const { ts } = host;
  if (ts.isParameter(node)) return ownerOfParameter(host, policy, node);
  if (node.kind === ts.SyntaxKind.ThisKeyword)
    return (path[0] === "props" || path[0] === "state") && isInClassComponent(ts, node) ? path[0] : undefined;
  if (!ts.isCallExpression(node)) return undefined;
  const pattern = STATE_HOOK.test(hookCalled(ts, node)) ? hookStateOf(source)?.parent : undefined;
  // `const [model] = useState(() => new Model())` keeps an object that looks after its own changes.
  if (pattern) return pattern.elements.length === 1 && /\bnew /.test(node.getText()) ? undefined : "state";
  const [selector] = node.arguments;
  return selector && STORE_HOOK.test(hookCalled(ts, node)) ? selectedBy(host, policy, selector) : undefined;
}

/** An Immutable.js list has a `sort` too, which gives a copy. */
function mayBeImmutable({ ts, checker }: Host, { call, list, isUntyped }: Sorting): boolean {
  if (!isUntyped || !list) return false;
  // It has a type, from a package that is not installed.
  if (typeAt(checker, list).aliasSymbol) return true;
  return (
    importsFrom(ts, call.getSourceFile(), /immutable/i) || IMMUTABLE_METHOD.test(methodCalledOn(ts, call)?.method ?? "")
  );
}

/** `row.tags = [...row.tags]` may have put a copy in the list's place. */
function mayBeReplaced(ts: TypeScript, list: ts.Expression): boolean {
  if (!ts.isPropertyAccessExpression(list)) return false;
  const scope = ts.findAncestor(list, ts.isFunctionLike) ?? list.getSourceFile();
  return assignmentsToField(ts, scope, list.name.text).some(({ node }) => node.end <= list.pos);
}

/** `useState(props.rows)` and `setRows(props.rows)` put somebody else's list in the state. */
function holdsBorrowedList(host: Host, policy: Policy, state: ts.BindingElement): boolean {
  const owners = valuesStoredIn(host, state).flatMap((value) =>
    heldIn(host, value).map((it) => ownerOfSource(policy, it)),
  );
  return owners.includes("props") || owners.includes("store");
}

/** Whose data a list is, if it is React's. */
export function ownerOf(host: Host, policy: Policy, sorting: Sorting, list: ts.Expression): Owner | undefined {
  const { ts } = host;
  if (!mayBeReact(list.getSourceFile())) return undefined;
  const source = heldIn(host, list).find((it) => ownerOfSource(policy, it));
  const owner = source && ownerOfSource(policy, source);
  // `props.sort()` calls a function that the component was given.
  if (/^(this\.)?props$/.test(list.getText())) return undefined;
  // A list that is compared in any order is a set. One in a store may be frozen, and then the sort throws.
  if (
    owner &&
    owner !== "store" &&
    directUsesOf(ts, sorting.call).some((use) => isEqualityTest(ts, use)) &&
    policy.setsAside("compared-as-sets")
  )
    return undefined;
  const hookState = source && hookStateOf(source);
  const isPrivate = (): boolean =>
    hookState
      ? isHookSortUnnoticed(host, sorting, unwrap(ts, list), hookState) && !holdsBorrowedList(host, policy, hookState)
      : isClassSortUnnoticed(host, sorting, unwrap(ts, list));
  if (owner === "state" && isPrivate() && policy.setsAside("private-state")) return undefined;
  return owner && !mayBeImmutable(host, sorting) && !mayBeReplaced(ts, list) ? owner : undefined;
}
