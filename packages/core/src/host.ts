// The compiler, program and settings that every part of the engine works with.
import type ts from "typescript";
import type { Settings } from "./settings.ts";

/** Handed in, never imported: `SyntaxKind` numbers differ between the user's compiler and the command's. */
export type TypeScript = typeof ts;

export interface Host {
  readonly ts: TypeScript;
  readonly program: ts.Program;
  /** Made on first use, so a file with no candidate never pays for it. */
  readonly checker: ts.TypeChecker;
  readonly settings: Settings;
  /** Where they differ from the program's. */
  readonly projectOptions?: ts.CompilerOptions | undefined;
}

/** The compiler's exports are getters, which are slow in a tree walk. V8 inlines plain values on a prototype. */
export function withoutGetters(compiler: TypeScript): TypeScript {
  return Object.create({ ...compiler }) as TypeScript;
}
