// Reads and writes one file in the format of ESLint's bulk suppressions. The entries of other rules are kept.
import path from "node:path";
import { RULE_PREFIX } from "@comparator-contract/project";
import { kindOf, readBytes } from "./files/disk.ts";
import { decode } from "./files/encoding.ts";
import { toPosix } from "./files/paths.ts";
import { isObject, parseJson } from "./json.ts";
import { describeError, UsageError } from "./problems.ts";

/** How many errors are let pass, by rule id. */
export type Counts = Map<string, number>;

export class SuppressionsFile {
  readonly #file: string;
  readonly #base: string;
  /** By absolute path. */
  readonly #counts: Map<string, Counts>;

  /** By its text, so that a file which is ESLint's alone cannot fail a run. */
  static mentionsOurRules(file: string): boolean {
    return kindOf(file) === "file" && readText(file).replaceAll("\\/", "/").includes(`"${RULE_PREFIX}`);
  }

  /** `base` is the directory that its paths start from. The file need not exist yet. */
  constructor(file: string, base = path.resolve(file, "..")) {
    this.#file = file;
    this.#base = base;
    this.#counts = kindOf(file) ? readCounts(file, base) : new Map<string, Counts>();
  }

  /** Those with an entry of our rules. */
  files(): string[] {
    return [...this.#counts.keys()].filter((file) => this.countsIn(file).size > 0);
  }

  /** Those of our rules. */
  countsIn(file: string): Counts {
    return new Map([...(this.#counts.get(file) ?? [])].filter(([id]) => id.startsWith(RULE_PREFIX)));
  }

  set(file: string, id: string, count: number): void {
    const counts = this.#counts.get(file) ?? new Map<string, number>();
    if (count > 0) counts.set(id, count);
    else counts.delete(id);
    this.#counts.set(file, counts);
  }

  /** Byte for byte as ESLint writes it, so that the two do not undo each other's changes. */
  async save(): Promise<void> {
    const files = [...this.#counts]
      .filter(([, counts]) => counts.size > 0)
      .map(([file, counts]): [string, unknown] => [
        toPosix(path.relative(this.#base, file)),
        sortedObject([...counts].map(([id, count]) => [id, { count }])),
      ]);
    const { default: writeFileAtomic } = await import("write-file-atomic");
    try {
      writeFileAtomic.sync(this.#file, JSON.stringify(sortedObject(files), undefined, 2));
    } catch (error) {
      throw new UsageError(`${this.#file}: Cannot write the suppressions: ${describeError(error)}.`);
    }
  }
}

function sortedObject(entries: [string, unknown][]): object {
  return Object.fromEntries(entries.sort(([a], [b]) => Number(a > b) - Number(a < b)));
}

function readCounts(file: string, base: string): Map<string, Counts> {
  const refuse = (): never => {
    throw new UsageError(`${file}: Not a suppressions file. Its form is { "file": { "rule": { "count": 1 } } }.`);
  };
  const entriesOf = (value: unknown): [string, unknown][] => (isObject(value) ? Object.entries(value) : refuse());
  const countOf = (entry: unknown): number =>
    isObject(entry) && typeof entry.count === "number" && entry.count >= 0 ? entry.count : refuse();
  return new Map(
    entriesOf(parseJson(readText(file), file)).map(([name, rules]) => [
      toPosix(path.resolve(base, name)),
      new Map(entriesOf(rules).map(([id, entry]) => [id, countOf(entry)])),
    ]),
  );
}

function readText(file: string): string {
  try {
    return decode(readBytes(file)).text;
  } catch (error) {
    throw new UsageError(`${file}: Cannot read the suppressions: ${describeError(error)}.`);
  }
}
