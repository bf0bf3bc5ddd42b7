// Runs before-and-after examples. Every result is also compiled and analysed again from its text.
import { createAnalyzer, type Finding, parseSettings } from "@comparator-contract/core";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { COMPILER_OPTIONS, compileErrors, fileOf, programOf } from "../../scripts/property/program.ts";
import { repairsOf } from "./apply.ts";

export interface Example {
  readonly before: string;
  readonly fix?: string;
  /** The text after the one suggestion, for a three-way result that changes the order of ties. */
  readonly reordering?: string;
  /** The text after each suggestion, by its description, the best first. With no `fix` either, nothing is offered. */
  readonly suggestions?: Readonly<Record<string, string>>;
}

export interface Options {
  readonly language?: "ts" | "js";
  readonly report?: "potential";
  readonly always?: boolean;
  /** A sorted copy that is dropped counts as a fault. */
  readonly usesResults?: boolean;
  /** Makes a module of each text. */
  readonly wrap?: (text: string) => string;
  readonly compilerOptions?: ts.CompilerOptions;
}

export const sortingJobs = (comparator: string): string => `jobs.sort(${comparator});`;

const REORDERS = "Return a negative number, 0 or a positive number; items that tie will come out in another order.";

const GLOBALS = `
interface Job {
  id: number; cost: number; label: string; big: bigint; due: Date; done: boolean; starred?: boolean;
  eta?: number; owner: string | null; closed: Date | null; cell: number | string; steps: number[];
}
interface Point { x: number; y: number }
type Order<T> = (a: T, b: T) => number;
declare const jobs: Job[], points: Point[], numbers: number[], words: string[], rows: any[], direction: 1 | -1;
declare function nextName(job: Job): string;
declare function nextScore(job: Job): number;
declare function hashCode(item: object): number;
declare function register(value: unknown): void;
declare class TreeSet<T> { constructor(compare: Order<T>); add(value: T): void }
declare class LessSet<T> { constructor(less: (a: T, b: T) => boolean); add(value: T): void }
declare class LessHeap<T> { constructor(less: (a: T, b: T) => boolean); add(value: T): void }
declare class Tree<T> { constructor(entries?: T[], compare?: Order<T>); add(value: T): void }
declare function sortExactly<T>(items: T[], compare: (a: T, b: T) => -1 | 0 | 1): void;
declare function sortByKey<T>(items: T[], key: (item: T) => unknown): void;
declare function distinct<T>(items: T[], same: (a: T, b: T) => boolean): void;
declare function column<T>(compare: (a: T, b: T, order: "up" | "down") => number): void;
`;

const CONSUMERS = [
  { name: "LessSet", kind: "collection", protocol: "less-than" },
  { name: "LessHeap", kind: "heap", protocol: "less-than" },
  { name: "Tree", kind: "collection", argument: 1, defaultOrder: "relational" },
  { name: "sortExactly", protocol: "exact" },
  { name: "sortByKey", protocol: "key" },
  { name: "distinct", protocol: "equality" },
  { name: "column", kind: "table", direction: { argument: 2, ascending: "up", descending: "down" } },
];

interface Linted {
  readonly findings: readonly Finding[];
  readonly errors: () => string[];
}

function lint(sources: readonly string[], options: Options): Map<string, Linted> {
  const named = sources.map((source, index) => [`/examples/${index}.${options.language ?? "ts"}`, source] as const);
  const support = [
    ["/examples/globals.ts", GLOBALS],
    ["/examples/hashing.ts", "export declare function hash(item: object): number; export const seed = 1;"],
  ] as const;
  const program = programOf(
    new Map([...support, ...named.map(([name, text]) => [name, `${text}\nexport {};`] as const)]),
    {
      ...COMPILER_OPTIONS,
      noUnusedLocals: true,
      noUnusedParameters: true,
      ...options.compilerOptions,
    },
  );
  const settings = parseSettings({ report: options.report, consumers: CONSUMERS });
  const analyzer = createAnalyzer({ ts, program, settings });
  const lintFile = (name: string): Linted => {
    const file = fileOf(program, name);
    const { findings, comparators } = analyzer.analyzeFile(file);
    for (const finding of findings) finding.repairs();
    expect(comparators.flatMap(({ internalError }) => internalError ?? [])).toEqual([]);
    // Most examples write a sort as a bare statement, for short.
    const counted = findings.filter(({ rule }) => options.usesResults || rule !== "no-discarded-sort");
    return { findings: counted, errors: () => compileErrors(file, program) };
  };
  return new Map(named.map(([name, source]) => [source, lintFile(name)]));
}

export function examples(title: string, cases: Readonly<Record<string, Example>>, options: Options = {}): void {
  const { wrap = (text) => text, always = false } = options;
  const resultsOf = ({
    fix,
    reordering,
    suggestions = {},
  }: Example): { isFix: boolean; description: string; source: string }[] => [
    ...(fix === undefined ? [] : [{ isFix: true, description: "", source: wrap(fix) }]),
    ...(reordering === undefined ? [] : [{ isFix: false, description: REORDERS, source: wrap(reordering) }]),
    ...Object.entries(suggestions).map(([description, text]) => ({ isFix: false, description, source: wrap(text) })),
  ];

  describe(title, () => {
    let linted: Map<string, Linted>;
    beforeAll(() => {
      const texts = Object.values(cases).flatMap((it) => [
        wrap(it.before),
        ...resultsOf(it).map(({ source }) => source),
      ]);
      linted = lint([...new Set(texts)], options);
    });

    test.each(Object.entries(cases))("%s", (_name, example) => {
      const before = wrap(example.before);
      const findings = linted.get(before)?.findings.filter(({ onlyIfAlways }) => onlyIfAlways === always) ?? [];
      expect(findings).toHaveLength(1);
      expect(findings.flatMap((finding) => repairsOf(before, finding))).toEqual(resultsOf(example));
      for (const { source } of resultsOf(example)) {
        const after = linted.get(source);
        expect(after?.errors()).toEqual([]);
        expect(after?.findings.filter(({ onlyIfAlways }) => !onlyIfAlways).map(({ message }) => message)).toEqual([]);
      }
    });
  });
}
