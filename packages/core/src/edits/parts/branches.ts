// Finds the results of the function under repair, and rewrites them and its branches.
import type ts from "typescript";
import { isSameExpression } from "../../flow/access-paths.ts";
import type { TypeScript } from "../../host.ts";
import { unionOf } from "../../ir/shape.ts";
import { NEITHER } from "../../ir/term.ts";
import { type Branch, isInList, isReturned, siblingsOf } from "../../syntax/branches.ts";
import { asBinary, comparedSides, editedText, findAll, literalNumber, withCasts } from "../../syntax/expressions.ts";
import { contains, isPropertyName, isWrapper, parentOf, unwrap, withWrappers } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import type { Scene } from "../scene.ts";
import {
  type Code,
  commentsIn,
  type Edits,
  IN_CONDITIONAL,
  insert,
  js,
  merged,
  overwrite,
  rangeOf,
  replace,
  textOf,
  ZERO,
} from "../source/code.ts";
import {
  freshName,
  gapLike,
  indentOf,
  indentStepOf,
  insertAfter,
  insertBefore,
  lineEndOf,
  semicolonNear,
  startsLine,
  terminated,
} from "../source/layout.ts";
import { isRepeatable } from "../source/purity.ts";
import type { Key, Sides } from "./comparisons.ts";

/** The expressions whose value the function can return, without their casts. `splits` are the operators to look into. */
export function resultsOf(scene: Scene, splits: readonly string[] = []): ts.Expression[] {
  const { ts } = scene;
  const leaves = (expression: ts.Expression): ts.Expression[] => {
    const node = unwrap(ts, expression);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(leaves);
    const chain = asBinary(ts, node, splits);
    return chain ? [chain.left, chain.right].flatMap(leaves) : [node];
  };
  return scene.returned.flatMap(leaves);
}

/** Whether two comparisons weigh the same two things, either way round. */
export function weighSameKeys({ ts, host }: Scene, one: ts.Node, other: ts.Node): boolean {
  const [keys, others] = [comparedSides(ts, one), comparedSides(ts, other)];
  const isAmong = (sides: readonly ts.Node[], key: ts.Node): boolean =>
    sides.some((it) => isSameExpression(host, it, key));
  return !!keys && !!others && keys.every((it) => isAmong(others, it)) && others.every((it) => isAmong(keys, it));
}

export const firstBranchOn = (scene: Scene, comparison: ts.Node): Branch | undefined =>
  scene.branches.find(({ test }) => weighSameKeys(scene, test, comparison));

export const MAX_SINGLES = 3;

/** Rewrites one suspect branch, or failing that every branch: a slip is often made more than once. */
export function atBranches(scene: Scene, rewrite: (branch: Branch) => Edits | undefined): Edits[] {
  const rewritten = (branches: readonly Branch[]): Edits[] => branches.map(rewrite).filter((it) => it !== undefined);
  const singles = rewritten(scene.suspectBranches).slice(0, MAX_SINGLES);
  return singles.length === 0 ? [] : [...singles, merged(rewritten(scene.branches))];
}

/** A result that is the same for every pair, such as `-1` or `direction`. */
export function isFixedResult({ operands, shapes }: Scene, result: ts.Expression | undefined): result is ts.Expression {
  if (!result || operands.sideOf(result) !== NEITHER) return false;
  return shapes.ofNode(result).variants.every((it) => it.kind !== "literal" || typeof it.value === "number");
}

export function opposite(ts: TypeScript, result: ts.Expression): Code {
  const value = literalNumber(ts, result);
  const subtraction = match(ts, result, "$x - $y");
  if (subtraction) return js`${subtraction.y} - ${subtraction.x}`;
  return value === undefined ? (match(ts, result, "-$x")?.x ?? js`-${result}`) : String(-value);
}

/** The two sides of an operator. */
export type Pair = Pick<ts.BinaryExpression, "left" | "right">;

export function keyOf({ shapes }: Scene, { left, right }: Pair): Key {
  return { left, right, shape: unionOf([shapes.ofNode(left), shapes.ofNode(right)]) };
}

/** A copy of an `if`, without its `else`, that has another test and result. */
function clauseLike(
  ts: TypeScript,
  node: ts.IfStatement,
  yes: ts.Node,
  test: string,
  result: string,
): string | undefined {
  const head = editedText(node, [overwrite(node.expression, test), overwrite(yes, result)]);
  const clause = head.slice(0, head.length - (node.end - node.thenStatement.end));
  const range = { start: node.getStart(), end: node.thenStatement.end };
  if (commentsIn(ts, node, range).length === 0) return /[;}]$/.test(clause) || startsLine(node) ? clause : `${clause};`;
  return isReturned(ts, yes) ? terminated(ts, node, `if (${test}) return ${result}`) : undefined;
}

