// Runs the built command on a clone, as a new user would: `recommended`, with nothing installed or configured.
import { execFileSync, spawnSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { RuleName } from "@comparator-contract/core";
import type { ESLint } from "eslint";
import type { Reported } from "../corpus/expected.ts";

const COMMAND = fileURLToPath(new URL("../../dist/cli/bin.js", import.meta.url));

/** Code that a team would not lint, because it is built or someone else's. */
const NOT_OWN_SOURCE =
  /(^|\/)(vendors?|third[-_]?party|3rd[-_]?party|dist|\.yarn|\w+-\d+\.[\d.]+|(public|static|assets|www)\/(.*\/)?libs?)\/|[.-](min|bundle)\.js$/i;
const MINIFIED_COLUMN = 500;

export interface CloneFinding extends Reported {
  readonly message: string;
}

export function commitOf(clone: string): string {
  return execFileSync("git", ["-C", clone, "rev-parse", "HEAD"], { encoding: "utf8" }).trim();
}

export function lintClone(clone: string): CloneFinding[] {
  const { stdout, stderr } = spawnSync(process.execPath, [COMMAND, "--format", "json", "."], {
    cwd: clone,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (!stdout.startsWith("[") || stderr.includes("internal error")) throw new Error(`${clone}: ${stderr}`);
  return (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ filePath, messages }) => {
    const file = path.relative(clone, filePath).split(path.sep).join("/");
    if (NOT_OWN_SOURCE.test(file) || messages.some(({ column }) => column > MINIFIED_COLUMN)) return [];
    return messages.flatMap(({ ruleId, line, column, message }) =>
      ruleId ? [{ location: `${file}:${line}:${column}`, rule: path.posix.basename(ruleId) as RuleName, message }] : [],
    );
  });
}
