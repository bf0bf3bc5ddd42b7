// Repairs a result of a type that the consumer cannot use, or a comparator where it wants a boolean or a key.
import type ts from "typescript";
import { choice, evident, nothingToCheck, quote } from "../../edits/candidate.ts";
import { booleanProtocolOf, sortKeyOf } from "../../edits/causes/by-reference.ts";
import { withMirroredCase } from "../../edits/causes/results/three-way.ts";
import { branchesIn, isReturned, keyOf, resultsOf, returnedBy } from "../../edits/parts/branches.ts";
import { ladder } from "../../edits/parts/comparisons.ts";
import { returnsOnlySigns } from "../../edits/safety/return-types.ts";
import type { RepairGenerator, Scene } from "../../edits/scene.ts";
import {
  atom,
  binary,
  call,
  type Code,
  codeOf,
  type Edits,
  insert,
  integer,
  merged,
  overwrite,
  replace,
  ZERO,
} from "../../edits/source/code.ts";
import { insertAfter, siblingsOf, terminated } from "../../edits/source/layout.ts";
import { isRepeatable } from "../../edits/source/purity.ts";
import { isOnly } from "../../ir/shape.ts";
import { BOTH } from "../../ir/term.ts";
import { argumentOf, asBinary, literalNumber, withCasts } from "../../syntax/expressions.ts";
import { isAssignment, isUndefined, parametersOf, unwrap, walk } from "../../syntax/nodes.ts";

export const bigintResults: RepairGenerator = (scene) => {
  const { ts, shapes, onlySigns } = scene;
  const converted = (node: ts.Expression): Code => {
    const number = call("Number", codeOf(ts, node));
    return onlySigns ? call("Math.sign", number) : number;
  };
  const edits = resultsOf(scene, ["||"])
    .filter((node) => isOnly(shapes.ofNode(node), "bigint"))
    .map((node) => replace(ts, withCasts(ts, node), converted(node)));
  // Without types, the result as a whole is all that is known to be a bigint.
  const whole = resultsOf(scene).map((node) => replace(ts, withCasts(ts, node), converted(node)));
  return [evident("Convert the result to a number", [edits, whole], { returns: "number" })];
};

function asSign(scene: Scene, node: ts.Expression): Code | undefined {
  const { ts, host, code, shapes } = scene;
  const value = literalNumber(ts, node);
  if (value !== undefined) return Math.abs(value) === 1 || value === 0 ? undefined : integer(Math.sign(value));
  if (argumentOf(ts, node, /^Math\.sign$/)) return undefined;
  // `Math.sign` gives a `number`, which a return type of `-1 | 0 | 1` takes only behind a cast.
  const subtraction = asBinary(ts, node, ["-"]);
  const needsLadder =
    returnsOnlySigns(host, code) && withCasts(ts, node) === node && isOnly(shapes.ofNode(node), "number");
  if (!needsLadder) return call("Math.sign", codeOf(ts, node));
  return subtraction && isRepeatable(host, node)
    ? ladder(keyOf(scene, subtraction.left, subtraction.right))
    : undefined;
}

export const inexactResults: RepairGenerator = (scene) => {
  const { ts } = scene;
  const edits = resultsOf(scene).flatMap((node) => {
    const sign = asSign(scene, node);
    return sign ? [replace(ts, node, sign)] : [];
  });
  return [evident("Return only the sign", [edits])];
};

function statementsOf({ ts, code }: Scene): ts.Statement[] {
  const statements: ts.Statement[] = [];
  walk(ts, code.body, (node) => {
    if (ts.isExpression(node) || ts.isFunctionLike(node)) return false;
    return !ts.isStatement(node) || statements.push(node);
  });
  return statements;
}

/** A comparison that is worked out and thrown away. */
export const forgottenReturns: RepairGenerator = (scene) => {
  const { ts, operands, shapes } = scene;
  const edits = statementsOf(scene).flatMap((statement) => {
    if (!ts.isExpressionStatement(statement) || isAssignment(ts, statement.expression)) return [];
    const { expression } = statement;
    const shape = shapes.ofNode(expression);
    const isComparison = operands.sideOf(expression) === BOTH && (isOnly(shape, "number") || isOnly(shape, "any"));
    const isLast = (siblingsOf(statement).at(-1) ?? statement) === statement;
    const isResult = isLast && (isComparison || literalNumber(ts, expression) !== undefined);
    return isResult ? [insert(statement.getStart(), "return ")] : [];
  });
  return [evident("Return the comparison", [edits], { addsTies: true, returns: "number" })];
};

function alwaysExits(ts: Scene["ts"], statement: ts.Statement | undefined): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return alwaysExits(ts, statement.statements.at(-1));
  if (ts.isIfStatement(statement))
    return alwaysExits(ts, statement.thenStatement) && alwaysExits(ts, statement.elseStatement);
  return ts.isReturnStatement(statement) || ts.isThrowStatement(statement);
}

/** A path that falls off the end, or returns `undefined`. */
export const openPaths: RepairGenerator = (scene) => {
  const { ts, code, tie } = scene;
  const bare = statementsOf(scene).filter((it) => ts.isReturnStatement(it) && !it.expression);
  const last = ts.isBlock(code.body) ? code.body.statements.at(-1) : undefined;
  const ending =
    last && !alwaysExits(ts, last) ? [insertAfter(ts, last, terminated(ts, last, `return ${tie.text}`))] : [];
  const tied: Edits = [
    ...bare.map((statement) => insert(statement.getStart() + "return".length, ` ${tie.text}`)),
    ...resultsOf(scene).flatMap((node) => (isUndefined(ts, node) ? replace(ts, withCasts(ts, node), tie) : [])),
    ...ending,
  ];
  const mirrored = merged(
    branchesIn(scene).flatMap((it) => (isReturned(ts, it.yes) ? [withMirroredCase(scene, it) ?? []] : [])),
  );
  const description = "Return 0 when neither item goes first";
  return [evident(description, [tied, [...mirrored, ...tied]], { addsTies: true, returns: "number" })];
};

function asTest(scene: Scene, node: ts.Expression, operator: "<" | "==="): Code {
  const { ts } = scene;
  const value = literalNumber(ts, node);
  if (value !== undefined) return atom(String(operator === "<" ? value < 0 : value === 0));
  return binary(codeOf(ts, node), operator, ZERO);
}

export const booleanProtocols: RepairGenerator = (scene) => {
  const { ts, site } = scene;
  const { operator, description } = booleanProtocolOf(site.consumer);
  const edits = returnedBy(scene).map((returned) => {
    const node = unwrap(ts, returned);
    return replace(ts, withCasts(ts, node), asTest(scene, node, operator));
  });
  return [evident(description, [edits], { addsTies: true, returns: "boolean" })];
};

export const comparatorAsKey: RepairGenerator = (scene) => {
  const { ts, code, site } = scene;
  const [result] = returnedBy(scene);
  const key = result && sortKeyOf(scene, result);
  const [first, second] = parametersOf(ts, code);
  const isAlone = !ts.isBlock(code.body) || code.body.statements.length === 1;
  if (!key || !first || !second || !isAlone || unwrap(ts, site.comparator as ts.Expression) !== code) return [];
  const isText = !asBinary(ts, result, ["-"]);
  const retyped: Edits = code.type && isText ? [overwrite(code.type, "string")] : [];
  const edits = [{ start: first.end, end: second.end, text: "" }, ...retyped, replace(ts, result, key)];
  return [choice(`Return the key ${quote(key.text)} of one item`, [edits], { check: nothingToCheck })];
};
