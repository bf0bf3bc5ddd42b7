// Finds the version of a project's own compiler, which decides what its tsconfig means by saying nothing.
import path from "node:path";
import { ancestors } from "../files/paths.ts";
import { ts } from "./compiler.ts";

export const OWN_MAJOR = Number.parseInt(ts.version);

/** Where the major version is written. What is installed wins over what a checkout asks for. */
const SOURCES: readonly (readonly [file: string, major: RegExp])[] = [
  ["node_modules/typescript/package.json", /"version":\s*"(\d+)\./],
  ["package.json", /"typescript":\s*"(?:npm:typescript@)?[\s^~>=v]*(\d+)/],
  ["pnpm-workspace.yaml", /^\s+["']?typescript["']?:\s*["']?[\s^~>=v]*(\d+)/m],
];

export function compilerMajorAt(directory: string): number {
  for (const [file, pattern] of SOURCES) {
    for (const ancestor of ancestors(directory)) {
      const major = pattern.exec(ts.sys.readFile(path.join(ancestor, file)) ?? "")?.[1];
      if (major) return Number(major);
    }
  }
  return OWN_MAJOR;
}
