// A test with two outcomes, where there are three: before, after and neither.
import type ts from "typescript";
import { RELATIONAL } from "../../../ir/operators.ts";
import { BOTH } from "../../../ir/term.ts";
import { fixedVariable } from "../../../flow/names.ts";
import { contains, isWrapper } from "../../../syntax/nodes.ts";
import {
  addCase,
  atBranches,
  type Branch,
  branchesIn,
  collapse,
  isFixed,
  keyOf,
  opposite,
} from "../../parts/branches.ts";
import type { Candidate } from "../../candidate.ts";
import { mirroring } from "../../parts/conditions.ts";
import { withKeysReadOnce } from "../../parts/hoisting.ts";
import { ascending, isAlways, isOrdered, type Key, reversed } from "../../parts/comparisons.ts";
import { sitesOf } from "../../safety/reach.ts";
import type { Generator, Scene } from "../../scene.ts";
import { binary, type Code, conditional, integer, orElse, prefix } from "../../source/code.ts";
import { codeOf, type Edits, overwrite, replace } from "../../source/text-edits.ts";
import { isRepeatable } from "../../source/purity.ts";
import { asBinary, EQUAL, findAll, isRead, literalNumber, operatorOf, UNEQUAL } from "../../source/expression-forms.ts";

export const THREE_WAY = "Return a negative number, 0 or a positive number";

export function asInequality({ ts, operands }: Scene, test: ts.Node): ts.BinaryExpression | undefined {
  const inequality = asBinary(ts, test, RELATIONAL);
  return inequality && operands.sideOf(inequality) === BOTH ? inequality : undefined;
}

/** The key of an inequality, turned so that ascending order gives `sign` when the inequality holds. */
export function keyFor(scene: Scene, inequality: ts.BinaryExpression, sign: number): Key {
  const key = keyOf(scene, inequality.left, inequality.right);
  return operatorOf(inequality).startsWith(">") === sign > 0 ? key : reversed(key);
}

/** A cast, a `!` or a type that was inferred for a call may be untrue, and the difference would then be NaN. */
function isDeclaredNumber(scene: Scene, key: ts.Expression): boolean {
  const { ts, host, shapes } = scene;
  const isDoubtful = (node: ts.Node): node is ts.Expression => {
    if (ts.isParenthesizedExpression(node)) return ts.getJSDocTypeTag(node) !== undefined;
    if (ts.isCallExpression(node)) return !host.checker.getResolvedSignature(node)?.declaration?.type;
    const variable = isRead(ts, node) ? fixedVariable(host, node) : undefined;
    const isLocal = variable && contains(scene.code, variable) && variable.end <= node.pos;
    return isWrapper(ts, node) || (isLocal === true && findAll(ts, variable.initializer, isDoubtful).length > 0);
  };
  return isAlways(shapes.ofNode(key), "number") && findAll(ts, key, isDoubtful).length === 0;
}

/** `Infinity - Infinity` is NaN, so a difference is no match for an inequality unless NaN counts as a tie. */
export function shortForm(scene: Scene, inequality: ts.BinaryExpression, sign: number): Code | undefined {
  const { ts, request, onlySigns, tie } = scene;
  const forgivesNaN = sitesOf(request).every((site) => "consumer" in site && site.consumer.readsNaNAsTie);
  const sides = [inequality.left, inequality.right];
  if (!forgivesNaN || onlySigns || !sides.every((side) => isDeclaredNumber(scene, side))) return undefined;
  const { left, right } = keyFor(scene, inequality, sign);
  if (left.text !== "0") return orElse(right.text === "0" ? left : binary(left, "-", right), tie);
  const [turned] = sides.flatMap((side) => asBinary(ts, side, ["-"]) ?? []);
  return orElse(turned ? binary(codeOf(ts, turned.right), "-", codeOf(ts, turned.left)) : prefix("-", right), tie);
}

/** The results for a test that holds and for its opposite. Of two constants, the greater means "after". */
function signsOf(scene: Scene, { yes, no }: Branch): { sign?: number; yes: Code; no: Code } | undefined {
  const { ts } = scene;
  if (!isFixed(scene, yes) || !isFixed(scene, no)) return undefined;
  const [whenTrue, whenFalse] = [literalNumber(ts, yes), literalNumber(ts, no)];
  if (whenTrue === undefined || whenFalse === undefined)
    return { yes: codeOf(ts, yes), no: whenFalse === 0 ? opposite(ts, yes) : codeOf(ts, no) };
  const sign = Math.sign(whenTrue - whenFalse);
  const kept = (value: number, wanted: number): Code => integer(Math.sign(value) === wanted ? value : wanted);
  return sign === 0 ? undefined : { sign, yes: kept(whenTrue, sign), no: kept(whenFalse, -sign) };
}

/** A multiple of the result may be added to another, so only signs may give way to a difference. */
function isUnit({ ts }: Scene, { yes, no }: Branch): boolean {
  return [yes, no].every((result) => result && Math.abs(literalNumber(ts, result) ?? NaN) <= 1);
}

