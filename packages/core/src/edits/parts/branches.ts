// The results of a comparator, and its branches: `test ? yes : no` and `if (test) return yes; return no;` as one thing.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { unionOf } from "../../ir/shape.ts";
import { NEITHER } from "../../ir/term.ts";
import {
  asBinary,
  comparedSides,
  editedText,
  findAll,
  literalNumber,
  prefixedBy,
  withoutParentheses,
} from "../../syntax/expressions.ts";
import { contains, isFunctionNode, returnedExpressions, unwrap, withWrappers } from "../../syntax/nodes.ts";
import type { Scene } from "../scene.ts";
import {
  ASSIGNMENT,
  atom,
  type Code,
  codeOf,
  commentsIn,
  conditional,
  CONDITIONAL,
  type Edits,
  insert,
  integer,
  merged,
  overwrite,
  prefix,
  rangeOf,
  replace,
  textAt,
} from "../source/code.ts";
import {
  freshName,
  gapLike,
  indentOf,
  indentStepOf,
  insertAfter,
  insertBefore,
  isInList,
  lineEndOf,
  semicolonNear,
  siblingsOf,
  startsLine,
  terminated,
} from "../source/layout.ts";
import type { Key } from "./comparisons.ts";

export function returnedBy({ ts, code }: Pick<Scene, "ts" | "code">): ts.Expression[] {
  return isFunctionNode(ts, code) ? returnedExpressions(ts, code) : [];
}

/** The expressions whose value the function can return, without their casts. `splits` are the operators to look into. */
export function resultsOf(scene: Scene, splits: readonly string[] = []): ts.Expression[] {
  const { ts } = scene;
  const leaves = (expression: ts.Expression): ts.Expression[] => {
    const node = unwrap(ts, expression);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(leaves);
    const chain = asBinary(ts, node, splits);
    return chain ? [chain.left, chain.right].flatMap(leaves) : [node];
  };
  return returnedBy(scene).flatMap(leaves);
}

export interface Branch {
  readonly node: ts.ConditionalExpression | ts.IfStatement;
  readonly test: ts.Expression;
  /** The result when the test holds, if that is all that the branch does. */
  readonly yes: ts.Expression | undefined;
  /** Likewise, when it does not hold. */
  readonly no: ts.Expression | undefined;
}

/** The value that a statement returns or assigns. */
function resultOf(ts: TypeScript, statement: ts.Node | undefined): ts.Expression | undefined {
  if (!statement) return undefined;
  if (ts.isBlock(statement))
    return statement.statements.length === 1 ? resultOf(ts, statement.statements[0]) : undefined;
  if (ts.isExpressionStatement(statement)) return asBinary(ts, statement.expression, ["="])?.right;
  return ts.isReturnStatement(statement) ? statement.expression : undefined;
}

function nextStatement(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  if (ts.isIfStatement(node.parent)) return nextStatement(ts, node.parent);
  const siblings = siblingsOf(node);
  return siblings[siblings.indexOf(node) + 1];
}

export const isReturned = (ts: TypeScript, result: ts.Node | undefined): boolean =>
  result !== undefined && ts.isReturnStatement(result.parent);

function branchAt(ts: TypeScript, node: Branch["node"]): Branch {
  if (ts.isConditionalExpression(node))
    return { node, test: withoutParentheses(ts, node.condition), yes: node.whenTrue, no: node.whenFalse };
  const yes = resultOf(ts, node.thenStatement);
  const following = isReturned(ts, yes) ? resultOf(ts, nextStatement(ts, node)) : undefined;
  const no = node.elseStatement ? resultOf(ts, node.elseStatement) : isReturned(ts, following) ? following : undefined;
  return { node, test: withoutParentheses(ts, node.expression), yes, no };
}

export function branchesIn({ ts, code }: Scene): Branch[] {
  const isBranch = (node: ts.Node): node is Branch["node"] =>
    ts.isConditionalExpression(node) || ts.isIfStatement(node);
  return findAll(ts, code.body, isBranch).map((node) => branchAt(ts, node));
}

/** The branches that the fault points to, the likeliest first. */
export function suspectBranches(scene: Scene): Branch[] {
  const all = branchesIn(scene);
  const holds = ({ node, test, yes, no }: Branch, suspect: ts.Node): boolean =>
    suspect === node ||
    contains(test, suspect) ||
    [yes, no].some((result) => result && (result.parent === suspect || unwrap(scene.ts, result) === suspect));
  return [...new Set(scene.suspects.flatMap((suspect) => all.filter((branch) => holds(branch, suspect))))];
}

/** The first branch whose test compares the same two keys as `comparison`. */
export function firstBranchOn(scene: Scene, comparison: ts.Node): Branch | undefined {
  const keysOf = (node: ts.Node): string[] => comparedSides(scene.ts, node)?.map((side) => side.getText()) ?? [];
  const keys = keysOf(comparison);
  return branchesIn(scene).find(({ test }) => keysOf(test).filter((key) => keys.includes(key)).length === 2);
}

export const MAX_SINGLES = 3;

/** Rewrites one suspect branch, or failing that every branch: a slip is often made more than once. */
export function atBranches(scene: Scene, rewrite: (branch: Branch) => Edits | undefined): Edits[] {
  const rewritten = (branches: readonly Branch[]): Edits[] => branches.map(rewrite).filter((it) => it !== undefined);
  const singles = rewritten(suspectBranches(scene)).slice(0, MAX_SINGLES);
  return singles.length === 0 ? [] : [...singles, merged(rewritten(branchesIn(scene)))];
}

