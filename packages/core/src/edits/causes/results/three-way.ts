// A test with two outcomes, where there are three: before, after and neither.
import type ts from "typescript";
import { withLocalsRead } from "../../../flow/names.ts";
import { isOnly } from "../../../ir/shape.ts";
import { BOTH } from "../../../ir/term.ts";
import type { Branch } from "../../../syntax/branches.ts";
import {
  asBinary,
  EQUAL,
  hasNode,
  isPlainParentheses,
  literalNumber,
  operatorOf,
  UNEQUAL,
} from "../../../syntax/expressions.ts";
import { contains, isWrapper, unwrap } from "../../../syntax/nodes.ts";
import { match } from "../../../syntax/patterns.ts";
import { choice, evident } from "../../candidate.ts";
import {
  addCase,
  atBranches,
  collapse,
  constantReached,
  expressionsIn,
  isFixedResult,
  keyOf,
  MAX_SINGLES,
  opposite,
  type Pair,
  replaceLastKey,
  rereading,
  resultsOf,
  weighSameKeys,
} from "../../parts/branches.ts";
import { ascending, DIRECTIONS, isAlways, isOrdered, type Key, ladder, type Sides } from "../../parts/comparisons.ts";
import { asInequality, mirroring, turnedFor, turnedOperator } from "../../parts/conditions.ts";
import type { RepairGenerator, Scene } from "../../scene.ts";
import { type Code, type Edits, js, merged, orElse, overwrite, replace } from "../../source/code.ts";
import { isRepeatable } from "../../source/purity.ts";

const THREE_WAY = "Return a negative number, 0 or a positive number";

/** A cast, a `!` or a type that was inferred for a call may be untrue, and the difference would then be NaN. */
function isDeclaredNumber({ ts, host, shapes, code }: Scene, key: ts.Expression): boolean {
  const isDoubtful = (node: ts.Node): boolean => {
    if (ts.isCallExpression(node)) return !host.checker.getResolvedSignature(node)?.declaration?.type;
    return isWrapper(ts, node) && !isPlainParentheses(ts, node);
  };
  const isDoubted = withLocalsRead(host, key, code.body).some((part) => hasNode(ts, part, isDoubtful));
  return isAlways(shapes.ofNode(key), "number") && !isDoubted;
}

/** `Infinity - Infinity` is NaN, so a difference is no match for an inequality unless NaN counts as a tie. */
function asDifference(scene: Scene, inequality: ts.BinaryExpression, sign: number): Code | undefined {
  const { ts, request, onlySigns, tie } = scene;
  const forgivesNaN = request.sites.every((site) => "consumer" in site && site.consumer.readsNaNAsTie);
  const { left, right } = turnedFor<Pair>(inequality, sign, inequality);
  if (!forgivesNaN || onlySigns || ![left, right].every((side) => isDeclaredNumber(scene, side))) return undefined;
  if (literalNumber(ts, left) === 0) return orElse(opposite(ts, right), tie);
  return orElse(literalNumber(ts, right) === 0 ? left : js`${left} - ${right}`, tie);
}

/** The results for a test that holds and for its opposite. Of two constants, the greater means "after". */
function resultsFor(scene: Scene, { yes, no }: Branch): { yes: Code; no: Code; unit?: number } | undefined {
  const { ts } = scene;
  if (!isFixedResult(scene, yes) || !isFixedResult(scene, no)) return undefined;
  const [whenTrue, whenFalse] = [literalNumber(ts, yes), literalNumber(ts, no)];
  if (whenTrue === undefined || whenFalse === undefined) return { yes, no: whenFalse === 0 ? opposite(ts, yes) : no };
  const sign = Math.sign(whenTrue - whenFalse);
  if (sign === 0) return undefined;
  return {
    yes: Math.sign(whenTrue) === sign ? yes : String(sign),
    no: Math.sign(whenFalse) === -sign ? no : String(-sign),
    // A multiple of the result may be added to another, so only signs may give way to a difference.
    ...(Math.abs(whenTrue) <= 1 && Math.abs(whenFalse) <= 1 && { unit: sign }),
  };
}

