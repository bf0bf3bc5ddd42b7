// `/register`: starts the watch, and turns what it finds into a failed test or a failed process.
import { runInThisContext } from "node:vm";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import type { SortProblem } from "../api.ts";
import { describeProblem, FAULT, gravityOf, sharedState, watchSorts, wrapSorts } from "../watch.ts";

type Hook = (callback: () => void) => void;

/** Jest has no hooks yet in `setupFiles`. */
export type TestRunner = Partial<Record<"beforeEach" | "afterEach" | "afterAll", Hook>>;

const STOP = Symbol.for("comparator-contract.register");
const FAILURE_FLAG = "comparator-contract.failed";
const realm = globalThis as { [STOP]?: () => void };

/** Replaces an earlier registration, so that a problem is reported once however often this module is loaded. */
function watch(onProblem: (problem: SortProblem) => void): void {
  const ignore = (process.env.COMPARATOR_CONTRACT_IGNORE ?? "").split(",").map((part) => part.trim());
  realm[STOP]?.();
  realm[STOP] = watchSorts({ onProblem, ignore: ignore.filter(Boolean) });
}

const isFault = ({ kind }: SortProblem): boolean => gravityOf(kind) === FAULT;

function print(problem: SortProblem): void {
  // Not `console`, which tests often replace or forbid.
  process.stderr.write(`comparator-contract: ${isFault(problem) ? "error" : "warning"}: ${describeProblem(problem)}\n`);
}

export function failProcess(): void {
  process.setSourceMapsEnabled(true);
  // Worker threads inherit this memory, so a fault in one fails the process and leaves the worker's own exit code alone.
  const inherited = getEnvironmentData(FAILURE_FLAG) as Int32Array | undefined;
  const failed = inherited ?? new Int32Array(new SharedArrayBuffer(4));
  if (!inherited) {
    setEnvironmentData(FAILURE_FLAG, failed);
    afterExitListeners(() => {
      if (Atomics.load(failed, 0) && !Number(process.exitCode)) process.exitCode = 1;
    });
  }
  watch((problem) => {
    print(problem);
    if (isFault(problem)) Atomics.store(failed, 0, 1);
  });
}

/** A listener of its own would not do: Mocha, for one, adds a later listener that sets the exit code to 0. */
function afterExitListeners(callback: () => void): void {
  const emit = process.emit.bind(process) as (...args: unknown[]) => boolean;
  process.emit = ((...args: unknown[]) => {
    const hadListeners = emit(...args);
    if (args[0] === "exit") callback();
    return hadListeners;
  }) as typeof process.emit;
}

/**
 * Jest and Vitest's `vm` pools give a test file a realm of its own, but what Node's modules return, such as the array
 * from `readdirSync`, belongs to the main one. That outlives the file, so it is watched only while a test runs.
 */
function watchMainRealm(): (() => void) | undefined {
  const main = runInThisContext("globalThis") as typeof globalThis;
  return main.Array === Array ? undefined : wrapSorts(main, sharedState().handler);
}

/** The runner shows the line of the sort from the stack, through its own source maps. */
function errorOf({ message, stack }: SortProblem): Error {
  return Object.assign(new Error(message), { stack });
}

/** A test fails after it has run, so that the code under test can neither catch the error nor be cut short by it. */
export function failTests({ beforeEach, afterEach, afterAll }: TestRunner): void {
  const pending: SortProblem[] = [];
  const outsideTests: SortProblem[] = [];
  const printed = new Set<string>();
  let unwrapMainRealm: (() => void) | undefined;
  let hasHooks = afterEach !== undefined;

  const onProblem = (problem: SortProblem): void => {
    if (!isFault(problem)) {
      const site = describeProblem({ ...problem, message: "" });
      if (!printed.has(site)) print(problem);
      printed.add(site);
    } else if (hasHooks) pending.push(problem);
    else fail([problem]);
  };
  const fail = ([first, ...others]: SortProblem[]): void => {
    if (!first) return;
    // A new watch forgets the call site, so that the next test to reach it fails too, and so does a retry.
    watch(onProblem);
    others.forEach(print);
    throw errorOf(first);
  };

  watch(onProblem);
  beforeEach?.(() => {
    if (pending.length > 0) watch(onProblem);
    outsideTests.push(...pending.splice(0));
    unwrapMainRealm?.();
    unwrapMainRealm = watchMainRealm();
  });
  afterEach?.(() => {
    unwrapMainRealm?.();
    fail(pending.splice(0));
  });
  afterAll?.(() => {
    hasHooks = false;
    unwrapMainRealm?.();
    fail([...outsideTests, ...pending]);
  });
}
