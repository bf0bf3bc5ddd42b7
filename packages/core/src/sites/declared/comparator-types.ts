// Whether a function is put where a comparator's type is expected.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { hasNode } from "../../syntax/expressions.ts";
import {
  type FunctionNode,
  isAssignment,
  isFallback,
  isFunctionLiteral,
  isFunctionNode,
  isInitialized,
  isWrapper,
  lastName,
  nameOfFunction,
} from "../../syntax/nodes.ts";
import { callSignatures, isThreeWay } from "../../syntax/types.ts";
import { isComparatorSlot } from "../../syntax/words.ts";
import { mayComputeSign, readsAsComparator } from "./operand-uses.ts";

/** Callees that are known to want something else of a two-parameter function. */
export const OTHER_CALLBACKS = new Set(
  [
    "map flatMap forEach each filter find findIndex findLast findLastIndex some every reduce reduceRight fold scan",
    "from replace replaceAll stringify parse then on once addListener tap tapAsync zip zipWith Promise",
  ].flatMap((names) => names.split(" ")),
);

/** The outermost expression that may have this one's value. */
function carrierOf(ts: TypeScript, start: ts.Node): ts.Node {
  let node = start;
  for (;;) {
    const { parent } = node;
    const isBranch = ts.isConditionalExpression(parent) && parent.condition !== node;
    if (!isBranch && !isWrapper(ts, parent) && !isFallback(ts, parent)) return node;
    node = parent;
  }
}

export function mentionsComparator(ts: TypeScript, type: ts.Node | undefined): boolean {
  return type !== undefined && hasNode(ts, type, (node) => ts.isIdentifier(node) && isComparatorSlot(node.text));
}

export function annotationOf(ts: TypeScript, node: ts.Node): ts.TypeNode | undefined {
  const written = (node as { type?: ts.TypeNode }).type;
  if (written || !(node.flags & ts.NodeFlags.JavaScriptFile)) return written;
  return (ts.isFunctionLike(node) ? ts.getJSDocReturnType(node) : undefined) ?? ts.getJSDocType(node);
}

/** Whether the code around a value names a comparator type, or leaves the type to a callee or an outer literal. */
function mayBeComparatorSlot(ts: TypeScript, value: ts.Node, isPair: boolean): boolean {
  const carrier = carrierOf(ts, value);
  for (let inner = value; inner !== carrier; inner = inner.parent) {
    if (isWrapper(ts, inner.parent) && mentionsComparator(ts, annotationOf(ts, inner.parent))) return true;
  }
  const { parent } = carrier;
  if (ts.isCallOrNewExpression(parent)) {
    return isPair && parent.expression !== carrier && !OTHER_CALLBACKS.has(lastName(ts, parent.expression) ?? "");
  }
  if (ts.isArrayLiteralExpression(parent)) return mayBeComparatorSlot(ts, parent, isPair);
  if (ts.isPropertyAssignment(parent)) {
    return isComparatorSlot(lastName(ts, parent.name)) || mayBeComparatorSlot(ts, parent.parent, isPair);
  }
  if (isInitialized(ts, parent)) {
    const type = annotationOf(ts, parent);
    return !!type && (isPair || mentionsComparator(ts, type) || isComparatorSlot(lastName(ts, parent.name)));
  }
  if (isAssignment(ts, parent)) return isPair || isComparatorSlot(lastName(ts, parent.left));
  if (ts.isJsxExpression(parent)) return isPair || isComparatorSlot(slotName(ts, parent));
  if (!ts.isReturnStatement(parent) && !ts.isArrowFunction(parent)) return false;
  const factory = ts.findAncestor(parent, ts.isFunctionLike);
  if (!factory) return false;
  const result = annotationOf(ts, factory);
  if (result) return isPair || mentionsComparator(ts, result);
  return isFunctionLiteral(ts, factory) && mayBeComparatorSlot(ts, factory, false);
}

