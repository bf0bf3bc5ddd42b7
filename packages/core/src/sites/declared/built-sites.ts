// Recognises a comparator that a project's own builders make from keys, where no known consumer takes it.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { memoize } from "../../memo.ts";
import { type Invocation, isFunctionLiteral, isMemberAccess, lastName, withWrappers } from "../../syntax/nodes.ts";
import { callSignatures, isThreeWay, methodSignatures, parameterType, typeAt } from "../../syntax/types.ts";
import type { ComparatorSite } from "../site.ts";
import { isNamedSignature } from "./comparator-types.ts";
import { siteOf } from "./declared-sites.ts";

/** Only says which calls are worth a look at their type. What a builder does is read from its body. */
const BUILDER_WORD = String.raw`[cC]ompar(?:ing|ator|er|eBy)|[oO]rdering|thenBy|\bCmp\b`;
const BUILDER_NAME = new RegExp(BUILDER_WORD);
export const BUILDER_CALL = new RegExp(String.raw`(?:${BUILDER_WORD})\w{0,30}[(<.]`);

/** By syntax alone: the end of a chain such as `comparing(key).reversed()`, which is given a key function. */
export function mayBuildComparator(ts: TypeScript, node: ts.Node): boolean {
  if (!ts.isCallOrNewExpression(node) || !mentionsBuilder(node.getSourceFile())) return false;
  if (isMemberAccess(ts, withWrappers(ts, node).parent)) return false;
  let [isNamed, takesKey] = [false, false];
  let link: ts.Expression = node;
  for (; ts.isCallOrNewExpression(link) || ts.isPropertyAccessExpression(link); link = link.expression) {
    const name = lastName(ts, link.expression) ?? "";
    isNamed ||= BUILDER_NAME.test(name) || (ts.isNewExpression(link) && name !== "Promise");
    const given = (ts.isCallOrNewExpression(link) ? (link.arguments ?? []) : []).flatMap((it) =>
      ts.isArrayLiteralExpression(it) ? [...it.elements] : it,
    );
    if (given.some((it) => mayBuildComparator(ts, it))) return true;
    takesKey ||= given.some((it) => isFunctionLiteral(ts, it) && it.parameters.length === 1);
  }
  return isNamed && takesKey;
}

const mentionsBuilder = memoize(({ text }: ts.SourceFile) => BUILDER_CALL.test(text));

/** Undefined if the call gives no comparator. If it does, the chains inside it are only its parts. */
export function builtSites(host: Host, call: Invocation): ComparatorSite[] | undefined {
  const { ts, checker } = host;
  const type = typeAt(checker, call);
  const [method] = methodSignatures(host, type, "compare");
  const signature = method ?? callSignatures(host, type)[0];
  if (!signature || !isThreeWay(host, signature, call)) return undefined;
  // A collection may have a `compare` for its own use.
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier;
  if (method?.declaration && ts.getCombinedModifierFlags(method.declaration) & hidden) return undefined;
  // Within a generic builder, the keys are its callers'.
  const isGeneric = parameterType(host, signature, 0, call)?.isTypeParameter();
  const isUnseen = checker.getResolvedSignature(call)?.declaration?.getSourceFile().isDeclarationFile;
  if (isGeneric || isUnseen || !(method ?? isNamedSignature(ts, signature))) return [];
  return [{ ...siteOf(call, "type"), ...(method && { method: "compare" }) }];
}
