// Usage: npm run measure -- fix [project...]
// Repairs a copy of each corpus project, and shows that it gains no syntax or type error and that a second run is idle.
import fs from "node:fs";
import path from "node:path";
import type { ESLint } from "eslint";
import ts from "typescript";
import { CORPUS_DIRECTORY, ensureCorpus, selectProjects, type CorpusProject } from "../corpus/projects.ts";
import { createFullProgram, ownFiles } from "./full-program.ts";
import { measure } from "./measure.ts";
import { buildProducts, removedAtExit } from "./products.ts";

const MODES = [["--fix"], ["--fix-suggestions", "--preset", "strict"]];

const projects = selectProjects(process.argv.slice(2));
ensureCorpus();
const { command } = buildProducts();
for (const project of projects) checkProject(project);

function checkProject({ name, directory, sources }: CorpusProject): void {
  // Beside the original, so that its packages and relative paths resolve in the same way.
  const copy = removedAtExit(fs.mkdtempSync(path.join(CORPUS_DIRECTORY, `${name}-repaired-`)));
  fs.cpSync(directory, copy, { recursive: true });
  const paths = sources.map((source) => path.relative(directory, source));
  const before = compilerErrors(copy);

  for (const flags of MODES) {
    const repaired = repair(copy, [...flags, ...paths]);
    const added = repaired.length > 0 ? without(compilerErrors(copy), before) : [];
    const repairedAgain = repair(copy, [...flags, ...paths]);
    console.log(
      `${name}, ${flags.join(" ")}: ${repaired.length} files repaired, ${added.length} errors added ` +
        `to the ${before.length} that it had, ${repairedAgain.length} files changed by a second run`,
    );
    for (const line of [...added, ...repairedAgain]) console.log(`  ${line}`);
    if (added.length > 0 || repairedAgain.length > 0) process.exitCode = 1;
  }
}

/** Gives the files that were written. */
function repair(directory: string, args: readonly string[]): string[] {
  const results = JSON.parse(measure([command, "--format", "json", ...args], directory).stdout) as ESLint.LintResult[];
  return results.filter(({ output }) => output !== undefined).map(({ filePath }) => filePath);
}

/** Without positions, which a repair shifts. */
function compilerErrors(directory: string): string[] {
  const program = createFullProgram(path.join(directory, "tsconfig.json"));
  return ownFiles(program).flatMap((file) =>
    [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ code, messageText }) =>
        `${path.relative(directory, file.fileName)}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    ),
  );
}

/** Each of `earlier` accounts for one equal line. */
function without(lines: readonly string[], earlier: readonly string[]): string[] {
  const unused = new Map<string, number>();
  for (const line of earlier) unused.set(line, (unused.get(line) ?? 0) + 1);
  return lines.filter((line) => {
    const count = unused.get(line) ?? 0;
    unused.set(line, count - 1);
    return count <= 0;
  });
}
