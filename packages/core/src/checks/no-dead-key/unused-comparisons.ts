// Finds the comparisons that leave no trace in a comparator's term: those thrown away, and exact repeats.
import type ts from "typescript";
import { isSameExpression, isSameReference } from "../../flow/access-paths.ts";
import { HELPERS } from "../../flow/list-functions.ts";
import { mentionsOf } from "../../flow/mentions.ts";
import type { Host, TypeScript } from "../../host.ts";
import { atNode } from "../../ir/term.ts";
import { firstOf, memoize } from "../../memo.ts";
import { shown } from "../../report/names.ts";
import { type Branch, branchAt, isReturned } from "../../syntax/branches.ts";
import { asBinary, comparedSides, operatorOf, partsOf, prefixedBy, unitOf } from "../../syntax/expressions.ts";
import {
  asMethodCall,
  hasBody,
  isFunctionLiteral,
  lastName,
  nameOrCallee,
  parentOf,
  returnedExpressions,
  unwrap,
  walk,
} from "../../syntax/nodes.ts";
import { isNumeric, typeAt } from "../../syntax/types.ts";
import { hasWord, isComparatorName, namesWrittenIn } from "../../syntax/words.ts";
import type { OwnFault } from "./rule.ts";

export const mentionsDirection = (ts: TypeScript, code: ts.Node): boolean =>
  hasWord(namesWrittenIn(ts, code), /^(asc|desc|(a|de)scend(ing)?|dir|direction|reversed?|invert(ed)?)$/);

/** Whether an expression is there for the sign that it gives. */
function givesSign(host: Host, expression: ts.Expression): boolean {
  const { ts } = host;
  const node = unwrap(ts, expression);
  const negated = prefixedBy(ts, node, "-");
  if (negated) return givesSign(host, negated);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].some((it) => isResult(host, it));
  if (ts.isBinaryExpression(node)) {
    const operator = operatorOf(node);
    if (operator === "||") return givesSign(host, node.left) && givesSign(host, node.right);
    return operator === "-" || (operator === "*" && (givesSign(host, node.left) || givesSign(host, node.right)));
  }
  const name = ts.isCallExpression(node) ? lastName(ts, node.expression) : undefined;
  return name === "localeCompare" || (isComparatorName(name) && isNumeric(host, typeAt(host.checker, node)));
}

const isResult = (host: Host, value: ts.Expression): boolean =>
  unitOf(host.ts, value) !== undefined || givesSign(host, value);

/** Keeps the work on a generated list of tests linear. */
const MAX_LOOK_BACK = 64;

/** The first of some keys or tests that is the same as an earlier one. */
export function copyAmong(host: Host, parts: readonly ts.Expression[]): OwnFault | undefined {
  const copy = parts.find((part, index) =>
    parts.slice(Math.max(0, index - MAX_LOOK_BACK), index).some((other) => isSameExpression(host, part, other)),
  );
  return copy && { messageId: "copied", data: { comparison: shown(copy) }, at: atNode(copy) };
}

/** `if (a.x < b.x) return -1;` twice in one run of such lines. */
function repeatedExit(host: Host, { statements }: ts.Block): OwnFault | undefined {
  const { ts } = host;
  const runs: ts.Expression[][] = [[]];
  for (const it of statements) {
    if (ts.isIfStatement(it) && !it.elseStatement && isReturned(ts, branchAt(ts, it)?.yes))
      runs.at(-1)?.push(it.expression);
    else runs.push([]);
  }
  return firstOf(runs, (tests) => copyAmong(host, tests));
}

/** The variable and the value of `let order = …` or `order = …`. */
function plainAssignment(ts: TypeScript, statement: ts.Node | undefined): [ts.Node?, (ts.Expression | undefined)?] {
  const declared = statement && ts.isVariableStatement(statement) && statement.declarationList.declarations.at(-1);
  if (declared) return [declared.name, declared.initializer];
  const assigned = statement && ts.isExpressionStatement(statement) && asBinary(ts, statement.expression, ["="]);
  return assigned && ts.isIdentifier(assigned.left) ? [assigned.left, assigned.right] : [];
}

