// Calls a comparator on behalf of a check, and words what goes wrong.
import type { Problem, ProblemKind } from "./api.ts";
import { ownValue, show } from "./values.ts";

export type Compare = (a: unknown, b: unknown) => unknown;

export interface Trial {
  compare: Compare;
  equals?: Compare | undefined;
  /** Set by the watch, where every sort pays for the check: fewer answers are asked for again, and samples are smaller. */
  isQuick?: boolean;
  /** A problem that one call showed. It ends the check. */
  fatal?: Problem;
}

export const RETURN_A_NUMBER = "Return a negative number, 0 or a positive number.";

/** `words` gets the items as text. */
export function problemOf(
  { compare }: Trial,
  kind: ProblemKind,
  items: unknown[],
  words: (a: string, b: string, c: string) => string,
): Problem {
  const source = String(compare);
  return { kind, items, message: words(...(items.map((item) => show(item, source)) as [string, string, string])) };
}

/** Runs `check`, which `call` or `signOf` may cut short. */
export function runTrial(trial: Trial, check: () => Problem | undefined): Problem | undefined {
  try {
    return check();
  } catch (error) {
    if (trial.fatal) return trial.fatal;
    throw error;
  }
}

function abort(trial: Trial, problem: Problem): never {
  trial.fatal = problem;
  throw new Error();
}

export function call(trial: Trial, callee: Compare, a: unknown, b: unknown): unknown {
  try {
    return callee(a, b);
  } catch (cause) {
    const thrown = show(ownValue(cause, "message") ?? cause);
    const who = callee === trial.compare ? "The comparator" : "`equals`";
    const problem = problemOf(trial, "throws", [a, b], (x, y) => `${who} throws for ${x} and ${y}: ${thrown}.`);
    return abort(trial, { ...problem, cause });
  }
}

/** -1, 0 or 1; or NaN for NaN, `undefined` and `null`, which a sort takes for a tie. */
export function signOf(trial: Trial, a: unknown, b: unknown): number {
  const result = call(trial, trial.compare, a, b);
  if (typeof result === "number") return Math.sign(result) + 0;
  if (result === undefined || result === null) return NaN;
  const advice = typeof result === "bigint" ? "Wrap it in Number()." : RETURN_A_NUMBER;
  const cause = typeof result === "boolean" ? "A boolean is never negative" : "A sort needs a number";
  return abort(
    trial,
    problemOf(
      trial,
      "result",
      [a, b],
      (x, y) => `${cause}: the result for ${x} and ${y} is ${show(result)}. ${advice}`,
    ),
  );
}

/** Asks for a pair again, and ends the check if the answer is not `expected`. */
export function confirm(trial: Trial, a: unknown, b: unknown, expected: number): void {
  if (Object.is(signOf(trial, a, b), expected)) return;
  const words = (x: string, y: string): string =>
    `One pair gets different answers: ${x} and ${y}. Work out the keys before sorting.`;
  abort(trial, problemOf(trial, "impure", [a, b], words));
}

/** The order of a pair, from its signs both ways round. NaN, or one sign both ways, counts as a tie. */
export const orderOf = (forward: number, backward: number): number => (forward === backward ? 0 : forward || 0);
