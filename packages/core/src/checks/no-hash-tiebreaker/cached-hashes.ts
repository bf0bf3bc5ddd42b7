// Whether a field of a class only keeps a hash that the class has worked out.
import type ts from "typescript";
import { functionBehind, valueOf } from "../../flow/names.ts";
import { assignmentsToField, isNameReassigned } from "../../flow/writes.ts";
import type { Host } from "../../host.ts";
import { withoutMissing } from "../../ir/shape.ts";
import { argOf, isOneSided, type Term } from "../../ir/term.ts";
import { computesHash, isHashCodeName, isHashName } from "../../lower/calls/function-names.ts";
import { memoize } from "../../memo.ts";
import { isPlainData } from "../../sites/libraries/handed-over.ts";
import { unitOf } from "../../syntax/expressions.ts";
import { hasBody, isAssignment, lastName } from "../../syntax/nodes.ts";
import { isNumeric, typeAt } from "../../syntax/types.ts";

const mentionsHash = memoize(({ text }: ts.SourceFile) => /hash|crc|fnv|djb|murmur|cyrb/i.test(text));

function isHashCall(host: Host, node: ts.Node): boolean {
  const { ts, checker } = host;
  if (!ts.isCallExpression(node) || !isNumeric(host, typeAt(checker, node))) return false;
  const name = lastName(ts, node.expression) ?? "";
  const code = functionBehind(host, node.expression);
  if (code && hasBody(ts, code) && computesHash(name, code, undefined)) return true;
  // A method without arguments, such as `block.getHash()`, may read an identifier that is stored.
  return isHashCodeName(name) || (isHashName(name) && node.arguments.length > 0);
}

/** The hash itself, or a mix such as `31 * hashOf(name) + rank`. */
function isHashValue(host: Host, value: ts.Expression): boolean {
  const { ts } = host;
  const mixes = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node) && (isHashValue(host, node.left) || isHashValue(host, node.right));
  const node = valueOf(host, value);
  return isHashCall(host, node) || mixes(node);
}

const holdsHash = memoize((declaration: ts.Declaration, host: Host, name: string): boolean => {
  const { ts } = host;
  const owner = ts.findAncestor(declaration, ts.isClassLike);
  if (!owner || ts.isParameter(declaration) || !mentionsHash(owner.getSourceFile())) return false;
  const assigned = assignmentsToField(ts, owner, name).flatMap(({ node }) =>
    isAssignment(ts, node) ? node.right : [],
  );
  const initial = ts.isPropertyDeclaration(declaration) && declaration.initializer ? [declaration.initializer] : [];
  // A constant marks a hash that is not worked out yet.
  const values = [...initial, ...assigned].filter(
    (value) => !isPlainData(ts, value) && unitOf(ts, value) === undefined,
  );
  const isMixedInPlace = (value: ts.Expression): boolean => {
    const code = ts.findAncestor(value, ts.isFunctionLike);
    const isLocal = ts.isIdentifier(value) && code !== undefined && isNameReassigned(ts, code, value.text);
    return isLocal && isHashName(name) && hasBody(ts, code) && computesHash(name, code, undefined);
  };
  return values.length > 0 && values.every((value) => isHashValue(host, value) || isMixedInPlace(value));
});

export function isCachedHash(host: Host, term: Term): boolean {
  if (term.op !== "get" || !isOneSided(term)) return false;
  const [holder, other] = withoutMissing(argOf(term, 0).shape).variants;
  const field =
    holder?.kind === "object" && !other
      ? holder.type?.getProperties().find(({ name }) => name === term.name)
      : undefined;
  return field?.valueDeclaration !== undefined && holdsHash(field.valueDeclaration, host, term.name);
}
