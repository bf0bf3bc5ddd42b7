// The sites in a call of a catalogued function or class.
import type ts from "typescript";
import { type Consumer, type ConsumerEntry, consumerOf, listOf, type Protocol } from "../../consumers.ts";
import type { Host, TypeScript } from "../../host.ts";
import { isForwardedParameter, mentions } from "../../syntax/bindings.ts";
import {
  asMethodCall,
  type Invocation,
  isFunctionNode,
  isSuperCall,
  lastName,
  parametersOf,
  unwrap,
} from "../../syntax/nodes.ts";
import { callSignatures, informative, isNumeric, parameterType, typeArguments, typeAt } from "../../syntax/types.ts";
import { hasPairParameters } from "../../syntax/words.ts";
import { libraryOrderFault } from "../arrays/default-order.ts";
import { OWN_COLLECTIONS } from "../catalogue/collections.ts";
import { collectionUses, insertedType, keyTypeWith } from "../collections/collection-uses.ts";
import { readsAsComparator } from "../declared/operand-uses.ts";
import { type ComparatorSite, type DefaultOrderSite, type Site, siteOfUse } from "../site.ts";
import { type Callee, type Match, resolveCallee } from "./callees.ts";
import {
  combine,
  expectedSignatures,
  handedOver,
  type HandedOver,
  isPlainData,
  methodOf,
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
  const { ts } = host;
  return functions.flatMap((comparator): ComparatorSite | [] => {
    if (!ts.isMethodDeclaration(comparator) && isForwardedParameter(host, comparator)) return [];
    const protocol = protocolFor(host, entry, comparator, functions.length === 1);
    if (!protocol) return [];
    const method = methodOf(host, entry.key, comparator);
    const [expected] =
      protocol === "key" || protocol === "two-types" ? [] : expectedSignatures(host, comparator, method);
    const itemType = informative(host, expected && parameterType(host, expected, 0, comparator));
    const known = { entry, handover, ...(method && { method }), ...(itemType && { itemType }) };
    return siteOfUse(comparator, { ...consumer, protocol }, known);
  });
}

/** Tells the comparator from other callbacks, where an entry does not say which argument it is. */
function fitsEntry(host: Host, entry: ConsumerEntry, value: Value): boolean {
  const expected = expectedSignatures(host, value, methodOf(host, entry.key, value));
  if (!OWN_COLLECTIONS.includes(entry))
    return expected.length === 0 || expected.some((one) => one.parameters.length !== 1);
  if (expected.length > 0)
    return expected.every((one) => one.parameters.length >= 2 && isNumeric(host, one.getReturnType()));
  const signature = signatureOf(host, value);
  const result = signature && host.checker.getSignatureFromDeclaration(signature)?.getReturnType();
  return signature?.parameters.length === 2 && !!result && (!informative(host, result) || isNumeric(host, result));
}

function functionsFor(host: Host, entry: ConsumerEntry, callee: Callee): HandedOver {
  if (entry.property !== undefined || (entry.naturalOrder && entry.argument === undefined)) return combine([]);
  const positions = listOf(entry.argument);
  const given = callee.arguments.filter((_, index) => positions.length === 0 || positions.includes(index));
  const found = given.flatMap((value) => (value ? handedOver(host, entry, value, positions.length === 1) : []));
  const all = combine(found);
  if (entry.protocol === "key") return all;
  if (positions.length > 0)
    return { ...all, functions: found.find((one) => one.functions.length > 0)?.functions ?? [] };
  return { ...all, functions: all.functions.filter((value) => fitsEntry(host, entry, value)) };
}

function consumerFor(host: Host, { entry, name }: Match, call: Invocation, callee: Callee): Consumer {
  const { ts } = host;
  const trigger = entry.dropsTiesWith;
  const flag = typeof trigger === "number" ? callee.arguments[trigger] : undefined;
  const dropsTies =
    typeof trigger === "string"
      ? collectionUses(host, call).some(({ method }) => method === trigger)
      : flag && unwrap(ts, flag).kind === ts.SyntaxKind.TrueKeyword;
  return { ...consumerOf(entry, name), ...(dropsTies && { ties: "dropped" }), ...chosenTies(host, entry, callee) };
}

