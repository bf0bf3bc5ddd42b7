// Evaluates a term that depends on one value of each operand, given samples for the two.
import type { Host } from "../../host.ts";
import { BUILTINS, type Plain } from "../../ir/builtins.ts";
import { applyOperator, NO_RESULT } from "../../ir/operators.ts";
import { argOf, type Term } from "../../ir/term.ts";
import { asDateString, formatterOf } from "./formatters.ts";

export type Sample = number | Date;

/** The term reads something besides the samples, or does something that is not modelled. */
export const OPEN: unique symbol = Symbol("open");

export type Evaluate = (term: Term) => Plain | typeof OPEN;

const isPrimitive = (value: Plain): value is Exclude<Plain, object> => typeof value !== "object" || value === null;

function operate(operator: string, left: Plain, right: Plain): Plain | typeof OPEN {
  if (operator.startsWith("==") && (left == null || right == null))
    return operator === "==" ? left == right : left === right;
  const [one, other] = [left, right].map((it) =>
    it instanceof Date ? (operator === "+" ? asDateString(it) : it.getTime()) : it,
  );
  if (!isPrimitive(one) || !isPrimitive(other)) return OPEN;
  const value = applyOperator(operator, one, other);
  return value === NO_RESULT ? OPEN : value;
}

function apply(term: Term, args: readonly Plain[]): Plain | typeof OPEN {
  const [first, second] = args;
  if (term.op === "assume") return first;
  if (term.op === "not") return !first;
  if (term.op === "negate") return -Number(first);
  if (term.op === "list") return [...args];
  if (term.op === "binary") return operate(term.name, first, second);
  if (term.op === "get") return typeof first === "string" && second === "length" ? first.length : OPEN;
  if (term.op !== "builtin") return OPEN;
  if (term.name === "typeof") return typeof first;
  if (term.name === "String" && first instanceof Date) return asDateString(first);
  const builtin = BUILTINS.get(term.name);
  return builtin ? builtin.run(args) : OPEN;
}

/** `source` is a term of one operand. `own` is its value, and `other` that of its mirror image. */
export function evaluatorFor(host: Host, source: Term, own: Sample, other: Sample): Evaluate {
  const known = new Map<number, Plain | typeof OPEN>([
    [source.key, own],
    [source.mirror, other],
  ]);
  const compute = (term: Term): Plain | typeof OPEN => {
    if (term.op === "const") return term.value;
    if (term.op === "cond") {
      const test = evaluate(argOf(term, 0));
      return test === OPEN ? OPEN : evaluate(argOf(term, test ? 1 : 2));
    }
    const formatter = formatterOf(term, host);
    if (formatter) {
      const value = evaluate(formatter.value);
      if (formatter.takes === "date") return value instanceof Date ? formatter.write(value) : OPEN;
      return typeof value === "number" ? formatter.write(value) : OPEN;
    }
    const args = term.args.map(evaluate);
    return args.includes(OPEN) ? OPEN : apply(term, args as Plain[]);
  };
  const evaluate: Evaluate = (term) => {
    if (known.has(term.key)) return known.get(term.key);
    let value: Plain | typeof OPEN = OPEN;
    try {
      value = compute(term);
    } catch (error) {
      // A built-in refuses a receiver of the wrong kind, or a bad locale.
      if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    }
    known.set(term.key, value);
    return value;
  };
  return evaluate;
}
