// Finds the compiler to analyse a file with.
import { createRequire } from "node:module";
import path from "node:path";
import { type TypeScript, withoutGetters } from "@comparator-contract/core";
import { type Compiler, loadCarriedCompiler, toPosix, VERSIONS_WITH_INTERNALS } from "@comparator-contract/project";
import type ts from "typescript";

/** Older versions ship a second copy of the compiler as `tsserverlibrary`, which the project service uses. */
const COMPILER_FILE = /[\\/](?:typescript|tsserverlibrary)\.js$/;

const load = createRequire(import.meta.filename);
const compilersByPrototype = new WeakMap<object, TypeScript | undefined>();

/** The project's own where it will do, since its parser may have loaded it already. Otherwise the command's. */
export function loadCompiler(): Compiler {
  const manifest = loadIfInstalled("typescript/package.json") as { version?: string } | undefined;
  const willDo = VERSIONS_WITH_INTERNALS.some((version) => manifest?.version?.startsWith(`${version}.`));
  const installed = willDo ? loadIfInstalled("typescript") : undefined;
  if (!isCompiler(installed)) return loadCarriedCompiler(load);
  const libDirectory = toPosix(path.dirname(installed.getDefaultLibFilePath({})));
  // Tools that prune `node_modules` delete declaration files.
  if (!installed.sys.fileExists(`${libDirectory}/lib.es5.d.ts`)) return loadCarriedCompiler(load);
  return { ts: withoutGetters(installed), libDirectory, libFiles: new Map() };
}

/** The module that parsed `file`. A monorepo may hold several, and their `SyntaxKind` numbers differ. */
export function compilerOf(file: ts.SourceFile): TypeScript | undefined {
  const prototype = Object.getPrototypeOf(file) as object;
  if (!compilersByPrototype.has(prototype)) {
    const maker = loadedCompilers().find((compiler) => sourceFilePrototypeOf(compiler) === prototype);
    compilersByPrototype.set(prototype, maker && withoutGetters(maker));
  }
  return compilersByPrototype.get(prototype);
}

function loadedCompilers(): TypeScript[] {
  const modules = Object.keys(load.cache).filter((id) => COMPILER_FILE.test(id));
  return modules.map((id): unknown => load.cache[id]?.exports).filter(isCompiler);
}

function sourceFilePrototypeOf(compiler: TypeScript): unknown {
  return Object.getPrototypeOf(compiler.createSourceFile("empty.ts", "", compiler.ScriptTarget.Latest));
}

function loadIfInstalled(id: string): unknown {
  try {
    return load(id);
  } catch {
    return undefined;
  }
}

function isCompiler(exported: unknown): exported is TypeScript {
  return typeof exported === "object" && exported !== null && "createProgram" in exported;
}
