// The sites in a call of a catalogued function or class.
import type ts from "typescript";
import { type Consumer, type ConsumerEntry, consumerOf, listOf, type Protocol } from "../../consumers.ts";
import { forwarderOf } from "../../flow/callers.ts";
import { sourcesOf } from "../../flow/sources.ts";
import { assignmentsToField } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { literalAt } from "../../syntax/expressions.ts";
import {
  type Invocation,
  isFunctionNode,
  isMemberAccess,
  isSuperCall,
  lastName,
  parametersOf,
} from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import { callSignatures, informative, isNumeric, parameterType, typeArguments, typeAt } from "../../syntax/types.ts";
import { hasPairParameters } from "../../syntax/words.ts";
import { libraryOrderFault } from "../arrays/default-order.ts";
import { OWN_COLLECTIONS } from "../catalogue/collections.ts";
import { readsAsComparator } from "../declared/operand-uses.ts";
import { type ComparatorSite, type DefaultOrderSite, type Site, siteOfUse, take, type Taken } from "../site.ts";
import { type Match, nameOfCallee, resolveCallee } from "./callees.ts";
import { collectionUses, insertedType, keyTypeWith } from "./collection-uses.ts";
import {
  combine,
  compareMethodOf,
  expectedSignatures,
  handedOver,
  type HandedOver,
  signatureOf,
  type Value,
} from "./handed-over.ts";

/** `Function.length`: the parameters before the first default or rest. */
function lengthOf(ts: TypeScript, signature: ts.SignatureDeclaration): number {
  const parameters = parametersOf(ts, signature);
  const end = parameters.findIndex(({ initializer, dotDotDotToken }) => initializer ?? dotDotDotToken);
  return end < 0 ? parameters.length : end;
}

/** A key function is of interest only when it was written as a comparator. */
function isMisplacedComparator(ts: TypeScript, entry: ConsumerEntry, signature: ts.SignatureDeclaration): boolean {
  if (hasPairParameters(ts, signature)) return true;
  const second = lastName(ts, parametersOf(ts, signature)[1]?.name) ?? "";
  if (entry.passesIndex && /^(?:i|k|n)$|(?:idx|index|key|pos|position)$/i.test(second)) return false;
  return lengthOf(ts, signature) === 2 && isFunctionNode(ts, signature) && readsAsComparator(ts, signature);
}

function protocolFor(host: Host, entry: ConsumerEntry, value: Value, isAlone: boolean): Protocol | undefined {
  const { ts } = host;
  const usual = entry.protocol ?? "three-way";
  if (usual !== "key" && !entry.protocolByLength) return usual;
  const signature = signatureOf(host, value);
  if (!signature) return undefined;
  const protocol = (isAlone ? entry.protocolByLength?.[lengthOf(ts, signature)] : undefined) ?? usual;
  return protocol !== "key" || isMisplacedComparator(ts, entry, signature) ? protocol : undefined;
}

/** The sites for the functions that one entry finds in one hand-over. */
export function comparatorSites(
  host: Host,
  entry: ConsumerEntry,
  consumer: Consumer,
  handover: ts.Node,
  functions: readonly Value[],
): ComparatorSite[] {
  return functions.flatMap((comparator): ComparatorSite | [] => {
    if (forwarderOf(host, comparator)) return [];
    const protocol = protocolFor(host, entry, comparator, functions.length === 1);
    if (!protocol) return [];
    const method = compareMethodOf(host, entry.key, comparator);
    const [expected] =
      protocol === "key" || protocol === "two-types" ? [] : expectedSignatures(host, comparator, method);
    const itemType = informative(host, expected && parameterType(host, expected, 0, comparator));
    return siteOfUse(comparator, { ...consumer, protocol }, { entry, handover, method, itemType });
  });
}

