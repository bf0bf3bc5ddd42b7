// Works out as much of a term as a few given values settle. The search has its own evaluator, for whole items.
import { getOrAdd } from "../memo.ts";
import { BUILTINS, type Plain } from "./builtins.ts";
import { applyOperator, NO_RESULT } from "./operators.ts";
import type { Primitive } from "./shape.ts";
import { argOf, type Term } from "./term.ts";

/** The term reads something that is not given, or does something that is not modelled. */
export const OPEN: unique symbol = Symbol("open");

export type Evaluated = Plain | typeof OPEN;
export type Evaluate = (term: Term) => Evaluated;

/** Answers for the terms whose value is given, and leaves the others to `usual`. */
export type Given = (term: Term, usual: Evaluate) => Evaluated;

export function operate(operator: string, left: Plain, right: Plain): Evaluated {
  const value = applyOperator(operator, left as Primitive, right as Primitive);
  return value === NO_RESULT ? OPEN : value;
}

function apply({ op, name }: Term, args: Plain[]): Evaluated {
  const [first, second] = args;
  if (op === "assume") return first;
  if (op === "not") return !first;
  if (op === "negate") return -Number(first);
  if (op === "list") return args;
  if (op === "binary") return operate(name, first, second);
  if (op === "get") return typeof first === "string" && second === "length" ? first.length : OPEN;
  if (op !== "builtin") return OPEN;
  if (name === "typeof") return typeof first;
  const builtin = BUILTINS.get(name);
  return builtin ? builtin.run(args) : OPEN;
}

export function evaluator(given: Given): Evaluate {
  const usual: Evaluate = (term) => {
    if (term.op === "const") return term.value;
    if (term.op === "cond") {
      const test = evaluate(argOf(term, 0));
      return test === OPEN ? OPEN : evaluate(argOf(term, test ? 1 : 2));
    }
    const args = term.args.map(evaluate);
    return args.includes(OPEN) ? OPEN : apply(term, args as Plain[]);
  };
  const attempt: Evaluate = (term) => {
    try {
      return given(term, usual);
    } catch (error) {
      // A built-in refuses a receiver of the wrong kind, or a bad locale.
      if (error instanceof TypeError || error instanceof RangeError) return OPEN;
      throw error;
    }
  };
  const known = new Map<number, Evaluated>();
  const evaluate: Evaluate = (term) => getOrAdd(known, term.key, () => attempt(term));
  return evaluate;
}
