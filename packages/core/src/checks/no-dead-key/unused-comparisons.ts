// Finds the comparisons that leave no trace in a comparator's term: those thrown away, and exact repeats.
import type ts from "typescript";
import { mentionsDirection } from "../../evidence/values/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { atNode } from "../../ir/term.ts";
import { memoize } from "../../memo.ts";
import { shown } from "../../report/names.ts";
import { mentions } from "../../syntax/bindings.ts";
import { unitOf } from "../../syntax/expressions.ts";
import { hasBody, isFunctionLiteral, lastName, returnedExpressions, unwrap, walk } from "../../syntax/nodes.ts";
import { isNumeric, typeAt } from "../../syntax/types.ts";
import { isComparatorName } from "../../syntax/words.ts";
import type { OwnFault } from "./rule.ts";

const spelling = (node: ts.Node): string => node.getText().replace(/\s+/g, "");

/** Whether an expression is there for the sign that it gives. */
function givesSign(host: Host, expression: ts.Expression): boolean {
  const { ts } = host;
  const node = unwrap(ts, expression);
  if (ts.isPrefixUnaryExpression(node))
    return node.operator === ts.SyntaxKind.MinusToken && givesSign(host, node.operand);
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].some((it) => unitOf(ts, it) !== undefined || givesSign(host, it));
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    if (operator === "||") return givesSign(host, node.left) && givesSign(host, node.right);
    return operator === "-" || (operator === "*" && (givesSign(host, node.left) || givesSign(host, node.right)));
  }
  const name = ts.isCallExpression(node) ? lastName(ts, node.expression) : undefined;
  return name === "localeCompare" || (isComparatorName(name) && isNumeric(host, typeAt(host.checker, node)));
}

function alternativesOf(ts: TypeScript, expression: ts.Expression): ts.Expression[] {
  const found: ts.Expression[] = [];
  let node = unwrap(ts, expression);
  for (
    ;
    ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.BarBarToken;
    node = unwrap(ts, node.left)
  )
    found.unshift(unwrap(ts, node.right));
  return [node, ...found];
}

function firstRepeat<Node extends ts.Node>(nodes: readonly Node[], spell: (node: Node) => string): Node | undefined {
  const seen = new Set<string>();
  return nodes.find((node) => seen.size === seen.add(spell(node)).size);
}

const repeated = (node: ts.Node): OwnFault => ({
  messageId: "copied",
  data: { comparison: shown(node) },
  at: atNode(node),
});

function onlyStatement(ts: TypeScript, statement: ts.Statement | undefined): ts.Statement | undefined {
  return statement && ts.isBlock(statement) && statement.statements.length === 1 ? statement.statements[0] : statement;
}

/** `if (a.x < b.x) return -1;` twice in one run of such lines. */
function repeatedExit(ts: TypeScript, { statements }: ts.Block): OwnFault | undefined {
  let run: ts.IfStatement[] = [];
  for (const statement of statements) {
    const exit =
      ts.isIfStatement(statement) && !statement.elseStatement ? onlyStatement(ts, statement.thenStatement) : undefined;
    if (!exit || !ts.isReturnStatement(exit)) run = [];
    else {
      const { expression } = statement as ts.IfStatement;
      if (run.some((earlier) => spelling(earlier.expression) === spelling(expression))) return repeated(expression);
      run.push(statement as ts.IfStatement);
    }
  }
  return undefined;
}

/** The statement that runs next, in the same list or by falling into the next `case`. */
function nextStatement(ts: TypeScript, statement: ts.Statement): ts.Statement | undefined {
  const { parent } = statement;
  const isCase = ts.isCaseOrDefaultClause(parent);
  const run = isCase
    ? parent.parent.clauses.flatMap((it) => it.statements)
    : ts.isBlock(parent)
      ? parent.statements
      : [];
  return run[run.findIndex((it) => it === statement) + 1];
}

/** The name and the value of `let order = …` or `order = …`. */
function plainAssignment(ts: TypeScript, statement: ts.Node | undefined): [string, ts.Expression] | undefined {
  if (statement && ts.isVariableStatement(statement)) {
    const { name, initializer } = statement.declarationList.declarations.at(-1) ?? {};
    return name && initializer && [name.getText(), initializer];
  }
  const value = statement && ts.isExpressionStatement(statement) ? statement.expression : undefined;
  const isPlain = value && ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isPlain && ts.isIdentifier(value.left) ? [value.left.text, value.right] : undefined;
}

