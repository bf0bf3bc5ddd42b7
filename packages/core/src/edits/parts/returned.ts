// The expressions that a function returns.
import type ts from "typescript";
import { isFunctionNode, returnedExpressions, unwrap } from "../../syntax/nodes.ts";
import type { Scene } from "../scene.ts";
import { asBinary } from "../source/expression-forms.ts";

export function returnedBy({ ts, code }: Pick<Scene, "ts" | "code">): ts.Expression[] {
  return isFunctionNode(ts, code) ? returnedExpressions(ts, code) : [];
}

/** The expressions whose value the function can return, without their casts. `splits` are the operators to look into. */
export function resultsOf(scene: Scene, splits: readonly string[] = []): ts.Expression[] {
  const { ts } = scene;
  const leaves = (expression: ts.Expression): ts.Expression[] => {
    const node = unwrap(ts, expression);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(leaves);
    const chain = asBinary(ts, node, splits);
    return chain ? [chain.left, chain.right].flatMap(leaves) : [node];
  };
  return returnedBy(scene).flatMap(leaves);
}
