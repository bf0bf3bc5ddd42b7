// Questions about paths.
import fs from "node:fs";
import path from "node:path";
import { ancestors, isInside } from "@comparator-contract/project";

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
    .filter((file) => fs.existsSync(file));
}