/** An option such as `onInsertConflict` is the library's own way to throw, to drop or replace, or else a merge. */
function chosenTies(host: Host, { throwsOnTies: key, argument }: ConsumerEntry, callee: Callee): Partial<Consumer> {
  const options = callee.arguments[listOf(argument)[0] ?? 0];
  if (typeof key !== "string" || !options) return {};
  const { functions, isUnsure } = handedOver(host, { key }, options, true);
  const name = lastName(host.ts, functions[0]) ?? "";
  if ((functions.length === 0 && !isUnsure) || name.endsWith("Throw")) return {};
  return { throwsOnTies: false, ties: /(Replace|Ignore)$/.test(name) ? "dropped" : "kept" };
}

/** The `equals` that a collection is given beside its comparator. */
function givenEquals({ ts }: Host, { equalsArgument }: ConsumerEntry, callee: Callee): Pick<ComparatorSite, "equals"> {
  const equals = equalsArgument === undefined ? undefined : callee.arguments[equalsArgument];
  return equals && !isPlainData(ts, equals) ? { equals } : {};
}

/** The collections and heaps of the catalogue all take the key's type first. */
function writtenKeyType(host: Host, entry: ConsumerEntry, callee: Callee): ts.Type | undefined {
  const [written] = callee.typeArguments ?? [];
  const applies = entry.package !== undefined && (entry.kind === "collection" || entry.kind === "heap");
  return written && applies ? informative(host, host.checker.getTypeFromTypeNode(written)) : undefined;
}

function defaultKeyType(host: Host, entry: ConsumerEntry, call: Invocation, callee: Callee): ts.Type | undefined {
  const { ts, checker } = host;
  const expected = (checker.getResolvedSignature(call)?.parameters ?? [])
    .flatMap((parameter) => callSignatures(host, checker.getTypeOfSymbolAtLocation(parameter, call)))
    .map((signature) => informative(host, parameterType(host, signature, 0, call)))
    .find((type) => type !== undefined);
  const result = typeAt(checker, call);
  const isOwnInstance = !ts.isNewExpression(call) || listOf(entry.name).includes(result.getSymbol()?.name ?? "");
  const inferred = isOwnInstance && entry.kind ? typeArguments(host, result)[0] : undefined;
  return expected ?? writtenKeyType(host, entry, callee) ?? informative(host, inferred);
}

function defaultOrderSite(host: Host, match: Match, call: Invocation, callee: Callee): DefaultOrderSite | undefined {
  const { ts, checker } = host;
  const { entry } = match;
  if (!entry.defaultOrder || callee.isWrapped || call.arguments?.some(ts.isSpreadElement)) return undefined;
  if (entry.property !== undefined && mentions(ts, call.getSourceFile(), entry.property)) return undefined;
  // A copy of another collection may take over its comparator.
  const [source] = call.arguments ?? [];
  const made = ts.isNewExpression(call) ? typeAt(checker, call).getSymbol() : undefined;
  if (source && made && typeAt(checker, source).getSymbol() === made) return undefined;

  const itemType = defaultKeyType(host, entry, call, callee);
  const consumer = consumerFor(host, match, call, callee);
  const fault = itemType && libraryOrderFault(host, itemType, entry, consumer);
  if (!fault) return undefined;

  const isBare = entry.key === undefined && entry.property === undefined && consumer.protocol !== "key";
  const positions = listOf(entry.argument);
  const argument = positions.length === 1 ? positions[0] : callee.arguments.length;
  // Where a later argument already stands in its place, a comparator cannot simply be put there.
  const isFree =
    argument !== undefined && (callee.arguments.length <= argument || isOmitted(ts, callee.arguments[argument]));
  const node = ts.isPropertyAccessExpression(call.expression) ? call.expression.name : call.expression;
  const protocol = entry.protocolByLength?.[2] ?? consumer.protocol;
  const site = { kind: "default-order", call, node, consumer: { ...consumer, protocol }, itemType, ...fault } as const;
  return (isBare || protocol !== consumer.protocol) && isFree ? { ...site, argument } : site;
}

