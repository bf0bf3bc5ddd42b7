// Asks git which files it ignores, which have changed, and what they held before.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { describeError, UsageError } from "../problems.ts";
import { findGitRoot, realPath, toPosix } from "./paths.ts";

type Answer = { readonly bytes: Buffer } | { readonly failure: string };

export interface Changes {
  /** Absolute. A submodule that has moved is one path. */
  readonly paths: ReadonlySet<string>;
  /** What those of `files` held that were there before. */
  readonly before: (files: readonly string[]) => Map<string, Buffer>;
}

function ask(directory: string, args: readonly string[], input?: string): Answer {
  // A hook is given variables that name its repository, some by paths that hold only at the top of the work tree.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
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

  constructor(flag: string) {
    const root = findGitRoot(realPath(process.cwd()));
    if (!root) throw new UsageError(`${flag} needs a git repository.`);
    this.root = root;
    this.#flag = flag;
  }

  run(args: readonly string[], input?: string): Buffer {
    const answer = ask(this.root, args, input);
    if ("bytes" in answer) return answer.bytes;
    throw new UsageError(`${this.#flag}: ${answer.failure}.`);
  }

  /** Undefined before the first commit. */
  head(): string | undefined {
    return this.run(["rev-list", "--max-count=1", "--ignore-missing", "HEAD", "--"]).toString().trim() || undefined;
  }

  /** The changes since `base` that `git diff` shows with `flags`, and the `added` files. With no base, all are new. */
  changes(base: string | undefined, flags: readonly string[], added: readonly string[]): Changes {
    const raw = ["diff", "-z", "--raw", "--no-abbrev", "--no-renames", "--ignore-submodules=none", ...flags];
    const fields = base === undefined ? [] : namesIn(this.run([...raw, base, "--"]));
    const oldIds = new Map<string, string | undefined>();
    for (let at = 0; at < fields.length; at += 2) {
      // A record is ":<old mode> <new mode> <old id> <new id> <status>", then the path. A file's mode starts with 100.
      const oldId = /^:100\d+ \d+ (\w+)/.exec(fields[at] ?? "")?.[1];
      oldIds.set(toPosix(path.resolve(this.root, fields[at + 1] ?? "")), oldId);
    }
    return {
      paths: new Set([...oldIds.keys(), ...absolute(this.root, added)]),
      before: (files) => this.contents(files.map((file) => [file, oldIds.get(file)])),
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
  const unignored = ["ls-files", "-z", "--others", "--exclude-standard"];
  if (repository.head() === undefined)
    return repository.changes(undefined, [], namesIn(repository.run([...unignored, "--cached"])));

  const base = ask(repository.root, ["merge-base", "--end-of-options", ref, "HEAD"]);
  if ("failure" in base) {
    const cause = base.failure || "it has no commit in common with HEAD";
    throw new UsageError(`--changed ${ref}: ${cause}. In a shallow clone, fetch the history first.`);
  }
  return repository.changes(base.bytes.toString().trim(), [], namesIn(repository.run(unignored)));
}
