// Finds a comparator that does not read its items, in forms that the search is not given or cannot decide.
import type ts from "typescript";
import { Policy } from "../../evidence/evidence.ts";
import { functionBehind } from "../../flow/names.ts";
import type { Host } from "../../host.ts";
import { atNode, NEITHER, type Term } from "../../ir/term.ts";
import { comparedPair, reachable } from "../../ir/walk.ts";
import { occurrences, referencesTo } from "../../syntax/bindings.ts";
import { isFunctionLiteral, parametersOf } from "../../syntax/nodes.ts";
import type { SortingCall } from "../check.ts";
import type { OwnFault } from "./rule.ts";

/** `(a, b) => counts.a - counts.b`, or names left over from another comparator. */
export function unreadOperandsIn(host: Host, code: ts.Node, result: Term): OwnFault | undefined {
  const { ts } = host;
  if (result.sides !== NEITHER || result.flags || !isFunctionLiteral(ts, code)) return undefined;
  const isRead = (parameter: ts.ParameterDeclaration): boolean =>
    !ts.isIdentifier(parameter.name) || referencesTo(host, parameter).length > 0;
  const weighsFields = (term: Term): boolean =>
    comparedPair(term)?.every((side) => side.op !== "const") ?? /localeCompare$/.test(term.detail.label ?? "");
  if (code.parameters.length !== 2 || code.parameters.some(isRead) || !reachable(result).some(weighsFields))
    return undefined;
  return { messageId: "ignoredOperands", data: {}, at: result.at };
}

/** `rows.sort((row) => row.due)`, where nothing shows that `rows` is an array. */
export function keyFunctionAt({ host, sorting, comparatorAt }: SortingCall): OwnFault | undefined {
  const { call, comparator, isUntyped } = sorting;
  if (!comparator || !isUntyped || new Policy(host.settings).holds("own-sort-methods") || comparatorAt(call))
    return undefined;
  const code = functionBehind(host, comparator);
  const [only, other] = code ? parametersOf(host.ts, code) : [];
  const takesOne =
    code && only && !other && !only.dotDotDotToken && occurrences(host.ts, code, "arguments").length === 0;
  return takesOne ? { messageId: "oneParameter", data: {}, at: atNode(comparator) } : undefined;
}
