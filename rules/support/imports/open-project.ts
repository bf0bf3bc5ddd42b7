// One project's files and checker. They are shared by its linted files, and hold only what those have needed so far.
import { hasCandidates, LIMITS, mayHaveSites, type FileReport, type Settings } from "@comparator-contract/core";
import {
  analyzeLazily,
  componentOf,
  createResolver,
  firstSyntaxError,
  globalFilesOf,
  GrowingProgram,
  Loader,
  mayAffectGlobals,
  type Compiler,
  type Project,
  type Resolver,
} from "@comparator-contract/project";
import type ts from "typescript";
import type { Script } from "../script.ts";
import type { UnsavedTexts } from "../unsaved-texts.ts";
import { WatchedFiles } from "./watched-files.ts";

/** With more files than this, a first pass over the project looks for changes only after an edit or a pause. */
const FEW_FILES = 100;

export interface Outcome {
  readonly report?: FileReport;
  /** Why the file, or with a report a part of it, was not checked. */
  readonly obstacle?: string;
}

export class OpenProject {
  readonly #unsaved: UnsavedTexts;
  readonly #files: WatchedFiles;
  readonly #loader: Loader;
  #project: Project;
  #resolve: Resolver;
  #program: GrowingProgram | undefined;
  #refreshedVersion = 0;

  constructor(compiler: Compiler, project: Project, unsaved: UnsavedTexts) {
    this.#project = project;
    this.#unsaved = unsaved;
    this.#files = new WatchedFiles(unsaved);
    this.#loader = new Loader(compiler, project, this.#files);
    this.#resolve = createResolver(compiler.ts, project);
  }

  /** Forgets what has changed. If `isThorough`, also where imports lead, since files may have come or gone. */
  refresh(project: Project, isThorough: boolean): void {
    const isOther = project !== this.#project;
    this.#project = project;
    if (isThorough || isOther) {
      this.#resolve = createResolver(this.#loader.ts, project);
      this.#program?.discard();
    }
    if (isOther) this.#program = undefined;

    const isRecent = this.#refreshedVersion === this.#unsaved.version;
    if (!isThorough && isRecent && this.#files.size > FEW_FILES) return;
    for (const fileName of this.#files.takeChanged()) {
      if (this.#loader.forget(fileName)) this.#program?.discard();
      const text = this.#files.tryReadText(fileName);
      if (text !== undefined && !this.#program?.hasRoot(fileName) && mayAffectGlobals(fileName, text))
        this.#program = undefined;
    }
    this.#refreshedVersion = this.#unsaved.version;
  }

  analyze({ fileName, text, isGuess }: Script, settings: Settings, reportsForms = true): Outcome {
    const { ts } = this.#loader;
    if (text.length > LIMITS.fileSize)
      return { obstacle: `it has more than ${LIMITS.fileSize.toLocaleString("en")} characters` };
    const loaded = this.#loader.textOf(fileName);
    if (loaded !== undefined && loaded !== text && this.#loader.forget(fileName)) this.#program?.discard();
    this.#files.watch(fileName);
    // Binding links each node to its parent, which spares the search for candidates a walk of its own.
    const file = this.#loader.parse(fileName, text) && this.#loader.load(fileName);
    if (!file) return { obstacle: "it is nested too deeply" };

    const component = componentOf(file);
    if (component?.failure !== undefined) return { obstacle: `the component cannot be read: ${component.failure}` };
    const error = firstSyntaxError(ts, file);
    const obstacle = error && `TypeScript cannot parse it: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`;
    if ((error && isGuess) || !hasCandidates(ts, file, settings))
      return { obstacle: obstacle ?? unreadMarkupIn(file, settings) };

    const { fileNames, options } = this.#project;
    const isLinted = (other: ts.SourceFile): boolean =>
      other === file ||
      (!other.isDeclarationFile &&
        !other.fileName.includes("/node_modules/") &&
        (fileNames.size === 0 || fileNames.has(other.fileName)));
    const analysis = { ts, settings, isLinted, isIsolated: true, reportsForms, projectOptions: options };
    const report = analyzeLazily((this.#program ??= this.#startProgram()), [file], analysis).get(file);
    return {
      report: report && (component?.translate(report) ?? report),
      obstacle: obstacle ?? unreadMarkupIn(file, settings),
    };
  }

  #startProgram(): GrowingProgram {
    const [project, loader] = [this.#project, this.#loader];
    const resolve: Resolver = (...args) => this.#resolve(...args);
    return new GrowingProgram({
      project,
      loader,
      resolve,
      roots: globalFilesOf(project, loader, resolve, this.#files),
    });
  }
}

function unreadMarkupIn(file: ts.SourceFile, settings: Settings): string | undefined {
  const { source = "", unread = [] } = componentOf(file) ?? {};
  const range = unread.find(({ start, end }) => mayHaveSites(source.slice(start, end), settings));
  return range && `the markup from line ${source.slice(0, range.start).split("\n").length} cannot be read`;
}
