// Always returns the ascending order, where the table applies the direction itself.
import type ts from "typescript";
import { choice } from "../../edits/candidate.ts";
import { branchesIn, collapse } from "../../edits/parts/branches.ts";
import type { Generator, Scene } from "../../edits/scene.ts";
import { codeOf, merged, replace } from "../../edits/source/code.ts";
import { lexicalDeclaration } from "../../syntax/bindings.ts";
import { asBinary, EQUAL, findAll, isRead, literalNumber, prefixedBy, UNEQUAL } from "../../syntax/expressions.ts";
import { parametersOf, unwrap, withWrappers } from "../../syntax/nodes.ts";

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
    const product = asBinary(ts, withWrappers(ts, branch.node).parent, ["*"]);
    if (!product || literalNumber(ts, kept) !== 1) return collapse(ts, branch, codeOf(ts, kept)) ?? [];
    return [replace(ts, product, codeOf(ts, unwrap(ts, product.left) === branch.node ? product.right : product.left))];
  });
  const description = "Always return the ascending order, and leave the direction to the table";
  return [choice(description, [...sets.filter((edits) => edits.length > 0), merged(sets)])];
};
