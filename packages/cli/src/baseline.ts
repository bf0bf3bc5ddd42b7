// Reads, applies and updates ESLint's bulk suppressions file. The entries of other rules are kept as they are.
import fs from "node:fs";
import path from "node:path";
import type { RuleName } from "@comparator-contract/core";
import { decode } from "./files/encoding.ts";
import { toPosix } from "./files/paths.ts";
import { isObject, parseJson } from "./json.ts";
import type { FileResult, Message } from "./lint/result.ts";
import type { Options } from "./options.ts";
import { describeError, UsageError } from "./problems.ts";
import { RULE_PREFIX } from "./rule-config.ts";

const DEFAULT_FILE = "eslint-suppressions.json";

/** How many errors are let pass, by rule id. */
type Counts = Map<string, number>;

export class Baseline {
  readonly #file: string;
  /** By absolute path. */
  readonly #counts: Map<string, Counts>;

  /** Undefined when there is no file and none is to be made. */
  static open({ suppressionsLocation, suppressAll, suppressRule }: Options): Baseline | undefined {
    const file = suppressionsLocation ?? DEFAULT_FILE;
    if (/[\\/]$/.test(file) || (fs.existsSync(file) && fs.statSync(file).isDirectory())) {
      throw new UsageError(`${file}: --suppressions-location takes a file, not a directory.`);
    }
    if (fs.existsSync(file)) return new Baseline(file, readCounts(file));
    if (suppressAll ?? suppressRule) return new Baseline(file, new Map());
    if (suppressionsLocation === undefined) return undefined;
    throw new UsageError(`${file}: There is no such suppressions file. Make it with --suppress-all.`);
  }

  private constructor(file: string, counts: Map<string, Counts>) {
    this.#file = file;
    this.#counts = counts;
  }

  /** The files in which it lets errors of our rules pass. */
  files(): string[] {
    return [...this.#counts.keys()].filter((file) => this.#ownCounts(file).length > 0);
  }

  lists(file: string, rule: RuleName | undefined): boolean {
    return rule !== undefined && this.#counts.get(file)?.has(RULE_PREFIX + rule) === true;
  }

  /** Lets the present errors pass: those of the named rules, or of all. */
  record(results: readonly FileResult[], rules: readonly RuleName[] | undefined): void {
    const wanted = rules?.map((rule) => RULE_PREFIX + rule);
    for (const result of results) {
      const counts = this.#counts.get(result.path) ?? new Map<string, number>();
      for (const [id, count] of errorCounts(result)) if (wanted?.includes(id) ?? true) counts.set(id, count);
      this.#counts.set(result.path, counts);
    }
  }

  /** Lowers each count to the errors that are left, and forgets the files that are gone. */
  prune(results: readonly FileResult[]): void {
    const lower = (file: string, found: Counts): void => {
      for (const [id, count] of this.#ownCounts(file)) {
        const left = Math.min(count, found.get(id) ?? 0);
        if (left > 0) this.#counts.get(file)?.set(id, left);
        else this.#counts.get(file)?.delete(id);
      }
    };
    for (const result of results.filter(isWhole)) lower(result.path, errorCounts(result));
    for (const file of this.files()) if (!fs.existsSync(file)) lower(file, new Map());
  }

  /** The files in which it lets more errors pass than there are. */
  unpruned(results: readonly FileResult[]): string[] {
    const isUnpruned = (result: FileResult): boolean =>
      this.#ownCounts(result.path).some(([id, count]) => (errorCounts(result).get(id) ?? 0) < count);
    return results.filter((result) => isWhole(result) && isUnpruned(result)).map((result) => result.path);
  }

  /** With one error too many, all of that rule's in the file are shown, since a count cannot tell which is new. */
  apply(result: FileResult): FileResult {
    const allowed = this.#counts.get(result.path);
    if (!allowed) return result;
    const found = errorCounts(result);
    const passes = (message: Message): boolean => {
      const id = errorId(message);
      return id !== undefined && (found.get(id) ?? 0) <= (allowed.get(id) ?? 0);
    };
    const passed = result.messages.filter(passes).map((message) => ({ ...message, justifications: [] }));
    return {
      ...result,
      messages: result.messages.filter((message) => !passes(message)),
      suppressed: [...result.suppressed, ...passed],
    };
  }

  /** Byte for byte as ESLint writes it, so that the two do not undo each other's changes. */
  async save(): Promise<void> {
    const files = [...this.#counts]
      .filter(([, counts]) => counts.size > 0)
      .map(([file, counts]): [string, unknown] => [
        toPosix(path.relative(process.cwd(), file)),
        sortedObject([...counts].map(([id, count]) => [id, { count }])),
      ]);
    const { default: writeFileAtomic } = await import("write-file-atomic");
    try {
      writeFileAtomic.sync(this.#file, JSON.stringify(sortedObject(files), undefined, 2));
    } catch (error) {
      throw new UsageError(`${this.#file}: Cannot write the suppressions: ${describeError(error)}.`);
    }
  }

  #ownCounts(file: string): [string, number][] {
    return [...(this.#counts.get(file) ?? [])].filter(([id]) => id.startsWith(RULE_PREFIX));
  }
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

function sortedObject(entries: [string, unknown][]): object {
  return Object.fromEntries(entries.sort(([a], [b]) => Number(a > b) - Number(a < b)));
}

function readCounts(file: string): Map<string, Counts> {
  const refuse = (): never => {
    throw new UsageError(`${file}: Not a suppressions file. Its form is { "file": { "rule": { "count": 1 } } }.`);
  };
  const entriesOf = (value: unknown): [string, unknown][] => (isObject(value) ? Object.entries(value) : refuse());
  const countOf = (entry: unknown): number =>
    isObject(entry) && typeof entry.count === "number" && entry.count >= 0 ? entry.count : refuse();
  return new Map(
    entriesOf(parseJson(readText(file), file)).map(([name, rules]) => [
      toPosix(path.resolve(name)),
      new Map(entriesOf(rules).map(([id, entry]) => [id, countOf(entry)])),
    ]),
  );
}

function readText(file: string): string {
  try {
    return decode(fs.readFileSync(file)).text;
  } catch (error) {
    throw new UsageError(`${file}: Cannot read the suppressions: ${describeError(error)}.`);
  }
}
