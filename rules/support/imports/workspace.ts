// Finds the project of each file that is linted without the parser's program, and keeps the projects up to date.
import path from "node:path";
import type { Settings, TypeScript } from "@comparator-contract/core";
import { ProjectFinder, TsconfigReader, type Compiler, type Project } from "@comparator-contract/project";
import type { Script } from "../script.ts";
import { toCompilerPath, type UnsavedTexts } from "../unsaved-texts.ts";
import { OpenProject, type Outcome } from "./open-project.ts";
import { WatchedFiles } from "./watched-files.ts";

/** ESLint goes through a monorepo folder by folder, so the trees of earlier projects can go. */
const MAX_OPEN_PROJECTS = 4;

/** The compiler itself says what is wrong with a tsconfig. Here it is used as far as it can be read. */
const UNREPORTED = { error: (): void => undefined, warn: (): void => undefined };

interface Configs {
  readonly finder: ProjectFinder;
  readonly files: WatchedFiles;
}

export class Workspace {
  readonly #compiler: Compiler;
  readonly #unsaved: UnsavedTexts;
  readonly #linted = new Set<string>();
  /** By directory and options, so that parsed files outlast a new list of files. The one used last comes last. */
  readonly #open = new Map<string, OpenProject>();
  #configs: Configs;

  constructor(compiler: Compiler, unsaved: UnsavedTexts) {
    this.#compiler = compiler;
    this.#unsaved = unsaved;
    this.#configs = this.#readConfigs();
  }

  analyze(script: Script, settings: Settings, reportsForms: boolean): Outcome {
    const fileName = toCompilerPath(script.fileName);
    // One pass over a project lints each file once. A second time means an editor or a watcher, where files change.
    const isRepeat = this.#linted.has(fileName);
    this.#linted.add(fileName);
    if (isRepeat && this.#configs.files.takeChanged().length > 0) this.#configs = this.#readConfigs();

    const project = this.#configs.finder.projectOf(fileName, script.text);
    const opened = this.#openProject(project);
    opened.refresh(project, isRepeat);
    return opened.analyze({ ...script, fileName }, settings, reportsForms);
  }

  #readConfigs(): Configs {
    const files = new WatchedFiles(this.#unsaved);
    const ts = watching(this.#compiler.ts, files);
    return { finder: new ProjectFinder(ts, new TsconfigReader(ts, UNREPORTED)), files };
  }

  #openProject(project: Project): OpenProject {
    const key = JSON.stringify([project.directory, project.options]);
    const opened = this.#open.get(key) ?? new OpenProject(this.#compiler, project, this.#unsaved);
    this.#open.delete(key);
    this.#open.set(key, opened);
    const [oldest = key] = this.#open.keys();
    if (this.#open.size > MAX_OPEN_PROJECTS) this.#open.delete(oldest);
    return opened;
  }
}

/** The compiler, with each file and folder that it looks at put on watch. */
function watching(ts: TypeScript, files: WatchedFiles): TypeScript {
  const sys: TypeScript["sys"] = {
    ...ts.sys,
    fileExists(file) {
      files.watch(file);
      return ts.sys.fileExists(file);
    },
    readFile(file) {
      files.watch(file);
      return ts.sys.readFile(file);
    },
    readDirectory(directory, ...filters) {
      const listed = ts.sys.readDirectory(directory, ...filters);
      for (const folder of [directory, ...listed.map((file) => path.posix.dirname(file))]) files.watch(folder);
      return listed;
    },
  };
  return Object.create(ts, { sys: { value: sys } }) as TypeScript;
}
