// Tells what git ignores: by asking it, or where it cannot answer, from the `.gitignore` files.
import fs from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { decode } from "./encoding.ts";
import { ignoredByGit } from "./git.ts";
import type { PathTest } from "./ignore-patterns.ts";
import { ancestors, findGitRoot, isInside, toPosix } from "./paths.ts";

interface IgnoreFile {
  readonly directory: string;
  readonly patterns: Ignore;
}

/** For the paths under `root`. A repository inside it, such as a submodule, follows its own rules. */
export function createIgnoreTest(root: string): PathTest {
  const byDirectory = new Map<string, PathTest>();

  function testIn(directory: string): PathTest {
    let test = byDirectory.get(directory);
    if (!test) {
      const isTop = directory === root || fs.existsSync(`${directory}/.git`);
      test = isTop ? testFrom(directory) : testIn(path.posix.dirname(directory));
      byDirectory.set(directory, test);
    }
    return test;
  }

  // The globber also asks about the directory that it starts from, and a pattern may climb out of it.
  const prefix = path.posix.join(root, "/");
  return (file, isDirectory) =>
    file !== root && file.startsWith(prefix) && testIn(path.posix.dirname(file))(file, isDirectory);
}

function testFrom(directory: string): PathTest {
  const ignored = ignoredByGit(directory);
  return ignored ? (file) => ignored.has(file) : testFromIgnoreFiles(directory);
}

/**
 * Applies the `.gitignore` files in and under `root`, and those above it as far as the top of the repository (or,
 * outside one, the current directory). Whoever asks for an ignored directory means it: those above are then dropped.
 */
function testFromIgnoreFiles(root: string): PathTest {
  const top = findGitRoot(root) ?? (isInside(process.cwd(), root) ? process.cwd() : root);
  const fromTop = ignoreTestFrom(top);
  const below = ancestors(root).filter((directory) => path.relative(top, directory) && isInside(top, directory));
  return below.some((directory) => fromTop(directory, true)) ? ignoreTestFrom(root) : fromTop;
}

function ignoreTestFrom(top: string): PathTest {
  const byDirectory = new Map<string, readonly IgnoreFile[]>();

  /** Nearest first. */
  function ignoreFilesOver(directory: string): readonly IgnoreFile[] {
    let files = byDirectory.get(directory);
    if (!files) {
      const above = path.relative(top, directory) ? ignoreFilesOver(path.dirname(directory)) : [];
      files = [...readIgnoreFile(directory), ...above.map((outer) => reinclude(outer, directory))];
      byDirectory.set(directory, files);
    }
    return files;
  }

  return (file, isDirectory) => {
    for (const { directory, patterns } of ignoreFilesOver(path.dirname(file))) {
      const { ignored, unignored } = patterns.test(relativeTo(directory, file, isDirectory));
      if (ignored || unignored) return ignored;
    }
    return false;
  };
}

/** A directory that is entered although `outer` ignores it was taken back by a nearer `!` pattern. */
function reinclude(outer: IgnoreFile, directory: string): IgnoreFile {
  const relative = relativeTo(outer.directory, directory, true);
  if (!outer.patterns.ignores(relative)) return outer;
  const literal = relative.replace(/[\\*?[\]]/g, "\\$&");
  return { ...outer, patterns: ignore({ ignoreCase: false }).add(outer.patterns).add(`!/${literal}`) };
}

function relativeTo(directory: string, file: string, isDirectory: boolean): string {
  return toPosix(path.relative(directory, file)) + (isDirectory ? "/" : "");
}

function readIgnoreFile(directory: string): IgnoreFile[] {
  try {
    const { text } = decode(fs.readFileSync(path.join(directory, ".gitignore")));
    return [{ directory, patterns: ignore({ ignoreCase: false }).add(text) }];
  } catch {
    // Most directories have none, and git also goes on without one that it cannot read.
    return [];
  }
}
