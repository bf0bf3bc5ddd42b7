// Recognises `sort` and `toSorted` on arrays, also inside a helper of another file.
import type ts from "typescript";
import { consumerOf } from "../../consumers.ts";
import { vueMethod } from "../../flow/backward/members.ts";
import { type Entered, isUnseenCallersComparator } from "../../flow/callers.ts";
import { functionBehind } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { isForwardedParameter, mentions, occurrences } from "../../syntax/bindings.ts";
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
import { type ComparatorSite, type Site, siteOfUse } from "../site.ts";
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
export function asSortCall(ts: TypeScript, call: ts.CallExpression): SortCall | undefined {
  const outer = asMethodCall(ts, call);
  if (!outer) return undefined;
  const isBorrowed = outer.method === "call";
  const access = unwrap(ts, isBorrowed ? outer.receiver : call.expression);
  const method = lastName(ts, access);
  if (!isMemberAccess(ts, access) || (method !== "sort" && method !== "toSorted")) return undefined;
  const given: readonly ts.Expression[] = isBorrowed ? call.arguments : [access.expression, ...call.arguments];
  const [array, comparator] = given;
  if (!array || given.length > 2 || given.some(ts.isSpreadElement)) return undefined;
  const methodName = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
  return { call, method, methodName, array, comparator, ...(isBorrowed && { borrowedFrom: access.expression }) };
}

type Receiver = "array" | "typed-array" | "untyped" | "other";

function classifyReceiver(host: Host, type: ts.Type): Receiver {
  if (isUntyped(host, type)) return "untyped";
  // `join` stands in for `toSorted`, which an older `lib` does not declare, on read-only arrays.
  const owners = presentMembers(host, type).map((member) =>
    builtInOwners(host, member, member.getProperty("sort") ? "sort" : "join"),
  );
  if (owners.length === 0 || !owners.every((names) => names?.every((name) => name.endsWith("Array")))) return "other";
  return owners.flat().every((name) => name === "Array" || name === "ReadonlyArray") ? "array" : "typed-array";
}

function elementType(host: Host, array: ts.Type): ts.Type | undefined {
  const { checker } = host;
  return informative(host, checker.getApparentType(checker.getNonNullableType(array)).getNumberIndexType());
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

/** `other`: the method is not the language's own. */
export function receiverOf(host: Host, sort: SortCall): Receiver {
  return classifyReceiver(host, typeAt(host.checker, sort.borrowedFrom ?? sort.array));
}

export function arraySortSite(host: Host, sort: SortCall, receiver: Receiver, within?: Entered): Site | undefined {
  const { ts, checker } = host;
  const { call, array, comparator, method } = sort;
  if (receiver === "other") return undefined;
  const consumer = {
    ...consumerOf({ skipsUndefined: true }, `Array.${method}`),
    isPlainArraySort: receiver !== "typed-array",
  };
  const arrayType = typeAt(checker, array);
  const itemType = elementType(host, arrayType);

  if (!comparator || isUndefined(ts, comparator)) {
    const fault =
      receiver === "array" && itemType && (textOrderFault(host, itemType) ?? mixedOrderFault(host, itemType));
    const argument = sort.borrowedFrom ? 1 : 0;
    const mayHoldNumbers = receiver !== "typed-array" && (!itemType || hasFlag(itemType, ts.TypeFlags.String));
    if (!fault)
      return mayHoldNumbers
        ? { kind: "text-sort", call, node: sort.methodName, consumer, items: array, argument }
        : undefined;
    return { kind: "default-order", call, node: sort.methodName, consumer, itemType, ...fault, argument };
  }
  if (!within && isUnseenCallersComparator(host, comparator)) return undefined;
  if (receiver === "untyped" && !looksLikeComparator(host, comparator) && !isForwardedParameter(host, comparator))
    return undefined;
  return siteOfUse(comparator, consumer, {
    handover: call,
    ...(itemType && { itemType }),
    items: array,
    ...(within && { within }),
    ...(method === "sort" && { sortedArray: array }),
  });
}

/** A helper with more than these is no mere wrapper of a sort. */
const MAX_SORTS = 3;

export function sortsThrough(host: Host, call: ts.CallExpression): ComparatorSite[] {
  const { ts } = host;
  const callee = call.arguments.some(ts.isSpreadElement) ? undefined : functionBehind(host, call.expression);
  const file = callee?.getSourceFile();
  if (!callee || !file || file === call.getSourceFile() || file.fileName.includes("/node_modules/")) return [];
  const sorts = ["sort", "toSorted"]
    .flatMap((method) => occurrences(ts, callee, method))
    .flatMap(({ parent }) => (ts.isCallExpression(parent.parent) ? (asSortCall(ts, parent.parent) ?? []) : []));
  const parameters = callee.parameters.map(({ name }) => name.getText());
  return (sorts.length > MAX_SORTS ? [] : sorts).flatMap((sort) => {
    const { comparator } = sort;
    if (!comparator || !parameters.some((name) => mentions(ts, comparator, name))) return [];
    const site = arraySortSite(host, sort, receiverOf(host, sort), { callee, call });
    return site?.kind === "comparator" ? [site] : [];
  });
}
