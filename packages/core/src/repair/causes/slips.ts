// Small mistakes in an order that is otherwise complete.
import type ts from "typescript";
import { isOnly, NUMBER } from "../../ir/shape.ts";
import { BOTH, NEITHER } from "../../ir/term.ts";
import { fixedVariable } from "../../sites/bindings.ts";
import { contains, unwrap } from "../../sites/syntax.ts";
import { keyOf, suspectBranches } from "../branches.ts";
import type { Candidate } from "../candidate.ts";
import { ascending } from "../keys.ts";
import { resultsOf, returnedBy } from "../results.ts";
import type { Generator, Scene } from "../scene.ts";
import { binary, call, type Code, integer } from "../source/code.ts";
import { codeOf, type Edits, overwrite, replace } from "../source/edits.ts";
import { isRepeatable } from "../source/purity.ts";
import { argumentOf, asBinary, findAll, literalNumber, operatorOf } from "../source/syntax.ts";
import { asInequality, DIRECTIONS } from "./three-way.ts";

/** `a.x ?? 0 - (b.x ?? 0)`: the subtraction binds first. */
export const unbracketedDefaults: Generator = (scene) => {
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
  return [{ description: "Apply the default to each key before subtracting", spellings: [edits], standing: "choice" }];
};

/** `a.x + a.y - b.x + b.y`: only the first term of the second sum is subtracted. */
export const unbracketedSums: Generator = (scene) => {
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
  return [{ description: "Subtract the whole of the second sum", spellings: [edits], standing: "choice" }];
};

/** Two comparisons joined by `&&`, `+` or `|`. */
export const misjoinedKeys: Generator = (scene) => {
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
  return [
    { description: "Use the second key only to break ties in the first", spellings: [edits], standing: "choice" },
  ];
};

/** `Math.abs(a - b) < tolerance`, also with the difference in a variable. */
function asToleranceTest(
  { ts, host, operands }: Scene,
  test: ts.Node,
): [ts.BinaryExpression, ts.BinaryExpression] | undefined {
  const inequality = asBinary(ts, test, ["<", "<=", ">", ">="]);
  const gap = inequality && argumentOf(ts, unwrap(ts, inequality.left), /^Math\.abs$/);
  const subtraction = gap && asBinary(ts, fixedVariable(host, gap)?.initializer ?? gap, ["-"]);
  if (!subtraction || operands.sideOf(inequality.right) !== NEITHER || !isRepeatable(host, subtraction))
    return undefined;
  return operands.areMirrors(subtraction.left, subtraction.right) ? [inequality, subtraction] : undefined;
}

export const tolerances: Generator = (scene) => {
  const { ts, code } = scene;
  const tests = findAll(ts, code.body, ts.isBinaryExpression)
    .map((node) => asToleranceTest(scene, node))
    .filter((it) => it !== undefined);
  const comparing = (read: (key: Code, width: Code) => Code): Edits =>
    tests.map(([inequality, { left, right }]) => {
      const side = (key: ts.Expression): Code => read(codeOf(ts, key), codeOf(ts, inequality.right));
      return replace(
        ts,
        inequality,
        binary(side(left), operatorOf(inequality).startsWith("<") ? "===" : "!==", side(right)),
      );
    });
  return [
    {
      description: "Count two keys as close when they round to the same multiple of the tolerance",
      spellings: [comparing((key, width) => call("Math.round", width.text === "1" ? key : binary(key, "/", width)))],
      standing: "choice",
    },
    { description: "Compare the keys exactly", spellings: [comparing((key) => key)], standing: "choice" },
  ];
};

/** A loop over the common part of two lists, after which a list ties with its own prefix. */
export const commonPrefixes: Generator = (scene) => {
  const { ts, code, operands, onlySigns } = scene;
  const last = returnedBy(scene).at(-1);
  const lengths = operands
    .references(code.body)
    .filter((it) => ts.isPropertyAccessExpression(it) && it.name.text === "length");
  const first = lengths.find((it) => operands.isFirst(it));
  const second = first && lengths.find((it) => operands.areMirrors(first, it));
  if (!last || literalNumber(ts, last) !== 0 || !second || !isRepeatable(scene.host, first)) return [];
  const isVisible = operands.references(first).every((read) => {
    const variable = fixedVariable(scene.host, read);
    return !variable || contains(variable.parent.parent.parent, last);
  });
  const key = { ...keyOf(scene, first, second), shape: NUMBER };
  return DIRECTIONS.map(({ name, turn }) => ({
    description: `Put a list ${name === "ascending" ? "before" : "after"} the longer lists that start with it`,
    spellings: isVisible ? [[replace(ts, last, ascending(turn(key), onlySigns))]] : [],
    standing: "choice",
  }));
};

const MAX_TOKENS = 3;

/** One sign or one inequality that points the wrong way. */
export const wrongTokens: Generator = (scene) => {
  const { ts } = scene;
  const guess = (description: string, edits: Edits): Candidate => ({
    description,
    spellings: [edits],
    standing: "choice",
    isGuess: true,
  });
  return suspectBranches(scene)
    .slice(0, MAX_TOKENS)
    .flatMap(({ test, yes }) => {
      const value = yes && literalNumber(ts, yes);
      const signs = value === undefined ? [] : value === 0 ? [-1, 1] : [-value];
      const inequality = asInequality(scene, test);
      const turned = inequality && (operatorOf(inequality).startsWith("<") ? ">" : "<");
      return [
        ...(turned
          ? [
              guess(`Test for \`${turned}\` in place of \`${test.getText()}\``, [
                overwrite(inequality.operatorToken, turned),
              ]),
            ]
          : []),
        ...signs.flatMap((sign) =>
          yes ? guess(`Return ${String(sign)} when \`${test.getText()}\``, [replace(ts, yes, integer(sign))]) : [],
        ),
      ];
    });
};
