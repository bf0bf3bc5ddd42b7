// What a file's name says of it.
import path from "node:path";
import { UsageError } from "../problems.ts";

const PROJECT_CONFIG =
  /^(?:package(?:-lock)?|[jt]sconfig\b.*|comparator-lint|(?:comparator|eslint)-suppressions)\.json$/;

export function isSourceFile(file: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/.test(file);
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.[cm]?ts$/.test(file);
}

/** A flag that is given no value of its own takes the next path, as in `--output-file a.ts b.ts`. */
export function refuseToOverwrite(file: string, flag: string): void {
  if (isSourceFile(file) || PROJECT_CONFIG.test(path.basename(file)))
    throw new UsageError(`${file}: ${flag} would write over source code or a config. Give it another name.`);
}
