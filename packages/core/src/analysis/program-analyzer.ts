// Examines each site of a program once, and decides in which file each fault is reported.
import type ts from "typescript";
import { ShapeReader } from "../evidence/types/shape-reader.ts";
import { isStronger } from "../evidence/witnesses/grounds.ts";
import type { Host } from "../host.ts";
import { callsTo } from "../ir/term.ts";
import { LIMITS, Unsupported } from "../limits.ts";
import { append, memoize } from "../memo.ts";
import { underlined } from "../report/blame.ts";
import { type Fault, groundsFor } from "../report/rule.ts";
import type { Settings } from "../settings.ts";
import { findSites, type Guarded } from "../sites/find-sites.ts";
import { type ComparatorSite, placeOf, type Site } from "../sites/site.ts";
import { mayHaveSites } from "../sites/text-filter.ts";
import { usersOf } from "../sites/users.ts";
import type { Analyzer, AnalyzerOptions, FileReport, Finding, InventoryEntry } from "./analyzer.ts";
import { byStrength } from "./ask-checks.ts";
import { examineDeclared } from "./declarations.ts";
import { asGuessed, examine, type Examined, examineSortings, failureAt, withGuesses } from "./examine.ts";
import { findingFor, type Placed } from "./make-finding.ts";
import { Stopwatch } from "./stopwatch.ts";

const isDeclared = (site: Site): site is ComparatorSite => site.kind === "comparator" && site.knownBy !== "use";

const byFileName = (one: ts.SourceFile, other: ts.SourceFile): number =>
  Number(one.fileName > other.fileName) - Number(one.fileName < other.fileName);

function defaultIsLinted(program: ts.Program): (file: ts.SourceFile) => boolean {
  let roots: Set<ts.SourceFile | undefined> | undefined;
  return (file) => {
    roots ??= new Set(program.getRootFileNames().map((name) => program.getSourceFile(name)));
    return roots.has(file) && !file.isDeclarationFile && !file.fileName.includes("/node_modules/");
  };
}

/** Told of each finding, with the faults that it stands for. */
type OnFinding = (finding: Finding, placed: readonly [Placed, ...Placed[]]) => void;

export class ProgramAnalyzer implements Analyzer {
  readonly #host: Host;
  /** The same, but with guesses about the data. Set under `report: "potential"`. */
  readonly #guessing: Host | undefined;
  readonly #shapes: ShapeReader;
  readonly #isLinted: (file: ts.SourceFile) => boolean;
  readonly #reportsForms: boolean;
  readonly #stopwatch: Stopwatch | undefined;
  readonly #failures = new Map<ts.SourceFile, InventoryEntry[]>();
  readonly #onFinding: OnFinding | undefined;

  constructor(
    { ts, program, settings, isLinted, projectOptions, reportsForms = true, onTiming }: AnalyzerOptions,
    onFinding?: OnFinding,
  ) {
    const stopwatch = onTiming && new Stopwatch(onTiming);
    let checker: ts.TypeChecker | undefined;
    const hostFor = (report: Settings["report"]): Host => ({
      ts,
      program,
      settings: settings.report === report ? settings : { ...settings, report },
      projectOptions,
      get checker() {
        return (checker ??= stopwatch ? stopwatch.watch(program.getTypeChecker()) : program.getTypeChecker());
      },
    });
    this.#host = hostFor("certain");
    this.#guessing = settings.report === "potential" ? hostFor("potential") : undefined;
    this.#shapes = new ShapeReader(this.#host);
    this.#isLinted = isLinted ?? defaultIsLinted(program);
    this.#reportsForms = reportsForms;
    this.#stopwatch = stopwatch;
    this.#onFinding = onFinding;
  }

  #guarded<Item>(file: ts.SourceFile, find: () => readonly Item[]): readonly Item[] {
    try {
      return find();
    } catch (error) {
      append(this.#failures, file, failureAt(file, "the file", error));
      return [];
    }
  }

  readonly #guardedAt: Guarded = (node, work) => {
    try {
      return work();
    } catch (error) {
      const file = node.getSourceFile();
      const entry = failureAt(node, "a call", error);
      const isKnown = this.#failures.get(file)?.some(({ start, end }) => entry.start <= start && end <= entry.end);
      if (!isKnown) append(this.#failures, file, entry);
      return undefined;
    }
  };