/** Tells the comparator from other callbacks, where an entry does not say which argument it is. */
function fitsEntry(host: Host, entry: ConsumerEntry, value: Value): boolean {
  const expected = expectedSignatures(host, value, compareMethodOf(host, entry.key, value));
  if (!OWN_COLLECTIONS.includes(entry))
    return expected.length === 0 || expected.some((one) => one.parameters.length !== 1);
  if (expected.length > 0)
    return expected.every((one) => one.parameters.length >= 2 && isNumeric(host, one.getReturnType()));
  const signature = signatureOf(host, value);
  const result = signature && host.checker.getSignatureFromDeclaration(signature)?.getReturnType();
  return signature?.parameters.length === 2 && !!result && (!informative(host, result) || isNumeric(host, result));
}

function functionsFor(host: Host, { entry, given }: Match): HandedOver {
  if (entry.property !== undefined || (entry.naturalOrder && entry.argument === undefined)) return combine([]);
  const positions = listOf(entry.argument);
  const values = given.filter((_, index) => positions.length === 0 || positions.includes(index));
  const found = values.flatMap((value) => (value ? handedOver(host, entry, value, positions.length === 1) : []));
  const all = combine(found);
  if (entry.protocol === "key") return all;
  if (positions.length > 0)
    return { ...all, functions: found.find((one) => one.functions.length > 0)?.functions ?? [] };
  return { ...all, functions: all.functions.filter((value) => fitsEntry(host, entry, value)) };
}

/** The entry's facts, with what this call or the collection's uses decide about ties. */
function consumerFor(host: Host, { entry, name, call, given }: Match): Consumer {
  const { ts } = host;
  const { dropsTiesWith: trigger, throwsOnTies: key } = entry;
  const consumer = consumerOf(entry, name);
  const flag = typeof trigger === "number" ? given[trigger] : undefined;
  if (flag && literalAt(ts, flag)?.value === true) return { ...consumer, ties: "dropped" };
  if (typeof trigger === "string" && collectionUses(host, call).some(({ method }) => method === trigger))
    return { ...consumer, ties: "dropped" };

  // An option such as `onInsertConflict` is the library's own way to throw, to drop or replace, or else a merge.
  const options = given[listOf(entry.argument)[0] ?? 0];
  if (typeof key !== "string" || !options) return consumer;
  const { functions, isUnsure } = handedOver(host, { key }, options, true);
  const choice = lastName(ts, functions[0]) ?? "";
  if ((functions.length === 0 && !isUnsure) || choice.endsWith("Throw")) return consumer;
  return { ...consumer, throwsOnTies: false, ties: /(Replace|Ignore)$/.test(choice) ? "dropped" : "kept" };
}

/** The collections and heaps of the catalogue all take the key's type first. */
function writtenKeyType(host: Host, { entry, typeArguments: [written] }: Match): ts.Type | undefined {
  const applies = entry.package !== undefined && (entry.kind === "collection" || entry.kind === "heap");
  return written && applies ? informative(host, host.checker.getTypeFromTypeNode(written)) : undefined;
}

function defaultKeyType(host: Host, match: Match): ts.Type | undefined {
  const { ts, checker } = host;
  const { entry, call } = match;
  const expected = (checker.getResolvedSignature(call)?.parameters ?? [])
    .flatMap((parameter) => callSignatures(host, checker.getTypeOfSymbolAtLocation(parameter, call)))
    .map((signature) => informative(host, parameterType(host, signature, 0, call)))
    .find((type) => type !== undefined);
  const result = typeAt(checker, call);
  const isOwnInstance = !ts.isNewExpression(call) || listOf(entry.name).includes(result.getSymbol()?.name ?? "");
  const inferred = isOwnInstance && entry.kind ? typeArguments(host, result)[0] : undefined;
  return expected ?? writtenKeyType(host, match) ?? informative(host, inferred);
}

/** By a property that is set later, or from a collection that it copies. An unknown object may be this one. */
function mayGetComparator(host: Host, { entry: { property }, call }: Match): boolean {
  const { ts, checker } = host;
  const [source] = call.arguments ?? [];
  const made = ts.isNewExpression(call) ? typeAt(checker, call).getSymbol() : undefined;
  if (source && made && typeAt(checker, source).getSymbol() === made) return true;
  return (property === undefined ? [] : assignmentsToField(ts, call.getSourceFile(), property))
    .flatMap(({ reference }) => (isMemberAccess(ts, reference) ? sourcesOf(host, reference.expression) : []))
    .some(({ kind, node }) => kind === "unknown" || node === call);
}

