// Turns the paths and patterns of a call into the files to lint.
import fs from "node:fs";
import path from "node:path";
import { globSync, hasMagic, type Path } from "glob";
import { describeError, type Problems } from "../problems.ts";
import { isBuiltDirectory, isBuiltFile } from "./built.ts";
import { isOverlaid, kindOf, listDirectory } from "./disk.ts";
import { createIgnoreTest } from "./gitignore.ts";
import { NO_IGNORES, type PathTest, type UserIgnores } from "./ignore-patterns.ts";
import { isSourceFile } from "./names.ts";
import { ancestors, findGitRoot, isInside, realPath, toPosix } from "./paths.ts";

export interface Target {
  readonly path: string;
  /** With links followed. No two targets share one. */
  readonly realPath: string;
}

/** A source file that git does not ignore, and that a search leaves out as built or vendored. */
export interface Skipped extends Target {
  /** Absent when it is skipped for its own name or content. */
  readonly folder?: string;
}

export interface Discovery {
  /** The files to lint, sorted by path. */
  readonly targets: readonly Target[];
  readonly skipped: readonly Skipped[];
}

interface Search {
  readonly problems: Problems;
  readonly ignores?: UserIgnores;
  /** A directory with nothing to check is no wrong call. */
  readonly mayFindNothing?: boolean;
}

const NOTHING: Discovery = { targets: [], skipped: [] };
const SKIPPED_DIRECTORIES = new Set(["node_modules", ".git"]);

export function discoverFiles(paths: readonly string[], how: Search): Discovery {
  const found = paths.map((given) => expand(given, how));
  const targets = distinct(found.flatMap((each) => each.targets));
  const linted = new Set(targets.map((target) => target.realPath));
  return {
    targets,
    skipped: distinct(found.flatMap((each) => each.skipped)).filter((file) => !linted.has(file.realPath)),
  };
}

/** Of a file and the links to it, the file. Sorted by path. */
function distinct<File extends Target>(files: readonly File[]): File[] {
  const byRealPath = new Map<string, File>();
  for (const file of files)
    if (file.path === file.realPath || !byRealPath.has(file.realPath)) byRealPath.set(file.realPath, file);
  return [...byRealPath.values()].sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
}

function expand(given: string, { problems, ignores = NO_IGNORES, mayFindNothing }: Search): Discovery {
  const file = toPosix(path.resolve(given));
  const kind = kindOf(file);
  const failure = kind ? undefined : failureToFind(file);
  if (failure !== undefined) {
    const isPattern = isMagic(given);
    const matches = isPattern ? search(...splitPattern(toPosix(given)), problems, ignores) : NOTHING;
    if (matches.targets.length === 0)
      problems.error(file, isPattern ? "No source file matches this pattern." : `Cannot read: ${failure}.`);
    return matches;
  }

  if (kind === "directory") {
    const found = search(realPath(file), "**", problems, ignores);
    if (found.targets.length === 0 && !mayFindNothing)
      problems.error(file, "Holds no JavaScript or TypeScript file that is not ignored.");
    return found;
  }
  // A commit hook passes on whatever is staged, so neither of these is a wrong call.
  if (!kind || !isSourceFile(file)) {
    problems.warn(file, "Skipped: not a JavaScript or TypeScript file.");
    return NOTHING;
  }
  const spelled = path.posix.join(realPath(path.dirname(file)), path.basename(file));
  if (ignores.excludes(spelled, false)) {
    problems.warn(file, "Skipped: it matches an ignore pattern.");
    return NOTHING;
  }
  return { targets: [{ path: spelled, realPath: realPath(file) }], skipped: [] };
}

function failureToFind(file: string): string | undefined {
  try {
    fs.statSync(file);
    return isOverlaid(file) ? "it is not in the index" : undefined;
  } catch (error) {
    return describeError(error);
  }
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

function search(root: string, pattern: string, problems: Problems, { excludes, takesBack }: UserIgnores): Discovery {
  const isGitIgnored = createIgnoreTest(root);
  const isIgnored = (entry: Path, isDirectory: boolean): boolean =>
    isGitIgnored(toPosix(entry.fullpath()), isDirectory) || excludes(entry.fullpath(), isDirectory);
  const isSkipped = (directory: Path): boolean =>
    directory.relative() !== "" && (SKIPPED_DIRECTORIES.has(directory.name) || isIgnored(directory, true));

  const entries = globSync(pattern, {
    cwd: root,
    dot: true,
    nodir: true,
    withFileTypes: true,
    fs: { readdirSync: (directory) => listOrReport(directory, problems) },
    ignore: {
      ignored: (entry) => !isSourceFile(entry.name) || isIgnored(entry, false),
      childrenIgnored: isSkipped,
    },
  });
  const files = entries.flatMap((entry) => {
    const file = toPosix(entry.fullpath());
    if (entry.isFile()) return { path: file, realPath: file };
    // What is left is a link, which may dangle, or a pipe or device, which would block a read.
    return kindOf(file) === "file" ? { path: file, realPath: realPath(file) } : [];
  });
  return setBuiltApart(files, root, takesBack);
}

function setBuiltApart(files: readonly Target[], root: string, takesBack: PathTest): Discovery {
  // The names above a project, as in `/app` or `~/src`, say nothing of it.
  const top = findGitRoot(root) ?? (isInside(process.cwd(), root) ? process.cwd() : path.dirname(root));
  const isBuilt = (directory: string): boolean => isBuiltDirectory(path.relative(top, directory).split(path.sep));
  // Whoever names a built directory means what is in it.
  if (ancestors(root).some((directory) => !isInside(directory, process.cwd()) && isBuilt(directory)))
    return { targets: files, skipped: [] };

  const folders = new Map<string, string | undefined>();
  const builtFolderOver = (directory: string): string | undefined => {
    if (directory.length <= root.length) return undefined;
    if (!folders.has(directory)) {
      const outer = builtFolderOver(path.posix.dirname(directory));
      folders.set(directory, outer ?? (isBuilt(directory) && !takesBack(directory, true) ? directory : undefined));
    }
    return folders.get(directory);
  };
  const targets: Target[] = [];
  const skipped: Skipped[] = [];
  for (const file of files) {
    const folder = builtFolderOver(path.posix.dirname(file.path));
    if (folder !== undefined || (isBuiltFile(file.path) && !takesBack(file.path, false)))
      skipped.push({ ...file, folder });
    else targets.push(file);
  }
  return { targets, skipped };
}

/** The globber takes a directory that it cannot list for an empty one. */
function listOrReport(directory: string, problems: Problems): fs.Dirent[] {
  try {
    // The globber reads only an entry's name and kind.
    return listDirectory(directory) as fs.Dirent[];
  } catch (error) {
    if (kindOf(directory) === "directory") problems.error(directory, `Cannot read: ${describeError(error)}.`);
    throw error;
  }
}