/** `statements` run one after another, in a block or by falling into the next `case`. */
function overwrittenIn(host: Host, statements: readonly ts.Statement[]): OwnFault | undefined {
  for (const [index, statement] of statements.entries()) {
    const next = statements[index + 1];
    const [name, value] = plainAssignment(host.ts, statement);
    const [nextName, nextValue] = plainAssignment(host.ts, next);
    if (!name || !value || !nextName || !nextValue || !isSameReference(host, name, nextName)) continue;
    if (mentionsOf(host, name, nextValue).length > 0 || !givesSign(host, value)) continue;
    const advice = next?.parent === statement.parent ? "Join the keys with `||`" : "End the case with `break`";
    return { messageId: "overwritten", data: { comparison: shown(value), advice }, at: atNode(value) };
  }
  return undefined;
}

/** `keys.forEach((key) => { if (a[key] < b[key]) return -1; })` */
function returnedToLoop(host: Host, call: ts.CallExpression): OwnFault | undefined {
  const { ts } = host;
  const method = lastName(ts, call.expression) ?? "";
  const callback = HELPERS.get(method)?.dropsResults ? call.arguments.at(-1) : undefined;
  const returned = callback && isFunctionLiteral(ts, callback) ? returnedExpressions(ts, callback) : [];
  const value = returned.find((it) => isResult(host, it));
  return value && { messageId: "inCallback", data: { comparison: shown(value), method }, at: atNode(value) };
}

/** The comparison that `culprit` keeps from having an effect. */
function wasted(ts: TypeScript, messageId: OwnFault["messageId"], written: ts.Expression, culprit: ts.Node): OwnFault {
  const value = unwrap(ts, written);
  return { messageId, data: { comparison: shown(value) }, at: atNode(value), culprit };
}

function inOperator(host: Host, node: ts.BinaryExpression): OwnFault | undefined {
  const { ts } = host;
  const operator = operatorOf(node);
  const left = unwrap(ts, node.left);
  if (operator === ",") return givesSign(host, left) ? wasted(ts, "comma", left, node) : undefined;
  if (operator === "??") {
    const isCollation = !ts.isOptionalChain(left) && asMethodCall(ts, left)?.method === "localeCompare";
    const isLost = (isCollation || ts.isBinaryExpression(left)) && givesSign(host, left) && givesSign(host, node.right);
    return isLost ? wasted(ts, "neverNullish", left, node) : undefined;
  }
  const keys = operator === "||" && !asBinary(ts, parentOf(ts, node), ["||"]) ? partsOf(ts, node, "||") : [];
  const copy = copyAmong(host, keys);
  return copy && givesSign(host, copy.at.node as ts.Expression) ? copy : undefined;
}

/** Two branches that are written alike are lowered as one. */
function sameBranches(host: Host, { node, test: flag, yes: one, no: other }: Branch): OwnFault | undefined {
  const { ts } = host;
  if (!one || !other || !mentionsDirection(ts, flag) || !isSameExpression(host, one, other)) return undefined;
  // In `a.desc === b.desc` the word names a field of both items.
  const [left, right] = (comparedSides(ts, flag) ?? []).map((side) => unwrap(ts, side));
  if (left && left.kind === right?.kind && nameOrCallee(ts, left) === nameOrCallee(ts, right)) return undefined;
  // `descending ? 1 : 1` may keep empty values last both ways.
  const isOrder = ts.isIfStatement(node) ? isReturned(ts, one) && givesSign(host, one) : unitOf(ts, one) === undefined;
  return isOrder ? { messageId: "sameBranches", data: { flag: shown(flag) }, at: atNode(node) } : undefined;
}

function faultAt(host: Host, node: ts.Node): OwnFault | undefined {
  const { ts } = host;
  if (ts.isExpressionStatement(node))
    return isResult(host, node.expression) ? wasted(ts, "statement", node.expression, node) : undefined;
  if (ts.isCallExpression(node)) return returnedToLoop(host, node);
  if (ts.isBlock(node)) return repeatedExit(host, node) ?? overwrittenIn(host, node.statements);
  if (ts.isCaseBlock(node))
    return overwrittenIn(
      host,
      node.clauses.flatMap((it) => it.statements),
    );
  const branch = branchAt(ts, node);
  return ts.isBinaryExpression(node) ? inOperator(host, node) : branch && sameBranches(host, branch);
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
