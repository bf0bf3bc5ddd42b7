// Finds a loop that sets a field on the items of a list before the list is used.
import type ts from "typescript";
import { assignmentsToField } from "../../flow/writes.ts";
import type { TypeScript } from "../../host.ts";
import { asMethodCall, contains, isAssignment, isFunctionLiteral, unwrap, walk } from "../../syntax/nodes.ts";

export interface Filling {
  readonly loop: ts.Node;
  /** The assignments to the field. */
  readonly writes: readonly ts.BinaryExpression[];
  /** `gaps`: it is set on every item that lacks it, as by `??=`. */
  readonly reach: "all" | "gaps" | "some";
}

interface Visit {
  /** How the body names the item. */
  readonly item: string;
  readonly body: ts.Node;
}

function visitOf(ts: TypeScript, statement: ts.Statement, list: string): Visit | undefined {
  const declared = (initializer: ts.ForInitializer | undefined): ts.VariableDeclaration | undefined =>
    initializer && ts.isVariableDeclarationList(initializer) ? initializer.declarations[0] : undefined;
  if (ts.isForOfStatement(statement) && unwrap(ts, statement.expression).getText() === list) {
    return { item: declared(statement.initializer)?.name.getText() ?? "", body: statement.statement };
  }
  if (ts.isForStatement(statement)) {
    const counter = declared(statement.initializer);
    const index = counter?.name.getText() ?? "";
    const bound = statement.condition?.getText().replaceAll(" ", "");
    const isWhole = counter?.initializer?.getText() === "0" && bound === `${index}<${list}.length`;
    return isWhole ? { item: `${list}[${index}]`, body: statement.statement } : undefined;
  }
  const call = ts.isExpressionStatement(statement) ? asMethodCall(ts, statement.expression) : undefined;
  const [callback] = call?.arguments ?? [];
  const visitsAll = (call?.method === "forEach" || call?.method === "map") && call.receiver.getText() === list;
  if (!visitsAll || !callback || !isFunctionLiteral(ts, callback)) return undefined;
  return { item: callback.parameters[0]?.name.getText() ?? "", body: callback.body };
}

function mayLeave(ts: TypeScript, statement: ts.Node): boolean {
  let found = false;
  walk(ts, statement, (node) => {
    found ||= ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node);
    return !ts.isFunctionLike(node);
  });
  return found;
}

/** How far some code is sure to make one of these assignments. `target` is the text of what they assign. */
export function reachOf(
  ts: TypeScript,
  code: ts.Node | undefined,
  writes: readonly ts.Node[],
  target: string,
): Filling["reach"] {
  if (!code) return "some";
  const reach = (part: ts.Node | undefined): Filling["reach"] => reachOf(ts, part, writes, target);
  if (ts.isExpressionStatement(code) || ts.isParenthesizedExpression(code)) return reach(code.expression);
  if (ts.isBinaryExpression(code) && writes.includes(code))
    return code.operatorToken.getText() === "=" ? "all" : "gaps";
  if (ts.isIfStatement(code)) {
    const branches = [reach(code.thenStatement), reach(code.elseStatement)];
    if (!branches.includes("some")) return branches.includes("gaps") ? "gaps" : "all";
    return branches.includes("all") && code.expression.getText().includes(target) ? "gaps" : "some";
  }
  for (const statement of ts.isBlock(code) ? code.statements : []) {
    if (reach(statement) !== "some") return reach(statement);
    if (mayLeave(ts, statement)) break;
  }
  return "some";
}

/** The statements that are sure to have run when a node is reached, within its function. The nearest comes first. */
export function statementsBefore(ts: TypeScript, node: ts.Node): ts.Statement[] {
  const found: ts.Statement[] = [];
  for (let inner = node; !ts.isSourceFile(inner) && !ts.isFunctionLike(inner); inner = inner.parent) {
    const siblings = "statements" in inner.parent ? (inner.parent as ts.Block).statements : [];
    found.push(...siblings.filter(({ end }) => end <= inner.pos).reverse());
  }
  return found;
}

/** The last loop before `list` is read that assigns this field of its items. */
export function fillingBefore(ts: TypeScript, list: ts.Node, field: string): Filling | undefined {
  const assigned = assignmentsToField(ts, list.getSourceFile(), field).map((it) => it.reference);
  for (const loop of assigned.length > 0 ? statementsBefore(ts, list) : []) {
    const visit = assigned.some((access) => contains(loop, access)) ? visitOf(ts, loop, list.getText()) : undefined;
    const target = `${visit?.item ?? ""}.${field}`;
    const writes = assigned
      .filter((access) => contains(loop, access) && access.getText() === target)
      .map(({ parent }) => parent)
      .filter((write) => isAssignment(ts, write));
    if (visit && writes.length > 0) return { loop, writes, reach: reachOf(ts, visit.body, writes, target) };
  }
  return undefined;
}
