// Applies and updates the baseline: how many errors each rule may have in each file.
import type { RuleName } from "@comparator-contract/core";
import { RULE_PREFIX } from "@comparator-contract/project";
import { kindOf } from "./files/disk.ts";
import { findUpwards } from "./files/paths.ts";
import type { FileResult, Message } from "./lint/result.ts";
import type { Options } from "./options.ts";
import { UsageError } from "./problems.ts";
import { SuppressionsFile, type Counts } from "./suppressions-file.ts";

/** An ESLint job that lacks the plugin fails on our entries in its file, so a new baseline gets a file of its own. */
const OWN_NAME = "comparator-suppressions.json";
const ESLINT_NAME = "eslint-suppressions.json";

export class Baseline {
  /** New entries go to the first. */
  readonly #stores: readonly [SuppressionsFile, ...SuppressionsFile[]];
  /** The ids of the rules that run, if not all do. The lack of errors says nothing of the others. */
  readonly #only: readonly string[] | undefined;

  /** Undefined when there is no file and none is to be made. */
  static open({ suppressionsLocation, suppressAll, suppressRule, only }: Options): Baseline | undefined {
    const mayCreate = (suppressAll ?? suppressRule) !== undefined;
    if (suppressionsLocation !== undefined) return new Baseline([openNamed(suppressionsLocation, mayCreate)], only);
    const shared = findUpwards(ESLINT_NAME).find((file) => SuppressionsFile.mentionsOurRules(file));
    const [own] = findUpwards(OWN_NAME);
    const [first, ...others] = [shared, own].flatMap((file) => (file === undefined ? [] : new SuppressionsFile(file)));
    if (first) return new Baseline([first, ...others], only);
    return mayCreate ? new Baseline([new SuppressionsFile(OWN_NAME)], only) : undefined;
  }

  private constructor(stores: readonly [SuppressionsFile, ...SuppressionsFile[]], only?: readonly RuleName[]) {
    this.#stores = stores;
    this.#only = only?.map((rule) => RULE_PREFIX + rule);
  }

  /** The files in which it lets errors pass. */
  files(): string[] {
    return [...new Set(this.#stores.flatMap((store) => store.files()))];
  }

  /** The ids of the rules whose errors it lets pass. */
  rulesByFile(): Record<string, string[]> {
    const idsIn = (file: string): string[] => this.#stores.flatMap((store) => [...store.countsIn(file).keys()]);
    return Object.fromEntries(this.files().map((file) => [file, idsIn(file)]));
  }

  /** Lets the present errors pass: those of the named rules, or of all. */
  record(results: readonly FileResult[], rules: readonly RuleName[] | undefined): void {
    const wanted = rules?.map((rule) => RULE_PREFIX + rule);
    for (const result of results) {
      for (const [id, count] of errorCounts(result)) {
        if (wanted && !wanted.includes(id)) continue;
        for (const store of this.#stores) store.set(result.path, id, store === this.#stores[0] ? count : 0);
      }
    }
  }

  /** Lowers each count to the errors that are left, and forgets the files that are gone. */
  prune(results: readonly FileResult[]): void {
    const lower = (file: string, found: Counts): void => {
      for (const store of this.#stores)
        for (const [id, count] of this.#runCounts(store, file))
          store.set(file, id, Math.min(count, found.get(id) ?? 0));
    };
    for (const result of results.filter(isWhole)) lower(result.path, errorCounts(result));
    for (const file of this.files()) if (!kindOf(file)) lower(file, new Map());
  }

  /** The files in which it lets more errors pass than there are. */
  unpruned(results: readonly FileResult[]): string[] {
    const isUnpruned = (result: FileResult): boolean =>
      this.#stores.some((store) =>
        this.#runCounts(store, result.path).some(([id, count]) => (errorCounts(result).get(id) ?? 0) < count),
      );
    return results.filter((result) => isWhole(result) && isUnpruned(result)).map((result) => result.path);
  }

  /** With one error too many, all of that rule's in the file are shown, since a count cannot tell which is new. */
  apply(result: FileResult): FileResult {
    const found = errorCounts(result);
    const passes = (message: Message): boolean => {
      const id = errorId(message);
      return id !== undefined && (found.get(id) ?? 0) <= this.#allowed(result.path, id);
    };
    const passed = result.messages.filter(passes).map((message) => ({ ...message, justifications: [] }));
    return {
      ...result,
      messages: result.messages.filter((message) => !passes(message)),
      suppressed: [...result.suppressed, ...passed],
    };
  }

  async save(): Promise<void> {
    for (const store of this.#stores) await store.save();
  }

  #runCounts(store: SuppressionsFile, file: string): [string, number][] {
    return [...store.countsIn(file)].filter(([id]) => this.#only?.includes(id) ?? true);
  }

  /** Two files that list the same errors must not let twice as many pass. */
  #allowed(file: string, id: string): number {
    return Math.max(...this.#stores.map((store) => store.countsIn(file).get(id) ?? 0));
  }
}

/** As in ESLint, the paths in a file that is named start at the current directory, wherever it is. */
function openNamed(file: string, mayCreate: boolean): SuppressionsFile {
  if (/[\\/]$/.test(file) || kindOf(file) === "directory") {
    throw new UsageError(`${file}: --suppressions-location takes a file, not a directory.`);
  }
  if (mayCreate || kindOf(file)) return new SuppressionsFile(file, process.cwd());
  throw new UsageError(`${file}: There is no such suppressions file. Make it with --suppress-all.`);
}

/** Only then does the lack of an error show that it is gone. */
function isWhole({ coverage }: FileResult): boolean {
  return coverage === "whole";
}

/** As in ESLint, warnings are never suppressed. */
function errorId({ rule, level }: Message): string | undefined {
  return rule !== undefined && level === "error" ? RULE_PREFIX + rule : undefined;
}

function errorCounts({ messages }: FileResult): Counts {
  const counts: Counts = new Map();
  for (const id of messages.flatMap((message) => errorId(message) ?? [])) counts.set(id, (counts.get(id) ?? 0) + 1);
  return counts;
}
