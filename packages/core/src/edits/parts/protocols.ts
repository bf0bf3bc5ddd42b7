// What a consumer that wants a boolean or a key should be given in the place of a three-way result.
import type ts from "typescript";
import type { Consumer } from "../../consumers.ts";
import { isOnly } from "../../ir/shape.ts";
import { unwrap } from "../../syntax/nodes.ts";
import type { Scene } from "../scene.ts";
import { type Code, prefix } from "../source/code.ts";
import { asBinary, comparedSides } from "../source/expression-forms.ts";
import { codeOf } from "../source/text-edits.ts";
import { returnedBy } from "./returned.ts";

const BOOLEAN_PROTOCOLS = {
  "less-than": { operator: "<", description: "Return whether the first item goes first" },
  equality: { operator: "===", description: "Return whether the two tie" },
} as const;

export function booleanProtocolOf({ protocol }: Consumer): { operator: "<" | "==="; description: string } {
  return BOOLEAN_PROTOCOLS[protocol === "equality" ? protocol : "less-than"];
}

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