  readonly #sitesIn = memoize((file: ts.SourceFile): readonly Site[] => {
    if (file.text.length <= LIMITS.fileSize)
      return this.#guarded(file, () => findSites(this.#host, file, this.#guardedAt));
    const entry = { ...failureAt(file, "the file", new Unsupported("past the limit on file size")), start: 0, end: 0 };
    if (mayHaveSites(file.text, this.#host.settings)) append(this.#failures, file, entry);
    return [];
  });

  readonly #usersOf = memoize((file: ts.SourceFile) =>
    file.text.length <= LIMITS.fileSize
      ? this.#guarded(file, () => usersOf(this.#host, file).toSorted(byFileName))
      : [],
  );

  #examine(site: Site, host = this.#host): Examined[] {
    const run = (): Examined[] => examine(host, this.#shapes, site);
    return this.#stopwatch && site.kind === "comparator" ? this.#stopwatch.time(site.comparator, run) : run();
  }

  readonly #usesIn = memoize((file: ts.SourceFile) =>
    this.#sitesIn(file)
      .filter((site: Site): boolean => !isDeclared(site))
      .flatMap((site) => this.#examine(site)),
  );

  readonly #certainIn = memoize((file: ts.SourceFile): readonly Examined[] => {
    const declared = this.#sitesIn(file).filter(isDeclared);
    if (declared.length === 0) return this.#usesIn(file);
    const uses = [file, ...this.#usersOf(file)].flatMap((user) => this.#usesIn(user));
    return [...this.#usesIn(file), ...examineDeclared(this.#host.ts, declared, uses, (site) => this.#examine(site))];
  });

  /** Guesses come last, so that `strict` never hides what `recommended` shows. */
  readonly examinedIn = memoize((file: ts.SourceFile): readonly Examined[] => {
    const guessing = this.#guessing;
    const certain = this.#certainIn(file);
    return guessing ? withGuesses(certain, (site) => this.#examine(site, guessing)) : certain;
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

  readonly #sortingsIn = memoize((file: ts.SourceFile) => {
    if (file.text.length > LIMITS.fileSize) return [];
    return this.#guarded(file, () => {
      const certain = examineSortings(this.#host, this.#shapes, file, this.#usesIn(file), this.#guardedAt);
      const guessed = this.#guessing
        ? examineSortings(this.#guessing, this.#shapes, file, this.examinedIn(file), this.#guardedAt)
        : [];
      const reported = new Set(certain.map(({ site }) => site.call));
      return [...certain, ...guessed.filter(({ site }) => !reported.has(site.call)).map(asGuessed)];
    });
  });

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
      (other.messageId !== "always" || fault.messageId === "always") &&
      !isStronger(groundsFor(fault), groundsFor(other));
    return this.#placedFrom(home).some((other) => standsIn(other.fault));
  }

  readonly analyzeFile = memoize((file: ts.SourceFile): FileReport => {
    const own = this.#placedFrom(file).filter(
      ({ fault, isAtFault }) => isAtFault || this.#reportsForms || fault.messageId !== "always",
    );
    const all = [
      ...own.filter((placed) => !this.#isReportedAtHome(placed)),
      ...this.#usersOf(file).flatMap((user) => this.#placedFrom(user)),
    ];
    const comparators = this.examinedIn(file).flatMap(({ entry }) => entry ?? []);
    const byNode = new Map<ts.Node, Placed[]>();
    for (const placed of all) if (placed.node.getSourceFile() === file) append(byNode, placed.node, placed);

    const isStyle = ({ fault }: Placed): number => Number(fault.messageId === "always");
    const findings = [...byNode.values()].flatMap((group) => {
      const [first, ...others] = group.sort(
        (one, other) => isStyle(one) - isStyle(other) || byStrength(one.fault, other.fault),
      );
      const onError = (error: unknown): void =>
        void comparators.push(failureAt(first?.node ?? file, "a repair", error));
      if (!first) return [];
      const finding = findingFor(this.#host, this.#shapes, first, others, onError);
      this.#onFinding?.(finding, [first, ...others]);
      return [finding];
    });
    const homes = own.map((placed) =>
      (this.#isReportedAtHome(placed) ? placed.fault.at.node : placed.node).getSourceFile(),
    );
    comparators.push(...(this.#failures.get(file) ?? []));
    return {
      findings: findings.sort((one, other) => one.start - other.start),
      comparators: comparators.sort((one, other) => one.start - other.start),
      faultyImports: [...new Set(homes)].filter((home) => home !== file),
    };
  });
}

export function createAnalyzer(options: AnalyzerOptions): Analyzer {
  return new ProgramAnalyzer(options);
}
