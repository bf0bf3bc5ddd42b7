// Finds a sort that is handed the result of a function which makes a comparator, but does not return it.
import type ts from "typescript";
import { type Candidate, choice } from "../../edits/candidate.ts";
import { insert } from "../../edits/source/code.ts";
import { functionBehind } from "../../flow/definitions.ts";
import { valueOf } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { atNode } from "../../ir/term.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { type FunctionNode, isFunctionNode, nameOfFunction, returnedExpressions, unwrap } from "../../syntax/nodes.ts";
import type { OwnFault } from "./rule.ts";

/** The comparator that a factory writes out and leaves behind. A stub that a subclass fills in has none. */
function forgottenBy(ts: TypeScript, factory: FunctionNode): FunctionNode | undefined {
  const { body } = factory;
  if (!body || !ts.isBlock(body) || returnedExpressions(ts, factory).length > 0) return undefined;
  const written = body.statements.flatMap((it): (ts.Node | undefined)[] => {
    if (ts.isVariableStatement(it)) return it.declarationList.declarations.map(({ initializer }) => initializer);
    return [ts.isExpressionStatement(it) ? unwrap(ts, it.expression) : it];
  });
  return written.findLast((it): it is FunctionNode => !!it && isFunctionNode(ts, it));
}

export function emptyFactoryAt(host: Host, { comparator }: Sorting): OwnFault | undefined {
  const { ts } = host;
  const call = comparator && valueOf(host, comparator, "program");
  const factory = call && ts.isCallExpression(call) ? functionBehind(host, call.expression) : undefined;
  const forgotten = factory && forgottenBy(ts, factory);
  if (!comparator || !factory || !forgotten) return undefined;
  const data = { factory: nameOfFunction(ts, factory) ?? "the factory" };
  return { messageId: "emptyFactory", data, at: atNode(comparator), forgotten };
}

export function returnedComparator({ ts }: Host, forgotten: FunctionNode, use: ts.Node): Candidate[] {
  const statement = ts.findAncestor(forgotten, (it) => ts.isBlock(it.parent));
  const isLast = statement && ts.isBlock(statement.parent) && statement.parent.statements.at(-1) === statement;
  if (!isLast || ts.isVariableStatement(statement) || forgotten.getSourceFile() !== use.getSourceFile()) return [];
  return [choice("Return the comparator", [[insert(statement.getStart(), "return ")]])];
}
