// Whether a write to state that a comparator reads can catch keys in the collection.
import type ts from "typescript";
import { referencesOf } from "../../flow/references.ts";
import type { Host, TypeScript } from "../../host.ts";
import {
  asMethodCall,
  contains,
  isAssignment,
  isFunctionNode,
  isInitialized,
  isUndefined,
  unwrap,
  walk,
} from "../../syntax/nodes.ts";
import { bodyOf, type CollectionUse, collectionUses } from "./collection-uses.ts";

interface Entry {
  readonly table: ts.Node;
  readonly key: ts.Node;
}

export interface Write {
  /** The assignment, increment or call. */
  readonly node: ts.Node;
  /** Set when only one key's entry changes. */
  readonly entry?: Entry;
}

type Step = Pick<CollectionUse, "node" | "effect">;

/** How many calls away a helper may be that erases, inserts or writes on a function's behalf. */
const HELPER_DEPTH = 2;

function readsEntry(ts: TypeScript, node: ts.Node, { table, key }: Entry): boolean {
  const call = asMethodCall(ts, node);
  const [source, index] = ts.isElementAccessExpression(node)
    ? [node.expression, node.argumentExpression]
    : [call?.method === "get" ? call.receiver : undefined, call?.arguments[0]];
  return source?.getText() === table.getText() && index?.getText() === key.getText();
}

/** `hits[key]++`, or `hits.set(key, hits.get(key) + 1)`: the key had a value before. */
function updatesEntry(ts: TypeScript, node: ts.Node, entry: Entry): boolean {
  const isPlain = isAssignment(ts, node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  if (!isPlain && !ts.isCallExpression(node)) return !ts.isDeleteExpression(node);
  let readsOldValue = false;
  walk(ts, node, (inner) => {
    readsOldValue ||= inner.pos >= entry.key.end && readsEntry(ts, inner, entry);
  });
  return readsOldValue;
}

/** `!table.has(key)`, `!(key in table)`, `value === undefined` */
function testsForAbsence(ts: TypeScript, condition: ts.Expression): boolean {
  const { ExclamationToken, InKeyword, EqualsEqualsToken, EqualsEqualsEqualsToken, NullKeyword } = ts.SyntaxKind;
  const test = unwrap(ts, condition);
  if (ts.isBinaryExpression(test)) {
    const isEquality = [EqualsEqualsToken, EqualsEqualsEqualsToken].includes(test.operatorToken.kind);
    return isEquality && (isUndefined(ts, test.right) || test.right.kind === NullKeyword);
  }
  if (!ts.isPrefixUnaryExpression(test) || test.operator !== ExclamationToken) return false;
  const denied = unwrap(ts, test.operand);
  if (ts.isBinaryExpression(denied)) return denied.operatorToken.kind === InKeyword;
  return ["has", "includes"].includes(asMethodCall(ts, denied)?.method ?? "");
}

/** A cache that is filled on demand: an answer, once given, stays. */
function fillsGap(ts: TypeScript, node: ts.Node): boolean {
  if (isAssignment(ts, node) && node.operatorToken.kind === ts.SyntaxKind.QuestionQuestionEqualsToken) return true;
  const test = ts.findAncestor(node, (ancestor) => ts.isIfStatement(ancestor) || ts.isFunctionLike(ancestor));
  return !!test && ts.isIfStatement(test) && contains(test.thenStatement, node) && testsForAbsence(ts, test.expression);
}

/** Like `bodyOf`, but a callback such as that of `forEach` belongs to the code around it. */
function runnerOf(ts: TypeScript, node: ts.Node): ts.Node {
  const body = bodyOf(ts, node);
  const method = ts.isSourceFile(body) ? undefined : asMethodCall(ts, body.parent)?.method;
  return method === "forEach" || method === "map" ? runnerOf(ts, body) : body;
}

/** Whether the write is over by the time the collection is made. */
function isSetUp(ts: TypeScript, write: ts.Node, handover: ts.Node): boolean {
  const runner = runnerOf(ts, write);
  if (ts.isConstructorDeclaration(runner) || ts.isPropertyDeclaration(runner)) return true;
  if (write.getSourceFile() !== handover.getSourceFile()) return ts.isSourceFile(runner);
  return write.end <= handover.pos && contains(runner, handover);
}

/** The calls of a function in its own file. */
function callsOf(host: Host, runner: ts.Node): ts.Node[] {
  const { ts } = host;
  if (!isFunctionNode(ts, runner)) return [];
  const name = isInitialized(ts, runner.parent) ? runner.parent.name : runner.name;
  return (name ? referencesOf(host, name, runner.getSourceFile()) : []).flatMap(({ parent }) =>
    ts.isCallExpression(parent) ? parent : [],
  );
}

/** What is done to the collection, in source order. A call does what its callee does. */
function stepsOf(host: Host, handover: ts.Node): Step[] {
  const byCallers = (steps: readonly Step[]): Step[] =>
    steps.flatMap(({ node, effect }) => callsOf(host, runnerOf(host.ts, node)).map((call) => ({ node: call, effect })));
  const steps: Step[] = collectionUses(host, handover).filter(({ effect }) => effect !== "read");
  let latest: Step[] = [{ node: handover, effect: "reset" }, ...steps];
  for (let depth = 0; depth < HELPER_DEPTH; depth++) {
    latest = byCallers(latest);
    steps.push(...latest);
  }
  return steps.sort((a, b) => a.node.pos - b.node.pos);
}

/** Whether the code around `place`, which is the write or a call that leads to it, keeps stored keys out of its way. */
function isGuarded(
  ts: TypeScript,
  { node, entry }: Write,
  place: ts.Node,
  handover: ts.Node,
  steps: readonly Step[],
): boolean {
  const runner = runnerOf(ts, place);
  const nearby = steps.filter((step) => runnerOf(ts, step.node) === runner);
  const before = nearby.filter((step) => step.node.pos < place.pos).map(({ effect }) => effect);
  const after = nearby.filter((step) => step.node.pos >= place.end).map(({ effect }) => effect);
  if (after.includes("reset")) return true;
  // Erase, update, insert again; or give a new key its value and then insert it.
  if (entry && (before.includes("remove") || (after.includes("insert") && !updatesEntry(ts, node, entry)))) return true;

  const loop = ts.findAncestor(place, (one) => one === runner || ts.isIterationStatement(one, false));
  if (loop && loop !== runner && nearby.some((step) => step.effect === "insert" && contains(loop, step.node)))
    return false;
  const lastChange = before.findLast((effect) => effect === "insert" || effect === "reset");
  const isNew = lastChange === undefined && runner === runnerOf(ts, handover);
  return lastChange === "reset" || (isNew && after.includes("insert"));
}

export function disturbsOrder(host: Host, writes: readonly Write[], handover: ts.Node): boolean {
  const { ts } = host;
  const steps = stepsOf(host, handover);
  const isSafeAt = (write: Write, place: ts.Node, depth: number): boolean => {
    if (isSetUp(ts, place, handover) || isGuarded(ts, write, place, handover, steps)) return true;
    const calls = depth < HELPER_DEPTH ? callsOf(host, runnerOf(ts, place)) : [];
    return calls.length > 0 && calls.every((call) => isSafeAt(write, call, depth + 1));
  };
  return writes.some((write) => !fillsGap(ts, write.node) && !isSafeAt(write, write.node, 0));
}