/** A result that is the same for every pair, such as `-1` or `direction`. */
export function isFixed({ operands, shapes }: Scene, result: ts.Expression | undefined): result is ts.Expression {
  if (!result || operands.sideOf(result) !== NEITHER) return false;
  return shapes.ofNode(result).variants.every((it) => it.kind !== "literal" || typeof it.value === "number");
}

export function opposite(ts: TypeScript, result: ts.Expression): Code {
  const value = literalNumber(ts, result);
  if (value !== undefined) return integer(-value);
  const negated = prefixedBy(ts, withoutParentheses(ts, result), "-");
  return negated ? codeOf(ts, negated) : prefix("-", codeOf(ts, result));
}

export function keyOf({ ts, shapes }: Scene, left: ts.Expression, right: ts.Expression): Key {
  return {
    left: codeOf(ts, left),
    right: codeOf(ts, right),
    shape: unionOf([shapes.ofNode(left), shapes.ofNode(right)]),
  };
}

/** A copy of an `if`, without its `else`, that has another test and result. */
function clauseLike(
  ts: TypeScript,
  node: ts.IfStatement,
  yes: ts.Expression,
  test: Code,
  result: Code,
): string | undefined {
  const head = editedText(node, [overwrite(node.expression, test.text), overwrite(yes, textAt(result, ASSIGNMENT))]);
  const clause = head.slice(0, head.length - (node.end - node.thenStatement.end));
  const range = { start: node.getStart(), end: node.thenStatement.end };
  if (commentsIn(ts, node, range).length === 0) return /[;}]$/.test(clause) || startsLine(node) ? clause : `${clause};`;
  return isReturned(ts, yes) ? terminated(ts, node, `if (${test.text}) return ${result.text}`) : undefined;
}

/** Adds the case `test` right after a branch's own. `otherwise` replaces what the branch gave when its test failed. */
export function addCase(ts: TypeScript, branch: Branch, test: Code, result: Code, otherwise?: Code): Edits | undefined {
  const { node, yes, no } = branch;
  if (ts.isConditionalExpression(node)) {
    const gap = startsLine(node.colonToken) ? gapLike(node.colonToken) : " ";
    const added = `${textAt(test, CONDITIONAL + 1)} ? ${textAt(result, CONDITIONAL + 1)}${gap}: `;
    if (!otherwise) return [insert(rangeOf(node.whenFalse).start, added)];
    return [overwrite(node.whenFalse, added + textAt(otherwise, CONDITIONAL))];
  }
  const rest = no && otherwise ? [replace(ts, no, otherwise)] : [];
  const isSimple = !node.elseStatement || !no || commentsIn(ts, node).length === 0;
  const clause = yes && isSimple ? clauseLike(ts, node, yes, test, result) : undefined;
  if (clause === undefined) return no && [replace(ts, no, conditional(test, result, otherwise ?? codeOf(ts, no)))];
  if (!node.elseStatement && isInList(node)) return [insertAfter(ts, node, clause), ...rest];
  const keyword = node.getChildren().find((child) => child.kind === ts.SyntaxKind.ElseKeyword);
  const gap = keyword ? gapLike(keyword) : /[;}]$/.test(node.getText()) ? " " : "; ";
  return [insert(keyword?.getStart() ?? node.end, keyword ? `else ${clause}${gap}` : `${gap}else ${clause}`), ...rest];
}

/** Puts one result in the place of a whole branch that gives a result either way. */
export function collapse(ts: TypeScript, { node, yes, no }: Branch, result: Code): Edits | undefined {
  if (ts.isConditionalExpression(node)) return [replace(ts, node, result)];
  if (!no || !isReturned(ts, yes) || !isReturned(ts, no) || !isInList(node)) return undefined;
  const text = editedText(no.parent, [overwrite(no, result.text)]);
  const last = node.elseStatement ?? nextStatement(ts, node) ?? node;
  return [{ start: node.getStart(), end: last.end, text }];
}

/** Puts one result in the place of an expression, or of a statement and the rest of its block. */
export function replaceFrom(ts: TypeScript, start: ts.Node, result: Code): Edits | undefined {
  if (ts.isExpression(start)) return [replace(ts, start, result)];
  const last = siblingsOf(start).at(-1);
  return last && [{ start: start.getStart(), end: last.end, text: terminated(ts, start, `return ${result.text}`) }];
}

/** Replaces `target`, a branch or an expression, which must be the first thing that its statement evaluates. */
export function withKeysReadOnce(
  { ts, code }: Scene,
  target: Branch | ts.Expression,
  keys: Pick<ts.BinaryExpression, "left" | "right">,
  write: (left: Code, right: Code) => Code,
): Edits | undefined {
  const [left, right] = [freshName(ts, code, "left"), freshName(ts, code, "right")];
  const declare = (name: string, key: ts.Expression): string =>
    `const ${name} = ${textAt(codeOf(ts, key), ASSIGNMENT)}`;
  const declarations = [declare(left, keys.left), declare(right, keys.right)];
  const result = write(atom(left), atom(right));
  const node = withWrappers(ts, "test" in target ? target.node : target);
  if (node === code.body) {
    const lineStart = lineEndOf(code) + indentOf(code);
    const lines = [...declarations, `return ${result.text}`].map(
      (line) => lineStart + indentStepOf(code) + line + semicolonNear(ts, code),
    );
    const arrow = ts.isArrowFunction(code) ? code.equalsGreaterThanToken : node;
    return [{ start: arrow.end, end: node.end, text: ` {${lines.join("")}${lineStart}}` }];
  }
  const statement = ts.isReturnStatement(node.parent) ? node.parent : node;
  const edits = "test" in target ? collapse(ts, target, result) : [replace(ts, node, result)];
  return edits && isInList(statement) ? [insertBefore(ts, statement, declarations), ...edits] : undefined;
}
