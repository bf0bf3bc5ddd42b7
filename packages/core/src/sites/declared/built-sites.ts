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
    const given = ts.isCallOrNewExpression(link) ? (link.arguments ?? []) : [];
    takesKey ||= given.some((it) =>
      isFunctionLiteral(ts, it) ? it.parameters.length === 1 : mayBuildComparator(ts, it),
    );
  }
  return isNamed && takesKey;
}

const mentionsBuilder = memoize(({ text }: ts.SourceFile) => BUILDER_CALL.test(text));

export function builtSite(host: Host, call: Invocation): ComparatorSite | undefined {
  const { ts, checker } = host;
  const type = typeAt(checker, call);
  const [method] = methodSignatures(host, type, "compare");
  const signature = method ?? callSignatures(host, type).find((it) => isNamedSignature(ts, it));
  const itemType = signature && isThreeWay(host, signature, call) && parameterType(host, signature, 0, call);
  // Within a generic builder, the keys are its callers'.
  if (!itemType || itemType.isTypeParameter()) return undefined;
  if (checker.getResolvedSignature(call)?.declaration?.getSourceFile().isDeclarationFile) return undefined;
  return { ...siteOf(call, "type"), ...(method && { method: "compare" }) };
}
