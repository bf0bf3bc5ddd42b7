// Finds the project of each file that is linted without the parser's program, and keeps the projects up to date.
import type { FileReport, Settings, TypeScript } from "@comparator-contract/core";
import { ProjectFinder, TsconfigReader, type Compiler, type Project } from "@comparator-contract/project";
import type { Script } from "../script.ts";
import { toCompilerPath, type UnsavedTexts } from "../unsaved-texts.ts";
import { OpenProject } from "./open-project.ts";
import { statOf, WatchedFiles } from "./watched-files.ts";

/** ESLint goes through a monorepo folder by folder, so the trees of earlier projects can go. */
const MAX_OPEN_PROJECTS = 4;

/** The compiler itself says what is wrong with a tsconfig. Here it is used as far as it can be read. */
const UNREPORTED = { error: (): void => undefined, warn: (): void => undefined };

interface Configs {
  readonly finder: ProjectFinder;
  readonly files: WatchedFiles;
  readonly readAt: number;
  /** The one that was used last comes last. */
  readonly open: Map<Project, OpenProject>;
}

export class Workspace {
  readonly #compiler: Compiler;
  readonly #unsaved: UnsavedTexts;
  readonly #linted = new Set<string>();
  #configs: Configs;

  constructor(compiler: Compiler, unsaved: UnsavedTexts) {
    this.#compiler = compiler;
    this.#unsaved = unsaved;
    this.#configs = this.#readConfigs();
  }

  analyze(script: Script, settings: Settings): FileReport | undefined {
    const fileName = toCompilerPath(script.fileName);
    // One pass over a project lints each file once. A second time means an editor or a watcher, where files change.
    const isRepeat = this.#linted.has(fileName);
    this.#linted.add(fileName);
    if (isRepeat && this.#areConfigsStale(fileName)) this.#configs = this.#readConfigs();

    const project = this.#open(this.#configs.finder.projectOf(fileName));
    project.refresh(isRepeat);
    return project.analyze({ ...script, fileName }, settings);
  }

  #areConfigsStale(fileName: string): boolean {
    const { finder, files, readAt } = this.#configs;
    if (files.takeChanged().length > 0) return true;
    const { fileNames, options } = finder.projectOf(fileName);
    const mayBeNew = !fileNames.has(fileName) && options.configFilePath === undefined;
    return mayBeNew && (statOf(fileName)?.birthtimeMs ?? 0) > readAt;
  }

  #readConfigs(): Configs {
    const files = new WatchedFiles(this.#unsaved);
    const ts = watching(this.#compiler.ts, files);
    const finder = new ProjectFinder(ts, new TsconfigReader(ts, UNREPORTED));
    return { finder, files, readAt: Date.now(), open: new Map() };
  }

  #open(project: Project): OpenProject {
    const { open } = this.#configs;
    const opened = open.get(project) ?? new OpenProject(this.#compiler, project, this.#unsaved);
    open.delete(project);
    open.set(project, opened);
    const [oldest] = open.keys();
    if (oldest && open.size > MAX_OPEN_PROJECTS) open.delete(oldest);
    return opened;
  }
}

/** The compiler, with each file that it looks at put on watch. */
function watching(ts: TypeScript, files: WatchedFiles): TypeScript {
  const sys: TypeScript["sys"] = {
    ...ts.sys,
    fileExists: (file) => (files.watch(file), ts.sys.fileExists(file)),
    readFile: (file) => (files.watch(file), ts.sys.readFile(file)),
  };
  return Object.create(ts, { sys: { value: sys } }) as TypeScript;
}
