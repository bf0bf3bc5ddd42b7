// A compiler with its standard library.
import { type TypeScript, withoutGetters } from "@comparator-contract/core";

export interface Compiler {
  readonly ts: TypeScript;
  readonly libDirectory: string;
  /** The text of those `lib.*.d.ts` files that are not on disk, by path. */
  readonly libFiles: ReadonlyMap<string, string>;
}

interface MorphCommon {
  readonly ts: TypeScript;
  readonly libFolderInMemoryPath: string;
  readonly getLibFiles: () => readonly { fileName: string; text: string }[];
}

/** The compiler that ts-morph carries. `import` would first scan its large files for the names that they export. */
export function loadCarriedCompiler(require: (id: string) => unknown): Compiler {
  const { ts, getLibFiles, libFolderInMemoryPath: libDirectory } = require("@ts-morph/common") as MorphCommon;
  return {
    ts: withoutGetters(ts),
    libDirectory,
    libFiles: new Map(getLibFiles().map(({ fileName, text }) => [`${libDirectory}/${fileName}`, text])),
  };
}
