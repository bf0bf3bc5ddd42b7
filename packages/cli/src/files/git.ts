// Asks git which files it ignores, and which have changed.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { describeError, UsageError } from "../problems.ts";
import { findGitRoot, realPath, toPosix } from "./paths.ts";

type Answer = { readonly names: string[] } | { readonly failure: string };

function ask(directory: string, ...args: string[]): Answer {
  // A hook is given variables that name its repository, some by paths that hold only at the top of the work tree.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  // A repository's config may name a program as its file monitor.
  const { error, status, stdout, stderr } = spawnSync("git", ["-c", "core.fsmonitor=false", ...args], {
    cwd: directory,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) return { failure: `git cannot be run: ${describeError(error)}` };
  return status === 0 ? { names: stdout.split("\0").filter(Boolean) } : { failure: stderr.trim().split("\n")[0] ?? "" };
}

const absolute = (directory: string, names: readonly string[]): Set<string> =>
  new Set(names.map((name) => toPosix(path.resolve(directory, name))));

/** The files and whole directories under `directory` that git ignores. Undefined if git cannot say, or ignores it all. */
export function ignoredByGit(directory: string): ReadonlySet<string> | undefined {
  if (!findGitRoot(directory)) return undefined;
  const flags = ["-z", "--others", "--ignored", "--directory", "--exclude-standard", "--exclude=node_modules/"];
  const answer = ask(directory, "ls-files", ...flags);
  return "names" in answer && !answer.names.includes("./") ? absolute(directory, answer.names) : undefined;
}

/** What differs between the work tree and the commit at which `ref` and HEAD parted, with the untracked files. */
export function changedSince(ref: string): ReadonlySet<string> {
  const root = findGitRoot(realPath(process.cwd()));
  if (!root) throw new UsageError("--changed needs a git repository.");
  const namesFrom = (...args: string[]): string[] => {
    const answer = ask(root, ...args);
    if ("names" in answer) return answer.names;
    const cause = answer.failure || "it has no commit in common with HEAD";
    throw new UsageError(`--changed ${ref}: ${cause}. In a shallow clone, fetch the history first.`);
  };
  const base = namesFrom("merge-base", "--end-of-options", ref, "HEAD").join("").trim();
  return absolute(root, [
    ...namesFrom("diff", "-z", "--name-only", "--no-renames", base, "--"),
    ...namesFrom("ls-files", "-z", "--others", "--exclude-standard"),
  ]);
}
