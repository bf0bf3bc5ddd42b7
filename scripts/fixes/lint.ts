// Runs the built command on some files of a folder, with nothing installed or configured.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { ESLint } from "eslint";
import type { Lint } from "./judge.ts";

const COMMAND = fileURLToPath(new URL("../../dist/cli/bin.js", import.meta.url));

export const lintWithCommand: Lint = (folder, files, preset) => {
  const args = [COMMAND, "--format", "json", "--preset", preset, ...files];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
  if (!stdout.startsWith("[") || stderr.includes("internal error")) throw new Error(stderr.trim());
  // A file that the command cannot read is a miss, as it would be for a user. Its note says why.
  process.stderr.write(stderr);
  return (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ filePath, messages }) => {
    const file = path.relative(folder, filePath).split(path.sep).join("/");
    return messages.flatMap(({ ruleId, line }) => (ruleId ? [{ file, line, rule: path.posix.basename(ruleId) }] : []));
  });
};
