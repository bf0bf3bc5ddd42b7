// Reads the results of a comparator that returns only constants.
import { isOnly } from "./shape.ts";
import { HAS_UNKNOWN, isAbort, NEITHER, type Term } from "./term.ts";
import { branchLeaves, reachable, resultLeaves, scaledOperand } from "./walk.ts";

/** The numbers that a comparator returns, up to a common factor, if they are all constants. */
export function constantResults(result: Term): number[] | undefined {
  let unscaled = result;
  let sign = 1;
  for (let inner = scaledOperand(unscaled); inner; inner = scaledOperand(unscaled)) {
    if (unscaled.op === "negate" || unscaled.args.some((arg) => Number(arg.value) < 0)) sign = -sign;
    unscaled = inner;
  }
  const branches = (term: Term): readonly Term[] => (term.op === "cond" ? term.args.slice(1) : []);
  if (reachable(unscaled, branches).some((term) => isAbort(term, "unknown"))) return undefined;
  const values = branchLeaves(unscaled).flatMap((leaf) => {
    const operand =
      leaf.op === "builtin" && leaf.name === "Number"
        ? leaf.args[0]
        : leaf === unscaled && unscaled !== result
          ? leaf
          : undefined;
    if (operand && isOnly(operand.shape, "boolean")) return [0, 1];
    return [leaf.op === "const" && typeof leaf.value === "number" ? leaf.value : NaN];
  });
  return values.length === 0 || values.some(Number.isNaN) ? undefined : values.map((value) => value * sign || 0);
}

export function missingSign(values: readonly number[]): "negative" | "positive" | undefined {
  if (values.every((value) => value === 0)) return undefined;
  return values.every((value) => value >= 0)
    ? "negative"
    : values.every((value) => value <= 0)
      ? "positive"
      : undefined;
}

/** Whether the results are the constants -1, 0 and 1, written out. */
export function isLadder(result: Term): boolean {
  const leaves = result.sides === NEITHER || result.flags & HAS_UNKNOWN ? [] : resultLeaves(result);
  const isUnit = ({ op, at, value }: Term): boolean =>
    op === "const" && !at.isModel && [-1, 0, 1].includes(value as number);
  return leaves.length > 0 && leaves.every(isUnit);
}
