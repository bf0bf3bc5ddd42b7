// Whether outside state that a collection's comparator reads can change while keys are stored.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { followAlias, symbolOf } from "./bindings.ts";
import { bodyOf, collectionUses, sameReferences, type CollectionUse } from "./collection-uses.ts";
import type { ComparatorSite } from "./site.ts";
import { contains, isAssignment, isMemberAccess, isWritten, methodCalledOn, unwrap, withWrappers } from "./syntax.ts";
import { presentMembers } from "./types.ts";

interface Write {
  /** The assignment, increment or call. */
  readonly node: ts.Node;
  /** The table that is written to, and the one key that changes. */
  readonly entry?: { readonly table: ts.Node; readonly key: ts.Node };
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

/** `hits[key]++`, or `hits.set(key, hits.get(key) + 1)`: the key had a value before. */
function updatesEntry(ts: TypeScript, { node, entry }: Write): boolean {
  if (!entry) return false;
  const isPlain =
    ts.isCallExpression(node) || (isAssignment(ts, node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken);
  const [table, key] = [entry.table.getText(), entry.key.getText()];
  const rest = node.getSourceFile().text.slice(entry.key.end, node.end);
  return !isPlain || rest.includes(`${table}[${key}]`) || rest.includes(`${table}.get(${key})`);
}

/** `cache[key] ??= ...`, or a write under a test that the key is missing: an answer, once given, stays. */
function fillsGap(ts: TypeScript, { node }: Write): boolean {
  if (isAssignment(ts, node) && node.operatorToken.kind === ts.SyntaxKind.QuestionQuestionEqualsToken) return true;
  const test = ts.findAncestor(node, (ancestor) => ts.isIfStatement(ancestor) || ts.isFunctionLike(ancestor));
  if (!test || !ts.isIfStatement(test) || !contains(test.thenStatement, node)) return false;
  return /^!\S+\.(?:has|includes)\(|^!\(.+ in |[^!]==\s*(?:undefined|null)$/.test(test.expression.getText());
}

function isInConstructor(ts: TypeScript, node: ts.Node): boolean {
  const body = bodyOf(ts, node);
  return ts.isConstructorDeclaration(body) || ts.isPropertyDeclaration(body);
}

function loopAround(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  const found = ts.findAncestor(node, (one) => ts.isIterationStatement(one, false) || ts.isFunctionLike(one));
  return found && !ts.isFunctionLike(found) ? found : undefined;
}

/** Whether a write can find keys in the collection whose place it changes. */
function disturbsOrder(ts: TypeScript, write: Write, handover: ts.Node, uses: readonly CollectionUse[]): boolean {
  const { node } = write;
  const body = bodyOf(ts, node);
  const isMadeHere = body === bodyOf(ts, handover);
  const isEarlier = node.getSourceFile() !== handover.getSourceFile() || node.end <= handover.pos;
  // Set-up: it runs before the collection is made.
  if (isEarlier && (isMadeHere || ts.isSourceFile(body) || contains(body, handover))) return false;
  if (isInConstructor(ts, node) || fillsGap(ts, write)) return false;
  // A callback above the collection, such as `items.forEach(...)`, has run by then.
  if (
    isEarlier &&
    ts.isCallExpression(body.parent) &&
    /^(?:forEach|map)$/.test(body.parent.expression.getLastToken()?.getText() ?? "")
  ) {
    if (contains(bodyOf(ts, body), handover)) return false;
  }

  const nearby = uses.filter(
    (use) => contains(body, use.node) && (!ts.isSourceFile(body) || bodyOf(ts, use.node) === body),
  );
  const before = nearby.filter((use) => use.node.pos < node.pos).map(({ effect }) => effect);
  const after = nearby.filter((use) => use.node.pos >= node.end).map(({ effect }) => effect);
  const lastChange = before.findLast((effect) => effect === "insert" || effect === "reset");
  if (after.includes("reset") || (lastChange === "reset" && !isMadeHere)) return false;
  // Erase, update, insert again; or give a new key its value and then insert it.
  if (write.entry && before.includes("remove")) return false;
  if (write.entry && after.includes("insert") && !updatesEntry(ts, write)) return false;
  const loop = loopAround(ts, node);
  const isStillEmpty =
    isMadeHere && !before.includes("insert") && !nearby.some((use) => loop && contains(loop, use.node));
  return !(isStillEmpty && after.includes("insert"));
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
  return writes.some((write) => disturbsOrder(ts, write, handover, uses));
}
