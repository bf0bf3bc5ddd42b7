// Turns the paths and patterns of a call into the files to lint.
import fs from "node:fs";
import path from "node:path";
import { globSync, hasMagic, type Path } from "glob";
import { describeError, type Problems } from "../problems.ts";
import { isBuiltDirectory, isBuiltFile } from "./built.ts";
import { createIgnoreTest } from "./gitignore.ts";
import { NO_IGNORES, type UserIgnores } from "./ignore-patterns.ts";
import { realPath, toPosix } from "./paths.ts";

export interface Target {
  readonly path: string;
  /** With links followed. No two targets share one. */
  readonly realPath: string;
}

const SOURCE_FILE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro)$/;
const SKIPPED_DIRECTORIES = new Set(["node_modules", ".git"]);

/** The files to lint, sorted by path. */
export function discoverFiles(paths: readonly string[], problems: Problems, ignores = NO_IGNORES): Target[] {
  const byRealPath = new Map<string, Target>();
  for (const given of paths) {
    for (const target of expand(given, problems, ignores)) {
      if (target.path === target.realPath || !byRealPath.has(target.realPath)) byRealPath.set(target.realPath, target);
    }
  }
  return [...byRealPath.values()].sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
}

function expand(given: string, problems: Problems, ignores: UserIgnores): Target[] {
  const file = toPosix(path.resolve(given));
  let stats: fs.Stats;
  try {
    stats = fs.statSync(file);
  } catch (error) {
    const isPattern = isMagic(given);
    const matches = isPattern ? search(...splitPattern(toPosix(given)), problems, ignores) : [];
    if (matches.length === 0) {
      problems.error(
        file,
        isPattern ? "No source file matches this pattern." : `Cannot read: ${describeError(error)}.`,
      );
    }
    return matches;
  }

  if (stats.isDirectory()) {
    const found = search(realPath(file), "**", problems, ignores);
    if (found.length === 0) problems.warn(file, "Holds no JavaScript or TypeScript file that is not ignored.");
    return found;
  }
  // A commit hook passes on whatever is staged, so neither of these is a wrong call.
  if (!stats.isFile() || !SOURCE_FILE.test(file)) {
    problems.warn(file, "Skipped: not a JavaScript or TypeScript file.");
    return [];
  }
  const spelled = path.posix.join(realPath(path.dirname(file)), path.basename(file));
  if (ignores.excludes(spelled, false)) {
    problems.warn(file, "Skipped: it matches an ignore pattern.");
    return [];
  }
  return [{ path: spelled, realPath: realPath(file) }];
}

function isMagic(pattern: string): boolean {
  return hasMagic(pattern, { magicalBraces: true });
}

/** The directory that a pattern starts from, and the rest of it. */
function splitPattern(pattern: string): [root: string, rest: string] {
  const segments = pattern.split("/");
  const firstMagic = segments.findIndex((segment) => isMagic(segment) || segment.includes("{"));
  const root = path.resolve([...segments.slice(0, firstMagic), "."].join("/"));
  return [realPath(root), segments.slice(firstMagic).join("/")];
}

function search(root: string, pattern: string, problems: Problems, { excludes, takesBack }: UserIgnores): Target[] {
  const isGitIgnored = createIgnoreTest(root);
  const isIgnored = (entry: Path, isDirectory: boolean): boolean =>
    isGitIgnored(toPosix(entry.fullpath()), isDirectory) || excludes(entry.fullpath(), isDirectory);
  // Whoever names a built directory means what is in it.
  const skipsBuilt = !path.relative(process.cwd(), root).split(path.sep).some(isBuiltDirectory);
  const isBuilt = (file: string, isDirectory: boolean): boolean =>
    skipsBuilt &&
    (isDirectory ? isBuiltDirectory(path.basename(file)) : isBuiltFile(file)) &&
    !takesBack(file, isDirectory);
  const isSkipped = (directory: Path): boolean =>
    directory.relative() !== "" &&
    (SKIPPED_DIRECTORIES.has(directory.name) || isIgnored(directory, true) || isBuilt(directory.fullpath(), true));

  const entries = globSync(pattern, {
    cwd: root,
    dot: true,
    nodir: true,
    withFileTypes: true,
    fs: { readdirSync: (directory, options) => listDirectory(directory, options, problems) },
    ignore: {
      ignored: (entry) => !SOURCE_FILE.test(entry.name) || isIgnored(entry, false),
      childrenIgnored: isSkipped,
    },
  });
  const files = entries.flatMap((entry) => {
    const file = toPosix(entry.fullpath());
    if (entry.isFile()) return { path: file, realPath: file };
    // What is left is a link, which may dangle, or a pipe or device, which would block a read.
    const leadsToFile = fs.existsSync(file) && fs.statSync(file).isFile();
    return leadsToFile ? { path: file, realPath: realPath(file) } : [];
  });
  return files.filter((file) => !isBuilt(file.path, false));
}

/** The globber takes a directory that it cannot list for an empty one. */
function listDirectory(directory: string, options: { withFileTypes: true }, problems: Problems): fs.Dirent[] {
  try {
    return fs.readdirSync(directory, options);
  } catch (error) {
    if (fs.existsSync(directory) && fs.statSync(directory).isDirectory()) {
      problems.error(directory, `Cannot read: ${describeError(error)}.`);
    }
    throw error;
  }
}