export function fromInequality(scene: Scene, branch: Branch, mayShorten: boolean): Edits | undefined {
  const { ts, host, tie } = scene;
  const inequality = asInequality(scene, branch.test);
  const results = inequality && resultsFor(scene, branch);
  if (!inequality || !results || !branch.yes) return undefined;
  const { yes, no, unit } = results;
  const short = unit && mayShorten ? asDifference(scene, inequality, unit) : undefined;
  const collapsed = short ? collapse(ts, branch, short) : undefined;
  if (collapsed) return collapsed;
  const [strict, turned] = [operatorOf(inequality).charAt(0), turnedOperator(inequality)];
  if (!isRepeatable(host, inequality)) {
    const write = ({ left, right }: Sides): Code =>
      js`${left} ${strict} ${right} ? ${yes} : ${left} ${turned} ${right} ? ${no} : ${tie}`;
    return rereading(scene, branch, inequality, write);
  }
  const added = addCase(ts, branch, js`${inequality.left} ${turned} ${inequality.right}`, no, tie);
  return (
    added && [
      ...(strict === operatorOf(inequality) ? [] : [overwrite(inequality.operatorToken, strict)]),
      ...(yes === branch.yes ? [] : [replace(ts, branch.yes, yes)]),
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
  if (operands.sideOf(test) !== BOTH || !isFixedResult(scene, yes) || literalNumber(ts, yes) === 0) return undefined;
  const mirrored = mirroring(scene, test)?.(test);
  if (!mirrored || asBinary(ts, test, [...EQUAL, ...UNEQUAL, "<=", ">="])) return undefined;
  const inequality = asInequality(scene, test);
  const isPlain = inequality && operands.areMirrors(inequality.left, inequality.right);
  const isTwin = (other: ts.Expression): boolean =>
    isPlain ? !!asInequality(scene, other) && weighSameKeys(scene, test, other) : operands.areMirrors(test, other);
  const tests = scene.branches.map((it) => it.test);
  if (tests.some((other, index) => Math.abs(index - tests.indexOf(test)) === 1 && isTwin(other))) return undefined;
  const turned = isPlain ? js`${inequality.left} ${turnedOperator(inequality)} ${inequality.right}` : mirrored;
  return addCase(ts, branch, turned, opposite(ts, yes), isFixedResult(scene, no) ? tie : undefined);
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
  const key = turn(keyOf(scene, test));
  if (!different || literalNumber(ts, different) === undefined || !isOrdered(key.shape)) return undefined;
  const whole =
    same && literalNumber(ts, same) === 0 ? collapse(ts, branch, ascending(key, onlySigns, tie)) : undefined;
  return whole ?? [replace(ts, different, ascending(key, onlySigns))];
}

/** `a === b ? 0 : 1` and `a.group === b.group ? rest : 0`, which say nothing of the direction. */
export const inequations: RepairGenerator = (scene) =>
  DIRECTIONS.map(({ name, turn }) =>
    choice(
      `Put unequal keys in ${name} order`,
      atBranches(scene, (branch) => fromInequation(scene, branch, turn)),
    ),
  );

/** Rewrites each result that is a test of both items, also in `Number(test)`, `+test` or `-test`, or else none. */
function atTests(
  scene: Scene,
  results: readonly ts.Expression[],
  rewrite: (result: ts.Expression, test: ts.Expression, signWhenTrue: number) => Edits | undefined,
): Edits | undefined {
  const { ts, shapes, operands } = scene;
  const sets = results.map((result) => {
    const negated = match(ts, result, "-$x")?.x;
    const test = unwrap(ts, match(ts, negated ?? result, "+$x", "Number($x)")?.x ?? negated ?? result);
    const isTest = isOnly(shapes.ofNode(test), "boolean") || asBinary(ts, test, ["&&"]);
    return isTest && operands.sideOf(test) === BOTH ? rewrite(result, test, negated ? -1 : 1) : [];
  });
  return sets.every((edits) => edits !== undefined) ? merged(sets) : undefined;
}

/** As a number `true` is 1, so `a > b` means ascending. Any other test may as well mean "goes first". */
export const booleanResults: RepairGenerator = (scene) => {
  const { ts, tie } = scene;
  const traits = { addsTies: true, returns: "number" } as const;
  const spellings = [true, false].map((mayShorten) =>
    atTests(scene, resultsOf(scene, ["||"]), (result, test, sign) => {
      const inequality = asInequality(scene, test);
      const short = inequality && mayShorten ? asDifference(scene, inequality, sign) : undefined;
      if (short) return collapse(ts, result, short);
      return inequality && rereading(scene, result, inequality, (it) => ladder(turnedFor(inequality, sign, it), tie));
    }),
  );
  if (spellings[0]?.length) return [evident(THREE_WAY, spellings, traits)];
  return [1, -1].map((sign) => {
    const edits = atTests(scene, resultsOf(scene), (result, test) => {
      const mirrored = mirroring(scene, test)?.(test);
      return mirrored && collapse(ts, result, js`${test} ? ${sign} : ${mirrored} ? ${-sign} : ${tie}`);
    });
    const end = sign > 0 ? "last" : "first";
    return choice(`Put the first item ${end} when the test is true, and return 0 on ties`, [edits], traits);
  });
};

/** `<=` holds for equal items, so it settles the pair before the case for ties is reached. */
export const looseInequalities: RepairGenerator = (scene) => {
  const loose = expressionsIn(scene)
    .flatMap((node) => asInequality(scene, node) ?? [])
    .filter((node) => operatorOf(node).endsWith("="));
  const tighten = (node: ts.BinaryExpression): Edits => [overwrite(node.operatorToken, operatorOf(node).charAt(0))];
  const suspect = loose.filter((node) => scene.suspects.some((it) => contains(it, node))).slice(0, MAX_SINGLES);
  const spellings = [...suspect.map(tighten), loose.flatMap(tighten)];
  return [evident("Use a strict inequality, so that equal items tie", spellings, { addsTies: true })];
};

/** The constant that equal items end up with, as in `a - b || 1`. */
export const tieConstants: RepairGenerator = (scene) => {
  const { ts, tie, site, operands } = scene;
  const constant = constantReached(scene);
  // In `a === b ? 0 : 1` the constant is for keys that differ.
  const isForUnequal = ({ test, yes, no }: Branch): boolean => {
    const result = asBinary(ts, test, EQUAL) ? no : asBinary(ts, test, UNEQUAL) && yes;
    return !!result && unwrap(ts, result) === constant && operands.sideOf(test) === BOTH;
  };
  if (!constant || scene.branches.some(isForUnequal)) return [];
  const edits = site.consumer.readsNaNAsTie ? replaceLastKey(ts, constant, tie) : [replace(ts, constant, tie)];
  return [evident("Return 0 when neither item goes first", [edits], { isGuess: true, addsTies: true })];
};

/** A test that holds both ways round for some pairs, as `a > b || isNaN(a)` does. */
export const mutualTests: RepairGenerator = (scene) => {
  const { ts, operands, tie } = scene;
  const spellings = atBranches(scene, ({ test, yes }) => {
    const mirrored =
      operands.sideOf(test) === BOTH && isFixedResult(scene, yes) ? mirroring(scene, test)?.(test) : undefined;
    return mirrored && yes && [replace(ts, yes, js`${mirrored} ? ${tie} : ${yes}`)];
  });
  return [choice("Return 0 when the test holds both ways round", spellings, { isGuess: true, addsTies: true })];
};
