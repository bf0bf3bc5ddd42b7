// Asks git which files it ignores, which have changed, and what they held before or hold in the index.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { describeError, UsageError } from "../problems.ts";
import type { Overlay } from "./disk.ts";
import { findGitRoot, realPath, toPosix } from "./paths.ts";

type Answer = { readonly bytes: Buffer } | { readonly failure: string };

export interface Changes {
  /** Absolute. A submodule that has moved is one path. */
  readonly paths: ReadonlySet<string>;
  /** What those of `files` held that were there before. */
  readonly before: (files: readonly string[]) => Map<string, Buffer>;
}

interface Earlier {
  readonly isAbsent: boolean;
  /** The blob, if it was a plain file, and no link or submodule. */
  readonly id: string | undefined;
}

const UNTRACKED = ["--others", "--exclude-standard"];

function ask(directory: string, args: readonly string[], input?: string, index?: string): Answer {
  // A hook is given variables that name its repository, some by paths that hold only at the top of the work tree.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: index };
  // A repository's config may name a program as its file monitor.
  const { error, status, stdout, stderr } = spawnSync("git", ["-c", "core.fsmonitor=false", ...args], {
    cwd: directory,
    env,
    input,
    maxBuffer: Infinity,
  });
  if (error) return { failure: `git cannot be run: ${describeError(error)}` };
  return status === 0 ? { bytes: stdout } : { failure: stderr.toString().trim().split("\n")[0] ?? "" };
}

const namesIn = (bytes: Buffer): string[] => bytes.toString().split("\0").filter(Boolean);

const absolute = (directory: string, names: readonly string[]): Set<string> =>
  new Set(names.map((name) => toPosix(path.resolve(directory, name))));

/** The files and whole directories under `directory` that git ignores. Undefined if git cannot say, or ignores it all. */
export function ignoredByGit(directory: string): ReadonlySet<string> | undefined {
  if (!findGitRoot(directory)) return undefined;
  const flags = ["-z", "--others", "--ignored", "--directory", "--exclude-standard", "--exclude=node_modules/"];
  const answer = ask(directory, ["ls-files", ...flags]);
  const names = "bytes" in answer ? namesIn(answer.bytes) : undefined;
  return names && !names.includes("./") ? absolute(directory, names) : undefined;
}

/** The repository around the current directory. What git refuses is a wrong use of `flag`. */
class Repository {
  readonly root: string;
  readonly #flag: string;
  readonly #index: string | undefined;

  constructor(flag: string, index?: string) {
    const root = findGitRoot(realPath(process.cwd()));
    if (!root) throw new UsageError(`${flag} needs a git repository.`);
    this.root = root;
    this.#flag = flag;
    this.#index = index;
  }

  run(args: readonly string[], input?: string): Buffer {
    const answer = ask(this.root, args, input, this.#index);
    if ("bytes" in answer) return answer.bytes;
    throw new UsageError(`${this.#flag}: ${answer.failure}.`);
  }

  /** Undefined before the first commit. */
  head(): string | undefined {
    return this.run(["rev-list", "--max-count=1", "--ignore-missing", "HEAD", "--"]).toString().trim() || undefined;
  }

  /** By path, the earlier side of each difference that `git diff` finds with these arguments. */
  diff(...args: string[]): Map<string, Earlier> {
    const raw = ["diff", "-z", "--raw", "--no-abbrev", "--no-renames", "--ignore-submodules=none"];
    const fields = namesIn(this.run([...raw, ...args, "--"]));
    const sides = new Map<string, Earlier>();
    for (let at = 0; at < fields.length; at += 2) {
      // A record is ":<old mode> <new mode> <old id> <new id> <status>", and then the path.
      const [mode = "", , id] = (fields[at] ?? "").split(" ");
      const side = { isAbsent: mode === ":000000", id: mode.startsWith(":100") ? id : undefined };
      sides.set(toPosix(path.resolve(this.root, fields[at + 1] ?? "")), side);
    }
    return sides;
  }

  list(...flags: string[]): Set<string> {
    return absolute(this.root, namesIn(this.run(["ls-files", "-z", ...flags])));
  }

  changes(sides: ReadonlyMap<string, Earlier>, added: Iterable<string>): Changes {
    return {
      paths: new Set([...sides.keys(), ...added]),
      before: (files) => this.contents(files.map((file) => [file, sides.get(file)?.id])),
    };
  }

  /** The content of each file that has the id of a blob. */
  contents(ids: readonly (readonly [file: string, id: string | undefined])[]): Map<string, Buffer> {
    const wanted = ids.filter(([, id]) => id !== undefined);
    const contents = new Map<string, Buffer>();
    if (wanted.length === 0) return contents;
    const batch = this.run(["cat-file", "--batch=%(objectsize)"], wanted.map(([, id]) => `${id ?? ""}\n`).join(""));
    let at = 0;
    for (const [file] of wanted) {
      const start = batch.indexOf("\n", at) + 1;
      const end = start + Number(batch.toString("latin1", at, start));
      if (Number.isNaN(end)) throw new UsageError(`${this.#flag}: git lacks the content of ${file}.`);
      contents.set(file, batch.subarray(start, end));
      at = end + 1;
    }
    return contents;
  }
}

/** What differs between the work tree and the commit at which `ref` and HEAD parted, with the untracked files. */
export function changedSince(ref: string): Changes {
  const repository = new Repository(`--changed ${ref}`);
  if (repository.head() === undefined) return repository.changes(new Map(), repository.list(...UNTRACKED, "--cached"));

  const base = ask(repository.root, ["merge-base", "--end-of-options", ref, "HEAD"]);
  if ("failure" in base) {
    const cause = base.failure || "it has no commit in common with HEAD";
    throw new UsageError(`--changed ${ref}: ${cause}. In a shallow clone, fetch the history first.`);
  }
  return repository.changes(repository.diff(base.bytes.toString().trim()), repository.list(...UNTRACKED));
}

/** What the next commit changes, and the overlay that makes the work tree look as that commit will. */
export function staged(): { changes: Changes; overlay: Overlay } {
  // For `git commit --all` or `git commit <path>`, git makes a temporary index and names it to the hook.
  const repository = new Repository("--staged", process.env.GIT_INDEX_FILE);
  if (repository.list("--unmerged").size > 0) throw new UsageError("--staged: The index has unresolved conflicts.");
  const unstaged = [...repository.diff()];
  // Installed packages are in no commit, even where git is not told to ignore them.
  const untracked = repository.list(...UNTRACKED, "--exclude=node_modules/");
  const hidden = [...untracked, ...unstaged.filter(([, { isAbsent }]) => isAbsent).map(([file]) => file)];
  return {
    changes: repository.changes(repository.diff("--cached"), []),
    overlay: new Map<string, Buffer | undefined>([
      ...hidden.map((file) => [file, undefined] as const),
      ...repository.contents(unstaged.map(([file, { id }]) => [file, id])),
    ]),
  };
}
