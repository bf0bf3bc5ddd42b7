// A three-way comparator where the consumer wants a boolean or a key, and a table's doubled direction.
import type ts from "typescript";
import type { Consumer } from "../../../consumers.ts";
import { isOnly } from "../../../ir/shape.ts";
import { lexicalDeclaration } from "../../../syntax/lexical-scopes.ts";
import { parametersOf, unwrap } from "../../../syntax/nodes.ts";
import { nothingToCheck, quote } from "../../candidate.ts";
import { branchesIn, collapse } from "../../parts/branches.ts";
import { returnedBy } from "../../parts/returned.ts";
import type { Generator, Scene } from "../../scene.ts";
import { atom, binary, type Code, prefix, ZERO } from "../../source/code.ts";
import {
  asBinary,
  comparedSides,
  EQUAL,
  findAll,
  isRead,
  literalNumber,
  prefixedBy,
  UNEQUAL,
  withCasts,
} from "../../source/expression-forms.ts";
import { codeOf, type Edits, merged, overwrite, replace } from "../../source/text-edits.ts";

const BOOLEAN_PROTOCOLS = {
  "less-than": { operator: "<", description: "Return whether the first item goes first" },
  equality: { operator: "===", description: "Return whether the two tie" },
} as const;

export function booleanProtocolOf({ protocol }: Consumer): { operator: "<" | "==="; description: string } {
  return BOOLEAN_PROTOCOLS[protocol === "equality" ? protocol : "less-than"];
}

function asTest(scene: Scene, node: ts.Expression, operator: "<" | "==="): Code {
  const { ts } = scene;
  const value = literalNumber(ts, node);
  if (value !== undefined) return atom(String(operator === "<" ? value < 0 : value === 0));
  return binary(codeOf(ts, node), operator, ZERO);
}

export const booleanProtocols: Generator = (scene) => {
  const { ts, site } = scene;
  const { operator, description } = booleanProtocolOf(site.consumer);
  const edits = returnedBy(scene).map((returned) => {
    const node = unwrap(ts, returned);
    return replace(ts, withCasts(ts, node), asTest(scene, node, operator));
  });
  return [{ description, spellings: [edits], standing: "evident", addsTies: true, returns: "boolean" }];
};

/** The key that a one-key comparator orders by, as an expression of its first parameter. */
export function sortKeyOf({ ts, operands, shapes, code }: Scene, result: ts.Expression): Code | undefined {
  const node = unwrap(ts, result);
  const isCollation = ts.isCallExpression(node) && node.expression.getText().endsWith(".localeCompare");
  const sides = isCollation || asBinary(ts, node, ["-"]) ? comparedSides(ts, node) : undefined;
  if (!sides || !operands.areMirrors(...sides) || returnedBy({ ts, code }).length !== 1) return undefined;
  const [left, right] = sides;
  if (operands.isFirst(left)) return codeOf(ts, left);
  return isCollation || !isOnly(shapes.ofNode(node), "number") ? undefined : prefix("-", codeOf(ts, right));
}

export const comparatorAsKey: Generator = (scene) => {
  const { ts, code, site } = scene;
  const [result] = returnedBy(scene);
  const key = result && sortKeyOf(scene, result);
  const [first, second] = parametersOf(ts, code);
  const isAlone = !ts.isBlock(code.body) || code.body.statements.length === 1;
  if (!key || !first || !second || !isAlone || unwrap(ts, site.comparator as ts.Expression) !== code) return [];
  const isText = !asBinary(ts, result, ["-"]);
  const retyped: Edits = code.type && isText ? [overwrite(code.type, "string")] : [];
  const edits = [{ start: first.end, end: second.end, text: "" }, ...retyped, replace(ts, result, key)];
  return [
    {
      description: `Return the key ${quote(key.text)} of one item`,
      spellings: [edits],
      standing: "choice",
      check: nothingToCheck,
    },
  ];
};

/** Whether `test` holds when the table sorts in ascending order, if it is a test of the direction at all. */
function holdsWhenAscending({ ts, code, site }: Scene, test: ts.Expression): boolean | undefined {
  const { direction } = site.consumer;
  const parameter = direction && parametersOf(ts, code)[direction.argument];
  const isDirection = (node: ts.Node): boolean =>
    isRead(ts, node) && parameter !== undefined && lexicalDeclaration(ts, node.text, node) === parameter;
  if (!direction) return undefined;
  if (isDirection(test)) return Boolean(direction.ascending);
  const negated = prefixedBy(ts, test, "!");
  if (negated && isDirection(negated)) return !direction.ascending;
  const equality = asBinary(ts, test, [...EQUAL, ...UNEQUAL]);
  const [label] =
    equality && findAll(ts, equality, ts.isIdentifier).some(isDirection)
      ? findAll(ts, equality, ts.isStringLiteralLike)
      : [];
  return label && (label.text === direction.ascending) === (asBinary(ts, test, EQUAL) !== undefined);
}

export const doubledDirection: Generator = (scene) => {
  const { ts } = scene;
  const sets = branchesIn(scene).map((branch) => {
    const holds = holdsWhenAscending(scene, branch.test);
    const kept = holds === undefined ? undefined : holds ? branch.yes : branch.no;
    if (!kept) return [];
    const product = asBinary(
      ts,
      ts.findAncestor(branch.node.parent, (it) => !ts.isParenthesizedExpression(it)) ?? branch.node,
      ["*"],
    );
    if (!product || literalNumber(ts, kept) !== 1) return collapse(ts, branch, codeOf(ts, kept)) ?? [];
    return [replace(ts, product, codeOf(ts, unwrap(ts, product.left) === branch.node ? product.right : product.left))];
  });
  const description = "Always return the ascending order, and leave the direction to the table";
  return [{ description, spellings: [...sets.filter((edits) => edits.length > 0), merged(sets)], standing: "choice" }];
};
