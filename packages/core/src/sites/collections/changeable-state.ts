// Whether outside state that a collection's comparator reads can change while keys are stored.
import type ts from "typescript";
import { referencesOf } from "../../flow/references.ts";
import type { Host, TypeScript } from "../../host.ts";
import { followAlias, symbolOf } from "../../syntax/bindings.ts";
import { isMemberAccess, isWritten, methodCalledOn, unwrap, withWrappers } from "../../syntax/nodes.ts";
import { presentMembers, typeAt } from "../../syntax/types.ts";
import type { ComparatorSite } from "../site.ts";
import { disturbsOrder, type Write } from "./write-guards.ts";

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
  const writes = references.flatMap((one) => [
    ...assignmentsTo(ts, one),
    ...(access === "lookup" ? tableWrites(ts, one) : []),
  ]);
  if (writes.length === 0) return isMutableTable && isAmbient(host, declaration);
  return disturbsOrder(host, writes, handover);
}
