import type ts from "typescript";

/** Times the analysis of each comparator, and the checker's share of it, for the benchmark. */
export class Stopwatch {
  readonly #onTiming: (totalMs: number, checkerMs: number) => void;
  #checkerMs = 0;

  constructor(onTiming: (totalMs: number, checkerMs: number) => void) {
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

  time<Result>(run: () => Result): Result {
    const [start, checkerBefore] = [performance.now(), this.#checkerMs];
    const result = run();
    this.#onTiming(performance.now() - start, this.#checkerMs - checkerBefore);
    return result;
  }
}
