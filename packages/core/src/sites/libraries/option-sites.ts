// Comparators that are given to a property: a table column's `sorter`, jstreemap's `compareFunc`.
import type ts from "typescript";
import { type ConsumerEntry, consumerOf, listOf } from "../../consumers.ts";
import { declaredOrigins, isFrom, nameMatching, originsOf, type Provenance } from "../../flow/backward/provenance.ts";
import type { Host, TypeScript } from "../../host.ts";
import { literalAt } from "../../syntax/expressions.ts";
import { importsIn, packageOf } from "../../syntax/imports.ts";
import {
  contains,
  isAssignment,
  isFunctionNode,
  isMemberAccess,
  lastName,
  literalText,
  nameOrCallee,
  unwrap,
  valueOfMember,
} from "../../syntax/nodes.ts";
import { typeAt } from "../../syntax/types.ts";
import { hasPairParameters, isComparatorName } from "../../syntax/words.ts";
import { catalogueFor, COMMON_PROPERTIES } from "../catalogue/catalogue.ts";
import { UNSEEN_TABLES } from "../catalogue/tables.ts";
import { mayComputeSign } from "../declared/operand-uses.ts";
import { type Site, take, type Taken } from "../site.ts";
import { cellSettledBy, isInColumn, optionBeside } from "./columns.ts";
import { expectedProperties, handedOver, signatureOf, type Value } from "./handed-over.ts";
import { comparatorSites } from "./library-sites.ts";

export interface Option {
  /** The member of an object literal, the attribute or the assignment. */
  readonly node: ts.Node;
  readonly name: string;
  readonly value: Value;
}

function valueGivenBy(ts: TypeScript, node: ts.Node): Value | undefined {
  if (isAssignment(ts, node)) return isMemberAccess(ts, node.left) ? node.right : undefined;
  if (ts.isJsxAttribute(node))
    return node.initializer && ts.isJsxExpression(node.initializer) ? node.initializer.expression : undefined;
  return ts.isObjectLiteralExpression(node.parent) ? valueOfMember(ts, node as ts.ObjectLiteralElementLike) : undefined;
}

function isWrittenAsComparator(ts: TypeScript, value: Value): boolean {
  const node = unwrap(ts, value);
  if (isFunctionNode(ts, node)) return node.parameters.length >= 2;
  return isComparatorName(nameOrCallee(ts, node));
}

/** By syntax alone: a key, attribute or assignment that gives one of these properties what may be a function. */
export function asOption(ts: TypeScript, node: ts.Node, properties: ReadonlySet<string>): Option | undefined {
  const name = lastName(ts, ts.isBinaryExpression(node) ? node.left : (node as ts.NamedDeclaration).name) ?? "";
  const value = properties.has(name) ? valueGivenBy(ts, node) : undefined;
  if (!value) return undefined;
  if (COMMON_PROPERTIES.has(name) && !isWrittenAsComparator(ts, value)) return undefined;
  return literalAt(ts, value) ? undefined : { node, name, value };
}

function propertyOrigins(host: Host, { node, name }: Option): Provenance[] {
  const { ts, checker } = host;
  if (ts.isBinaryExpression(node) && isMemberAccess(ts, node.left)) {
    const origins = originsOf(host, node.left);
    // `this.source.sortingDataAccessor = …` with no types shows only that `source` is the project's own field.
    const isDeclared = typeAt(checker, node.left.expression).getProperty(name) !== undefined;
    const isUnknown = !isDeclared && origins.every((it) => it.package === undefined);
    const isKey = catalogueFor(host.settings)
      .groups.flat()
      .some((it) => it.property === name && it.protocol === "key");
    return isUnknown && isKey ? [] : origins;
  }
  return expectedProperties(host, node.parent as ts.Expression, name)
    .filter((property) => !property.declarations?.some((declaration) => contains(node, declaration)))
    .flatMap((property) => declaredOrigins(host, property));
}

