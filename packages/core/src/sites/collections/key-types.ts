// Works out the type of a collection's keys where its comparator does not declare one.
import type ts from "typescript";
import type { Host } from "../../host.ts";
import type { Invocation } from "../../syntax/nodes.ts";
import { informative, isAssignable, typeArguments, typeAt } from "../../syntax/types.ts";
import { collectionUses } from "./collection-uses.ts";

/** The one type of all that the file inserts, as plain JavaScript shows it: `set.add(new Crate())`. */
export function insertedType(host: Host, handover: Invocation): ts.Type | undefined {
  const { ts, checker } = host;
  const inserted = collectionUses(host, handover).flatMap((use) => (use.effect === "insert" ? (use.key ?? []) : []));
  const types = inserted.flatMap((key) => informative(host, typeAt(checker, key)) ?? []);
  const [first] = types;
  const isRecord = (first?.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.ObjectLiteral);
  const isAlike = (type: ts.Type): boolean =>
    !!first && isAssignable(host, type, first) && isAssignable(host, first, type);
  return isRecord && types.every(isAlike) ? first : undefined;
}

/** The first type argument, if it has the method, or else the type of what is inserted. */
export function keyTypeWith(
  host: Host,
  handover: Invocation,
  written: readonly ts.TypeNode[],
  method: string,
): ts.Type | undefined {
  const { checker } = host;
  const [declared] =
    written.length > 0
      ? written.map((node) => checker.getTypeFromTypeNode(node))
      : typeArguments(host, typeAt(checker, handover));
  const isClass = declared?.getProperty(method)?.valueDeclaration !== undefined && !declared.isTypeParameter();
  return isClass ? declared : insertedType(host, handover);
}
