// Whether outside state that a collection's comparator reads can change while keys are stored.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { followAlias, symbolOf } from "./bindings.ts";
import { bodyOf, collectionUses, sameReferences, type CollectionUse } from "./collection-uses.ts";
import type { ComparatorSite } from "./site.ts";
import {
  asMethodCall,
  contains,
  isAssignment,
  isMemberAccess,
  isUndefined,
  isWritten,
  methodCalledOn,
  unwrap,
  walk,
  withWrappers,
} from "./syntax.ts";
import { presentMembers } from "./types.ts";

interface Entry {
  readonly table: ts.Node;
  readonly key: ts.Node;
}

interface Write {
  /** The assignment, increment or call. */
  readonly node: ts.Node;
  /** Set when only one key's entry changes. */
  readonly entry?: Entry;
}

/** Appending moves no item that `indexOf` has found, so `push` changes the answer for one key only. */
const WRITES_ONE_KEY = new Set(["set", "add", "delete", "push"]);
const WRITES_MANY_KEYS = new Set(["clear", "unshift", "shift", "pop", "splice", "sort", "reverse", "fill"]);

function assignmentsTo(ts: TypeScript, reference: ts.Node): Write[] {
  return isWritten(ts, reference) ? [{ node: withWrappers(ts, reference).parent }] : [];
}

function tableWrites(ts: TypeScript, table: ts.Node): Write[] {
  const called = methodCalledOn(ts, table);
  const [key] = called?.arguments ?? [];
  if (called && key && WRITES_ONE_KEY.has(called.method)) return [{ node: called.call, entry: { table, key } }];
  if (called) return WRITES_MANY_KEYS.has(called.method) ? [{ node: called.call }] : [];
  const value = withWrappers(ts, table);
  const access = value.parent;
  if (!isMemberAccess(ts, access) || access.expression !== value) return [];
  const entry = { table, key: ts.isElementAccessExpression(access) ? access.argumentExpression : access.name };
  return assignmentsTo(ts, access).map((write) => ({ ...write, entry }));
}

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

/** Whether the code around a write sees to it that no stored key is affected. */
function isGuarded(ts: TypeScript, { node, entry }: Write, handover: ts.Node, uses: readonly CollectionUse[]): boolean {
  const runner = runnerOf(ts, node);
  const nearby = uses.filter((use) => runnerOf(ts, use.node) === runner);
  const before = nearby.filter((use) => use.node.pos < node.pos).map(({ effect }) => effect);
  const after = nearby.filter((use) => use.node.pos >= node.end).map(({ effect }) => effect);
  if (after.includes("reset")) return true;
  // Erase, update, insert again; or give a new key its value and then insert it.
  if (entry && (before.includes("remove") || (after.includes("insert") && !updatesEntry(ts, node, entry)))) return true;

  const loop = ts.findAncestor(node, (one) => one === runner || ts.isIterationStatement(one, false));
  if (loop && loop !== runner && nearby.some((use) => use.effect === "insert" && contains(loop, use.node)))
    return false;
  const lastChange = before.findLast((effect) => effect === "insert" || effect === "reset");
  const isNew = lastChange === undefined && runner === runnerOf(ts, handover);
  return lastChange === "reset" || (isNew && after.includes("insert"));
}

function isReadonlyTable(host: Host, table: ts.Expression): boolean {
  const { checker } = host;
  return presentMembers(host, checker.getTypeAtLocation(table)).every((type) => {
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
  const references = [...files].flatMap((file) => (file.isDeclarationFile ? [] : sameReferences(host, node, file)));
  const isMutableTable = access === "lookup" && !isReadonlyTable(host, node);
  const writes = references.flatMap((one) => [
    ...assignmentsTo(ts, one),
    ...(access === "lookup" ? tableWrites(ts, one) : []),
  ]);
  if (writes.length === 0) return isMutableTable && isAmbient(host, declaration);
  const uses = collectionUses(host, handover);
  return writes.some(
    (write) => !isSetUp(ts, write.node, handover) && !fillsGap(ts, write.node) && !isGuarded(ts, write, handover, uses),
  );
}
