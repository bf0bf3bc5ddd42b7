// Times the analysis of each comparator, apart from the checker's share of it, for the benchmark.
import type ts from "typescript";
import type { AnalyzerOptions } from "./analyzer.ts";

type OnTiming = NonNullable<AnalyzerOptions["onTiming"]>;

export class Stopwatch {
  readonly #onTiming: OnTiming;
  #checkerMs = 0;

  constructor(onTiming: OnTiming) {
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
    this.#onTiming(comparator, performance.now() - start - (this.#checkerMs - checkerBefore));
    return result;
  }
}