/** Adds the case `test` right after a branch's own. `otherwise` replaces what the branch gave when its test failed. */
export function addCase(ts: TypeScript, branch: Branch, test: Code, result: Code, otherwise?: Code): Edits | undefined {
  const { node, yes, no } = branch;
  if (ts.isConditionalExpression(node)) {
    const gap = startsLine(node.colonToken) ? gapLike(node.colonToken) : " ";
    const added = `${textOf(ts, test, IN_CONDITIONAL)} ? ${textOf(ts, result, IN_CONDITIONAL)}${gap}: `;
    if (!otherwise) return [insert(rangeOf(node.whenFalse).start, added)];
    return [overwrite(node.whenFalse, added + textOf(ts, otherwise))];
  }
  const rest = no && otherwise ? [replace(ts, no, otherwise)] : [];
  const isSimple = !node.elseStatement || !no || commentsIn(ts, node).length === 0;
  const clause = yes && isSimple ? clauseLike(ts, node, yes, textOf(ts, test), textOf(ts, result)) : undefined;
  if (clause === undefined) return no && [replace(ts, no, js`${test} ? ${result} : ${otherwise ?? no}`)];
  if (!node.elseStatement && isInList(node)) return [insertAfter(ts, node, clause), ...rest];
  const keyword = node.getChildren().find((child) => child.kind === ts.SyntaxKind.ElseKeyword);
  const gap = keyword ? gapLike(keyword) : /[;}]$/.test(node.getText()) ? " " : "; ";
  return [insert(keyword?.getStart() ?? node.end, keyword ? `else ${clause}${gap}` : `${gap}else ${clause}`), ...rest];
}

/** Puts one result in the place of an expression, or of a whole branch that gives a result either way. */
export function collapse(ts: TypeScript, target: Branch | ts.Expression, result: Code): Edits | undefined {
  if (!("test" in target)) return [replace(ts, withCasts(ts, target), result)];
  const { node, yes, no, rest } = target;
  if (ts.isConditionalExpression(node)) return [replace(ts, node, result)];
  if (!no || !isReturned(ts, yes) || !isReturned(ts, no) || !isInList(node)) return undefined;
  const text = editedText(no.parent, [overwrite(no, textOf(ts, result))]);
  return [{ start: node.getStart(), end: (rest ?? node).end, text }];
}

/** Puts one result in the place of an expression, or of a statement and the rest of its block. */
export function replaceFrom(ts: TypeScript, start: ts.Node, result: Code): Edits | undefined {
  if (ts.isExpression(start)) return [replace(ts, start, result)];
  const last = siblingsOf(start).at(-1);
  const text = terminated(ts, start, `return ${textOf(ts, result)}`);
  return last && [{ start: start.getStart(), end: last.end, text }];
}

/** The same for what follows all other keys. After `||`, a 0 is left out. */
export function replaceLastKey(ts: TypeScript, start: ts.Node, result: Code): Edits | undefined {
  const chain = asBinary(ts, parentOf(ts, start), ["||"]);
  const isDropped = result === ZERO && chain && contains(chain.right, start);
  return isDropped ? [replace(ts, chain, chain.left)] : replaceFrom(ts, start, result);
}

/**
 * Replaces `target` with code that reads each key twice. Keys that may have an effect are read into variables, so the
 * target must then be the first thing that its statement evaluates.
 */
export function rereading(
  { ts, host, code }: Scene,
  target: Branch | ts.Expression,
  keys: Pair,
  write: (sides: Sides) => Code,
): Edits | undefined {
  if (isRepeatable(host, keys.left) && isRepeatable(host, keys.right)) return collapse(ts, target, write(keys));
  const names = { left: freshName(ts, code, "left"), right: freshName(ts, code, "right") };
  const declarations = (["left", "right"] as const).map((side) => `const ${names[side]} = ${textOf(ts, keys[side])}`);
  const node = withWrappers(ts, "test" in target ? target.node : target);
  if (node === code.body) {
    const lineStart = lineEndOf(code) + indentOf(code);
    const lines = [...declarations, `return ${textOf(ts, write(names))}`].map(
      (line) => lineStart + indentStepOf(code) + line + semicolonNear(ts, code),
    );
    const arrow = ts.isArrowFunction(code) ? code.equalsGreaterThanToken : node;
    return [{ start: arrow.end, end: node.end, text: ` {${lines.join("")}${lineStart}}` }];
  }
  const statement = ts.isReturnStatement(node.parent) ? node.parent : node;
  const edits = collapse(ts, target, write(names));
  return edits && isInList(statement) ? [insertBefore(ts, statement, declarations), ...edits] : undefined;
}

/** Declares the second operand too, if that is left out. A named function has callers that would not pass it. */
export function withSecondParameter({ operands, site, code }: Scene, edits: Edits | undefined): Edits | undefined {
  const { addedParameter } = operands;
  if (!edits || !addedParameter) return edits;
  return contains(site.comparator, code) ? [addedParameter, ...edits] : undefined;
}

/** The expressions in some code, outermost first, without their brackets and casts. */
export function expressionsIn({ ts, code }: Scene, root: ts.Node = code.body): ts.Expression[] {
  return findAll(ts, root, ts.isExpression).filter((node) => !isWrapper(ts, node) && !isPropertyName(ts, node));
}

/** Rewrites the expression at the fault, or failing that each one that `rewrite` knows. */
export function atExpressions(
  scene: Scene,
  rewrite: (node: ts.Expression) => Code | undefined,
  nodes = expressionsIn(scene),
): Edits[] {
  const rewritten = nodes.flatMap((node) => {
    const result = rewrite(node);
    return result ? [{ node, edits: [replace(scene.ts, node, result)] }] : [];
  });
  const atFault = rewritten.find(({ node }) => contains(node, scene.request.node));
  return [atFault?.edits ?? [], merged(rewritten.map(({ edits }) => edits))];
}

/** The constant other than 0 that the first call of the witness returns, if it is written in this function. */
export function constantReached({ ts, code, request }: Scene): ts.Expression | undefined {
  const leaf = request.fault.trace?.runs[0]?.leaf.at.node;
  return leaf && contains(code, leaf) && ts.isExpression(leaf) && literalNumber(ts, leaf) ? leaf : undefined;
}
