// Repairs a result of a type that the consumer cannot use, or a comparator where it wants a boolean or a key.
import type ts from "typescript";
import { choice, evident, nothingToCheck, quote } from "../../edits/candidate.ts";
import { booleanProtocolOf, sortKeyOf } from "../../edits/causes/by-reference.ts";
import { withMirroredCase } from "../../edits/causes/results/three-way.ts";
import { atExpressions, resultsOf } from "../../edits/parts/branches.ts";
import { ladder, signIf } from "../../edits/parts/comparisons.ts";
import { returnsOnlySigns } from "../../edits/safety/return-types.ts";
import type { RepairGenerator, Scene } from "../../edits/scene.ts";
import { type Code, type Edits, insert, js, merged, overwrite, replace, textOf } from "../../edits/source/code.ts";
import { insertAfter, terminated } from "../../edits/source/layout.ts";
import { isRepeatable } from "../../edits/source/purity.ts";
import { isOnly } from "../../ir/shape.ts";
import { BOTH } from "../../ir/term.ts";
import { isReturned, siblingsOf } from "../../syntax/branches.ts";
import { alwaysExits, asBinary, findAll, literalNumber, withCasts } from "../../syntax/expressions.ts";
import { isAssignment, isUndefined, parametersOf, scopeAround, unwrap, withWrappers } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";

/** Each result in another form, in the place of the casts that made the wrong one compile. */
function converting({ ts }: Scene, results: readonly ts.Expression[], convert: (result: ts.Expression) => Code): Edits {
  return results.map((result) => replace(ts, withCasts(ts, result), convert(result)));
}

export const bigintResults: RepairGenerator = (scene) => {
  const bigints = resultsOf(scene, ["||"]).filter((node) => isOnly(scene.shapes.ofNode(node), "bigint"));
  // Without types, the result as a whole is all that is known to be a bigint.
  const spellings = [bigints, resultsOf(scene)].map((results) =>
    converting(scene, results, (result) => signIf(scene.onlySigns, js`Number(${result})`)),
  );
  return [evident("Convert the result to a number", spellings, { returns: "number" })];
};

function asSign({ ts, host, code, shapes }: Scene, node: ts.Expression): Code | undefined {
  const value = literalNumber(ts, node);
  if (value !== undefined) return value === Math.sign(value) ? undefined : String(Math.sign(value));
  if (match(ts, node, "Math.sign($x)")) return undefined;
  // `Math.sign` gives a `number`, which a return type of `-1 | 0 | 1` takes only behind a cast.
  const needsLadder =
    returnsOnlySigns(host, code) && withCasts(ts, node) === node && isOnly(shapes.ofNode(node), "number");
  if (!needsLadder) return js`Math.sign(${node})`;
  const subtraction = asBinary(ts, node, ["-"]);
  return subtraction && isRepeatable(host, node) ? ladder(subtraction) : undefined;
}

export const inexactResults: RepairGenerator = (scene) => {
  const spellings = atExpressions(scene, (node) => asSign(scene, node), resultsOf(scene));
  return [evident("Return only the sign", spellings.slice(-1))];
};

/** The function's own statements of one kind. */
function statementsOf<Kind extends ts.Node>({ ts, code }: Scene, isKind: (node: ts.Node) => node is Kind): Kind[] {
  return findAll(ts, code.body, isKind).filter((statement) => scopeAround(ts, statement) === code);
}

/** A comparison that is worked out and thrown away. */
export const forgottenReturns: RepairGenerator = (scene) => {
  const { ts, operands, shapes } = scene;
  const isResult = (value: ts.Expression): boolean => {
    const isNumeric = (["number", "any"] as const).some((kind) => isOnly(shapes.ofNode(value), kind));
    const isComparison = isNumeric && operands.sideOf(value) === BOTH && !isAssignment(ts, value);
    return isComparison || literalNumber(ts, value) !== undefined;
  };
  const edits = statementsOf(scene, ts.isExpressionStatement)
    .filter((statement) => (siblingsOf(statement).at(-1) ?? statement) === statement && isResult(statement.expression))
    .map((statement) => insert(statement.getStart(), "return "));
  return [evident("Return the comparison", [edits], { addsTies: true, returns: "number" })];
};

/** A path that falls off the end, or returns `undefined`. */
export const openPaths: RepairGenerator = (scene) => {
  const { ts, code, tie } = scene;
  const exit = `return ${textOf(ts, tie)}`;
  const bare = statementsOf(scene, ts.isReturnStatement).filter((it) => !it.expression);
  const undefineds = resultsOf(scene).filter((node) => isUndefined(ts, node));
  const tied = [
    ...bare.map((it) => ({ start: it.getStart(), end: it.getStart() + "return".length, text: exit })),
    ...converting(scene, undefineds, () => tie),
  ];
  const last = ts.isBlock(code.body) ? code.body.statements.at(-1) : undefined;
  const ended = last && !alwaysExits(ts, last) ? [...tied, insertAfter(ts, last, terminated(ts, last, exit))] : tied;
  const mirrored = scene.branches.map((it) => (isReturned(ts, it.yes) && withMirroredCase(scene, it)) || []);
  const spellings = [ended, [...merged(mirrored), ...ended]];
  return [evident("Return 0 when neither item goes first", spellings, { addsTies: true, returns: "number" })];
};

export const booleanProtocols: RepairGenerator = (scene) => {
  const { ts, site } = scene;
  const { operator, description } = booleanProtocolOf(site.consumer);
  const results = scene.returned.map((returned) => unwrap(ts, returned));
  const edits = converting(scene, results, (result) => {
    const value = literalNumber(ts, result);
    return value === undefined ? js`${result} ${operator} 0` : String(operator === "<" ? value < 0 : value === 0);
  });
  return [evident(description, [edits], { addsTies: true, returns: "boolean" })];
};

export const comparatorAsKey: RepairGenerator = (scene) => {
  const { ts, code, site } = scene;
  const [result] = scene.returned;
  const key = sortKeyOf(scene);
  const [first, second] = parametersOf(ts, code);
  const isAlone = !ts.isBlock(code.body) || code.body.statements.length === 1;
  const isInline = withWrappers(ts, site.comparator) === withWrappers(ts, code) && ts.isExpression(code);
  if (!result || !key || !first || !second || !isAlone || !isInline) return [];
  const retyped: Edits = code.type && !asBinary(ts, result, ["-"]) ? [overwrite(code.type, "string")] : [];
  const edits = [{ start: first.end, end: second.end, text: "" }, ...retyped, replace(ts, result, key)];
  return [choice(`Return the key ${quote(textOf(ts, key))} of one item`, [edits], { check: nothingToCheck })];
};
