// Recognises a comparator that a project's own builders make from keys, where no known consumer takes it.
import type ts from "typescript";
import { holdersOf } from "../../flow/holders.ts";
import type { Host, TypeScript } from "../../host.ts";
import { hasNode } from "../../syntax/expressions.ts";
import {
  hasModifier,
  type Invocation,
  isFunctionLiteral,
  isMemberAccess,
  isWrapper,
  lastName,
  parentOf,
} from "../../syntax/nodes.ts";
import { callSignatures, isThreeWay, methodSignatures, parameterType, typeAt } from "../../syntax/types.ts";
import { isComparatorName } from "../../syntax/words.ts";
import type { ComparatorSite, Taken } from "../site.ts";
import { isNamedSignature, mayBeComparatorSlot } from "./comparator-types.ts";
import { siteOf } from "./declared-sites.ts";

/** Only says which calls are worth a look at their type. What a builder does is read from its body. */
const BUILDER_WORD = String.raw`[cC]ompar(?:ing|ator|er|eBy)|[oO]rdering|thenBy|\bCmp\b`;
const BUILDER_CLASS = String.raw`new \w{0,30}(?:Order|Sort|Compar|\bBy[A-Z])`;
const BUILDER_NAME = new RegExp(`${BUILDER_WORD}|${BUILDER_CLASS}`);
export const BUILDER_CALL = new RegExp(String.raw`(?:${BUILDER_NAME.source})\w{0,30}[(<.]`);

/** By syntax alone: the end of a chain such as `comparing(key).reversed()`, which is given a key function. */
export function mayBuildComparator(ts: TypeScript, node: ts.Node): boolean {
  if (!ts.isCallOrNewExpression(node) || isMemberAccess(ts, parentOf(ts, node))) return false;
  const isLink = (it: ts.Node): boolean =>
    ts.isCallOrNewExpression(it) ||
    ts.isPropertyAccessExpression(it) ||
    ts.isArrayLiteralExpression(it) ||
    isWrapper(ts, it);
  const has = (test: (it: ts.Node) => boolean): boolean => hasNode(ts, node, test, (it) => !isLink(it) && !test(it));
  if (!has((it) => isFunctionLiteral(ts, it) && it.parameters.length === 1)) return false;
  const isBuilder = (it: ts.Node): boolean =>
    (ts.isCallOrNewExpression(it) || ts.isPropertyAccessExpression(it)) &&
    BUILDER_NAME.test(`${ts.isNewExpression(it) ? "new " : ""}${lastName(ts, it.expression) ?? ""}`);
  if (has(isBuilder)) return true;
  // A class of any name will do, if its instance is kept under a comparator's name or type.
  return (
    has(ts.isNewExpression) && (isComparatorName(holdersOf(ts, node)[0]?.name) || mayBeComparatorSlot(ts, node, false))
  );
}

/** If the call gives a comparator, the chains inside it are only its parts. */
export function builtSite(host: Host, call: Invocation, taken: Taken): ComparatorSite | undefined {
  const { ts, checker } = host;
  if (ts.findAncestor(call, (it) => taken.has(it))) return undefined;
  const type = typeAt(checker, call);
  const [method] = methodSignatures(host, type, "compare");
  const signature = method ?? callSignatures(host, type)[0];
  if (!signature || !isThreeWay(host, signature, call)) return undefined;
  // A collection may have a `compare` for its own use.
  if (method?.declaration && hasModifier(ts, method.declaration, "Private", "Protected")) return undefined;
  taken.add(call);
  // Within a generic builder, the keys are its callers'.
  const isGeneric = parameterType(host, signature, 0, call)?.isTypeParameter();
  const isUnseen = checker.getResolvedSignature(call)?.declaration?.getSourceFile().isDeclarationFile;
  if (isGeneric || isUnseen || !(method ?? isNamedSignature(ts, signature))) return undefined;
  return { ...siteOf(call, "type"), method: method && "compare" };
}
