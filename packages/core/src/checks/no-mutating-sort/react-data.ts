// Follows a list back to the props or the state of a React component.
import type ts from "typescript";
import type { Policy } from "../../evidence/policy.ts";
import { isEqualityTest } from "../../evidence/results/equality-tests.ts";
import { directUsesOf } from "../../flow/direct-uses.ts";
import { functionBehind, isReassigned } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { LIMITS } from "../../limits.ts";
import { memoize } from "../../memo.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { declarationOf, isVariable, type Variable } from "../../syntax/bindings.ts";
import { importsFrom, importsIn } from "../../syntax/imports.ts";
import {
  alternatives,
  asMethodCall,
  baseOf,
  type FunctionNode,
  isFunctionNode,
  isMemberAccess,
  isWritten,
  lastName,
  methodCalledOn,
  nameOfFunction,
  returnedExpressions,
  unwrap,
  walk,
} from "../../syntax/nodes.ts";
import { occurrences } from "../../syntax/occurrences.ts";
import { typeAt } from "../../syntax/types.ts";
import { isClassSortUnnoticed, isHookSortUnnoticed, valuesStoredIn } from "./private-state.ts";

export type Owner = "props" | "state" | "store";

const MAY_BE_REACT =
  /<\/|\/>|createElement|\buse(State|Reducer|\w*Selector)\b|\bthis\.(props|state|setState)\b|create\w*Selector|mapState/;
const mayBeReact = memoize(({ text }: ts.SourceFile) => MAY_BE_REACT.test(text));
const STATE_HOOK = /^use(State|Reducer)$/;
const STORE_HOOK = /^use(App|Typed)?Selector$/;
const SELECTOR_MAKER = /^create(App|Cached|DraftSafe)?Selector$/;
const VISITS_ITEMS = /^(map|flatMap|forEach)$/;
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

class OwnerFinder {
  readonly #host: Host;
  readonly #policy: Policy;
  #steps = 0;
  /** The variable of a state hook that the list was followed to. */
  hookState: ts.BindingElement | undefined;

  constructor(host: Host, policy: Policy) {
    this.#host = host;
    this.#policy = policy;
  }

