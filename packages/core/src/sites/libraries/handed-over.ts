// Digs the comparator out of the value that a consumer is given, as its catalogue entry directs.
import type ts from "typescript";
import type { ConsumerEntry } from "../../consumers.ts";
import { type Path, VALUES } from "../../flow/backward/trail.ts";
import { functionsAssignedTo } from "../../flow/definitions.ts";
import { valueOf } from "../../flow/names.ts";
import { sourcesOf } from "../../flow/sources.ts";
import type { Host } from "../../host.ts";
import { distinct } from "../../memo.ts";
import { literalAt } from "../../syntax/expressions.ts";
import { isFunctionNode, lastName, nameOrCallee, returnedValues, unwrap, withWrappers } from "../../syntax/nodes.ts";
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

function asFunction(host: Host, value: Value, isOnlyPlace: boolean): HandedOver {
  const { ts, checker } = host;
  const found = { functions: [value], isUnsure: false };
  if (ts.isMethodDeclaration(value)) return found;
  const assigned = functionsAssignedTo(host, value);
  if (assigned[0] !== value) return { functions: assigned, isUnsure: false };
  const node = unwrap(ts, value);
  if (isFunctionNode(ts, node)) return found;
  if (literalAt(ts, node) || ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) return NOTHING;
  const type = typeAt(checker, node);
  if (!isUntyped(host, type)) return callSignatures(host, type).length > 0 ? found : NOTHING;
  const name = nameOrCallee(ts, node);
  return isOnlyPlace || isComparatorName(name) ? found : UNSURE;
}

/** The method that a consumer which looks under `key` calls, if the value is an object such as `new ByName()`. */
export function compareMethodOf(host: Host, key: string | undefined, value: Value): string | undefined {
  const { ts, checker } = host;
  if (key === undefined || isFunctionNode(ts, value) || literalAt(ts, value)) return undefined;
  const name = key === "*" ? "compare" : key.slice(key.lastIndexOf(".") + 1);
  return methodSignatures(host, typeAt(checker, value), name).length > 0 ? name : undefined;
}

/** Another call may give anything, so it is not entered. */
function underKey(host: Host, value: ts.Expression, key: string): HandedOver {
  const { ts, checker } = host;
  const path = key.split(".").map((step) => (step === "*" ? VALUES : step));
  const isObject = (node: ts.Node, rest: Path): boolean =>
    rest.length === 1 &&
    ts.isExpression(node) &&
    !ts.isObjectLiteralExpression(valueOf(host, node)) &&
    !!compareMethodOf(host, key, node);
  const stopsAt = (node: ts.Node, rest: Path): boolean =>
    rest.length === 0 || ts.isCallExpression(node) || isObject(node, rest);
  const mayHaveKey = (type: ts.Type): boolean => isUntyped(host, type) || !!type.getProperty(path[0] ?? "");

  const parts = sourcesOf(host, value, { path, stopsAt }).map(({ kind, node, path: rest, route }): HandedOver => {
    const written = withWrappers(ts, route.at(-1)?.node ?? node) as ts.Expression;
    if (kind === "absent") return NOTHING;
    if (kind === "value" && rest.length === 0) return asFunction(host, written, path.at(-1) !== VALUES);
    if (ts.isMethodDeclaration(node) && rest.length === 1) return asFunction(host, node, true);
    if (kind === "value" && isObject(node, rest)) return { functions: [written], isUnsure: false };
    return presentMembers(host, typeAt(checker, value)).some(mayHaveKey) ? UNSURE : NOTHING;
  });
  const { functions, isUnsure } = combine(parts);
  return { functions: distinct(functions), isUnsure: isUnsure && key !== "*" };
}

function returnedBy(host: Host, factory: Value): HandedOver {
  const { ts } = host;
  const node = valueOf(host, factory);
  return isFunctionNode(ts, node) ? combine(returnedValues(ts, node).map((it) => asFunction(host, it, true))) : UNSURE;
}

/** `isOnlyPlace`: nothing but a comparator can stand here, so an untyped value is one. */
export function handedOver(
  host: Host,
  { key, returned }: ConsumerEntry,
  value: Value,
  isOnlyPlace: boolean,
): HandedOver {
  const { ts } = host;
  if (ts.isSpreadElement(value)) return UNSURE;
  if (key !== undefined && isFunctionNode(ts, value)) return NOTHING;
  const found = key === undefined ? asFunction(host, value, isOnlyPlace) : underKey(host, value as ts.Expression, key);
  return returned ? combine(found.functions.map((factory) => returnedBy(host, factory))) : found;
}

/** The declaration that gives a function value its parameters. */
export function signatureOf(host: Host, value: Value): ts.SignatureDeclaration | undefined {
  const { ts, checker } = host;
  // The function itself comes before any type that its variable is given.
  const node = valueOf(host, value);
  if (isFunctionNode(ts, node)) return node;
  const declaration = callSignatures(host, typeAt(checker, unwrap(ts, value)))[0]?.declaration;
  return declaration && !ts.isJSDocSignature(declaration) ? declaration : undefined;
}

/** The declarations that an object literal's key answers to. */
export function expectedProperties(host: Host, literal: ts.Expression, name: string): ts.Symbol[] {
  const owner = host.checker.getContextualType(literal);
  return (owner ? presentMembers(host, owner) : []).flatMap((member) => member.getProperty(name) ?? []);
}

/** The signatures that the place of a value or an object's method declares for it, or for this method of it. */
export function expectedSignatures(host: Host, value: Value, method?: string): ts.Signature[] {
  const { ts, checker } = host;
  const types = ts.isMethodDeclaration(value)
    ? expectedProperties(host, value.parent as ts.Expression, lastName(ts, value.name) ?? "").map((property) =>
        checker.getTypeOfSymbolAtLocation(property, value),
      )
    : [checker.getContextualType(value) ?? []].flat();
  return types
    .flatMap((type) => presentMembers(host, type))
    .flatMap((type) => (method ? methodSignatures(host, type, method) : type.getCallSignatures()));
}
