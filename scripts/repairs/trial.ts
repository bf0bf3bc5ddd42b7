// Applies every autofix and first suggestion to a copy of a project, and looks for harm.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { ESLint } from "eslint";
import ts from "typescript";

const COMMAND = fileURLToPath(new URL("../../dist/cli/bin.js", import.meta.url));
const MAX_COLUMNS = 120;

export interface Project {
  readonly name: string;
  readonly directory: string;
  /** The files with a recorded finding, from `directory`. */
  readonly files: readonly string[];
}

export function lint(directory: string, args: readonly string[]): ESLint.LintResult[] {
  const { stdout, stderr } = spawnSync(process.execPath, [COMMAND, "--format", "json", ...args], {
    cwd: directory,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (!stdout.startsWith("[") || stderr.includes("internal error")) throw new Error(`${directory}: ${stderr}`);
  return JSON.parse(stdout) as ESLint.LintResult[];
}

/** The options of the nearest tsconfig, as far as they can be read with nothing installed. */
function optionsAt(config: string | undefined): ts.CompilerOptions {
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
  const parsed = config === undefined ? undefined : ts.getParsedCommandLineOfConfigFile(config, undefined, host);
  return { jsx: ts.JsxEmit.Preserve, ...parsed?.options, allowJs: true, noCheck: false };
}

/** The errors in these files with the text that `read` gives them, without positions, which a repair shifts. */
function compilerErrors(files: readonly string[], options: ts.CompilerOptions): (read: Reader) => string[] {
  const host = ts.createCompilerHost(options);
  const parsed = new Map<string, ts.SourceFile | undefined>();
  return (read) => {
    const getSourceFile: ts.CompilerHost["getSourceFile"] = (name, version) => {
      if (files.includes(name)) return ts.createSourceFile(name, read(name), version);
      if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, version));
      return parsed.get(name);
    };
    const program = ts.createProgram(files, options, { ...host, getSourceFile });
    return files
      .flatMap((name) => program.getSourceFile(name) ?? [])
      .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
      .map(({ file, code, messageText }) => {
        const text = ts.flattenDiagnosticMessageText(messageText, " ");
        return `${path.basename(file?.fileName ?? "")}: TS${code} ${text}`;
      });
  };
}

type Reader = (file: string) => string;

/** Each of `earlier` accounts for one equal line. */
function added(lines: readonly string[], earlier: readonly string[]): string[] {
  const unused = [...earlier];
  return lines.filter((line) => !unused.includes(line) || !unused.splice(unused.indexOf(line), 1));
}

function harmDone(files: readonly string[], before: Reader, after: Reader): string[] {
  const configOf = (file: string): string | undefined => ts.findConfigFile(file, (it) => ts.sys.fileExists(it));
  const errors = [...new Set(files.map(configOf))].flatMap((config) => {
    const errorsWith = compilerErrors(
      files.filter((file) => configOf(file) === config),
      optionsAt(config),
    );
    return added(errorsWith(after), errorsWith(before));
  });
  const longLines = (text: string): number => text.split(/\r?\n/).filter(({ length }) => length > MAX_COLUMNS).length;
  const widened = files.filter((file) => longLines(after(file)) > longLines(before(file)));
  return [...errors, ...widened.map((file) => `${path.basename(file)}: a new line of over ${MAX_COLUMNS} columns`)];
}

export function problemsAfterRepair({ directory, files }: Project): string[] {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "repairs-")));
  const copy = path.join(scratch, "project");
  try {
    fs.cpSync(directory, copy, { recursive: true, filter: (source) => path.basename(source) !== ".git" });
    // The projects of the corpus share the packages beside them.
    const packages = path.join(directory, "../node_modules");
    if (fs.existsSync(packages)) fs.symlinkSync(packages, path.join(scratch, "node_modules"), "junction");
    const repair = (): string[] =>
      lint(copy, ["--fix-suggestions", ...files]).flatMap(({ filePath, output }) => (output ? [filePath] : []));
    const read: Reader = (file) => fs.readFileSync(file, "utf8");
    const harm = harmDone(repair(), (file) => read(path.join(directory, path.relative(copy, file))), read);
    return [...harm, ...repair().map((file) => `${path.relative(copy, file)}: changed by a second run`)];
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
