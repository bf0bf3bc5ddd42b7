// Digs the comparator out of the value that a consumer is given, as its catalogue entry directs.
import type ts from "typescript";
import type { ConsumerEntry } from "../../consumers.ts";
import { functionsBehind } from "../../flow/backward/members.ts";
import { valueOf } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import {
  isFunctionNode,
  isUndefined,
  lastName,
  nameOrCallee,
  returnedValues,
  unwrap,
  valueOfMember,
} from "../../syntax/nodes.ts";
import { callSignatures, isUntyped, methodSignatures, presentMembers, typeAt } from "../../syntax/types.ts";
import { isComparatorName } from "../../syntax/words.ts";

export type Value = ts.Expression | ts.MethodDeclaration;

export interface HandedOver {
  readonly functions: readonly Value[];
  /** A comparator may be there that cannot be seen: in a spread, an untyped value or an object made elsewhere. */
  readonly isUnsure: boolean;
}

const NOTHING: HandedOver = { functions: [], isUnsure: false };
const UNSURE: HandedOver = { functions: [], isUnsure: true };

export function combine(parts: readonly HandedOver[]): HandedOver {
  return { functions: parts.flatMap((part) => part.functions), isUnsure: parts.some((part) => part.isUnsure) };
}

/** By syntax alone. */
export function isPlainData(ts: TypeScript, node: ts.Expression): boolean {
  const { TrueKeyword, FalseKeyword, NullKeyword } = ts.SyntaxKind;
  return (
    ts.isLiteralExpression(node) ||
    [TrueKeyword, FalseKeyword, NullKeyword].includes(node.kind) ||
    isUndefined(ts, node)
  );
}

function asFunction(host: Host, value: Value, isOnlyPlace: boolean): HandedOver {
  const { ts, checker } = host;
  const found = { functions: [value], isUnsure: false };
  if (ts.isMethodDeclaration(value)) return found;
  const assigned = functionsBehind(host, value);
  if (assigned[0] !== value) return { functions: assigned, isUnsure: false };
  const node = unwrap(ts, value);
  if (isFunctionNode(ts, node)) return found;
  if (isPlainData(ts, node) || ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) return NOTHING;
  const type = typeAt(checker, node);
  if (!isUntyped(host, type)) return callSignatures(host, type).length > 0 ? found : NOTHING;
  const name = nameOrCallee(ts, node);
  return isOnlyPlace || isComparatorName(name) ? found : UNSURE;
}

/** The method that a consumer which looks under `key` calls, if the value is an object such as `new ByName()`. */
export function methodOf(host: Host, key: string | undefined, value: Value): string | undefined {
  const { ts, checker } = host;
  if (key === undefined || isFunctionNode(ts, value) || isPlainData(ts, value)) return undefined;
  const name = key === "*" ? "compare" : key.slice(key.lastIndexOf(".") + 1);
  return methodSignatures(host, typeAt(checker, value), name).length > 0 ? name : undefined;
}

function underKeys(host: Host, value: Value, keys: readonly string[], isOnlyPlace: boolean): HandedOver {
  const { ts, checker } = host;
  const [key, ...rest] = keys;
  if (!ts.isMethodDeclaration(value) && ts.isSpreadElement(value)) return UNSURE;
  if (key === undefined) return asFunction(host, value, isOnlyPlace);
  if (isFunctionNode(ts, value)) return NOTHING;

  const inner = (member: Value | undefined): HandedOver =>
    member ? underKeys(host, member, rest, key !== "*") : UNSURE;
  const node = valueOf(host, value);
  const isObject = !ts.isObjectLiteralExpression(node) && rest.length === 0 && methodOf(host, key, value) !== undefined;
  if (isObject) return { functions: [value], isUnsure: false };
  if (ts.isArrayLiteralExpression(node)) return key === "*" ? combine(node.elements.map(inner)) : NOTHING;
  if (ts.isObjectLiteralExpression(node)) {
    const members = node.properties.filter(({ name }) => key === "*" || !name || lastName(ts, name) === key);
    return combine(members.map((member) => inner(valueOfMember(ts, member))));
  }
  if (key === "*" || isPlainData(ts, node)) return NOTHING;
  const type = typeAt(checker, value);
  const hasKey = (member: ts.Type): boolean => isUntyped(host, member) || member.getProperty(key) !== undefined;
  return presentMembers(host, type).some(hasKey) ? UNSURE : NOTHING;
}

function returnedBy(host: Host, factory: Value): HandedOver {
  const { ts } = host;
  const node = ts.isMethodDeclaration(factory) ? factory : valueOf(host, factory);
  if (!isFunctionNode(ts, node)) return UNSURE;
  const returned = returnedValues(ts, node);
  return combine(returned.map((expression) => asFunction(host, expression, true)));
}

/** `isOnlyPlace`: nothing but a comparator can stand here, so an untyped value is one. */
export function handedOver(host: Host, entry: ConsumerEntry, value: Value, isOnlyPlace: boolean): HandedOver {
  const found = underKeys(host, value, entry.key?.split(".") ?? [], isOnlyPlace);
  return entry.returned ? combine(found.functions.map((factory) => returnedBy(host, factory))) : found;
}

/** The declaration that gives a function value its parameters. */
export function signatureOf(host: Host, value: Value): ts.SignatureDeclaration | undefined {
  const { ts, checker } = host;
  // The function itself comes before any type that its variable is given.
  const node = ts.isMethodDeclaration(value) ? value : valueOf(host, value);
  if (isFunctionNode(ts, node)) return node;
  const declaration = callSignatures(host, typeAt(checker, unwrap(ts, value as ts.Expression)))[0]?.declaration;
  return declaration && !ts.isJSDocSignature(declaration) ? declaration : undefined;
}

/** The signatures that the consumer declares for this value. */
export function expectedSignatures(host: Host, value: Value, method?: string): ts.Signature[] {
  const { ts, checker } = host;
  if (!ts.isMethodDeclaration(value)) {
    const expected = checker.getContextualType(value);
    if (!expected || !method) return expected ? callSignatures(host, expected) : [];
    return presentMembers(host, expected).flatMap((type) => methodSignatures(host, type, method));
  }
  return expectedProperties(host, value.parent as ts.ObjectLiteralExpression, lastName(ts, value.name) ?? "").flatMap(
    (property) => callSignatures(host, checker.getTypeOfSymbolAtLocation(property, value)),
  );
}

/** The declarations that an object literal's key answers to. */
export function expectedProperties(host: Host, literal: ts.Expression, name: string): ts.Symbol[] {
  const owner = host.checker.getContextualType(literal);
  return (owner ? presentMembers(host, owner) : []).flatMap((member) => member.getProperty(name) ?? []);
}