function isOmitted(ts: TypeScript, argument: ts.Expression | undefined): boolean {
  return argument !== undefined && ts.isIdentifier(argument) && argument.text === "undefined";
}

/** The `rows` of `List(rows).sort(…)`. */
function wrappedList(ts: TypeScript, call: Invocation): ts.Expression | undefined {
  const wrapper = asMethodCall(ts, call)?.receiver;
  const isList = wrapper && ts.isCallExpression(wrapper) && lastName(ts, wrapper.expression) === "List";
  return isList && wrapper.arguments.length === 1 ? wrapper.arguments[0] : undefined;
}

/** A sort helper's other argument holds its items. */
function withItems(host: Host, site: ComparatorSite, call: Invocation): ComparatorSite {
  const others = call.arguments?.filter((argument) => argument !== site.comparator) ?? [];
  const isWithList = call.arguments?.length === 2 && others.length === 1;
  const items = isWithList ? others[0] : others.length === 0 ? wrappedList(host.ts, call) : undefined;
  return items && site.consumer.kind === "sort" && !isSuperCall(host.ts, call) ? { ...site, items } : site;
}

/** A set that is given no comparator, and calls a method of its items. */
function naturalOrderSite(host: Host, match: Match, call: Invocation, callee: Callee): ComparatorSite | undefined {
  const { ts } = host;
  const { entry } = match;
  if (entry.naturalOrder === undefined || callee.isWrapped || call.arguments?.some(ts.isSpreadElement))
    return undefined;
  const itemType = keyTypeWith(host, call, callee.typeArguments ?? [], entry.naturalOrder);
  if (!itemType || itemType.isUnion()) return undefined;
  const comparator = itemType
    .getProperty(entry.naturalOrder)
    ?.declarations?.filter(ts.isMethodDeclaration)
    .find(({ body }) => body);
  const consumer = consumerFor(host, match, call, callee);
  return comparator && siteOfUse(comparator, consumer, { receiverIsOperand: true, entry, handover: call, itemType });
}

export interface LibraryUse {
  readonly sites: readonly Site[];
  /** Every function that the consumer takes, whether or not there is anything to check in it. */
  readonly functions: readonly Value[];
}

/** Undefined when the callee is not in the catalogue. */
export function libraryUse(host: Host, call: Invocation): LibraryUse | undefined {
  const callee = resolveCallee(host, call);
  if (!callee) return undefined;
  const found = callee.matches.map((match) => ({ match, ...functionsFor(host, match.entry, callee) }));
  const { functions, isUnsure } = combine(found);
  if (functions.length === 0) {
    const sites = isUnsure
      ? []
      : callee.matches.flatMap(
          (match) => naturalOrderSite(host, match, call, callee) ?? defaultOrderSite(host, match, call, callee) ?? [],
        );
    return { sites, functions };
  }
  const sites = found.flatMap(({ match, functions: own }) => {
    // A library's map may take a key and its value as one argument.
    const isLibraryMap = match.entry.package !== undefined && match.name.includes("Map");
    const isCollection = own.length > 0 && match.entry.kind === "collection" && !isLibraryMap;
    const itemType = writtenKeyType(host, match.entry, callee) ?? (isCollection ? insertedType(host, call) : undefined);
    return comparatorSites(host, match.entry, consumerFor(host, match, call, callee), call, own)
      .map((site) => ({ ...site, ...givenEquals(host, match.entry, callee) }))
      .map((site) =>
        withItems(host, itemType && site.consumer.protocol !== "key" ? { itemType, ...site } : site, call),
      );
  });
  return { sites, functions };
}
