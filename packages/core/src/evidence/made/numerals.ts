// Tells the text that is made from a number, and so turns back into one, from any other.
import type ts from "typescript";
import type { Source } from "../../flow/backward/trail.ts";
import type { TypeScript } from "../../host.ts";
import { kindOf } from "../../ir/shape.ts";
import { asBinary } from "../../syntax/expressions.ts";
import { asMethodCall, isFunctionNode } from "../../syntax/nodes.ts";
import { isAll, type Made, type Reader } from "./made.ts";

const NUMBER_FORMAT = /^to(Fixed|Precision|Exponential)$/;

/** The `x` of `String(x)`, `x.toString()`, `${x}` or `"" + x`. */
function valueWrittenBy(ts: TypeScript, node: ts.Node): ts.Expression | undefined {
  if (ts.isTemplateExpression(node)) {
    const [span, second] = node.templateSpans;
    return !second && node.head.text === "" && span?.literal.text === "" ? span.expression : undefined;
  }
  if (ts.isCallExpression(node)) {
    if (ts.isIdentifier(node.expression)) return node.expression.text === "String" ? node.arguments[0] : undefined;
    const call = asMethodCall(ts, node);
    return call?.method === "toString" && node.arguments.length === 0 ? call.receiver : undefined;
  }
  const sum = asBinary(ts, node, ["+"]);
  const isEmpty = (side: ts.Node): boolean => ts.isStringLiteralLike(side) && side.text === "";
  return sum && (isEmpty(sum.left) ? sum.right : isEmpty(sum.right) ? sum.left : undefined);
}

/** Whether a source gives no text but that of a number. `made` is what its form shows. */
export function givesOnlyNumerals({ host: { ts }, kind, node, path }: Source, made: Made, read: Reader): boolean {
  if (kind === "absent" || made.variants.every((it) => kindOf(it) === "number")) return true;
  if (path.length > 0 || kind === "key") return false;
  // A function is the source where it may end without a value.
  if (isFunctionNode(ts, node)) return true;
  if (ts.isStringLiteralLike(node)) return !Number.isNaN(Number(node.text));
  if (ts.isCallExpression(node) && NUMBER_FORMAT.test(asMethodCall(ts, node)?.method ?? "")) return true;
  const value = valueWrittenBy(ts, node);
  const written = value && read(value);
  if (!written || written.gaps.length > 0) return false;
  return written.isNumeral === true || isAll(written, (it) => kindOf(it) === "number");
}
