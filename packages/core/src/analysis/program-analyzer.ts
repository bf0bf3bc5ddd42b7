// Examines each site of a program once, and decides in which file each fault is reported.
import type ts from "typescript";
import { isStronger } from "../evidence/witnesses/grounds.ts";
import type { Host } from "../host.ts";
import { callsTo } from "../ir/term.ts";
import { LIMITS, Unsupported } from "../limits.ts";
import { append, memoize } from "../memo.ts";
import { underlined } from "../report/blame.ts";
import { type Fault, groundsFor, isStyle } from "../report/rule.ts";
import type { Settings } from "../settings.ts";
import { findSites, type Guarded } from "../sites/find-sites.ts";
import { placeOf, type Site } from "../sites/site.ts";
import { mayHaveSites } from "../sites/text-filter.ts";
import { usersOf } from "../sites/users.ts";
import type { Analyzer, AnalyzerOptions, FileReport, Finding, InventoryEntry } from "./analyzer.ts";
import { byStrength } from "./ask-checks.ts";
import { examineDeclared, isDeclared } from "./declarations.ts";
import { asGuessed, examine, type Examined, examineSortings, failureAt, type Placed, withGuesses } from "./examine.ts";
import { findingFor } from "./make-finding.ts";

function defaultIsLinted(program: ts.Program): (file: ts.SourceFile) => boolean {
  let roots: Set<ts.SourceFile | undefined> | undefined;
  return (file) => {
    roots ??= new Set(program.getRootFileNames().map((name) => program.getSourceFile(name)));
    return roots.has(file) && !file.isDeclarationFile && !file.fileName.includes("/node_modules/");
  };
}

export class ProgramAnalyzer implements Analyzer {
  readonly #host: Host;
  /** The same, but with guesses about the data. Set under `report: "potential"`. */
  readonly #guessing: Host | undefined;
  readonly #isLinted: (file: ts.SourceFile) => boolean;
  readonly #reportsForms: boolean;
  readonly #around: AnalyzerOptions["around"];
  readonly #failures = new Map<ts.SourceFile, InventoryEntry[]>();
  /** The faults that each finding stands for. */
  readonly causes = new WeakMap<Finding, readonly Placed[]>();

  constructor({ ts, program, settings, isLinted, projectOptions, reportsForms = true, around }: AnalyzerOptions) {
    let checker: ts.TypeChecker | undefined;
    const hostFor = (report: Settings["report"]): Host => ({
      ts,
      program,
      settings: settings.report === report ? settings : { ...settings, report },
      projectOptions,
      get checker() {
        return (checker ??= program.getTypeChecker());
      },
    });
    this.#host = hostFor("certain");
    this.#guessing = settings.report === "potential" ? hostFor("potential") : undefined;
    this.#isLinted = isLinted ?? defaultIsLinted(program);
    this.#reportsForms = reportsForms;
    this.#around = around;
  }

