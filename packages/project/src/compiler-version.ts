// Finds the version of a project's own compiler, which decides what its tsconfig means by saying nothing.
import path from "node:path";
import type { TypeScript } from "@comparator-contract/core";
import { ancestors } from "./paths.ts";

/** Where the major version is written. What is installed wins over what a checkout asks for. */
const SOURCES: readonly (readonly [file: string, major: RegExp])[] = [
  ["node_modules/typescript/package.json", /"version":\s*"(\d+)\./],
  ["package.json", /"typescript":\s*"(?:npm:typescript@)?[\s^~>=v]*(\d+)/],
  ["pnpm-workspace.yaml", /^\s+["']?typescript["']?:\s*["']?[\s^~>=v]*(\d+)/m],
];

export function compilerMajorAt(ts: TypeScript, directory: string): number {
  for (const [file, pattern] of SOURCES) {
    for (const ancestor of ancestors(directory)) {
      const major = pattern.exec(ts.sys.readFile(path.join(ancestor, file)) ?? "")?.[1];
      if (major) return Number(major);
    }
  }
  return Number.parseInt(ts.version);
}
