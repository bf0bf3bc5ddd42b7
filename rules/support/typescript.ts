import { createRequire } from "node:module";
import { type TypeScript, withoutGetters } from "@comparator-contract/core";
import type ts from "typescript";
import { peerDependencies } from "../../package.json";
import { SetupError } from "./setup-error.ts";

/** Older versions ship a second copy of the compiler as `tsserverlibrary`, which the project service uses. */
const COMPILER_FILE = /[\\/](?:typescript|tsserverlibrary)\.js$/;

const load = createRequire(import.meta.filename);
const compilersByPrototype = new WeakMap<object, TypeScript | undefined>();
let installed: TypeScript | undefined;

/** Loaded on first use: a run that meets no comparator never pays for the compiler. */
export function loadTypeScript(): TypeScript {
  if (installed) return installed;
  const loaded = loadIfInstalled("typescript");
  if (!isCompiler(loaded)) {
    throw new SetupError(
      `Install "typescript@${peerDependencies.typescript}" beside this plugin, ` +
        "or use the comparator-lint command, which brings its own.",
    );
  }
  installed = withoutGetters(loaded);
  return installed;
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
