// Whether a function treats its two parameters alike, as a comparator does and a search callback does not.
import type ts from "typescript";
import { type DirectUse, directUsesOf } from "../../flow/direct-uses.ts";
import type { TypeScript } from "../../host.ts";
import { findAll, isRead } from "../../syntax/expressions.ts";
import { type FunctionNode, isThis, lastName, parametersOf, returnedValues } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import { hasPairParameters, isComparatorName } from "../../syntax/words.ts";

const operandName = (ts: TypeScript, node: ts.Node): string =>
  isThis(ts, node) ? "this" : isRead(ts, node) ? node.text : "";

/** What is done with a value: the field that is read, the function that it is given to, or what it is set against. */
function describe(ts: TypeScript, use: DirectUse, operands: readonly string[]): string {
  const named = (name = ""): string => (isComparatorName(name) ? "compared" : name);
  if (use.kind === "member") return `.${use.name ?? ""}`;
  if (use.kind === "method") return named(`.${use.name}`);
  if (use.kind === "list") return `.${use.call.name}`;
  if (use.kind === "argument") return named(lastName(ts, use.call.expression));
  if (use.kind !== "operand" || !use.other) return use.kind;
  return operands.includes(operandName(ts, use.other)) ? "compared" : `against ${use.other.getText()}`;
}

/** Whether some use is made of both operands. With one parameter, the first operand is `this`. */
export function treatsOperandsAlike(ts: TypeScript, node: FunctionNode): boolean {
  const names = parametersOf(ts, node).map(({ name }) => lastName(ts, name));
  const [first, second] = names.length === 1 ? ["this", ...names] : names;
  const { body } = node;
  if (first === undefined || second === undefined || !body) return true;
  const operands = [first, second];
  const [one = [], other = []] = operands.map((name) =>
    findAll(ts, body, (it): it is ts.Node => operandName(ts, it) === name)
      .flatMap((read) => directUsesOf(ts, read))
      .map((use) => describe(ts, use, operands)),
  );
  return one.some((use) => other.includes(use));
}

/** Whether it returns a difference, a negative constant or another comparator's result. */
export function returnsSign(ts: TypeScript, node: FunctionNode): boolean {
  return returnedValues(ts, node).some(
    (value) =>
      match(ts, value, "$x - $y", "-$x") ??
      (ts.isCallExpression(value) && isComparatorName(lastName(ts, value.expression))),
  );
}

/** By syntax alone: its parameters are named as a pair, or it compares them. */
export function readsAsComparator(ts: TypeScript, node: FunctionNode): boolean {
  if (hasPairParameters(ts, node)) return true;
  return parametersOf(ts, node).length === 2 && returnsSign(ts, node) && treatsOperandsAlike(ts, node);
}

/** By syntax alone: rules out a function of a pair that tests for equality, or builds something. */
export function mayComputeSign(ts: TypeScript, node: FunctionNode): boolean {
  const isSign = (value: ts.Expression): boolean =>
    ts.isNumericLiteral(value) || ts.isIdentifier(value) || !!match(ts, value, "$x * $y", "Math.$f()", "Number()");
  return returnsSign(ts, node) || returnedValues(ts, node).some(isSign);
}