  #contained<Result>(node: ts.Node, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      const file = node.getSourceFile();
      const entry = failureAt(node, node === file ? "the file" : "a call", error);
      const isKnown = this.#failures.get(file)?.some(({ start, end }) => entry.start <= start && end <= entry.end);
      if (node === file || !isKnown) append(this.#failures, file, entry);
      return undefined;
    }
  }

  /** `guarded` keeps a failure at one call from costing the others. */
  #inFile<Item>(file: ts.SourceFile, find: (guarded: Guarded) => readonly Item[]): readonly Item[] {
    if (file.text.length > LIMITS.fileSize) return [];
    return this.#contained(file, () => find((node, work) => this.#contained(node, work))) ?? [];
  }

  readonly #sitesIn = memoize((file: ts.SourceFile): readonly Site[] => {
    if (file.text.length > LIMITS.fileSize && mayHaveSites(file.text, this.#host.settings)) {
      const entry = failureAt(file, "the file", new Unsupported("past the limit on file size"));
      append(this.#failures, file, { ...entry, start: 0, end: 0 });
    }
    return this.#inFile(file, (guarded) => findSites(this.#host, file, guarded));
  });

  readonly #usersOf = memoize((file: ts.SourceFile) => this.#inFile(file, () => usersOf(this.#host, file)));

  #examine(site: Site, host = this.#host): Examined[] {
    const run = (): Examined[] => examine(host, site);
    return this.#around && site.kind === "comparator" ? this.#around(site.comparator, run) : run();
  }

  readonly #usesIn = memoize((file: ts.SourceFile) =>
    this.#sitesIn(file)
      .filter((site: Site): boolean => !isDeclared(site))
      .flatMap((site) => this.#examine(site)),
  );

  #certainIn(file: ts.SourceFile): readonly Examined[] {
    const declared = this.#sitesIn(file).filter(isDeclared);
    if (declared.length === 0) return this.#usesIn(file);
    const uses = [file, ...this.#usersOf(file)].flatMap((user) => this.#usesIn(user));
    return [...this.#usesIn(file), ...examineDeclared(this.#host.ts, declared, uses, (site) => this.#examine(site))];
  }

  /** Guesses come last, so that `strict` never hides what `recommended` shows. */
  readonly examinedIn = memoize((file: ts.SourceFile): readonly Examined[] => {
    const certain = this.#certainIn(file);
    return this.#guessing ? withGuesses(certain, (site) => this.#examine(site, this.#guessing)) : certain;
  });

  /** Where the fault is, if that file will look here when it is linted; otherwise the nearest use. */
  #place(fault: Fault, examined: Examined, siteFile: ts.SourceFile): Placed {
    const isHeard = (file: ts.SourceFile): boolean =>
      file === siteFile || (this.#isLinted(file) && this.#usersOf(file).includes(siteFile));
    const origin = callsTo(fault.at).find(({ node }) => isHeard(node.getSourceFile()));
    const { site } = examined;
    const node = origin?.node ?? (site.kind === "sorting" ? site.node : placeOf(site));
    return { fault, examined, node: underlined(this.#host.ts, node), isAtFault: origin === fault.at };
  }

  #sortingsIn(file: ts.SourceFile): readonly Examined[] {
    return this.#inFile(file, (guarded) => {
      const certain = examineSortings(this.#host, file, this.#usesIn(file), guarded);
      if (!this.#guessing) return certain;
      const guessed = examineSortings(this.#guessing, file, this.examinedIn(file), guarded);
      const reported = new Set(certain.map(({ site }) => site.call));
      return [...certain, ...guessed.filter(({ site }) => !reported.has(site.call)).map(asGuessed)];
    });
  }

  readonly #placedFrom = memoize((file: ts.SourceFile) =>
    [...this.examinedIn(file), ...this.#sortingsIn(file)].flatMap((examined) =>
      examined.faults.map((fault) => this.#place(fault, examined, file)),
    ),
  );

  /** The file that holds the fault reports it anyway, from a site of its own. */
  #isReportedAtHome({ fault, isAtFault }: Placed): boolean {
    const home = fault.at.node.getSourceFile();
    if (isAtFault || !this.#isLinted(home)) return false;
    // Neither a sound form that is reported only on request, nor a less certain fault, stands in for this one.
    const standsIn = (other: Fault): boolean =>
      other.at.node === fault.at.node &&
      (!isStyle(other) || isStyle(fault)) &&
      !isStronger(groundsFor(fault), groundsFor(other));
    return this.#placedFrom(home).some((other) => standsIn(other.fault));
  }

  readonly analyzeFile = memoize((file: ts.SourceFile): FileReport => {
    const own = this.#placedFrom(file).filter(
      ({ fault, isAtFault }) => isAtFault || this.#reportsForms || !isStyle(fault),
    );
    const all = [
      ...own.filter((placed) => !this.#isReportedAtHome(placed)),
      ...this.#usersOf(file).flatMap((user) => this.#placedFrom(user)),
    ];
    const comparators = this.examinedIn(file).flatMap(({ entry }) => entry ?? []);
    const byNode = new Map<ts.Node, [Placed, ...Placed[]]>();
    for (const placed of all) if (placed.node.getSourceFile() === file) append(byNode, placed.node, placed);
    const findings = [...byNode].map(([node, group]) => {
      group.sort(
        ({ fault: one }, { fault: other }) => Number(isStyle(one)) - Number(isStyle(other)) || byStrength(one, other),
      );
      const onError = (error: unknown): void => void comparators.push(failureAt(node, "a repair", error));
      const finding = findingFor(this.#host, group, onError);
      this.causes.set(finding, group);
      return finding;
    });
    const homes = own.map((placed) => (this.#isReportedAtHome(placed) ? placed.fault.at : placed).node.getSourceFile());
    comparators.push(...(this.#failures.get(file) ?? []));
    return {
      findings: findings.sort((one, other) => one.start - other.start),
      comparators: comparators.sort((one, other) => one.start - other.start),
      faultyImports: [...new Set(homes)].filter((home) => home !== file),
    };
  });
}

export const createAnalyzer = (options: AnalyzerOptions): Analyzer => new ProgramAnalyzer(options);
