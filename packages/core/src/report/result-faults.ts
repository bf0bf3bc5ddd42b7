// Faults that show in the kinds of value that a comparator returns.
import type { Consumer } from "../consumers.ts";
import { isOnly } from "../ir/shape.ts";
import { BOTH, HAS_UNKNOWN, isAbort, NEITHER, type Term } from "../ir/term.ts";
import { branchLeaves, comparedPair, isSubtraction, reachable, resultLeaves, scaledOperand } from "../ir/walk.ts";
import { atUse, isOtherHelper, outside } from "./blame.ts";
import type { Fault } from "./fault.ts";
import { consequenceIn, consumerName } from "./wording.ts";

export type WrongType = "boolean" | "bigint" | "text" | "promise";

function wrongTypeOf(leaf: Term): WrongType | undefined {
  if (leaf.op === "record" && leaf.name === "promise") return "promise";
  if (leaf.shape.variants.some((variant) => variant.kind === "object" && variant.name === "Promise")) return "promise";
  if (isOnly(leaf.shape, "string")) return "text";
  return (["boolean", "bigint"] as const).find((kind) => isOnly(leaf.shape, kind));
}

export function wrongTypeFault(messageId: WrongType, term: Term, consumer: Consumer, example = ""): Fault {
  const data = { consumer: consumerName(consumer), example };
  return { rule: "valid-result", messageId, data, at: outside(term.at, isOtherHelper), term };
}

/** Every result is of one type that a three-way consumer cannot use. */
export function wrongTypeIn(result: Term, consumer: Consumer): Fault | undefined {
  const [first, ...rest] = branchLeaves(result);
  const type = first && !(result.flags & HAS_UNKNOWN && rest.length > 0) ? wrongTypeOf(first) : undefined;
  if (!first || !type || rest.some((leaf) => wrongTypeOf(leaf) !== type)) return undefined;
  return type === "promise" && consumer.awaitsResult
    ? undefined
    : wrongTypeFault(type, rest.length > 0 ? result : first, consumer);
}

/** A difference, a collation or a negative constant. */
function threeWayLeaf(result: Term): Term | undefined {
  const isThreeWay = (leaf: Term): boolean => {
    const scaled = scaledOperand(leaf);
    if (scaled) return branchLeaves(scaled).some(isThreeWay);
    const isUntypedCall = leaf.op === "order" && leaf.detail.untyped;
    return leaf.sides === BOTH
      ? !isUntypedCall && comparedPair(leaf) !== undefined && !isOnly(leaf.shape, "boolean")
      : Number(leaf.value) < 0;
  };
  return branchLeaves(result).find(isThreeWay);
}

/** A three-way comparator where another kind of function belongs. */
export function wrongProtocolIn(result: Term, consumer: Consumer): Fault | undefined {
  const { protocol } = consumer;
  const isWrong =
    protocol === "key" ? result.sides === BOTH && result.op !== "relation" : threeWayLeaf(result) !== undefined;
  if (!isWrong) return undefined;
  const messageId =
    protocol === "key" ? "comparatorForKey" : protocol === "equality" ? "threeWayForEquality" : "threeWayForLessThan";
  const data = { consumer: consumer.name, consequence: consequenceIn(consumer) };
  // The function may be a sound comparator that others use, so the fault is in handing it over.
  return { rule: "valid-result", messageId, data, at: atUse(result.at), term: result };
}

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

/** The lawful forms that the `{ flag: "always" }` options ask about. */
export function flaggedStyles(result: Term): Fault[] {
  const leaves = result.sides === NEITHER ? [] : resultLeaves(result);
  if (
    leaves.length > 0 &&
    !(result.flags & HAS_UNKNOWN) &&
    leaves.every((leaf) => leaf.op === "const" && !leaf.at.isModel && [-1, 0, 1].includes(leaf.value as number))
  ) {
    return [{ rule: "no-unsafe-constants", messageId: "always", data: {}, at: result.at, term: result }];
  }
  const differences = leaves.filter((leaf) => isSubtraction(leaf) && leaf.sides === BOTH && !leaf.at.isModel);
  return differences.map((term) => ({
    rule: "no-unsafe-subtraction",
    messageId: "always",
    data: {},
    at: term.at,
    term,
  }));
}
