// Questions about paths.
import fs from "node:fs";
import path from "node:path";
import { ancestors } from "@comparator-contract/project";

export { ancestors, displayPath, isInside, realPath, toPosix } from "@comparator-contract/project";

export function findGitRoot(directory: string): string | undefined {
  return ancestors(directory).find((candidate) => fs.existsSync(path.join(candidate, ".git")));
}
