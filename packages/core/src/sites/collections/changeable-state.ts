// Whether outside state that a collection's comparator reads can change while keys are stored.
import type ts from "typescript";
import { accessPathOf, isSameReference } from "../../flow/access-paths.ts";
import { callersOf } from "../../flow/callers.ts";
import { directUsesOf } from "../../flow/direct-uses.ts";
import { listCallAt } from "../../flow/list-calls.ts";
import { referencesOf } from "../../flow/names.ts";
import { isChangeInPlace, isReassignment, type Write, writeAt } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { followAlias, symbolOf } from "../../syntax/bindings.ts";
import {
  asMethodCall,
  contains,
  isAssignment,
  isFunctionNode,
  isMemberAccess,
  isUndefined,
  unwrap,
} from "../../syntax/nodes.ts";
import { presentMembers, typeAt } from "../../syntax/types.ts";
import type { ComparatorSite } from "../site.ts";
import { bodyOf, type CollectionUse, collectionUses } from "./collection-uses.ts";

/** The key whose entry a write changes, if there is just one. Appending moves no item that `indexOf` has found. */
export function keyOf(ts: TypeScript, { accesses: [entry], call }: Write): ts.Node | undefined {
  if (entry) return ts.isElementAccessExpression(entry) ? entry.argumentExpression : entry.name;
  return call && call.does.order === "ignored" && call.name !== "unshift" ? call.rest[0] : undefined;
}

function changesEntries(write: Write): boolean {
  return isChangeInPlace(write) && write.accesses.length === (write.kind === "assigns" ? 1 : 0);
}

function isReadonlyTable(host: Host, table: ts.Expression): boolean {
  const { checker } = host;
  return presentMembers(host, typeAt(checker, table)).every((type) => {
    if (type.getProperty("indexOf")) return !type.getProperty("fill");
    if (type.getProperty("has")) return !type.getProperty("delete");
    const indexes = checker.getIndexInfosOfType(type);
    return indexes.length === 0 || indexes.every(({ isReadonly }) => isReadonly);
  });
}

/** Declared by the project, and filled by code that is not in sight. */
function isAmbient({ ts }: Host, declaration: ts.Declaration): boolean {
  const isDeclared = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) !== 0;
  return ts.isVariableDeclaration(declaration) && isDeclared && !declaration.getSourceFile().isDeclarationFile;
}

/** `lookup`: the comparator indexes the value, or calls `get` or `indexOf` on it. */
export function isChangeable(
  host: Host,
  site: ComparatorSite,
  reference: ts.Expression,
  access: "value" | "lookup",
): boolean {
  const { ts } = host;
  const { handover } = site;
  const node = unwrap(ts, reference);
  const symbol = symbolOf(host, node);
  const declaration = symbol && followAlias(host, symbol).declarations?.[0];
  if (site.consumer.kind !== "collection" || !handover) return false;
  if (isMemberAccess(ts, node) && isChangeable(host, site, node.expression, "value")) return true;
  if (!declaration) return false;

  const files = new Set([handover, node, declaration].map((one) => one.getSourceFile()));
  const references = [...files].flatMap((file) => (file.isDeclarationFile ? [] : referencesOf(host, node, file)));
  const isMutableTable = access === "lookup" && !isReadonlyTable(host, node);
  const writes = references
    .flatMap((one) => writeAt(ts, one) ?? [])
    .filter((write) => isReassignment(write) || (access === "lookup" && changesEntries(write)))
    .map((write) => ({ ...write, key: keyOf(ts, write) }));
  if (writes.length === 0) return isMutableTable && isAmbient(host, declaration);
  return disturbsOrder(host, writes, handover);
}

interface StateWrite extends Write {
  /** Set when only this key's entry of a table changes. */
  readonly key: ts.Node | undefined;
}

type Step = Pick<CollectionUse, "node" | "effect">;

/** How many calls away a helper may be that erases, inserts or writes on a function's behalf. */
const HELPER_DEPTH = 2;

