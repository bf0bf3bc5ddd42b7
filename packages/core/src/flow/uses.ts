// Follows a value, or the order of a sorted list, forward to the places where it is used.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { Budget, LIMITS } from "../limits.ts";
import { memoize } from "../memo.ts";
import { declarationOf, type Variable } from "../syntax/bindings.ts";
import { operatorOf } from "../syntax/expressions.ts";
import {
  type FunctionNode,
  type Invocation,
  isAssignment,
  isFunctionNode,
  isInitialized,
  isMemberAccess,
  isWritten,
  lastName,
  parametersOf,
  scopeAround,
  unwrap,
} from "../syntax/nodes.ts";
import { calleeInSight, memoizedBy } from "./callers.ts";
import { functionBehind } from "./definitions.ts";
import { type Action, type DirectUse, directUsesOf, keepsOrder, makesText, type Use } from "./direct-uses.ts";
import { listCallAt } from "./list-calls.ts";
import { mentionsOf, mentionsOfSymbol } from "./mentions.ts";
import { valueOf, variableOf } from "./names.ts";
import { isReachableFromOutside } from "./reach.ts";

/** Whether to go on with what a use gives. For an `argument`, that is the parameter of a function in sight. */
export type Through = (use: Use) => boolean;

const NOTHING: Through = () => false;

const endAt = (node: ts.Node, action: Action, via: readonly DirectUse[]): Use => ({
  ...action,
  value: node,
  node,
  via,
});

/** Each sort of one variable meets the same later mentions. */
const knownUsesOf = memoize((node: ts.Node, ts: TypeScript) => directUsesOf(ts, node));

class Walk {
  readonly #host: Host;
  readonly #through: Through;
  readonly #budget: Budget;
  /** For each expression that was reached, the last uses on the way there that were more than an alias. */
  readonly #reached = new Map<ts.Node, Set<ts.Node | undefined>>();

  constructor(host: Host, through: Through, budget = new Budget()) {
    this.#host = host;
    this.#through = through;
    this.#budget = budget;
  }

  value(node: ts.Node, via: readonly DirectUse[]): Use[] {
    const { ts } = this.#host;
    // A value that comes round again, as in a loop or a recursion, has no new uses.
    const origin = via.findLast(({ kind }) => kind !== "alias")?.node;
    const origins = this.#reached.get(node) ?? new Set();
    if (origins.has(origin)) return [];
    this.#reached.set(node, origins.add(origin));
    if (!this.#budget.allows(via.length)) return [endAt(node, { kind: "unknown" }, via)];
    if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isClassDeclaration(node))
      return this.#named(node, via);
    return knownUsesOf(node, ts).flatMap((direct) => {
      const use = { ...direct, via };
      if (use.kind === "alias") return this.#alias(use, [...via, direct]);
      return this.#through(use) ? this.#result(use, [...via, direct]) : [use];
    });
  }

  #alias({ node, value, name }: DirectUse & { kind: "alias" }, via: readonly DirectUse[]): Use[] {
    const { ts } = this.#host;
    if (isFunctionNode(ts, node)) return this.#returned(node, via);
    if (isInitialized(ts, node)) return this.#named(node, via);
    if (name === undefined || !isAssignment(ts, node)) return this.value(node, via);
    const target = declarationOf(this.#host, unwrap(ts, node.left));
    // A constructor's parameter may declare a field too, whose uses are not the parameter's.
    const isFollowed = target && isInitialized(ts, target) && !ts.isParameterPropertyDeclaration(target, target.parent);
    const uses = isFollowed ? this.#named(target, via) : [endAt(value, { kind: "unknown" }, via)];
    return ts.isExpressionStatement(node.parent) ? uses : [...uses, ...this.value(node, via)];
  }

