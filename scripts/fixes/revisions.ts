// Reads past commits of a clone, leaving its work tree and index alone.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { Place } from "./records.ts";

const SOURCE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro)$/;
const CONFIG = /(^|\/)(package\.json|pnpm-workspace\.yaml)$|(ts|js|typescript)-?config.*\.json$/;

function git(
  clone: string,
  args: readonly string[],
  options: { input?: string; env?: NodeJS.ProcessEnv } = {},
): string {
  return execFileSync("git", ["-C", clone, ...args], {
    ...options,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: Infinity,
  });
}

/** The folder of the nearest package.json, as a prefix of paths. */
function packageOf(file: string, all: ReadonlySet<string>): string {
  const folder = path.posix.dirname(file);
  if (folder === ".") return "";
  return all.has(`${folder}/package.json`) ? `${folder}/` : packageOf(folder, all);
}

/** A clone may lack its largest files, which are bundles that nobody lints. */
function storedFiles(clone: string, revision: string): string[] {
  const entries = git(clone, ["ls-tree", "-r", "-z", revision]).matchAll(/ blob (\w+)\t([^\0]+)/g);
  const code = [...entries].filter(([, , file = ""]) => CONFIG.test(file) || SOURCE.test(file));
  const input = code.map(([, object]) => object).join("\n");
  const answers = git(clone, ["cat-file", "--batch-check=%(objecttype)", "--buffer"], { input }).split("\n");
  return code.flatMap(([, , file = ""], index) => (answers[index] === "blob" ? [file] : []));
}

/** Writes every config of a revision to a new folder, and the sources of the packages that hold `files`. */
export function extract(clone: string, revision: string, files: readonly string[], folder: string): void {
  const all = new Set(storedFiles(clone, revision));
  const packages = files.map((file) => packageOf(file, all));
  const needed = [...all].filter((file) => CONFIG.test(file) || packages.some((prefix) => file.startsWith(prefix)));
  fs.mkdirSync(folder);
  const env = { ...process.env, GIT_INDEX_FILE: `${folder}.index`, GIT_WORK_TREE: folder };
  git(clone, ["read-tree", "--no-sparse-checkout", revision], { env });
  git(clone, ["checkout-index", "-z", "--stdin"], { env, input: needed.join("\0") });
}

/** Where a place lies after a commit. An end that was rewritten takes in all that replaced it. */
export function placeAfter(clone: string, commit: string, { file, lines: [first, last] }: Place): Place {
  const diff = git(clone, ["diff-tree", "--unified=0", `${commit}^`, commit, "--", file]);
  let [newFirst, newLast] = [first, last];
  for (const hunk of diff.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)) {
    const old = rangeOf(hunk[1], hunk[2]);
    const now = rangeOf(hunk[3], hunk[4]);
    if (first >= old.start) newFirst = first < old.end ? now.start : first + now.end - old.end;
    if (last >= old.start) newLast = last < old.end ? now.end - 1 : last + now.end - old.end;
  }
  return { file, lines: [newFirst, newLast] };
}

/** `end` is exclusive. A diff numbers an empty range by the line before it. */
function rangeOf(line: string | undefined, count = "1"): { start: number; end: number } {
  const start = Number(line) + (count === "0" ? 1 : 0);
  return { start, end: start + Number(count) };
}