/** `hits[key]++`, or `hits.set(key, hits.get(key) + 1)`: the key had a value before. */
function updatesEntry(host: Host, { node, reference }: Write, key: ts.Node): boolean {
  const { ts } = host;
  const isPlain = isAssignment(ts, node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  if (!isPlain && !ts.isCallExpression(node)) return !ts.isDeleteExpression(node);
  const laterUses = referencesOf(host, reference, node.getSourceFile())
    .filter((table) => table.pos >= key.end && table.end <= node.end)
    .flatMap((table) => directUsesOf(ts, table));
  return laterUses.some((use) => {
    const read =
      use.kind === "member" ? use.key : use.kind === "list" && use.call.name === "get" ? use.call.rest[0] : undefined;
    // A key that is worked out, such as `idOf(job)`, has no access path.
    return (
      read !== undefined && (isSameReference(host, read, key) || (!accessPathOf(host, key) && read.kind === key.kind))
    );
  });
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
export function runnerOf(ts: TypeScript, node: ts.Node): ts.Node {
  const body = bodyOf(ts, node);
  const call = ts.isSourceFile(body) ? undefined : listCallAt(ts, body.parent);
  return call?.callback === body && call.does.order !== "sorted" ? runnerOf(ts, body) : body;
}

/** Whether the write is over by the time the collection is made. */
function isSetUp(ts: TypeScript, write: ts.Node, handover: ts.Node): boolean {
  const runner = runnerOf(ts, write);
  if (ts.isConstructorDeclaration(runner) || ts.isPropertyDeclaration(runner)) return true;
  if (write.getSourceFile() !== handover.getSourceFile()) return ts.isSourceFile(runner);
  return write.end <= handover.pos && contains(runner, handover);
}

/** The calls of a function in its own file. Those out of sight are taken to be guarded like these. */
function callsOf(host: Host, runner: ts.Node): readonly ts.Node[] {
  return isFunctionNode(host.ts, runner) ? callersOf(host, runner).calls : [];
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
function isGuarded(host: Host, write: StateWrite, place: ts.Node, handover: ts.Node, steps: readonly Step[]): boolean {
  const { ts } = host;
  const { key } = write;
  const runner = runnerOf(ts, place);
  const nearby = steps.filter((step) => runnerOf(ts, step.node) === runner);
  const before = nearby.filter((step) => step.node.pos < place.pos).map(({ effect }) => effect);
  const after = nearby.filter((step) => step.node.pos >= place.end).map(({ effect }) => effect);
  if (after.includes("reset")) return true;
  // Erase, update, insert again; or give a new key its value and then insert it.
  if (key && (before.includes("remove") || (after.includes("insert") && !updatesEntry(host, write, key)))) return true;

  const loop = ts.findAncestor(place, (one) => one === runner || ts.isIterationStatement(one, false));
  if (loop && loop !== runner && nearby.some((step) => step.effect === "insert" && contains(loop, step.node)))
    return false;
  const lastChange = before.findLast((effect) => effect === "insert" || effect === "reset");
  const isNew = lastChange === undefined && runner === runnerOf(ts, handover);
  return lastChange === "reset" || (isNew && after.includes("insert"));
}

function disturbsOrder(host: Host, writes: readonly StateWrite[], handover: ts.Node): boolean {
  const { ts } = host;
  const steps = stepsOf(host, handover);
  const isSafeAt = (write: StateWrite, place: ts.Node, depth: number): boolean => {
    if (isSetUp(ts, place, handover) || isGuarded(host, write, place, handover, steps)) return true;
    const calls = depth < HELPER_DEPTH ? callsOf(host, runnerOf(ts, place)) : [];
    return calls.length > 0 && calls.every((call) => isSafeAt(write, call, depth + 1));
  };
  return writes.some((write) => !fillsGap(ts, write.node) && !isSafeAt(write, write.node, 0));
}