function defaultOrderSite(host: Host, match: Match): DefaultOrderSite | undefined {
  const { ts } = host;
  const { entry, call, given } = match;
  const itemType = entry.defaultOrder && !mayGetComparator(host, match) && defaultKeyType(host, match);
  if (!itemType) return undefined;
  const consumer = consumerFor(host, match);
  const fault = libraryOrderFault(host, itemType, entry, consumer);

  const protocol = entry.protocolByLength?.[2] ?? consumer.protocol;
  const isBare = entry.key === undefined && entry.property === undefined && protocol !== "key";
  const position = typeof entry.argument === "number" ? entry.argument : given.length;
  // Where a later argument already stands in its place, a comparator cannot simply be put there.
  const isFree = given.length <= position || lastName(ts, given[position]) === "undefined";
  const place = { call, node: nameOfCallee(ts, call), argument: isBare && isFree ? position : undefined };
  return fault && { kind: "default-order", ...place, consumer: { ...consumer, protocol }, itemType, ...fault };
}

/** A set that is given no comparator, and calls a method of its items. */
function naturalOrderSite(host: Host, match: Match): ComparatorSite | undefined {
  const { entry, call, typeArguments: written } = match;
  const { naturalOrder: method } = entry;
  const itemType = method && keyTypeWith(host, call, written, method);
  if (!itemType || itemType.isUnion()) return undefined;
  const declarations = itemType.getProperty(method)?.declarations ?? [];
  const comparator = declarations.filter(host.ts.isMethodDeclaration).find(({ body }) => body);
  const known = { receiverIsOperand: true, entry, handover: call, itemType };
  return comparator && siteOfUse(comparator, consumerFor(host, match), known);
}

/** A sort helper's other argument holds its items, as does the `rows` of `List(rows).sort(…)`. */
function itemsSortedBy(ts: TypeScript, call: Invocation, comparator: ts.Node): ts.Expression | undefined {
  const others = call.arguments?.filter((argument) => argument !== comparator) ?? [];
  if (others.length > 0) return others.length === 1 && call.arguments?.length === 2 ? others[0] : undefined;
  return match(ts, call, "List($x).$m()", "$i.List($x).$m()")?.x;
}

function sitesOfFunctions(host: Host, match: Match, functions: readonly Value[]): ComparatorSite[] {
  const { ts } = host;
  const { entry, name, call, given } = match;
  // A library's map may take a key and its value as one argument.
  const holdsInserted = entry.kind === "collection" && !(entry.package !== undefined && name.includes("Map"));
  const keyType = writtenKeyType(host, match) ?? (holdsInserted ? insertedType(host, call) : undefined);
  const equals = entry.equalsArgument === undefined ? undefined : given[entry.equalsArgument];
  const consumer = consumerFor(host, match);
  return comparatorSites(host, entry, consumer, call, functions).map((site) => ({
    ...site,
    itemType: site.itemType ?? (site.consumer.protocol === "key" ? undefined : keyType),
    equals: equals && !literalAt(ts, equals) ? equals : undefined,
    items: consumer.kind === "sort" && !isSuperCall(ts, call) ? itemsSortedBy(ts, call, site.comparator) : undefined,
  }));
}

/** Undefined when the callee is not in the catalogue. */
export function librarySites(host: Host, call: Invocation, taken: Taken): Site[] | undefined {
  const found = resolveCallee(host, call).map((match) => ({ match, ...functionsFor(host, match) }));
  if (found.length === 0) return undefined;
  const all = combine(found);
  take(host.ts, taken, all.functions);
  const hasNone = all.functions.length === 0 && !all.isUnsure && !call.arguments?.some(host.ts.isSpreadElement);
  return found.flatMap(({ match, functions }): Site | Site[] => {
    if (functions.length > 0) return sitesOfFunctions(host, match, functions);
    return (hasNone && !match.isWrapped && (naturalOrderSite(host, match) ?? defaultOrderSite(host, match))) || [];
  });
}
