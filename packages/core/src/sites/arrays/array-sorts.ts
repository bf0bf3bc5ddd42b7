// Recognises `sort` and `toSorted` on arrays.
import type ts from "typescript";
import { consumerOf } from "../../consumers.ts";
import { type Entered, forwarderOf, isUnseenCallersComparator } from "../../flow/callers.ts";
import { functionsAssignedTo } from "../../flow/definitions.ts";
import { mentionsNamed } from "../../flow/mentions.ts";
import { vueMethod } from "../../flow/vue-methods.ts";
import type { Host, TypeScript } from "../../host.ts";
import { unitOf } from "../../syntax/expressions.ts";
import {
  asMethodCall,
  type FunctionLiteral,
  isFunctionLiteral,
  isMemberAccess,
  isUndefined,
  lastName,
  nameOrCallee,
  returnedValues,
  unwrap,
} from "../../syntax/nodes.ts";
import {
  builtInOwners,
  callSignatures,
  hasFlag,
  informative,
  isBuiltIn,
  isUntyped,
  presentMembers,
  typeAt,
} from "../../syntax/types.ts";
import { isComparatorName } from "../../syntax/words.ts";
import { returnsSign } from "../declared/operand-uses.ts";
import { librarySites } from "../libraries/library-sites.ts";
import { type Site, siteOfUse, take, type Taken } from "../site.ts";
import { mixedOrderFault, textOrderFault } from "./default-order.ts";

export interface SortCall {
  readonly call: ts.CallExpression;
  readonly method: "sort" | "toSorted";
  readonly methodName: ts.Node;
  readonly array: ts.Expression;
  readonly comparator: ts.Expression | undefined;
  /** For `Array.prototype.sort.call(array)`: the object that the method is taken from. */
  readonly borrowedFrom?: ts.Expression;
}

/** A call that reads like a sort, whatever its receiver turns out to be. */
export function asSortCall(ts: TypeScript, call: ts.Node): SortCall | undefined {
  const outer = asMethodCall(ts, call);
  if (!outer || !ts.isCallExpression(call)) return undefined;
  const isBorrowed = outer.method === "call";
  const access = unwrap(ts, isBorrowed ? outer.receiver : call.expression);
  const method = lastName(ts, access);
  if (!isMemberAccess(ts, access) || (method !== "sort" && method !== "toSorted")) return undefined;
  const given: readonly ts.Expression[] = isBorrowed ? call.arguments : [access.expression, ...call.arguments];
  const [array, comparator] = given;
  if (!array || given.length > 2 || given.some(ts.isSpreadElement)) return undefined;
  const methodName = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
  return { call, method, methodName, array, comparator, borrowedFrom: isBorrowed ? access.expression : undefined };
}

export function sortCallsIn(ts: TypeScript, code: ts.Node): SortCall[] {
  return ["sort", "toSorted"].flatMap((method) =>
    mentionsNamed(ts, code, method).flatMap((it) => asSortCall(ts, it.parent) ?? []),
  );
}

type Receiver = "array" | "typed-array" | "untyped" | "other";

/** `other`: the method is not the language's own. */
export function receiverOf(host: Host, sort: SortCall): Receiver {
  const type = typeAt(host.checker, sort.borrowedFrom ?? sort.array);
  if (isUntyped(host, type)) return "untyped";
  // `join` stands in for `toSorted`, which an older `lib` does not declare, on read-only arrays.
  const owners = presentMembers(host, type).map((member) =>
    builtInOwners(host, member, member.getProperty("sort") ? "sort" : "join"),
  );
  if (owners.length === 0 || !owners.every((names) => names?.every((name) => name.endsWith("Array")))) return "other";
  return owners.flat().every((name) => name === "Array" || name === "ReadonlyArray") ? "array" : "typed-array";
}

/** `() => 0.5 - Math.random()` or `(row) => (row.pinned ? -1 : 1)`: no key function looks like these. */
function answersWithSign(ts: TypeScript, node: FunctionLiteral): boolean {
  if (node.parameters.length === 0) return returnsSign(ts, node);
  return returnedValues(ts, node).some((value) => unitOf(ts, value) === -1);
}

function looksLikeComparator(host: Host, argument: ts.Expression): boolean {
  const { ts, checker } = host;
  const node = unwrap(ts, argument);
  if (isFunctionLiteral(ts, node)) return node.parameters.length === 2 || answersWithSign(ts, node);
  const method = vueMethod(host, node);
  const type = method ? checker.getTypeOfSymbolAtLocation(method, node) : typeAt(checker, node);
  if (isUntyped(host, type)) return isComparatorName(nameOrCallee(ts, node));
  return callSignatures(host, type).some(
    (signature) => signature.parameters.length >= 2 || isBuiltInPredicate(host, signature),
  );
}

/** No library takes `Number.isInteger` for a sort key. */
function isBuiltInPredicate(host: Host, signature: ts.Signature): boolean {
  const isTest = hasFlag(signature.getReturnType(), host.ts.TypeFlags.BooleanLike);
  return isTest && signature.declaration !== undefined && isBuiltIn(host, signature.declaration);
}

export function arraySortSite(host: Host, sort: SortCall, within?: Entered): Site | undefined {
  const { ts, checker } = host;
  const receiver = receiverOf(host, sort);
  const { call, array, comparator, method } = sort;
  if (receiver === "other") return undefined;
  const consumer = {
    ...consumerOf({ skipsUndefined: true }, `Array.${method}`),
    isPlainArraySort: receiver !== "typed-array",
  };
  const arrayType = checker.getApparentType(checker.getNonNullableType(typeAt(checker, array)));
  const itemType = informative(host, arrayType.getNumberIndexType());

  if (!comparator || isUndefined(ts, comparator)) {
    const fault =
      receiver === "array" && itemType && (textOrderFault(host, itemType) ?? mixedOrderFault(host, itemType));
    const place = { call, node: sort.methodName, consumer, argument: sort.borrowedFrom ? 1 : 0 };
    if (fault) return { kind: "default-order", ...place, itemType, ...fault };
    const mayHoldNumbers = receiver !== "typed-array" && (!itemType || hasFlag(itemType, ts.TypeFlags.String));
    return mayHoldNumbers ? { kind: "text-sort", ...place, items: array } : undefined;
  }
  if (!within && isUnseenCallersComparator(host, comparator)) return undefined;
  if (receiver === "untyped" && !looksLikeComparator(host, comparator) && !forwarderOf(host, comparator))
    return undefined;
  const sortedArray = method === "sort" ? array : undefined;
  return siteOfUse(comparator, consumer, { handover: call, itemType, items: array, within, sortedArray });
}

/** A library's method of that name comes first. A member that holds the comparator stands for each of its functions. */
export function sortSites(host: Host, sort: SortCall, taken: Taken): Site | Site[] | undefined {
  const receiver = receiverOf(host, sort);
  const library = receiver === "other" || receiver === "untyped" ? librarySites(host, sort.call, taken) : undefined;
  if (library) return library;
  if (!sort.comparator) return arraySortSite(host, sort);
  const functions = functionsAssignedTo(host, sort.comparator);
  const sites = functions.flatMap((comparator) => arraySortSite(host, { ...sort, comparator }) ?? []);
  if (sites.length > 0) take(host.ts, taken, [sort.comparator, ...functions]);
  return sites;
}
