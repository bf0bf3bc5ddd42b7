// Applies the user's ignore patterns, with the library that ESLint applies its own with.
import path from "node:path";

export interface IgnorePatterns {
  /** The directory that the patterns start from. */
  readonly basePath: string;
  readonly ignores: readonly string[];
}

export type PathTest = (file: string, isDirectory: boolean) => boolean;

export interface UserIgnores {
  readonly excludes: PathTest;
  /** Whether a `!` pattern asks for something that a search would skip as built. */
  readonly takesBack: PathTest;
}

export const NO_IGNORES: UserIgnores = { excludes: () => false, takesBack: () => false };

/** A later pattern overrides an earlier one. */
export async function loadIgnores(lists: readonly IgnorePatterns[]): Promise<UserIgnores> {
  if (lists.every(({ ignores }) => ignores.length === 0)) return NO_IGNORES;
  const { ConfigArray } = await import("@eslint/config-array");
  const matcher = (pick: (pattern: string) => string | []): PathTest => {
    const basePath = path.parse(process.cwd()).root;
    const configs = lists.map((list) => ({ ...list, ignores: list.ignores.flatMap(pick) }));
    const array = new ConfigArray(configs, { basePath }).normalizeSync();
    // The library counts a directory on another drive as ignored.
    return (file, isDirectory) =>
      path.resolve(file).startsWith(basePath) &&
      (isDirectory ? array.isDirectoryIgnored(file) : array.isFileIgnored(file));
  };
  return {
    excludes: matcher((pattern) => pattern),
    takesBack: matcher((pattern) => (pattern.startsWith("!") ? pattern.slice(1) : [])),
  };
}
