// Follows a value forward, to the places where it is used.
import type ts from "typescript";
import type { Host } from "../host.ts";
import { declarationOf, isVariable, referencesTo } from "../syntax/bindings.ts";
import {
  type FunctionNode,
  isAssignment,
  isFunctionNode,
  isInitialized,
  isWritten,
  lastName,
  parametersOf,
  unwrap,
} from "../syntax/nodes.ts";
import { occurrences } from "../syntax/occurrences.ts";
import { isSameReference } from "./access-paths.ts";
import { Budget } from "./budget.ts";
import { calleeInSight, isReachableFromOutside, memoizedBy } from "./callers.ts";
import { directUsesOf } from "./direct-uses.ts";
import { listCallAt } from "./list-calls.ts";
import { valueOf } from "./names.ts";
import { referencesOf } from "./references.ts";
import type { Action, DirectUse, Use } from "./use.ts";

/** Whether to go on with what a use gives. For an `argument`, that is the parameter of a function in sight. */
export type Through = (use: Use) => boolean;

const NOTHING: Through = () => false;

const endAt = (node: ts.Node, action: Action, via: readonly DirectUse[]): Use => ({
  ...action,
  value: node,
  node,
  via,
});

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
    if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) return this.#named(node, via);
    return directUsesOf(ts, node).flatMap((direct) => {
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
    const mentions = isVariable(ts, declaration)
      ? referencesTo(host, declaration)
      : declaration.name
        ? referencesOf(host, declaration.name, declaration.getSourceFile())
        : [];
    // `total += 1` reads the value as well.
    const isOverwritten = ({ parent }: ts.Node): boolean =>
      !ts.isBinaryExpression(parent) || parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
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
  const callee = ts.isCallExpression(call) && !call.arguments.some(ts.isSpreadElement) && calleeInSight(host, call);
  const parameter = callee ? parametersOf(ts, callee)[index] : undefined;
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

/** The uses of a variable or field earlier in the same function, back to where it was last assigned. */
export function usesBefore(host: Host, mention: ts.Expression, through = NOTHING): Use[] {
  const { ts } = host;
  const scope = ts.findAncestor(mention, ts.isFunctionLike) ?? mention.getSourceFile();
  const name = lastName(ts, mention);
  const earlier = (name === undefined ? [] : occurrences(ts, scope, name))
    .map((it) => (ts.isPropertyAccessExpression(it.parent) && it.parent.name === it ? it.parent : it))
    .filter((it) => it.end <= mention.pos && !isInitialized(ts, it.parent) && isSameReference(host, it, mention));
  const assignment = earlier.findLast((it) => isWritten(ts, it))?.parent;
  const walk = new Walk(host, through);
  return earlier.filter(({ pos }) => pos >= (assignment?.end ?? 0)).flatMap((it) => walk.value(it, []));
}

/** The uses of what a call sorts: of its result and, if it sorts in place, of the later mentions of its list. */
export function usesOfSorted(host: Host, sort: ts.Node, through = NOTHING): Use[] {
  const { ts } = host;
  const call = listCallAt(ts, sort);
  if (!call?.does.mutates) return usesOf(host, sort, through);
  const walk = new Walk(host, through);
  const list = unwrap(ts, call.list);
  const variable = ts.isIdentifier(list) ? declarationOf(host, list) : undefined;
  const scope = ts.findAncestor(sort, ts.isFunctionLike) ?? sort.getSourceFile();
  const name = lastName(ts, list);
  const mentions =
    variable && isVariable(ts, variable)
      ? referencesTo(host, variable)
      : (name === undefined ? [] : occurrences(ts, scope, name))
          .map(({ parent }) => parent)
          .filter((it) => isSameReference(host, it, list));
  const later = mentions.filter((it) => it.pos >= sort.end && !isWritten(ts, it));
  const uses = (ts.isExpressionStatement(sort.parent) ? later : [sort, ...later]).flatMap((it) => walk.value(it, []));
  const made = valueOf(host, list);
  const isOwn = ts.isArrayLiteralExpression(made) || listCallAt(ts, made)?.does.gives === "copy";
  const isShared = !isOwn || (variable && isReachableFromOutside(ts, variable));
  return isShared ? [...uses, endAt(list, { kind: "unknown", isOutside: true }, [])] : uses;
}