export function fromInequality(scene: Scene, branch: Branch, mayShorten: boolean): Edits | undefined {
  const { ts, host, tie } = scene;
  const inequality = asInequality(scene, branch.test);
  const signs = inequality && signsOf(scene, branch);
  if (!inequality || !signs || !branch.yes) return undefined;
  const short =
    signs.sign && mayShorten && isUnit(scene, branch) ? shortForm(scene, inequality, signs.sign) : undefined;
  const collapsed = short && collapse(ts, branch, short);
  if (collapsed) return collapsed;
  const strict = operatorOf(inequality).charAt(0);
  const turned = strict === "<" ? ">" : "<";
  if (!isRepeatable(host, inequality)) {
    const write = (left: Code, right: Code): Code =>
      conditional(binary(left, strict, right), signs.yes, conditional(binary(left, turned, right), signs.no, tie));
    return withKeysReadOnce(scene, branch, inequality, write);
  }
  const test = binary(codeOf(ts, inequality.left), turned, codeOf(ts, inequality.right));
  const added = addCase(ts, branch, test, signs.no, tie);
  const isKept = codeOf(ts, branch.yes).text === signs.yes.text;
  return (
    added && [
      ...(strict === operatorOf(inequality) ? [] : [overwrite(inequality.operatorToken, strict)]),
      ...(isKept ? [] : [replace(ts, branch.yes, signs.yes)]),
      ...added,
    ]
  );
}

/** `a > b ? 1 : -1` and `a > b ? 1 : 0`, in any of their forms. */
export const inequalities: Generator = (scene) => {
  const spellings = [true, false].flatMap((mayShorten) =>
    atBranches(scene, (it) => fromInequality(scene, it, mayShorten)),
  );
  return [{ description: THREE_WAY, spellings, standing: "evident", addsTies: true }];
};

export function withMirroredCase(scene: Scene, branch: Branch): Edits | undefined {
  const { ts, operands, tie } = scene;
  const { test, yes, no } = branch;
  if (operands.sideOf(test) !== BOTH || !isFixed(scene, yes) || literalNumber(ts, yes) === 0) return undefined;
  const inequality = asInequality(scene, test);
  const mirrored = mirroring(scene, test)?.(test);
  if (!mirrored || asBinary(ts, test, [...EQUAL, ...UNEQUAL, "<=", ">="])) return undefined;
  const turned =
    inequality && operands.areMirrors(inequality.left, inequality.right)
      ? binary(codeOf(ts, inequality.left), operatorOf(inequality) === "<" ? ">" : "<", codeOf(ts, inequality.right))
      : mirrored;
  const isPresent = (other: Branch): boolean => [mirrored.text, turned.text].includes(other.test.getText());
  const isNext = (other: Branch): boolean => isPresent(other) && !hasCaseBetween(scene, branch, other);
  if (branchesIn(scene).some(isNext)) return undefined;
  return addCase(ts, branch, turned, opposite(ts, yes), isFixed(scene, no) ? tie : undefined);
}

function hasCaseBetween(scene: Scene, one: Branch, other: Branch): boolean {
  const [start, end] = [Math.min(one.test.end, other.test.end), Math.max(one.test.pos, other.test.pos)];
  return branchesIn(scene).some(({ test }) => start <= test.pos && test.end <= end);
}

/** `if (a.isFolder && !b.isFolder) return -1;` with no case for the other way round. */
export const missingMirrors: Generator = (scene) => {
  const spellings = atBranches(scene, (branch) => withMirroredCase(scene, branch));
  return [
    { description: "Add the case in which the operands are swapped", spellings, standing: "evident", addsTies: true },
  ];
};

function fromInequation(scene: Scene, branch: Branch, turn: (key: Key) => Key): Edits | undefined {
  const { ts, host, operands, onlySigns, tie } = scene;
  const test = asBinary(ts, branch.test, [...EQUAL, ...UNEQUAL]);
  if (!test || !operands.areMirrors(test.left, test.right) || !isRepeatable(host, test)) return undefined;
  const [same, different] = EQUAL.includes(operatorOf(test)) ? [branch.yes, branch.no] : [branch.no, branch.yes];
  const key = turn(keyOf(scene, test.left, test.right));
  if (!different || literalNumber(ts, different) === undefined || !isOrdered(key.shape)) return undefined;
  const whole =
    same && literalNumber(ts, same) === 0 ? collapse(ts, branch, ascending(key, onlySigns, tie)) : undefined;
  return whole ?? [replace(ts, different, ascending(key, onlySigns))];
}

export const DIRECTIONS = [
  { name: "ascending", turn: (key: Key): Key => key },
  { name: "descending", turn: reversed },
] as const;

/** `a === b ? 0 : 1` and `a.group === b.group ? rest : 0`, which say nothing of the direction. */
export const inequations: Generator = (scene) =>
  DIRECTIONS.map(({ name, turn }): Candidate => ({
    description: `Put unequal keys in ${name} order`,
    spellings: atBranches(scene, (branch) => fromInequation(scene, branch, turn)),
    standing: "choice",
  }));
