// Small mistakes in an order that is otherwise complete.
import type ts from "typescript";
import { isSameExpression } from "../../../flow/access-paths.ts";
import { isOnly, mayBe } from "../../../ir/shape.ts";
import { BOTH } from "../../../ir/term.ts";
import type { TextEdit } from "../../../results.ts";
import { repeatAfter } from "../../../syntax/branches.ts";
import {
  asBinary,
  EQUAL,
  findAll,
  literalNumber,
  operatorOf,
  partsOf,
  prefixedBy,
  UNEQUAL,
} from "../../../syntax/expressions.ts";
import { areAlike, match } from "../../../syntax/patterns.ts";
import { type Candidate, choice, evident, quote } from "../../candidate.ts";
import { atExpressions, keyOf, MAX_SINGLES, weighSameKeys } from "../../parts/branches.ts";
import { asInequality, turnedOperator } from "../../parts/conditions.ts";
import type { RepairGenerator, Scene } from "../../scene.ts";
import { type Code, js, overwrite, replace, textOf } from "../../source/code.ts";

/** A generator with one reading, which writes each expression that it knows in another way. */
const rewriting =
  (description: string, rewrite: (scene: Scene, node: ts.Expression) => Code | undefined): RepairGenerator =>
  (scene) => [
    choice(
      description,
      atExpressions(scene, (node) => rewrite(scene, node)),
    ),
  ];

/** `a.x ?? 0 - (b.x ?? 0)`: the subtraction binds first. */
export const unbracketedDefaults = rewriting("Apply the default to each key before subtracting", (scene, node) => {
  const { ts, operands } = scene;
  const twice = match(ts, node, "$a ?? $d - $b ?? $e", "$a || $d - $b || $e");
  const found = twice && areAlike(ts, twice.d, twice.e) ? twice : match(ts, node, "$a ?? $d - $b", "$a || $d - $b");
  const mirrored = found && !operands.sideOf(found.d) && operands.isOneSided(found.a) && operands.mirror(found.a);
  if (!mirrored || !ts.isBinaryExpression(node)) return undefined;
  return js`(${found.a} ${operatorOf(node)} ${found.d}) - (${mirrored} ${operatorOf(node)} ${found.d})`;
});

/** `a.x + a.y - b.x + b.y`: only the first term of the second sum is subtracted. */
export const unbracketedSums = rewriting("Subtract the whole of the second sum", ({ ts, operands }, node) => {
  const isFirstSum = (it: ts.Node): boolean =>
    it.pos === node.pos && !!asBinary(ts, it, ["+", "-"]) && operands.isOneSided(it);
  const sum = asBinary(ts, node, ["+", "-"]) && findAll(ts, node, ts.isBinaryExpression).find(isFirstSum);
  const mirrored = sum && sum !== node ? operands.mirror(sum) : undefined;
  return sum && mirrored && node.getText().endsWith(textOf(ts, mirrored)) ? js`${sum} - ${mirrored}` : undefined;
});

/** Two comparisons joined by `&&`, `+` or `|`. */
function joinedByOr(scene: Scene, node: ts.Expression): Code | undefined {
  const { ts, operands, shapes } = scene;
  const join = match(ts, node, "$x && $y", "$x + $y", "$x | $y");
  const isComparison = (it: ts.Node): boolean => operands.sideOf(it) === BOTH && isOnly(shapes.ofNode(it), "number");
  if (!join || !isComparison(join.x) || !isComparison(join.y)) return undefined;
  return js`${joinedByOr(scene, join.x) ?? join.x} || ${joinedByOr(scene, join.y) ?? join.y}`;
}

export const misjoinedKeys = rewriting("Use the second key only to break ties in the first", joinedByOr);

export const addedKeys = rewriting("Subtract the keys instead of adding them", ({ ts, operands }, node) => {
  const sum = match(ts, node, "$a + $b");
  return sum && operands.areMirrors(sum.a, sum.b) ? js`${sum.a} - ${sum.b}` : undefined;
});

/** Two `Date` objects for one instant are not `===`. */
export const dateIdentities: RepairGenerator = (scene) => {
  const { ts, shapes, operands } = scene;
  const isDate = (side: ts.Node): boolean => operands.isOneSided(side) && isOnly(shapes.ofNode(side), "date");
  const spellings = atExpressions(scene, (node) => {
    const test = asBinary(ts, node, [...EQUAL, ...UNEQUAL]);
    if (!test || !isDate(test.left) || !isDate(test.right)) return undefined;
    const time = mayBe(keyOf(scene, test).shape, "missing") ? "?.getTime()" : ".getTime()";
    return js`${test.left}${time} ${operatorOf(test)} ${test.right}${time}`;
  });
  return [evident("Compare the dates by their time", spellings, { addsTies: true })];
};

/** `b.x === undefined && b.x !== undefined`, where one of the two was meant for the other item. */
export const impossibleTests: RepairGenerator = (scene) => {
  const { ts, host, operands } = scene;
  const denies = (one: ts.Expression, other: ts.Expression): boolean => {
    const negated = prefixedBy(ts, one, "!");
    if (negated) return isSameExpression(host, negated, other);
    return !!asBinary(ts, one, UNEQUAL) && !!asBinary(ts, other, EQUAL) && weighSameKeys(scene, one, other);
  };
  return scene.branches.flatMap(({ test }) =>
    partsOf(ts, test, "&&").flatMap((part, _, parts) => {
      const clashes = operands.isOneSided(part) && parts.some((other) => denies(part, other) || denies(other, part));
      const mirrored = clashes ? operands.mirror(part) : undefined;
      if (!mirrored) return [];
      return choice(`Test ${quote(textOf(ts, mirrored))} in place of ${quote(part)}`, [[replace(ts, part, mirrored)]]);
    }),
  );
};

/** `if (p < q) return -1; if (q > p) return 1;`, wherever it was copied to. */
export const repeatedTests: RepairGenerator = (scene) => {
  const repeats = scene.branches.flatMap((branch) => repeatAfter(scene.ts, branch) ?? []);
  const edits = repeats.map((test) => overwrite(test.operatorToken, turnedOperator(test)));
  return [choice(`Flip ${repeats.map(quote).join(" and ")}`, [edits])];
};

/** One sign or one inequality that points the wrong way. Of two cases that clash, the later is the likelier slip. */
export const wrongTokens: RepairGenerator = (scene) => {
  const { ts, operands } = scene;
  // A test of one item that has no twin lacks a case. Turning its sign would only move the item to the other end.
  const hasTwin = (test: ts.Node): boolean => scene.branches.some((other) => operands.areMirrors(test, other.test));
  return scene.suspectBranches
    .filter(({ test }) => !operands.isOneSided(test) || hasTwin(test))
    .slice(0, MAX_SINGLES)
    .sort((one, other) => other.test.pos - one.test.pos)
    .flatMap(({ test, yes }) => {
      const guess = (description: string, edit: TextEdit): Candidate =>
        choice(`${description} ${quote(test)}`, [[edit]], { isGuess: true });
      const value = yes && literalNumber(ts, yes);
      const signs = value === undefined ? [] : value === 0 ? ["-1", "1"] : [String(-value)];
      const results = yes ? signs.map((sign) => guess(`Return ${sign} when`, replace(ts, yes, sign))) : [];
      const inequality = asInequality(scene, test);
      if (!inequality) return results;
      const turned = turnedOperator(inequality);
      return [guess(`Test for \`${turned}\` in place of`, overwrite(inequality.operatorToken, turned)), ...results];
    });
};