function isDeclaredBy(entry: ConsumerEntry, origins: readonly Provenance[]): boolean {
  return entry.name ? !!nameMatching(entry, origins, entry.property) : origins.some((origin) => isFrom(origin, entry));
}

/** Column lists are often written with no type. Then the file's imports are the only sign of who reads them. */
function mayReadUntyped(ts: TypeScript, entry: ConsumerEntry, { node }: Option): boolean {
  if (entry.package === undefined) return entry.name === undefined && entry.file === undefined;
  if ((ts.isBinaryExpression(node) && entry.protocol !== "key") || entry.defaultOrder) return false;
  const imported = [...importsIn(node.getSourceFile(), ts).values()].map(({ specifier }) => packageOf(specifier));
  return listOf(entry.package).some((name) => imported.includes(name));
}

function hasOptionsBeside(ts: TypeScript, { beside = {} }: ConsumerEntry, { node }: Option): boolean {
  return Object.entries(beside).every(([key, text]) => literalText(ts, optionBeside(ts, node, key)) === text);
}

/** With no type, a key can mean several things, and only the function's own form tells which. */
function isPlausibleUntyped(host: Host, entry: ConsumerEntry, option: Option, value: Value): boolean {
  const { ts } = host;
  const isUnseen = UNSEEN_TABLES.includes(entry);
  const isCommon = entry.package !== undefined && COMMON_PROPERTIES.has(option.name);
  if (entry.name === undefined && !isUnseen && !isCommon) return true;
  const signature = signatureOf(host, value);
  if (!signature || hasPairParameters(ts, signature) === (entry.protocol === "two-types")) return false;
  // A store's action may be `sort({ commit }, { field })`, in a file that imports the table's package.
  if (isCommon && !isInColumn(ts, option.node)) return isFunctionNode(ts, signature) && mayComputeSign(ts, signature);
  if (!isUnseen || option.name !== "comparator") return true;
  // A column's `comparator` may also be a test of equality, or a filter.
  return isFunctionNode(ts, signature) && (signature.parameters.length > 3 || mayComputeSign(ts, signature));
}

function consumerName(entry: ConsumerEntry, option: Option, origins: readonly Provenance[]): string {
  const [pkg] = listOf(entry.package);
  const owner = entry.kind === "collection" ? nameMatching(entry, origins, option.name) : undefined;
  if (UNSEEN_TABLES.includes(entry)) return `a column's ${option.name}`;
  return owner ?? (pkg === undefined ? option.name : `${pkg}'s ${option.name}`);
}

export function optionSites(host: Host, option: Option, taken: Taken): Site[] {
  const { ts } = host;
  if (taken.has(option.value)) return [];
  const origins = propertyOrigins(host, option);
  const isTyped = origins.length > 0;
  const fits = (entry: ConsumerEntry): boolean =>
    entry.property === option.name &&
    hasOptionsBeside(ts, entry, option) &&
    (isTyped ? isDeclaredBy(entry, origins) : mayReadUntyped(ts, entry, option));
  const groups = catalogueFor(host.settings).groups.map((group) => group.filter(fits));
  if (!isTyped && isInColumn(ts, option.node)) groups.push(UNSEEN_TABLES.filter(fits));

  const seen: Value[] = [];
  return (groups.find((group) => group.length > 0) ?? []).flatMap((entry): Site[] => {
    const isPlausible = (value: Value): boolean => isTyped || isPlausibleUntyped(host, entry, option, value);
    const { functions } = handedOver(host, entry, option.value, entry.key === undefined);
    const own = functions.filter((value) => !seen.includes(value) && isPlausible(value));
    seen.push(...own);
    take(ts, taken, own);
    const consumer = consumerOf(entry, consumerName(entry, option, origins));
    const cell = entry.skipsUndefinedCells ? cellSettledBy(host, option.node) : undefined;
    const found = comparatorSites(host, entry, consumer, option.node, own);
    if (entry.protocol === "key" && found.length === 0)
      return own.map((key) => ({ kind: "column-key", call: option.node, key, consumer }));
    return found.map((site) => ({ ...site, cell }));
  });
}
