// Times the analysis for the benchmark.
import type ts from "typescript";
import type { Timing } from "./analyzer.ts";

/** Times the analysis of each comparator, and the checker's share of it, for the benchmark. */
export class Stopwatch {
  readonly #onTiming: (timing: Timing) => void;
  #checkerMs = 0;

  constructor(onTiming: (timing: Timing) => void) {
    this.#onTiming = onTiming;
  }

  watch(checker: ts.TypeChecker): ts.TypeChecker {
    const timed =
      (method: (...args: unknown[]) => unknown) =>
      (...args: unknown[]): unknown => {
        const start = performance.now();
        const result = method(...args);
        this.#checkerMs += performance.now() - start;
        return result;
      };
    const members = Object.entries(checker).map(([name, member]: [string, unknown]) => [
      name,
      typeof member === "function" ? timed(member as (...args: unknown[]) => unknown) : member,
    ]);
    return Object.fromEntries(members) as ts.TypeChecker;
  }

  time<Result>(comparator: ts.Node, run: () => Result): Result {
    const [start, checkerBefore] = [performance.now(), this.#checkerMs];
    const result = run();
    this.#onTiming({ comparator, totalMs: performance.now() - start, checkerMs: this.#checkerMs - checkerBefore });
    return result;
  }
}
