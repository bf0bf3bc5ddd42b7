// Whether a function is put where a comparator's type is expected.
import type ts from "typescript";
import { type Holder, holdersOf } from "../../flow/holders.ts";
import type { Host, TypeScript } from "../../host.ts";
import { hasNode } from "../../syntax/expressions.ts";
import { type FunctionNode, isFunctionLiteral, isWrapper, lastName } from "../../syntax/nodes.ts";
import { callSignatures, isThreeWay } from "../../syntax/types.ts";
import { isComparatorSlot } from "../../syntax/words.ts";
import { expectedSignatures, type Value } from "../libraries/handed-over.ts";
import { mayComputeSign, readsAsComparator } from "./operand-uses.ts";

/** Callees that are known to want something else of a two-parameter function. */
export const OTHER_CALLBACKS = new Set(
  [
    "map flatMap forEach each filter find findIndex findLast findLastIndex some every reduce reduceRight fold scan",
    "from replace replaceAll stringify parse then on once addListener tap tapAsync zip zipWith Promise",
  ].flatMap((names) => names.split(" ")),
);

export function mentionsComparator(ts: TypeScript, type: ts.Node | undefined): boolean {
  return type !== undefined && hasNode(ts, type, (node) => ts.isIdentifier(node) && isComparatorSlot(node.text));
}

export function annotationOf(ts: TypeScript, node: ts.Node): ts.TypeNode | undefined {
  const written = (node as { type?: ts.TypeNode }).type;
  if (written || !(node.flags & ts.NodeFlags.JavaScriptFile)) return written;
  return (ts.isFunctionLike(node) ? ts.getJSDocReturnType(node) : undefined) ?? ts.getJSDocType(node);
}

/** Whether the code around a value names a comparator type, or leaves the type to a callee or an outer literal. */
export function mayBeComparatorSlot(ts: TypeScript, start: ts.Node, isPair: boolean): boolean {
  const isCast = (node: ts.Node): boolean => isWrapper(ts, node) && mentionsComparator(ts, annotationOf(ts, node));
  if (ts.findAncestor(start.parent, (it) => (ts.isStatement(it) ? "quit" : isCast(it)))) return true;
  for (const { kind, node, name } of holdersOf(ts, start)) {
    if (ts.isCallOrNewExpression(node)) return isPair && !OTHER_CALLBACKS.has(lastName(ts, node.expression) ?? "");
    const type = kind === "literal" ? undefined : annotationOf(ts, node);
    if (type ?? (kind === "assignment" || kind === "attribute"))
      return isPair || mentionsComparator(ts, type) || isComparatorSlot(name);
    if (kind === "literal" && isComparatorSlot(name)) return true;
    isPair &&= kind === "literal";
  }
  return false;
}

/** By syntax alone. */
export function mayHaveComparatorType(ts: TypeScript, node: FunctionNode): boolean {
  if (node.flags & ts.NodeFlags.JavaScriptFile && mentionsComparator(ts, ts.getJSDocType(node))) return true;
  const isPair = isFunctionLiteral(ts, node) && readsAsComparator(ts, node) && mayComputeSign(ts, node);
  return mayBeComparatorSlot(ts, node, isPair);
}

/** For an argument, that of its parameter. */
function slotName({ ts, checker }: Host, { node, name, value }: Holder): string | undefined {
  if (!ts.isCallOrNewExpression(node)) return name;
  const parameters = checker.getResolvedSignature(node)?.parameters ?? [];
  return (parameters[node.arguments?.findIndex((argument) => argument === value) ?? 0] ?? parameters.at(-1))?.name;
}

function declaredSignatures(host: Host, node: FunctionNode): ts.Signature[] {
  const { ts, checker } = host;
  if (isFunctionLiteral(ts, node) || ts.isObjectLiteralExpression(node.parent))
    return expectedSignatures(host, node as Value);
  const annotation = ts.getJSDocType(node);
  return annotation ? callSignatures(host, checker.getTypeFromTypeNode(annotation)) : [];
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
  // A type parameter is inferred from the function itself, so it expects nothing.
  const signatures = declaredSignatures(host, node).filter(({ declaration }) => declaration !== node);
  if (signatures.length === 0 || !signatures.every((signature) => isThreeWay(host, signature, node))) return false;
  if (signatures.some((signature) => isNamedSignature(ts, signature))) return true;
  const [holder] = holdersOf(ts, node);
  return isComparatorSlot(holder ? slotName(host, holder) : lastName(ts, node.name));
}
