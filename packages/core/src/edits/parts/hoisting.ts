// A key that may have side effects is read into a variable, so that it is still evaluated once.
import type ts from "typescript";
import { withWrappers } from "../../syntax/nodes.ts";
import { type Branch, collapse } from "./branches.ts";
import type { Scene } from "../scene.ts";
import { ASSIGNMENT, atom, type Code, textAt } from "../source/code.ts";
import { codeOf, type Edits, replace } from "../source/text-edits.ts";
import {
  freshName,
  indentOf,
  indentStepOf,
  insertBefore,
  isInList,
  lineEndOf,
  semicolonNear,
} from "../source/layout.ts";

/** Replaces `target`, a branch or an expression, which must be the first thing that its statement evaluates. */
export function withKeysReadOnce(
  { ts, code }: Scene,
  target: Branch | ts.Expression,
  keys: Pick<ts.BinaryExpression, "left" | "right">,
  write: (left: Code, right: Code) => Code,
): Edits | undefined {
  const [left, right] = [freshName(ts, code, "left"), freshName(ts, code, "right")];
  const declare = (name: string, key: ts.Expression): string =>
    `const ${name} = ${textAt(codeOf(ts, key), ASSIGNMENT)}`;
  const declarations = [declare(left, keys.left), declare(right, keys.right)];
  const result = write(atom(left), atom(right));
  const node = withWrappers(ts, "test" in target ? target.node : target);
  if (node === code.body) {
    const lineStart = lineEndOf(code) + indentOf(code);
    const lines = [...declarations, `return ${result.text}`].map(
      (line) => lineStart + indentStepOf(code) + line + semicolonNear(ts, code),
    );
    const arrow = ts.isArrowFunction(code) ? code.equalsGreaterThanToken : node;
    return [{ start: arrow.end, end: node.end, text: ` {${lines.join("")}${lineStart}}` }];
  }
  const statement = ts.isReturnStatement(node.parent) ? node.parent : node;
  const edits = "test" in target ? collapse(ts, target, result) : [replace(ts, node, result)];
  return edits && isInList(statement) ? [insertBefore(ts, statement, declarations), ...edits] : undefined;
}
