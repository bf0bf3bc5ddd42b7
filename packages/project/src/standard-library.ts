// Tells whether a program has a standard library. Without one no value is an array, so no sort would be found.
import type { Program } from "typescript";

/** By text, which spares making the checker. A project with `noLib` may bring its own. */
const ARRAY_DECLARATION = /\bdeclare\s+(?:var|const|class)\s+Array\b/;

export function hasStandardLibrary(program: Program): boolean {
  const declarations = program.getSourceFiles().filter((file) => file.isDeclarationFile);
  return declarations.some(({ fileName, text }) => fileName.endsWith("/lib.es5.d.ts") || ARRAY_DECLARATION.test(text));
}

export class NoStandardLibrary extends Error {
  /** The tsconfig, or the project's directory. */
  readonly path: string;

  constructor(path: string) {
    super(
      "Not checked: the project has no standard library. Remove `noLib`, or add an edition such as esnext to `lib`.",
    );
    this.path = path;
  }
}
