// Questions about the order in which code runs: what runs a node, and what is sure to hold when it is reached.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { Budget, LIMITS } from "../limits.ts";
import { hasNode, partsOfChoice } from "../syntax/expressions.ts";
import { contains, isFallback, isFunctionNode, repeatedPart } from "../syntax/nodes.ts";
import { callersOf } from "./callers.ts";
import { listCallTaking } from "./list-calls.ts";

/** The function, class field or file whose code runs a node. */
export function bodyOf(ts: TypeScript, node: ts.Node): ts.Node {
  const isBody = (ancestor: ts.Node): boolean => ts.isFunctionLike(ancestor) || ts.isPropertyDeclaration(ancestor);
  return ts.findAncestor(node.parent, isBody) ?? node.getSourceFile();
}

/** Like `bodyOf`, but a callback such as that of `forEach` belongs to the code around it. */
export function runnerOf(ts: TypeScript, node: ts.Node): ts.Node {
  const body = bodyOf(ts, node);
  const call = ts.isSourceFile(body) ? undefined : listCallTaking(ts, body);
  return call && call.does.order !== "sorted" ? runnerOf(ts, body) : body;
}

/** The nearest loop or callback that repeats a node each time that its runner runs. */
export function loopAround(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  const loop = repeatedPart(ts, node.parent);
  const runner = runnerOf(ts, node);
  return loop && loop !== runner && contains(runner, loop) ? loop : undefined;
}

/** The visible calls of the function that runs a node. */
function callsToRun(host: Host, node: ts.Node): readonly ts.CallExpression[] {
  const runner = runnerOf(host.ts, node);
  return isFunctionNode(host.ts, runner) ? callersOf(host, runner).calls : [];
}

/** Each way to a node in its file: a call of its runner, then a call of that call's runner. */
export function callChainsTo(host: Host, node: ts.Node, length = 2): ts.CallExpression[][] {
  const calls = length > 0 ? callsToRun(host, node) : [];
  const chains = calls.flatMap((call) => callChainsTo(host, call, length - 1).map((rest) => [call, ...rest]));
  return chains.length > 0 ? chains : [[]];
}

/** A node and the calls on any way to it, the nearest first. Where some calls of a function are `preferred`, only those. */
export function withCallsTo(host: Host, node: ts.Node, isPreferred: (call: ts.Node) => boolean): ts.Node[] {
  const places = new Set([node]);
  const budget = new Budget();
  for (const place of places) {
    const calls = budget.allows(0) ? callsToRun(host, place) : [];
    for (const call of calls.some(isPreferred) ? calls.filter(isPreferred) : calls) places.add(call);
  }
  return [...places];
}

/**
 * Whether a fact holds on every path through `body` to the end of each node that `isPlace` accepts. It does not hold at
 * the start. `effectOf` says whether a node makes it true or false, if either.
 */
export function holdsAt(
  ts: TypeScript,
  body: ts.Node,
  isPlace: (node: ts.Node) => boolean,
  effectOf: (node: ts.Node) => boolean | undefined,
): boolean {
  const atPlaces: boolean[] = [];
  // Undefined stands for a point that no path leads to.
  const after = (node: ts.Node | undefined, before: boolean | undefined, depth: number): boolean | undefined => {
    if (!node || before === undefined || (node !== body && (ts.isFunctionLike(node) || ts.isClassLike(node))))
      return before;
    if (depth > LIMITS.nesting) return false;
    const [test, ...branches] = isFallback(ts, node) ? [node.left, node.right] : partsOfChoice(ts, node);
    if (test) {
      const tested = after(test, before, depth + 1);
      const [one, other] = [0, 1].map((index) => after(branches[index], tested, depth + 1));
      return (one ?? other) && (other ?? one);
    }
    // The parts of a loop, `switch` or `try` run in many orders, so they count only on a fact that none of them undoes.
    const skipsParts = ts.isCaseBlock(node) || ts.isTryStatement(node) || ts.isLabeledStatement(node);
    const hasJumps = skipsParts || ts.isIterationStatement(node, false);
    const start = before && !(hasJumps && hasNode(ts, node, (it) => effectOf(it) === false));
    let holds = start as boolean | undefined;
    ts.forEachChild(node, (part) => {
      holds = after(part, skipsParts ? start : holds, depth + 1);
    });
    if (hasJumps) return start;
    if (holds === undefined) return undefined;
    if (isPlace(node)) atPlaces.push(holds);
    const leaves = ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node);
    return leaves ? undefined : (effectOf(node) ?? holds);
  };
  after(body, false, 0);
  return atPlaces.length > 0 && atPlaces.every(Boolean);
}
