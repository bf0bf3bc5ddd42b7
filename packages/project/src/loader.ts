// Parses and binds the files of a project.
import type { TypeScript } from "@comparator-contract/core";
import type { CompilerHost, CompilerOptions, CreateSourceFileOptions, ScriptTarget, SourceFile } from "typescript";
import type { Compiler } from "./compiler.ts";
import { componentOf, parseSource } from "./components/component.ts";
import { ANY_EXTENSION, bind } from "./internals.ts";
import { parseLibraryStub } from "./lazy-library.ts";
import type { Project } from "./projects.ts";

/** Every project needs much the same `lib` and `@types` files, and their trees do not depend on its options. */
const sharedDeclarations = new Map<string, SourceFile>();

export interface TextSource {
  /** Undefined when the file cannot be read. */
  tryReadText(file: string): string | undefined;
}

/** Parses the files of one project, each once, and follows no import. */
export class Loader {
  readonly ts: TypeScript;
  readonly host: CompilerHost;
  readonly #compiler: Compiler;
  readonly #options: CompilerOptions;
  readonly #optionsForOneFile: CompilerOptions;
  readonly #sources: TextSource;
  readonly #parsed = new Map<string, SourceFile>();

  constructor(compiler: Compiler, { options, directory }: Project, sources: TextSource) {
    const { ts, libDirectory, libFiles } = compiler;
    this.ts = ts;
    this.#compiler = compiler;
    this.#options = options;
    this.#optionsForOneFile = {
      ...options,
      lib: undefined,
      noLib: true,
      noResolve: true,
      types: [],
      ...ANY_EXTENSION,
    };
    this.#sources = sources;
    const resolutionCache = ts.createModuleResolutionCache(directory, (name) => name, options);
    this.host = {
      getSourceFile: (file, parseOptions) => this.#getOrParse(file, parseOptions),
      resolveModuleNameLiterals: (specifiers) => specifiers.map(() => ({ resolvedModule: undefined })),
      getModuleResolutionCache: () => resolutionCache,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
      getDefaultLibLocation: () => libDirectory,
      getDefaultLibFileName: () => `${libDirectory}/${ts.getDefaultLibFileName(options)}`,
      fileExists: (file) => libFiles.has(file) || ts.sys.fileExists(file),
      readFile: (file) => libFiles.get(file) ?? sources.tryReadText(file),
      directoryExists: (name) => ts.sys.directoryExists(name),
      getDirectories: (name) => ts.sys.getDirectories(name),
      realpath: (file) => ts.sys.realpath?.(file) ?? file,
      getCurrentDirectory: () => directory,
      getCanonicalFileName: (file) => (ts.sys.useCaseSensitiveFileNames ? file : file.toLowerCase()),
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getNewLine: () => "\n",
      writeFile: () => undefined,
    };
  }

  /** Parsed and bound. Undefined when the file cannot be read, or is nested so deeply that the stack overflows. */
  load(fileName: string): SourceFile | undefined {
    return this.#unlessTooDeep(fileName, () => {
      const file = this.#prepare(fileName, this.host);
      if (file) bind(this.ts, file, this.#options);
      return file;
    });
  }

  /** Takes `text` for the file's, unless it has been parsed already. Binding is left to `load`. */
  parse(fileName: string, text: string): SourceFile | undefined {
    const getSourceFile: CompilerHost["getSourceFile"] = (name, parseOptions) =>
      this.#getOrParse(name, parseOptions, name === fileName ? text : undefined);
    return this.#unlessTooDeep(fileName, () => this.#prepare(fileName, { ...this.host, getSourceFile }));
  }

  /** The text that a file was parsed from. */
  textOf(fileName: string): string | undefined {
    const file = this.#cacheOf(fileName).get(fileName);
    return file && (componentOf(file)?.source ?? file.text);
  }

  /** False if the file had not been parsed. */
  forget(fileName: string): boolean {
    return this.#cacheOf(fileName).delete(fileName);
  }

  /** Only a program can prepare a file for the checker (its module format, its list of imports), so each gets one. */
  #prepare(fileName: string, host: CompilerHost): SourceFile | undefined {
    return (
      this.#cacheOf(fileName).get(fileName) ??
      this.ts.createProgram([fileName], this.#optionsForOneFile, host).getSourceFile(fileName)
    );
  }

  #unlessTooDeep(fileName: string, read: () => SourceFile | undefined): SourceFile | undefined {
    try {
      return read();
    } catch (error) {
      this.forget(fileName);
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  #cacheOf(fileName: string): Map<string, SourceFile> {
    const isShared =
      fileName.startsWith(`${this.#compiler.libDirectory}/`) || fileName.includes("/node_modules/@types/");
    return isShared ? sharedDeclarations : this.#parsed;
  }

  #getOrParse(
    fileName: string,
    parseOptions: CreateSourceFileOptions | ScriptTarget,
    given?: string,
  ): SourceFile | undefined {
    const { ts, libDirectory, libFiles } = this.#compiler;
    const cache = this.#cacheOf(fileName);
    const cached = cache.get(fileName);
    if (cached) return cached;

    const text = given ?? libFiles.get(fileName) ?? this.#sources.tryReadText(fileName);
    if (text === undefined) return undefined;
    const parse = (part: string): SourceFile => parseSource(ts, fileName, part, parseOptions);
    const file = fileName.startsWith(`${libDirectory}/lib.`) ? parseLibraryStub(text, parse) : parse(text);
    cache.set(fileName, file);
    return file;
  }
}
