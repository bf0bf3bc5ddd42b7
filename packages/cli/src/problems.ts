// Wrong calls, and the bad input that a run meets and goes past.
import path from "node:path";
import { getSystemErrorMap } from "node:util";

/** The call is wrong in a way that leaves nothing to check. */
export class UsageError extends Error {}

export interface Problem {
  /** Absolute. */
  readonly path: string;
  readonly message: string;
  /** An error makes the exit code 2. */
  readonly level: "error" | "warning";
}

/** What went wrong with the input while the run went on. Each problem is kept once, however many passes meet it. */
export class Problems {
  readonly #byLine = new Map<string, Problem>();

  error(file: string, message: string): void {
    this.#add({ path: file, message, level: "error" });
  }

  warn(file: string, message: string): void {
    this.#add({ path: file, message, level: "warning" });
  }

  addAll(problems: readonly Problem[]): void {
    for (const problem of problems) this.#add(problem);
  }

  list(): readonly Problem[] {
    return [...this.#byLine.values()];
  }

  #add(problem: Problem): void {
    this.#byLine.set(`${path.resolve(problem.path)}: ${problem.message}`, problem);
  }
}

/** One line, and for a system error without the code and path that Node adds. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  const systemText = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return systemText ?? error.message.replace(/\s*\n\s*/g, " ");
}
