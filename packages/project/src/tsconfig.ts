// Reads tsconfig.json and jsconfig.json files.
import path from "node:path";
import type { TypeScript } from "@comparator-contract/core";
import type { CompilerOptions, Diagnostic, ExtendedConfigCacheEntry, ParsedCommandLine } from "typescript";
import { compilerMajorAt } from "./compiler-version.ts";
import { COMPONENT_EXTENSIONS } from "./components/kinds.ts";
import { type UnknownValue, withKnownValues } from "./option-values.ts";
import { displayPath, realPath } from "./paths.ts";

/** Is told what is wrong with a config. */
interface Problems {
  error(file: string, message: string): void;
  warn(file: string, message: string): void;
}

export interface Tsconfig {
  readonly path: string;
  readonly options: CompilerOptions;
  readonly fileNames: ReadonlySet<string>;
  /** It lists entry points under `files`, and leaves the rest of the project to their imports. */
  readonly listsEntryPoints: boolean;
  readonly referencePaths: readonly string[];
  readonly commandLine: ParsedCommandLine;
}

const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];
const NO_INPUT_CODES = new Set([18002, 18003]);
/** What `extends` names is not there: a package that is not installed, or a file that a framework generates. */
const MISSING_BASE_CODES = new Set([5083, 6053]);
const UNKNOWN_OPTION_CODES = new Set([5023, 5025, 6046]);

/** Reads each tsconfig once. A broken one is reported, and used as far as it could be read. */
export class TsconfigReader {
  readonly #byPath = new Map<string, Tsconfig | undefined>();
  readonly #byDirectory = new Map<string, readonly Tsconfig[]>();
  readonly #extended = new Map<string, ExtendedConfigCacheEntry>();
  readonly #ts: TypeScript;
  readonly #problems: Problems;

  constructor(ts: TypeScript, problems: Problems) {
    this.#ts = ts;
    this.#problems = problems;
  }

  inDirectory(directory: string): readonly Tsconfig[] {
    let configs = this.#byDirectory.get(directory);
    if (!configs) {
      const files = CONFIG_NAMES.map((name) => path.posix.join(directory, name));
      configs = files.filter((file) => this.#ts.sys.fileExists(file)).flatMap((file) => this.#read(file) ?? []);
      this.#byDirectory.set(directory, configs);
    }
    return configs;
  }

  /** Direct or not, nearest first. */
  referencesOf(config: Tsconfig): Tsconfig[] {
    const found = new Set([config]);
    for (const { referencePaths } of found) {
      for (const referenced of referencePaths.flatMap((file) => this.#read(file) ?? [])) found.add(referenced);
    }
    return [...found].slice(1);
  }

  #read(file: string): Tsconfig | undefined {
    if (!this.#byPath.has(file)) this.#byPath.set(file, this.#parse(file));
    return this.#byPath.get(file);
  }

  #parse(file: string): Tsconfig | undefined {
    const ts = this.#ts;
    const report = (diagnostic: Diagnostic): void => {
      this.#problems.error(file, `Broken config: ${describeDiagnostic(ts, diagnostic, file)}`);
    };
    const major = compilerMajorAt(ts, path.dirname(file));
    const isOtherVersion = major !== Number.parseInt(ts.version);
    const readFile = (name: string): string | undefined => {
      const text = ts.sys.readFile(name);
      if (text === undefined) return undefined;
      const known = withKnownValues(ts, text);
      for (const unknown of known.unknown) this.#reportUnknown(name, unknown, isOtherVersion);
      return known.text;
    };
    const host = { ...ts.sys, readFile, onUnRecoverableConfigFileDiagnostic: report };
    const scriptKind = ts.ScriptKind.Deferred;
    const components = COMPONENT_EXTENSIONS.map((name) => ({
      extension: `.${name}`,
      isMixedContent: true,
      scriptKind,
    }));
    const commandLine = ts.getParsedCommandLineOfConfigFile(
      file,
      undefined,
      host,
      this.#extended,
      undefined,
      components,
    );
    if (!commandLine) return undefined;

    const diagnostics = ts
      .getConfigFileParsingDiagnostics(commandLine)
      .filter(({ code }) => !NO_INPUT_CODES.has(code) && !(isOtherVersion && UNKNOWN_OPTION_CODES.has(code)));
    const error = diagnostics.find(({ code }) => !MISSING_BASE_CODES.has(code));
    if (error) report(error);
    const missing = diagnostics.find(({ code }) => MISSING_BASE_CODES.has(code));
    if (missing) this.#problems.warn(file, `Used without what it extends: ${describeDiagnostic(ts, missing, file)}`);

    const raw = commandLine.raw as { files?: unknown; include?: unknown } | undefined;
    return {
      path: file,
      options: major < 6 ? withDefaultsOfVersion5(commandLine.options) : commandLine.options,
      fileNames: new Set(commandLine.fileNames),
      listsEntryPoints: commandLine.fileNames.length > 0 && raw?.files !== undefined && raw.include === undefined,
      referencePaths: this.#referencePathsIn(file, commandLine),
      commandLine,
    };
  }

  #reportUnknown(file: string, { option, value, isLaterEdition }: UnknownValue, isOtherVersion: boolean): void {
    if (isLaterEdition) return;
    const message = `${JSON.stringify(value)} is not a known value of "${option}".`;
    if (isOtherVersion) this.#problems.warn(file, message);
    else this.#problems.error(file, `Broken config: ${message}`);
  }

  /** One that is missing may have yet to be generated, as Nuxt's are. */
  #referencePathsIn(file: string, { projectReferences = [] }: ParsedCommandLine): string[] {
    const paths = projectReferences.map((reference) => realPath(this.#ts.resolveProjectReferencePath(reference)));
    const missing = paths.filter((to) => !this.#ts.sys.fileExists(to));
    if (missing.length > 0)
      this.#problems.warn(file, `Used without the references that are missing: ${missing.map(displayPath).join(", ")}`);
    return paths.filter((to) => !missing.includes(to));
  }
}

function describeDiagnostic(ts: TypeScript, { file, start, messageText }: Diagnostic, config: string): string {
  const message = ts.flattenDiagnosticMessageText(messageText, " ");
  if (!file || start === undefined) return message;
  const where = file.fileName === config ? "" : ` of ${displayPath(file.fileName)}`;
  return `${message} (line ${String(file.getLineAndCharacterOfPosition(start).line + 1)}${where})`;
}

/** Version 6 turned `strict` on, and stopped loading every `@types` package. */
function withDefaultsOfVersion5(options: CompilerOptions): CompilerOptions {
  return { ...options, strict: options.strict ?? false, types: options.types ?? ["*"] };
}