  of(expression: ts.Expression): Owner | undefined {
    if (++this.#steps > LIMITS.flowDepth) return undefined;
    return alternatives(this.#host.ts, expression)
      .map((node) => this.#ofValue(node))
      .find(Boolean);
  }

  #ofValue(node: ts.Expression): Owner | undefined {
    const { ts } = this.#host;
    if (isMemberAccess(ts, node)) return this.#ofMember(node.expression, lastName(ts, node));
    if (ts.isCallExpression(node)) return this.#ofCall(node);
    const declaration = ts.isIdentifier(node) ? declarationOf(this.#host, node) : undefined;
    if (!declaration || !isVariable(ts, declaration) || isReassigned(this.#host, declaration)) return undefined;
    return this.#ofVariable(declaration);
  }

  #ofMember(holder: ts.Expression, name: string | undefined): Owner | undefined {
    const { ts } = this.#host;
    // A ref is there to be changed.
    if (name === "current") return undefined;
    if (unwrap(ts, holder).kind !== ts.SyntaxKind.ThisKeyword) return this.of(holder);
    return (name === "props" || name === "state") && isInClassComponent(ts, holder) ? name : undefined;
  }

  #ofCall(call: ts.CallExpression): Owner | undefined {
    const { ts } = this.#host;
    const [selector] = call.arguments;
    const method = asMethodCall(ts, call);
    if (method?.method === "find" || method?.method === "at") return this.of(method.receiver);
    return selector && STORE_HOOK.test(hookCalled(ts, call)) ? this.#selectedBy(selector) : undefined;
  }

  #selectedBy(selector: ts.Expression): Owner | undefined {
    const { ts } = this.#host;
    const code = functionBehind(this.#host, selector);
    const isPath = (node: ts.Expression): boolean =>
      isMemberAccess(ts, node)
        ? isPath(unwrap(ts, node.expression))
        : node.getText() === code?.parameters[0]?.name.getText();
    const returned = code ? returnedExpressions(ts, code).flatMap((it) => alternatives(ts, it)) : [];
    if (returned.some(isPath)) return "store";
    return code || this.#policy.holds("selectors-copy") ? undefined : "store";
  }

  #ofVariable(variable: Variable): Owner | undefined {
    const { ts } = this.#host;
    if (ts.isParameter(variable)) return this.#ofParameter(variable);
    if (ts.isVariableDeclaration(variable)) {
      const loop = variable.parent.parent;
      const source = ts.isForOfStatement(loop) ? loop.expression : variable.initializer;
      return source && this.of(source);
    }
    const { parent: pattern } = variable;
    // `const [model] = useState(() => new Model())` keeps an object that looks after its own changes.
    if (placeInState(ts, variable) === 0) {
      this.hookState = variable;
      return pattern.elements.length === 1 && /\bnew /.test(pattern.parent.getText()) ? undefined : "state";
    }
    // `[first, ...rest]` copies the list. `{ first, ...rest }` copies only the object that holds it.
    if (variable.dotDotDotToken && ts.isArrayBindingPattern(pattern)) return undefined;
    const whole = pattern.parent;
    if (!ts.isVariableDeclaration(whole) || !whole.initializer) return this.#ofVariable(whole);
    return this.#ofMember(whole.initializer, lastName(ts, variable.propertyName ?? variable.name));
  }

  #ofParameter(parameter: ts.ParameterDeclaration): Owner | undefined {
    const { ts } = this.#host;
    const code = parameter.parent;
    if (parameter.dotDotDotToken) return undefined;
    const selector = inputSelectorFor(ts, parameter);
    if (selector) return this.#selectedBy(selector);
    if (code.parameters[0] !== parameter) return undefined;
    if (ts.isConstructorDeclaration(code)) return isInClassComponent(ts, parameter) ? "props" : undefined;
    if (!isFunctionNode(ts, code)) return undefined;
    if (isComponent(ts, code)) return "props";
    if (nameOfFunction(ts, code) === "mapStateToProps") return "store";
    const call = code.parent;
    if (!ts.isCallExpression(call) || call.arguments[0] !== code) return undefined;
    if (STORE_HOOK.test(hookCalled(ts, call))) return "store";
    const method = asMethodCall(ts, call);
    if (method?.method === "setState") return isInClassComponent(ts, call) ? "state" : undefined;
    if (method) return VISITS_ITEMS.test(method.method) ? this.of(method.receiver) : undefined;
    return placeInState(ts, declarationOf(this.#host, call.expression)) === 1 ? "state" : undefined;
  }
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
  return occurrences(ts, scope, list.name.text).some(
    ({ parent }) => parent.parent.end <= list.pos && isWritten(ts, parent),
  );
}

/** `useState(props.rows)` and `setRows(props.rows)` put somebody else's list in the state. */
function holdsBorrowedList(host: Host, policy: Policy, state: ts.BindingElement): boolean {
  return valuesStoredIn(host, state).some((value) => {
    const owner = new OwnerFinder(host, policy).of(value);
    return owner === "props" || owner === "store";
  });
}

/** Whose data a list is, if it is React's. */
export function ownerOf(host: Host, policy: Policy, sorting: Sorting, list: ts.Expression): Owner | undefined {
  const { ts } = host;
  if (!mayBeReact(list.getSourceFile())) return undefined;
  const finder = new OwnerFinder(host, policy);
  const owner = finder.of(list);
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
  const { hookState } = finder;
  const isPrivate = (): boolean =>
    hookState
      ? isHookSortUnnoticed(host, sorting, unwrap(ts, list), hookState) && !holdsBorrowedList(host, policy, hookState)
      : isClassSortUnnoticed(host, sorting, unwrap(ts, list));
  if (owner === "state" && isPrivate() && policy.setsAside("private-state")) return undefined;
  return owner && !mayBeImmutable(host, sorting) && !mayBeReplaced(ts, list) ? owner : undefined;
}
