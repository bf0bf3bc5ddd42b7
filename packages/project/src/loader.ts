// Parses and binds the files of a project.
import type { TypeScript } from "@comparator-contract/core";
import type { CompilerHost, CompilerOptions, CreateSourceFileOptions, ScriptTarget, SourceFile } from "typescript";
import { bind, type Compiler } from "./compiler.ts";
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
    this.#optionsForOneFile = { ...options, noLib: true, noResolve: true, types: [], allowNonTsExtensions: true };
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
    try {
      // Only a program can prepare a file for the checker (its module format, its list of imports), so each gets one.
      const file = this.ts.createProgram([fileName], this.#optionsForOneFile, this.host).getSourceFile(fileName);
      if (file) bind(this.ts, file, this.#options);
      return file;
    } catch (error) {
      this.#parsed.delete(fileName);
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  #getOrParse(fileName: string, parseOptions: CreateSourceFileOptions | ScriptTarget): SourceFile | undefined {
    const { ts, libDirectory, libFiles } = this.#compiler;
    const isShared = fileName.startsWith(`${libDirectory}/`) || fileName.includes("/node_modules/@types/");
    const cache = isShared ? sharedDeclarations : this.#parsed;
    const cached = cache.get(fileName);
    if (cached) return cached;

    const text = libFiles.get(fileName) ?? this.#sources.tryReadText(fileName);
    if (text === undefined) return undefined;
    const file = ts.createSourceFile(fileName, text, parseOptions);
    cache.set(fileName, file);
    return file;
  }
}