function overwritten(host: Host, statement: ts.Statement): OwnFault | undefined {
  const { ts } = host;
  const [name, value] = plainAssignment(ts, statement) ?? [];
  const next = value && nextStatement(ts, statement);
  const [nextName, nextValue] = plainAssignment(ts, next) ?? [];
  if (!value || !nextValue || name !== nextName || name === undefined || mentions(ts, nextValue, name))
    return undefined;
  const advice = next?.parent === statement.parent ? "Join the keys with `||`" : "End the case with `break`";
  const data = { comparison: shown(value), advice };
  return givesSign(host, value) ? { messageId: "overwritten", data, at: atNode(value) } : undefined;
}

/** `keys.forEach((key) => { if (a[key] < b[key]) return -1; })` */
function returnedToLoop(host: Host, call: ts.CallExpression): OwnFault | undefined {
  const { ts } = host;
  const method = lastName(ts, call.expression) ?? "";
  const callback = /^(forEach|each)$/.test(method) ? call.arguments.at(-1) : undefined;
  const returned = callback && isFunctionLiteral(ts, callback) ? returnedExpressions(ts, callback) : [];
  const value = returned.find((it) => unitOf(ts, it) !== undefined || givesSign(host, it));
  return value && { messageId: "inCallback", data: { comparison: shown(value), method }, at: atNode(value) };
}

function faultAt(host: Host, node: ts.Node): OwnFault | undefined {
  const { ts } = host;
  const thrownAway = (messageId: "comma" | "statement", value: ts.Expression): OwnFault | undefined =>
    givesSign(host, value) || (messageId === "statement" && unitOf(ts, value) !== undefined)
      ? { messageId, data: { comparison: shown(unwrap(ts, value)) }, at: atNode(unwrap(ts, value)), culprit: node }
      : undefined;
  const sameBranches = (flag: ts.Node, one: ts.Node | undefined, other: ts.Node | undefined): OwnFault | undefined =>
    one && other && spelling(one) === spelling(other) && mentionsDirection(flag.getText())
      ? { messageId: "sameBranches", data: { flag: shown(flag) }, at: atNode(node) }
      : undefined;

  if (ts.isExpressionStatement(node)) return thrownAway("statement", node.expression) ?? overwritten(host, node);
  if (ts.isVariableStatement(node)) return overwritten(host, node);
  if (ts.isCallExpression(node)) return returnedToLoop(host, node);
  if (ts.isBlock(node)) return repeatedExit(ts, node);
  if (ts.isConditionalExpression(node)) {
    // `descending ? 1 : 1` may keep empty values last both ways.
    const isConstant = unitOf(ts, node.whenTrue) !== undefined;
    return isConstant ? undefined : sameBranches(node.condition, node.whenTrue, node.whenFalse);
  }
  if (ts.isIfStatement(node)) {
    const [one, other] = [node.thenStatement, node.elseStatement].map((it) => onlyStatement(ts, it));
    const value = one && ts.isReturnStatement(one) ? one.expression : undefined;
    return value && givesSign(host, value) ? sameBranches(node.expression, one, other) : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  if (node.operatorToken.kind === ts.SyntaxKind.CommaToken) return thrownAway("comma", node.left);
  if (node.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken) {
    const first = unwrap(ts, node.left);
    const isAlwaysNumber =
      ts.isBinaryExpression(first) ||
      (ts.isCallExpression(first) && !ts.isOptionalChain(first) && lastName(ts, first.expression) === "localeCompare");
    return isAlwaysNumber && givesSign(host, first) && givesSign(host, node.right)
      ? { messageId: "neverNullish", data: { comparison: shown(first) }, at: atNode(first), culprit: node }
      : undefined;
  }
  const isWholeChain =
    node.operatorToken.kind === ts.SyntaxKind.BarBarToken &&
    !(ts.isBinaryExpression(node.parent) && node.parent.operatorToken.kind === node.operatorToken.kind);
  const repeat = isWholeChain ? firstRepeat(alternativesOf(ts, node), spelling) : undefined;
  return repeat && givesSign(host, repeat) ? repeated(repeat) : undefined;
}

/** The faults in the body of one function that a comparator runs. */
export const vanishedIn = memoize((code: ts.Node, host: Host): readonly OwnFault[] => {
  const { ts } = host;
  const faults: OwnFault[] = [];
  if (!hasBody(ts, code) || code.parameters.length < (ts.isClassElement(code) ? 1 : 2)) return faults;
  walk(ts, code.body, (node) => {
    const fault = faultAt(host, node);
    if (fault) faults.push(fault);
    return !ts.isFunctionLike(node);
  });
  return faults;
});