/** By syntax alone. */
export function mayHaveComparatorType(ts: TypeScript, node: FunctionNode): boolean {
  if (node.flags & ts.NodeFlags.JavaScriptFile && mentionsComparator(ts, ts.getJSDocType(node))) return true;
  if (isFunctionLiteral(ts, node))
    return mayBeComparatorSlot(ts, node, readsAsComparator(ts, node) && mayComputeSign(ts, node));
  if (!ts.isObjectLiteralExpression(node.parent)) return false;
  return isComparatorSlot(lastName(ts, node.name)) || mayBeComparatorSlot(ts, node.parent, false);
}

function slotName(ts: TypeScript, holder: ts.Node): string | undefined {
  if (isInitialized(ts, holder) || ts.isMethodDeclaration(holder)) return lastName(ts, holder.name);
  if (isAssignment(ts, holder)) return lastName(ts, holder.left);
  if (ts.isJsxExpression(holder) && ts.isJsxAttribute(holder.parent)) return lastName(ts, holder.parent.name);
  if (!ts.isReturnStatement(holder) && !ts.isArrowFunction(holder)) return undefined;
  const factory = ts.findAncestor(holder, ts.isFunctionLike);
  return factory && isFunctionNode(ts, factory) ? nameOfFunction(ts, factory) : undefined;
}

function parameterName({ ts, checker }: Host, argument: ts.Node): string | undefined {
  const call = argument.parent;
  if (!ts.isCallOrNewExpression(call)) return undefined;
  const parameters = checker.getResolvedSignature(call)?.parameters ?? [];
  const index = call.arguments?.findIndex((other) => other === argument) ?? 0;
  return (parameters[index] ?? parameters.at(-1))?.name;
}

function expectedType({ ts, checker }: Host, node: FunctionNode): ts.Type | undefined {
  if (isFunctionLiteral(ts, node)) return checker.getContextualType(node);
  if (ts.isObjectLiteralExpression(node.parent)) {
    const owner = checker.getContextualType(node.parent);
    const member = owner && checker.getNonNullableType(owner).getProperty(lastName(ts, node.name) ?? "");
    return member && checker.getTypeOfSymbolAtLocation(member, node);
  }
  const annotation = ts.getJSDocType(node);
  return annotation && checker.getTypeFromTypeNode(annotation);
}

/** Whether a signature is declared by a type alias, interface or JSDoc callback that is named like a comparator. */
export function isNamedSignature(ts: TypeScript, signature: ts.Signature): boolean {
  let owner: ts.Node | undefined = signature.declaration?.parent;
  while (owner && (ts.isTypeNode(owner) || ts.isJSDocTypeExpression(owner))) owner = owner.parent;
  if (!owner) return false;
  const isTypeDeclaration =
    ts.isTypeAliasDeclaration(owner) ||
    (ts.isInterfaceDeclaration(owner) && signature.declaration?.kind === ts.SyntaxKind.CallSignature) ||
    ts.isJSDocCallbackTag(owner) ||
    ts.isJSDocTypedefTag(owner);
  return isTypeDeclaration && isComparatorSlot(lastName(ts, (owner as ts.NamedDeclaration).name));
}

/** The three-way signature alone would also fit `add`, `max` and `distance`, so the place must have a telling name too. */
export function hasComparatorType(host: Host, node: FunctionNode): boolean {
  const { ts } = host;
  const expected = expectedType(host, node);
  // A type parameter is inferred from the function itself, so it expects nothing.
  const signatures = (expected ? callSignatures(host, expected) : []).filter(({ declaration }) => declaration !== node);
  if (signatures.length === 0 || !signatures.every((signature) => isThreeWay(host, signature, node))) return false;
  if (signatures.some((signature) => isNamedSignature(ts, signature))) return true;
  if (!isFunctionLiteral(ts, node)) return isComparatorSlot(lastName(ts, node.name));
  const carrier = carrierOf(ts, node);
  return isComparatorSlot(slotName(ts, carrier.parent) ?? parameterName(host, carrier));
}