  /** The uses of a variable, a class's field or a function, in its own file. */
  #named(declaration: ts.NamedDeclaration, via: readonly DirectUse[]): Use[] {
    const host = this.#host;
    const { ts } = host;
    const mentions = declaration.name ? mentionsOfSymbol(host, declaration.name) : [];
    // `total += 1` reads the value as well.
    const isOverwritten = ({ parent }: ts.Node): boolean =>
      !ts.isBinaryExpression(parent) || operatorOf(parent) === "=";
    const reads = mentions.filter((it) => !(isWritten(ts, it) && isOverwritten(it)));
    const uses = reads.flatMap((read) => this.value(read, via));
    if (isReachableFromOutside(ts, declaration))
      return [...uses, endAt(declaration, { kind: "unknown", isOutside: true }, via)];
    return reads.length > 0 ? uses : [endAt(declaration, { kind: "dropped" }, via)];
  }

  #returned(code: FunctionNode, via: readonly DirectUse[]): Use[] {
    const host = this.#host;
    const { ts } = host;
    // What came in by one call goes back to that call alone.
    const entry = via.findLast((use) => use.kind === "argument" && parameterFor(host, use)?.parent === code);
    if (entry) return this.value(entry.node, via);
    return new Walk(host, NOTHING, this.#budget).value(code, []).flatMap((use) => {
      const isMemoized = ts.isCallExpression(use.node) && memoizedBy(host, use.node) === code;
      if (use.kind === "called" || isMemoized) return this.value(use.node, via);
      return use.kind === "dropped" || use.kind === "unknown"
        ? { ...use, via }
        : endAt(use.value, { kind: "unknown" }, via);
    });
  }

  #result(use: Use, via: readonly DirectUse[]): Use[] {
    const { ts } = this.#host;
    const { kind, node } = use;
    if (kind === "dropped" || kind === "tested" || kind === "markup" || kind === "unknown") return [use];
    const next = kind === "argument" ? parameterFor(this.#host, use) : node;
    // An object that is given the value, or a function that is given its items, may be used anywhere.
    const isLost =
      (kind === "stored" && isAssignment(ts, node)) || (kind === "spread" && ts.isCallOrNewExpression(node));
    return next && !isLost ? this.value(next, via) : [endAt(use.value, { kind: "unknown" }, via)];
  }
}

function parameterFor(host: Host, { call, index }: DirectUse & { kind: "argument" }): ts.Node | undefined {
  const { ts } = host;
  const callee = calleeInSight(host, call);
  const parameter = callee && parametersOf(ts, callee)[index];
  return parameter?.dotDotDotToken ? undefined : parameter;
}

/**
 * Every place where an expression's value, a variable or a function may end up. Aliases are always followed, and other
 * uses where `through` says so. What cannot be followed gives an `unknown` use, and the caller decides what that means.
 *
 * @example usesOf(host, sort, keepsOrder).some((use) => placeTaken(ts, use) === "first")
 */
export function usesOf(host: Host, value: ts.Node, through = NOTHING): Use[] {
  return new Walk(host, through).value(value, []);
}

/** The uses through which a function may come to run: its own, and those of each function that calls it. */
export function usesToRun(host: Host, code: ts.Node, isLeftOut: (mention: ts.Node) => boolean): Use[] {
  const { ts } = host;
  const found: Use[] = [];
  const pending = new Set(isLeftOut(code) ? [] : [code]);
  for (const callee of pending) {
    for (const use of usesOf(host, callee, ({ kind }) => kind === "stored")) {
      if (isLeftOut(use.value)) continue;
      const caller = use.kind === "called" ? ts.findAncestor(use.node, ts.isFunctionLike) : undefined;
      if (caller) pending.add(caller);
      else found.push(use);
    }
  }
  return found;
}

/** The decorators of a function or class, and the callee of each call that wraps it: `connect(f)` in `connect(f)(memo(Row))`. */
export function wrappersOf(host: Host, code: ts.Node): ts.Expression[] {
  const { ts } = host;
  const callsGiven = (value: ts.Node): Invocation[] =>
    usesOf(host, value).flatMap((use) => (use.kind === "argument" ? use.call : []));
  const calls = new Set(callsGiven(code));
  for (const call of calls) for (const outer of callsGiven(call)) calls.add(outer);
  const decorators = ts.canHaveDecorators(code) ? ts.getDecorators(code) : undefined;
  return [...(decorators ?? []), ...calls].map(({ expression }) => expression);
}

/** The uses of a variable or field earlier in the same function, back to where it was last assigned. */
export function usesBefore(host: Host, mention: ts.Expression, through = NOTHING): Use[] {
  const { ts } = host;
  const earlier = mentionsOf(host, mention, scopeAround(ts, mention)).filter(
    (it) => it.end <= mention.pos && !isInitialized(ts, it.parent),
  );
  const assignment = earlier.findLast((it) => isWritten(ts, it))?.parent;
  const walk = new Walk(host, through);
  return earlier.filter(({ pos }) => pos >= (assignment?.end ?? 0)).flatMap((it) => walk.value(it, []));
}

const readsOf = memoize((variable: Variable, host: Host) =>
  mentionsOfSymbol(host, variable.name).filter((it) => !isWritten(host.ts, it)),
);

