// Whether outside state that a collection's comparator reads can change while keys are stored.
import type ts from "typescript";
import { referencesOf } from "../../flow/names.ts";
import { isChangeInPlace, isReassignment, type Write, writeAt } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { followAlias, symbolOf } from "../../syntax/bindings.ts";
import { isMemberAccess, unwrap } from "../../syntax/nodes.ts";
import { presentMembers, typeAt } from "../../syntax/types.ts";
import type { ComparatorSite } from "../site.ts";
import { disturbsOrder } from "./write-guards.ts";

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
