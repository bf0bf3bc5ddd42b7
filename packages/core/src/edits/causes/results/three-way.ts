// A test with two outcomes, where there are three: before, after and neither.
import type ts from "typescript";
import { fixedVariable } from "../../../flow/names.ts";
import { isOnly } from "../../../ir/shape.ts";
import { BOTH, RELATIONAL } from "../../../ir/term.ts";
import {
  argumentOf,
  asBinary,
  EQUAL,
  findAll,
  isRead,
  literalNumber,
  operatorOf,
  prefixedBy,
  UNEQUAL,
  withCasts,
} from "../../../syntax/expressions.ts";
import { contains, isWrapper, unwrap } from "../../../syntax/nodes.ts";
import { type Candidate, choice, evident } from "../../candidate.ts";
import {
  addCase,
  atBranches,
  type Branch,
  branchesIn,
  collapse,
  isFixed,
  keyOf,
  opposite,
  resultsOf,
  withKeysReadOnce,
} from "../../parts/branches.ts";
import { ascending, isAlways, isOrdered, type Key, ladder, reversed } from "../../parts/comparisons.ts";
import { mirroring } from "../../parts/conditions.ts";
import { type RepairGenerator, type Scene, sitesOf } from "../../scene.ts";
import {
  binary,
  type Code,
  codeOf,
  conditional,
  type Edits,
  integer,
  merged,
  orElse,
  overwrite,
  prefix,
  replace,
} from "../../source/code.ts";
import { isRepeatable } from "../../source/purity.ts";

const THREE_WAY = "Return a negative number, 0 or a positive number";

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
function shortForm(scene: Scene, inequality: ts.BinaryExpression, sign: number): Code | undefined {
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
export const inequalities: RepairGenerator = (scene) => {
  const spellings = [true, false].flatMap((mayShorten) =>
    atBranches(scene, (it) => fromInequality(scene, it, mayShorten)),
  );
  return [evident(THREE_WAY, spellings, { addsTies: true })];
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
export const missingMirrors: RepairGenerator = (scene) => {
  const spellings = atBranches(scene, (branch) => withMirroredCase(scene, branch));
  return [evident("Add the case in which the operands are swapped", spellings, { addsTies: true })];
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
export const inequations: RepairGenerator = (scene) =>
  DIRECTIONS.map(({ name, turn }): Candidate =>
    choice(
      `Put unequal keys in ${name} order`,
      atBranches(scene, (branch) => fromInequation(scene, branch, turn)),
    ),
  );

interface BooleanResult {
  readonly node: ts.Expression;
  readonly test: ts.Expression;
  /** What the consumer gets when the test holds. */
  readonly sign: number;
}

/** Also through `Number(test)`, `+test` and `-test`. */
function asBooleanResult(scene: Scene, node: ts.Expression, inner = node, sign = 1): BooleanResult | undefined {
  const { ts, shapes, operands } = scene;
  const test = unwrap(ts, inner);
  const negated = prefixedBy(ts, test, "-");
  const converted = negated ?? prefixedBy(ts, test, "+") ?? argumentOf(ts, test, /^Number$/);
  if (converted) return asBooleanResult(scene, node, converted, negated ? -sign : sign);
  const isTest = isOnly(shapes.ofNode(test), "boolean") || asBinary(ts, test, ["&&"]) !== undefined;
  return isTest && operands.sideOf(test) === BOTH ? { node, test, sign } : undefined;
}

function asThreeWay(scene: Scene, { node, test, sign }: BooleanResult, mayShorten: boolean): Edits | undefined {
  const { ts, host, tie } = scene;
  const inequality = asInequality(scene, test);
  if (!inequality) return undefined;
  const key = keyFor(scene, inequality, sign);
  const short = mayShorten ? shortForm(scene, inequality, sign) : undefined;
  const result = short ?? (isRepeatable(host, inequality) ? ladder(key, tie) : undefined);
  if (result) return [replace(ts, withCasts(ts, node), result)];
  const isAsWritten = operatorOf(inequality).startsWith(">") === sign > 0;
  const write = (left: Code, right: Code): Code =>
    ladder(isAsWritten ? { ...key, left, right } : { ...key, left: right, right: left }, tie);
  return withKeysReadOnce(scene, node, inequality, write);
}

function fromAnyTest(scene: Scene, { node, test }: BooleanResult, sign: number): Edits | undefined {
  const { ts, tie } = scene;
  const mirrored = mirroring(scene, test)?.(test);
  const result = mirrored && conditional(codeOf(ts, test), integer(sign), conditional(mirrored, integer(-sign), tie));
  return result && [replace(ts, withCasts(ts, node), result)];
}

const allOf = (sets: readonly (Edits | undefined)[]): Edits | undefined =>
  sets.every((edits) => edits !== undefined) ? merged(sets) : undefined;

/** As a number `true` is 1, so `a > b` means ascending. Any other test may as well mean "goes first". */
export const booleanResults: RepairGenerator = (scene) => {
  const results = resultsOf(scene).flatMap((node) => asBooleanResult(scene, node) ?? []);
  const chained = resultsOf(scene, ["||"]).flatMap((node) => asBooleanResult(scene, node) ?? []);
  const traits = { addsTies: true, returns: "number" } as const;
  const spellings = [true, false].map((mayShorten) => allOf(chained.map((it) => asThreeWay(scene, it, mayShorten))));
  if (spellings[0]?.length) return [evident(THREE_WAY, spellings, traits)];
  return [1, -1].map((sign) =>
    choice(
      `Put the first item ${sign > 0 ? "last" : "first"} when the test is true, and return 0 on ties`,
      [allOf(results.map((result) => fromAnyTest(scene, result, sign)))],
      traits,
    ),
  );
};