/** The uses of what a call sorts: of its result and, if it sorts in place, of the later mentions of its list. */
export function usesOfSorted(host: Host, sort: ts.Node, through = NOTHING): Use[] {
  const { ts } = host;
  const call = listCallAt(ts, sort);
  if (!call?.does.mutates) return usesOf(host, sort, through);
  const walk = new Walk(host, through);
  const list = unwrap(ts, call.list);
  const variable = variableOf(host, list);
  const mentions = variable
    ? readsOf(variable, host)
    : mentionsOf(host, list, scopeAround(ts, sort)).filter((it) => !isWritten(ts, it));
  // Past the budget, one mention gives the unknown use that stands for all the rest.
  const later = mentions.filter((it) => it.pos >= sort.end).slice(0, LIMITS.flowSteps + 1);
  const uses = (ts.isExpressionStatement(sort.parent) ? later : [sort, ...later]).flatMap((it) => walk.value(it, []));
  const made = valueOf(host, list);
  const isOwn = ts.isArrayLiteralExpression(made) || listCallAt(ts, made)?.does.gives === "copy";
  const isShared = !isOwn || (variable && isReachableFromOutside(ts, variable));
  return isShared ? [...uses, endAt(list, { kind: "unknown", isOutside: true }, [])] : uses;
}

export type OrderUse = Use & {
  /** Set where the value is one item, or part of one, and not something that holds them all in order. */
  readonly item: ts.Node | undefined;
};

/** They give the same content in another form. */
const CONVERTS = /^(from|encode|stringify|encodeURI(Component)?|btoa|URLSearchParams)$/;
const TEXT_METHOD = /^(to(Locale)?(Lower|Upper)Case|trim|replace(All)?|normalize)$/;

/** What is given this value after the earlier ones: by `push`, by `+=`, as a new key, or under one. */
function targetOf(ts: TypeScript, use: Use): ts.Expression | undefined {
  if (use.kind === "operand") return use.operator === "+=" ? use.other : undefined;
  if (use.kind === "argument") {
    const call = listCallAt(ts, use.call);
    return call?.does.mutates === "adds" ? call.list : undefined;
  }
  const store = use.kind === "key" ? use.node.parent : use.node;
  if (!isAssignment(ts, store) || !isMemberAccess(ts, store.left)) return undefined;
  const isEntry = use.kind === "stored" ? use.name === undefined : store.left === use.node;
  return isEntry ? store.left.expression : undefined;
}

/** The variable that takes each item in turn. */
function itemOf(host: Host, use: Use): ts.Node | undefined {
  if (use.kind === "iterated") return use.node;
  if (use.kind !== "list" || !use.call.callback || use.call.does.order === "sorted") return undefined;
  return functionBehind(host, use.call.callback)?.parameters[use.call.does.callback?.indexOf("item") ?? 0];
}

function carriesOrder(use: Use): boolean {
  if (use.kind === "list" && (use.call.does.order === "kept" || use.call.name === "reduce")) return true;
  if (use.kind !== "member") return keepsOrder(use) || use.kind === "stored";
  const stored = use.via.findLast(({ kind }) => kind !== "alias");
  return stored?.kind === "stored" && stored.name !== undefined && stored.name === use.name;
}

/** Every use on the way, and not only the last. What cannot be followed is left out, or is `unknown`. */
export function usesOfOrder(host: Host, sort: ts.Node): OrderUse[] {
  const found: OrderUse[] = [];
  const pending = new Map<ts.Node, ts.Node | undefined>([[sort, undefined]]);
  const add = (node: ts.Node | undefined, item: ts.Node | undefined): void => {
    if (node && !pending.has(node)) pending.set(node, item);
  };
  const budget = new Budget();
  for (const [start, item] of pending) {
    if (!budget.allows(0)) break;
    const through = (use: Use): boolean => {
      found.push({ ...use, item });
      if (use.kind === "argument" && CONVERTS.test(lastName(host.ts, use.call.expression) ?? "")) add(use.call, item);
      const collector = variableOf(host, targetOf(host.ts, use));
      // A variable that is made anew for each item holds no order.
      add(collector, item && collector && collector.pos > item.pos ? item : undefined);
      const each = item ? undefined : itemOf(host, use);
      add(each, each);
      if (use.kind === "argument" || makesText(use)) return true;
      if (use.kind === "method") return TEXT_METHOD.test(use.name);
      return item ? use.kind === "member" : carriesOrder(use);
    };
    const ends = start === sort ? usesOfSorted(host, sort, through) : usesOf(host, start, through);
    found.push(...ends.filter(({ kind }) => kind === "unknown").map((use) => ({ ...use, item })));
  }
  return found;
}
