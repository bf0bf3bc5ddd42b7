// Keeps a function's declared return type true after a repair.
import type ts from "typescript";
import type { Host } from "../../host.ts";
import { findAll } from "../../syntax/expressions.ts";
import type { FunctionWithBody } from "../../syntax/nodes.ts";
import { hasFlag, isUntyped, presentMembers } from "../../syntax/types.ts";
import type { Candidate } from "../candidate.ts";
import { type Edits, insert, overwrite } from "../source/code.ts";

const annotationOf = ({ ts }: Host, code: FunctionWithBody): ts.TypeNode | undefined =>
  code.type ?? ts.getJSDocReturnType(code);

/** What the annotation, or else the place that the function is written in, lets it return. */
function allowedResult(host: Host, code: FunctionWithBody): ts.Type | undefined {
  const { ts, checker } = host;
  const annotation = annotationOf(host, code);
  const expected = ts.isExpression(code) ? checker.getContextualType(code) : undefined;
  const type = annotation
    ? checker.getTypeFromTypeNode(annotation)
    : expected?.getNonNullableType().getCallSignatures()[0]?.getReturnType();
  return type && !isUntyped(host, type) ? type : undefined;
}

function constantsOf(host: Host, type: ts.Type | undefined): number[] | undefined {
  const members = type ? presentMembers(host, type) : [];
  const values = members.flatMap((member) => (member.isNumberLiteral() ? member.value : []));
  return values.length > 0 && values.length === members.length ? values : undefined;
}

const allowedConstants = (host: Host, code: FunctionWithBody): number[] | undefined =>
  constantsOf(host, allowedResult(host, code));

/** The values of each variable that is declared like `let result: -1 | 0 | 1`. */
function constantsOfLocals(host: Host, { body }: FunctionWithBody): number[][] {
  const { ts, checker } = host;
  return findAll(ts, body, ts.isVariableDeclaration)
    .map(({ type }) => constantsOf(host, type && checker.getTypeFromTypeNode(type)))
    .filter((values) => values !== undefined);
}

export function returnsOnlySigns(host: Host, code: FunctionWithBody): boolean {
  return allowedConstants(host, code) !== undefined || constantsOfLocals(host, code).length > 0;
}

/** Makes the return type allow the results of a repair. Nothing, if it is not this function's to change. */
export function retyped(host: Host, code: FunctionWithBody, returns: Candidate["returns"]): Edits | undefined {
  const { ts } = host;
  if (returns !== "boolean" && constantsOfLocals(host, code).some((values) => !values.includes(0))) return undefined;
  const annotation = annotationOf(host, code);
  const constants = returns === "boolean" ? undefined : allowedConstants(host, code);
  if (constants) {
    const added = [-1, 0, 1].filter((sign) => !constants.includes(sign)).map((sign) => ` | ${String(sign)}`);
    if (added.length === 0) return [];
    return annotation && ts.isUnionTypeNode(annotation) ? [insert(annotation.end, added.join(""))] : undefined;
  }
  const type = returns && allowedResult(host, code);
  const flag = returns === "number" ? ts.TypeFlags.Number : ts.TypeFlags.BooleanLike;
  if (!type || presentMembers(host, type).some((member) => hasFlag(member, flag))) return [];
  if (annotation) return [overwrite(annotation, returns)];
  // Written out in a variable's type, the old result is a promise to other code. A consumer asks for the new one.
  return ts.isVariableDeclaration(code.parent) && code.parent.type ? undefined : [];
}
