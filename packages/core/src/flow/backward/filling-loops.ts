// Finds a loop that sets a field on the items of a list before the list is used.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { contains, isAssignment, isFunctionLiteral, isMemberAccess, walk } from "../../syntax/nodes.ts";
import { fieldsRead, isSameExpression, mentions, readsPart } from "../access-paths.ts";
import { listCallAt } from "../list-calls.ts";
import { assignmentsToField, type Write } from "../writes.ts";
import { ELEMENT, type Path } from "./trail.ts";

export interface Filling {
  readonly loop: ts.Node;
  /** The assignments to the field. */
  readonly writes: readonly Write[];
  /** `gaps`: it is set on every item that lacks it, as by `??=`. */
  readonly reach: "all" | "gaps" | "some";
}

interface Visit {
  /** Whether an expression in the body stands for the item. */
  readonly isItem: (node: ts.Expression) => boolean;
  readonly body: ts.Node;
}

/** A statement that visits every item of the list. */
function visitOf(host: Host, statement: ts.Statement, list: ts.Expression): Visit | undefined {
  const { ts } = host;
  const isList = (node: ts.Node): boolean => isSameExpression(host, node, list);
  const names = (variable: ts.Node | undefined) => (node: ts.Node) => fieldsRead(host, node, variable)?.length === 0;
  const declared = (initializer: ts.ForInitializer | undefined): ts.VariableDeclaration | undefined =>
    initializer && ts.isVariableDeclarationList(initializer) ? initializer.declarations[0] : undefined;
  if (ts.isForOfStatement(statement) && isList(statement.expression))
    return { isItem: names(declared(statement.initializer)), body: statement.statement };
  if (ts.isForStatement(statement)) {
    const { condition: bound, statement: body } = statement;
    const counter = declared(statement.initializer);
    const isCounter = names(counter);
    const isLess = bound && ts.isBinaryExpression(bound) && bound.operatorToken.kind === ts.SyntaxKind.LessThanToken;
    const isWhole = isLess && isCounter(bound.left) && readsPart(host, bound.right, list, ["length"]);
    const isItem = (node: ts.Expression): boolean =>
      ts.isElementAccessExpression(node) && isList(node.expression) && isCounter(node.argumentExpression);
    return isWhole && counter?.initializer?.getText() === "0" ? { isItem, body } : undefined;
  }
  const call = ts.isExpressionStatement(statement) ? listCallAt(ts, statement.expression) : undefined;
  const visitsAll = call && (call.does.items === "mapped" || call.name === "forEach" || call.name === "each");
  if (!visitsAll || !call.callback || !isFunctionLiteral(ts, call.callback) || !isList(call.list)) return undefined;
  return { isItem: names(call.callback.parameters[0]), body: call.callback.body };
}

function mayLeave(ts: TypeScript, statement: ts.Node): boolean {
  let isFound = false;
  walk(ts, statement, (node) => {
    isFound ||= ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node);
    return !ts.isFunctionLike(node);
  });
  return isFound;
}

/** How far some code is sure to make one of these assignments, which all have one target. */
export function reachOf(host: Host, code: ts.Node | undefined, writes: readonly Write[]): Filling["reach"] {
  const { ts } = host;
  if (!code) return "some";
  const reach = (part: ts.Node | undefined): Filling["reach"] => reachOf(host, part, writes);
  if (ts.isExpressionStatement(code) || ts.isParenthesizedExpression(code)) return reach(code.expression);
  if (ts.isBinaryExpression(code) && writes.some(({ node }) => node === code))
    return code.operatorToken.getText() === "=" ? "all" : "gaps";
  if (ts.isIfStatement(code)) {
    const branches = [reach(code.thenStatement), reach(code.elseStatement)];
    if (!branches.includes("some")) return branches.includes("gaps") ? "gaps" : "all";
    const target = branches.includes("all") ? writes[0]?.reference : undefined;
    return target && mentions(host, code.expression, target) ? "gaps" : "some";
  }
  for (const statement of ts.isBlock(code) ? code.statements : []) {
    const reached = reach(statement);
    if (reached !== "some") return reached;
    if (mayLeave(ts, statement)) break;
  }
  return "some";
}

/** The statements that are sure to have run when a node is reached, within its function. The nearest comes first. */
export function statementsBefore(ts: TypeScript, node: ts.Node): ts.Statement[] {
  const lists: ts.Statement[][] = [];
  for (let inner = node; !ts.isSourceFile(inner) && !ts.isFunctionLike(inner); inner = inner.parent) {
    const siblings = "statements" in inner.parent ? (inner.parent as ts.Block).statements : [];
    lists.push(siblings.filter(({ end }) => end <= inner.pos).reverse());
  }
  return lists.flat();
}

/** The last loop before `list` is read that assigns the field of its items which `path` asks about. */
export function fillingBefore(host: Host, list: ts.Expression, [step, field]: Path): Filling | undefined {
  const { ts } = host;
  const assigned = step === ELEMENT && field !== undefined ? assignmentsToField(ts, list.getSourceFile(), field) : [];
  for (const loop of assigned.length > 0 ? statementsBefore(ts, list) : []) {
    const inside = assigned.filter(({ node }) => contains(loop, node) && isAssignment(ts, node));
    const visit = inside.length > 0 ? visitOf(host, loop, list) : undefined;
    const writes = inside.filter(
      ({ reference }) => isMemberAccess(ts, reference) && visit?.isItem(reference.expression),
    );
    if (visit && writes.length > 0) return { loop, writes, reach: reachOf(host, visit.body, writes) };
  }
  return undefined;
}
