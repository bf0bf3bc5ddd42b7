// Whether outside state that a collection's comparator reads can change while keys are stored.
import type ts from "typescript";
import { isSameExpression } from "../../flow/access-paths.ts";
import { callChainsTo, loopAround, runnerOf } from "../../flow/control.ts";
import { isChangeInPlace, isReassignment, type Write, writesInSight } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { type CollectionUse, collectionUses } from "../../sites/libraries/collection-uses.ts";
import { asBinary, guardsBefore, hasNode } from "../../syntax/expressions.ts";
import { contains, isMemberAccess, unwrap } from "../../syntax/nodes.ts";
import { namesAmbient, presentMembers, typeAt } from "../../syntax/types.ts";
import { asPresenceTest, entryAt, keyWrittenBy } from "./key-writes.ts";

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

/** `hits[key]++`, or `hits.set(key, hits.get(key) + 1)`: the key had a value before. */
function updatesEntry(host: Host, { node, reference }: Write, key: ts.Node): boolean {
  const { ts } = host;
  if (!asBinary(ts, node, ["="]) && !ts.isCallExpression(node)) return !ts.isDeleteExpression(node);
  return hasNode(ts, node, (part) => {
    const read = part.pos >= key.end ? entryAt(ts, part) : undefined;
    return !!read && isSameExpression(host, read.table, reference) && isSameExpression(host, read.key, key);
  });
}

/** A cache that is filled on demand, as under `if (!table.has(key))`: an answer, once given, stays. */
function fillsGap(ts: TypeScript, write: ts.Node): boolean {
  if (asBinary(ts, write, ["??="])) return true;
  const choice = ts.findAncestor(write, ts.isIfStatement);
  const [guard, other] = guardsBefore(ts, write).filter(({ test }) => choice && contains(choice.expression, test));
  if (!guard || other) return false;
  const { test, holds } = asPresenceTest(ts, guard);
  return !holds && (test !== guard.test || (!isMemberAccess(ts, test) && entryAt(ts, test) !== undefined));
}

/** Whether the write is over by the time the collection is made. */
function isSetUp(ts: TypeScript, write: ts.Node, handover: ts.Node): boolean {
  const runner = runnerOf(ts, write);
  if (ts.isConstructorDeclaration(runner) || ts.isPropertyDeclaration(runner)) return true;
  if (write.getSourceFile() !== handover.getSourceFile()) return ts.isSourceFile(runner);
  return write.end <= handover.pos && contains(runner, handover);
}

/** What is done to the collection, in source order. A call does what its callee does. */
function stepsOf(host: Host, handover: ts.Node): CollectionUse[] {
  const own = collectionUses(host, handover).filter(({ effect }) => effect !== "read");
  const byCalls = [{ node: handover, effect: "reset" } as const, ...own].flatMap(({ node, effect }) =>
    callChainsTo(host, node).flatMap((chain) => chain.map((call) => ({ node: call, effect }))),
  );
  return [...own, ...byCalls].sort((a, b) => a.node.pos - b.node.pos);
}

/** Whether the code around `place`, which is the write or a call that leads to it, keeps stored keys out of its way. */
function isGuarded(
  host: Host,
  write: Write,
  place: ts.Node,
  handover: ts.Node,
  steps: readonly CollectionUse[],
): boolean {
  const { ts } = host;
  const key = keyWrittenBy(ts, write);
  const runner = runnerOf(ts, place);
  const nearby = steps.filter((step) => runnerOf(ts, step.node) === runner);
  const before = nearby.filter((step) => step.node.pos < place.pos);
  const after = nearby.filter((step) => step.node.pos >= place.end).map(({ effect }) => effect);
  if (isSetUp(ts, place, handover) || after.includes("reset")) return true;
  // Erase, update, insert again; or give a new key its value and then insert it.
  const isErased = before.some(({ effect }) => effect === "remove");
  if (key && (isErased || (after.includes("insert") && !updatesEntry(host, write, key)))) return true;

  const last = before.findLast(({ effect }) => effect === "insert" || effect === "reset");
  const loop = loopAround(ts, place);
  const isRefilled = loop && nearby.some(({ node, effect }) => effect === "insert" && contains(loop, node));
  if (last) return last.effect === "reset" && (!isRefilled || contains(loop, last.node));
  return !isRefilled && runner === runnerOf(ts, handover) && after.includes("insert");
}

/** `lookup`: the comparator indexes the value, or calls `get` or `indexOf` on it. */
export function isChangeable(
  host: Host,
  handover: ts.Node,
  reference: ts.Expression,
  access: "value" | "lookup",
): boolean {
  const { ts } = host;
  const node = unwrap(ts, reference);
  if (isMemberAccess(ts, node) && isChangeable(host, handover, node.expression, "value")) return true;
  const changes = (write: Write): boolean => isReassignment(write) || (access === "lookup" && changesEntries(write));
  const writes = writesInSight(host, node, changes, handover);
  if (writes.length === 0) return access === "lookup" && namesAmbient(host, node) && !isReadonlyTable(host, node);
  const steps = stepsOf(host, handover);
  // Calls that are out of sight are taken to be guarded like those in the file.
  const isSafe = (write: Write): boolean =>
    callChainsTo(host, write.node).every((chain) =>
      [write.node, ...chain].some((place) => isGuarded(host, write, place, handover, steps)),
    );
  return writes.some((write) => !fillsGap(ts, write.node) && !isSafe(write));
}
