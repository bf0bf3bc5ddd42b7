// Questions about paths.
import fs from "node:fs";
import path from "node:path";
import { ancestors, isInside, realPath } from "@comparator-contract/project";
import { kindOf } from "./disk.ts";

export { ancestors, displayPath, isInside, realPath, toPosix } from "@comparator-contract/project";

export function findGitRoot(directory: string): string | undefined {
  return ancestors(directory).find((candidate) => fs.existsSync(path.join(candidate, ".git")));
}

/** The files of this name from the current directory up to the top of the repository, nearest first. */
export function findUpwards(name: string): string[] {
  const top = findGitRoot(process.cwd());
  return ancestors(process.cwd())
    .filter((directory) => top === undefined || isInside(top, directory))
    .map((directory) => path.relative(process.cwd(), path.join(directory, name)))
    .filter((file) => kindOf(file) !== undefined);
}

/** A checkout that was made without git has no `.git` to show where its top is, so a CI runner's word is taken. */
export function topOfCheckout(byRunner: string | undefined): string {
  const stated = byRunner && isInside(realPath(byRunner), process.cwd()) ? realPath(byRunner) : undefined;
  return findGitRoot(process.cwd()) ?? stated ?? process.cwd();
}
