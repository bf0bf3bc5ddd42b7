// The engine's interface: what a host gives it, and what it gets back for each file.
import type ts from "typescript";
import type { RuleName } from "../checks/index.ts";
import type { TypeScript } from "../host.ts";
import type { Grounds, Range, Repairs, Verdict, Witness } from "../results.ts";
import type { Settings } from "../settings.ts";

export interface AnalyzerOptions {
  readonly ts: TypeScript;
  readonly program: ts.Program;
  readonly settings: Settings;
  /**
   * Whether a file is linted as part of this program, so that a fault in it is reported there and not at each use.
   * By default: the program's root files, apart from declarations and `node_modules`.
   */
  readonly isLinted?: (file: ts.SourceFile) => boolean;
  /** The options that the project compiles with, if the program was made with others. Repairs must compile under them. */
  readonly projectOptions?: ts.CompilerOptions;
  /** False if no finding that is `onlyIfAlways` will be shown. One in another file then does not get that file analysed. */
  readonly reportsForms?: boolean;
  /** Runs the work on each comparator. Only the benchmark gives it, to time that. */
  readonly around?: <Result>(comparator: ts.Node, work: () => Result) => Result;
}

export interface FileReport {
  /** Faults located in this file, in source order. */
  readonly findings: readonly Finding[];
  readonly comparators: readonly InventoryEntry[];
  /** Other linted files that hold, and report, a fault of a comparator used here. */
  readonly faultyImports: readonly ts.SourceFile[];
}

export interface Analyzer {
  /** Results are cached for the analyzer's life, which must not outlast its program. */
  analyzeFile(file: ts.SourceFile): FileReport;
}

export interface Finding extends Range {
  readonly rule: RuleName;
  /** One of the rule's messages. */
  readonly messageId: string;
  readonly data: Readonly<Record<string, string>>;
  /** The template, filled in. */
  readonly message: string;
  /** A lawful comparator, reported only under the rule's `{ flag: "always" }` option. */
  readonly onlyIfAlways: boolean;
  readonly grounds: Grounds;
  readonly witness?: Witness;
  /** Worked out on the first call, since each repair is analysed again. Edits apply to the finding's file. */
  readonly repairs: () => Repairs;
}

export interface InventoryEntry extends Range {
  /** Who calls the comparator, such as `Array.sort`. */
  readonly consumer: string;
  readonly verdict: Verdict;
  /** Why the verdict is unknown, or the rule that a broken comparator falls under. */
  readonly reason?: string;
  /** For a broken comparator. */
  readonly grounds?: Grounds;
  /** For the verdict `assumed`: what the data must be like, as clauses in the code's own names. */
  readonly conditions?: readonly string[];
  /** The ids of the assumptions that the verdict rests on. */
  readonly assumptions: readonly string[];
  /** The one among them that ruled out items which would have shown a fault. */
  readonly setAsideBy?: string;
  /** Set when the analysis itself failed on this comparator. */
  readonly internalError?: Error;
}
