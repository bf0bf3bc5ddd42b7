// One project's files and checker. They are shared by its linted files, and hold only what those have needed so far.
import { createAnalyzer, hasCandidates, LIMITS, type FileReport, type Settings } from "@comparator-contract/core";
import {
  componentOf,
  createLazyProgram,
  createResolver,
  globalFilesOf,
  internalsOf,
  Loader,
  mayAffectGlobals,
  onUnknownGlobal,
  type Compiler,
  type LazyProgram,
  type Project,
  type Resolver,
} from "@comparator-contract/project";
import type ts from "typescript";
import type { Script } from "../script.ts";
import type { UnsavedTexts } from "../unsaved-texts.ts";
import { WatchedFiles } from "./watched-files.ts";

/** With more files than this, a first pass over the project looks for changes only once in the interval. */
const FEW_FILES = 100;
const REFRESH_INTERVAL_MS = 1000;

export class OpenProject {
  readonly #unsaved: UnsavedTexts;
  readonly #files: WatchedFiles;
  readonly #loader: Loader;
  #project: Project;
  #resolve: Resolver;
  #lazy: LazyProgram | undefined;
  #refreshed = { at: 0, unsavedVersion: 0 };
  /** The files that declare globals. */
  readonly #roots = new Set<string>();
  /**
   * The DOM, `@types` and the project's own globals take longer to load than all else, and `a.n - b.n` needs none.
   * They are left out until a name is not found, or there is a finding that they might change.
   */
  #globals: "left out" | "wanted" | "loaded" = "left out";

  constructor(compiler: Compiler, project: Project, unsaved: UnsavedTexts) {
    this.#project = project;
    this.#unsaved = unsaved;
    this.#files = new WatchedFiles(unsaved);
    this.#loader = new Loader(compiler, project, this.#files);
    this.#resolve = createResolver(compiler.ts, project);
  }

  /** Forgets what has changed. If `isThorough`, also where imports lead, since files may have come or gone. */
  refresh(project: Project, isThorough: boolean): void {
    if (isThorough || project !== this.#project) {
      this.#resolve = createResolver(this.#loader.ts, project);
      this.#lazy = undefined;
    }
    if (project !== this.#project) this.#forgetGlobals();
    this.#project = project;

    const { at, unsavedVersion } = this.#refreshed;
    const isRecent = Date.now() - at < REFRESH_INTERVAL_MS && unsavedVersion === this.#unsaved.version;
    if (!isThorough && isRecent && this.#files.size > FEW_FILES) return;
    for (const fileName of this.#files.takeChanged()) {
      if (this.#loader.forget(fileName)) this.#lazy = undefined;
      const text = this.#files.tryReadText(fileName);
      if (text !== undefined && !this.#roots.has(fileName) && mayAffectGlobals(fileName, text)) this.#forgetGlobals();
    }
    this.#refreshed = { at: Date.now(), unsavedVersion: this.#unsaved.version };
  }

  analyze({ fileName, text, isGuess }: Script, settings: Settings): FileReport | undefined {
    if (text.length > LIMITS.fileSize) return undefined;
    const loaded = this.#loader.textOf(fileName);
    if (loaded !== undefined && loaded !== text && this.#loader.forget(fileName)) this.#lazy = undefined;
    this.#files.watch(fileName);
    const file = this.#loader.parse(fileName, text);
    if (!file || (isGuess && internalsOf(file).parseDiagnostics.length > 0)) return undefined;
    if (!hasCandidates(this.#loader.ts, file, settings) || !this.#loader.load(fileName)) return undefined;

    for (;;) {
      const lazy = (this.#lazy ??= this.#createProgram(fileName));
      lazy.add(fileName);
      const report = lazy.lateRoots.size === 0 ? this.#analyzeIn(lazy.program, file, settings) : undefined;
      const mayChange = lazy.lateRoots.size > 0 || Boolean(report?.findings.some((found) => !found.onlyIfAlways));
      if (mayChange && this.#globals === "left out") this.#globals = "wanted";
      if (lazy.lateRoots.size === 0 && this.#globals !== "wanted") return report;
      // The checker merges globals only when it is made.
      for (const root of lazy.lateRoots) this.#roots.add(root);
      this.#lazy = undefined;
    }
  }

  #forgetGlobals(): void {
    this.#roots.clear();
    this.#globals = "left out";
    this.#lazy = undefined;
  }

  #createProgram(first: string): LazyProgram {
    const { options } = this.#project;
    // Without a tsconfig there is nothing to leave out.
    if (options.configFilePath === undefined) this.#globals = "loaded";
    if (this.#globals === "wanted") {
      for (const root of globalFilesOf(this.#project, this.#loader, this.#resolve, this.#files)) this.#roots.add(root);
      this.#globals = "loaded";
    }
    if (this.#globals === "loaded")
      return createLazyProgram([...this.#roots, first], options, this.#loader, this.#resolve);

    const lib = options.lib?.filter((name) => name.startsWith("lib.es")) ?? ["lib.esnext.d.ts"];
    const lazy = createLazyProgram([first], { ...options, lib, types: [] }, this.#loader, this.#resolve);
    onUnknownGlobal(this.#loader.ts, lazy.program.getTypeChecker(), () => {
      if (this.#globals === "left out") this.#globals = "wanted";
    });
    return lazy;
  }

  #analyzeIn(program: ts.Program, file: ts.SourceFile, settings: Settings): FileReport {
    const { fileNames, options } = this.#project;
    const isLinted = (other: ts.SourceFile): boolean =>
      other === file ||
      (!other.isDeclarationFile &&
        !other.fileName.includes("/node_modules/") &&
        (fileNames.size === 0 || fileNames.has(other.fileName)));
    // The engine is shown no other file to search, so its findings do not depend on what was linted before.
    const view = { ...program, getSourceFiles: () => [file] };
    const analyzer = createAnalyzer({
      ts: this.#loader.ts,
      program: view,
      settings,
      isLinted,
      projectOptions: options,
    });
    const report = analyzer.analyzeFile(file);
    return componentOf(file)?.translate(report) ?? report;
  }
}
