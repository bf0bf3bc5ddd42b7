// Small mistakes in an order that is otherwise complete.
import type ts from "typescript";
import { isOnly } from "../../../ir/shape.ts";
import { BOTH, NEITHER } from "../../../ir/term.ts";
import { repeatAfter } from "../../../report/law-causes.ts";
import type { TextEdit } from "../../../results.ts";
import { asBinary, literalNumber, operatorOf, partsOf } from "../../../syntax/expressions.ts";
import { type Candidate, choice, quote } from "../../candidate.ts";
import { branchesIn, resultsOf, suspectBranches } from "../../parts/branches.ts";
import { asWritten, fails } from "../../parts/conditions.ts";
import type { RepairGenerator } from "../../scene.ts";
import { binary, type Code, codeOf, integer, overwrite, replace } from "../../source/code.ts";
import { asInequality } from "../results/three-way.ts";

/** `a.x ?? 0 - (b.x ?? 0)`: the subtraction binds first. */
export const unbracketedDefaults: RepairGenerator = (scene) => {
  const { ts, operands } = scene;
  const edits = resultsOf(scene).flatMap((result) => {
    const outer = asBinary(ts, result, ["??", "||"]);
    const fallback = outer && (asBinary(ts, outer.left, [operatorOf(outer)]) ?? outer);
    const subtraction = fallback && asBinary(ts, fallback.right, ["-"]);
    if (!subtraction || operands.sideOf(subtraction.left) !== NEITHER || !operands.isOneSided(fallback.left)) return [];
    const mirrored = operands.mirror(fallback.left);
    const withDefault = (key: Code): Code => binary(key, operatorOf(fallback), codeOf(ts, subtraction.left));
    return mirrored
      ? [replace(ts, result, binary(withDefault(codeOf(ts, fallback.left)), "-", withDefault(mirrored)))]
      : [];
  });
  return [choice("Apply the default to each key before subtracting", [edits])];
};

/** `a.x + a.y - b.x + b.y`: only the first term of the second sum is subtracted. */
export const unbracketedSums: RepairGenerator = (scene) => {
  const { ts, operands } = scene;
  const edits = resultsOf(scene, ["||"]).flatMap((result) => {
    let head = result;
    while (ts.isBinaryExpression(head) && asBinary(ts, head, ["+", "-"]) && operands.sideOf(head.left) === BOTH)
      head = head.left;
    const key = head === result ? undefined : asBinary(ts, head, ["-"])?.left;
    const mirrored = key && operands.mirror(key);
    const isRest = mirrored && result.getText().endsWith(mirrored.text);
    return isRest ? [replace(ts, result, binary(codeOf(ts, key), "-", mirrored))] : [];
  });
  return [choice("Subtract the whole of the second sum", [edits])];
};

/** Two comparisons joined by `&&`, `+` or `|`. */
export const misjoinedKeys: RepairGenerator = (scene) => {
  const { ts, operands, shapes } = scene;
  const isComparison = (node: ts.Expression): boolean =>
    operands.sideOf(node) === BOTH && isOnly(shapes.ofNode(node), "number");
  const joined = (node: ts.Expression): Code => {
    const join = asBinary(ts, node, ["&&", "+", "|"]);
    return join && isComparison(join.left) && isComparison(join.right)
      ? binary(joined(join.left), "||", joined(join.right))
      : codeOf(ts, node);
  };
  const edits = resultsOf(scene, ["||"]).flatMap((node) =>
    joined(node).text === node.getText() ? [] : replace(ts, node, joined(node)),
  );
  return [choice("Use the second key only to break ties in the first", [edits])];
};

/** `a.x + b.x`. */
export const addedKeys: RepairGenerator = (scene) => {
  const { ts, operands } = scene;
  const edits = resultsOf(scene, ["||"]).flatMap((node) => {
    const sum = asBinary(ts, node, ["+"]);
    return sum && operands.areMirrors(sum.left, sum.right) ? overwrite(sum.operatorToken, "-") : [];
  });
  return [choice("Subtract the keys instead of adding them", [edits])];
};

/** `b.x === undefined && b.x !== undefined`, where one of the two was meant for the other item. */
export const impossibleTests: RepairGenerator = (scene) => {
  const { ts, operands } = scene;
  return branchesIn(scene).flatMap(({ test }) => {
    const parts = partsOf(ts, test, "&&");
    const opposites = parts.map((part) => fails(scene, part, asWritten(ts)).text);
    const clashes = (part: ts.Expression, index: number): boolean =>
      opposites.includes(part.getText()) || parts.some((other) => other.getText() === opposites[index]);
    return parts.filter(clashes).flatMap((part): Candidate | [] => {
      const mirrored = operands.isOneSided(part) ? operands.mirror(part) : undefined;
      if (!mirrored) return [];
      const description = `Test ${quote(mirrored.text)} in place of ${quote(part.getText())}`;
      return choice(description, [[replace(ts, part, mirrored)]]);
    });
  });
};

/** `if (p < q) return -1; if (q > p) return 1;`, wherever it was copied to. */
export const repeatedTests: RepairGenerator = (scene) => {
  const repeats = branchesIn(scene).flatMap(({ node }) => repeatAfter(scene.ts, node) ?? []);
  const edits = repeats.map((test) => overwrite(test.operatorToken, operatorOf(test) === "<" ? ">" : "<"));
  const description = `Flip ${repeats.map((test) => quote(test.getText())).join(" and ")}`;
  return [choice(description, [edits])];
};

const MAX_TOKENS = 3;

/** One sign or one inequality that points the wrong way. Of two cases that clash, the later is the likelier slip. */
export const wrongTokens: RepairGenerator = (scene) => {
  const { ts } = scene;
  // A test of one item that has no twin lacks a case. Turning its sign would only move the item to the other end.
  const hasTwin = (test: ts.Expression): boolean =>
    branchesIn(scene).some((other) => scene.operands.areMirrors(test, other.test));
  return suspectBranches(scene)
    .filter(({ test }) => !scene.operands.isOneSided(test) || hasTwin(test))
    .slice(0, MAX_TOKENS)
    .sort((one, other) => other.test.pos - one.test.pos)
    .flatMap(({ test, yes }) => {
      const value = yes && literalNumber(ts, yes);
      const signs = value === undefined ? [] : value === 0 ? [-1, 1] : [-value];
      const guess = (description: string, edit: TextEdit): Candidate =>
        choice(`${description} ${quote(test.getText())}`, [[edit]], { isGuess: true });
      const results = yes
        ? signs.map((sign) => guess(`Return ${String(sign)} when`, replace(ts, yes, integer(sign))))
        : [];
      const inequality = asInequality(scene, test);
      if (!inequality) return results;
      const turned = operatorOf(inequality).startsWith("<") ? ">" : "<";
      return [guess(`Test for \`${turned}\` in place of`, overwrite(inequality.operatorToken, turned)), ...results];
    });
};
