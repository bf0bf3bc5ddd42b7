import type { CompilerHost, CompilerOptions, CreateSourceFileOptions, ScriptTarget, SourceFile } from "typescript";
import type { Sources } from "../files/sources.ts";
import { bindSourceFile, LIB_DIRECTORY, LIB_FILES, ts } from "./compiler.ts";
import type { Project } from "./projects.ts";

/** Every project needs much the same `lib` and `@types` files, and their trees do not depend on its options. */
const sharedDeclarations = new Map<string, SourceFile>();

function isShared(file: string): boolean {
  return LIB_FILES.has(file) || file.includes("/node_modules/@types/");
}

/** Parses the files of one project, each once, and follows no import. */
export class Loader {
  readonly host: CompilerHost;
  readonly #options: CompilerOptions;
  readonly #optionsForOneFile: CompilerOptions;
  readonly #sources: Sources;
  readonly #parsed = new Map<string, SourceFile>();

  constructor({ options, directory }: Project, sources: Sources) {
    this.#options = options;
    this.#optionsForOneFile = { ...options, noLib: true, noResolve: true, types: [], allowNonTsExtensions: true };
    this.#sources = sources;
    const resolutionCache = ts.createModuleResolutionCache(directory, (name) => name, options);
    this.host = {
      getSourceFile: (file, parseOptions) => this.#getOrParse(file, parseOptions),
      resolveModuleNameLiterals: (specifiers) => specifiers.map(() => ({ resolvedModule: undefined })),
      getModuleResolutionCache: () => resolutionCache,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
      getDefaultLibLocation: () => LIB_DIRECTORY,
      getDefaultLibFileName: () => `${LIB_DIRECTORY}/${ts.getDefaultLibFileName(options)}`,
      fileExists: (file) => LIB_FILES.has(file) || ts.sys.fileExists(file),
      readFile: (file) => LIB_FILES.get(file) ?? sources.tryReadText(file),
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
      const file = ts.createProgram([fileName], this.#optionsForOneFile, this.host).getSourceFile(fileName);
      if (file) bindSourceFile(file, this.#options);
      return file;
    } catch (error) {
      this.#parsed.delete(fileName);
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  #getOrParse(fileName: string, parseOptions: CreateSourceFileOptions | ScriptTarget): SourceFile | undefined {
    const cache = isShared(fileName) ? sharedDeclarations : this.#parsed;
    const cached = cache.get(fileName);
    if (cached) return cached;

    const text = LIB_FILES.get(fileName) ?? this.#sources.tryReadText(fileName);
    if (text === undefined) return undefined;
    const file = ts.createSourceFile(fileName, text, parseOptions);
    cache.set(fileName, file);
    return file;
  }
}
