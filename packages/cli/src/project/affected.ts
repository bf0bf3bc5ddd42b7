// Finds the files in which a change can make or mend a finding.
import fs from "node:fs";
import { mayHaveSites } from "@comparator-contract/core";
import { createResolver, mayAffectGlobals } from "@comparator-contract/project";
import { isDeclarationFile, isSourceFile, type Target } from "../files/discover.ts";
import { decode } from "../files/encoding.ts";
import type { Changes } from "../files/git.ts";
import type { LintContext } from "../lint/context.ts";
import { ts } from "./compiler.ts";
import type { Layout, Project } from "./projects.ts";

/** By text, so that components are covered too. A match in a comment only adds a file to the run. */
const IMPORT = /\b(?:from|import|require)\s*(?:\(\s*(?:\/\*.*?\*\/\s*)?)?["'`]([^"'`\n]+)["'`]/g;
const RE_EXPORT = /\bexport\s*(?:\*(?:\s*as\s+[\w$]+)?|\{[^{}]*\})\s*from\s*["']([^"'\n]+)["']/g;

/** Prose, styles and pictures, which hold no types and steer no import. */
const INERT_FILE = /\.(?:mdx?|txt|rst|html?|css|s[ac]ss|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|otf|snap)$/i;

/**
 * The changed targets, and those with a comparator that a changed source file can bear on. Undefined where in doubt:
 * a config, a manifest, a lockfile, a submodule or a deleted file can change what any import means.
 */
export function affectedTargets(
  { projects, configFiles }: Layout,
  changes: Changes,
  context: LintContext,
): Set<Target> | undefined {
  const isRead = (file: string): boolean => file === context.file || configFiles.has(file);
  const changed = [...changes.paths].filter((file) => isRead(file) || !INERT_FILE.test(file));
  if (changed.some((file) => isRead(file) || !isOwnSource(file))) return undefined;
  if (changed.length === 0) return new Set();

  const before = new Map([...changes.before(changed)].map(([file, bytes]) => [file, textOf(bytes)]));
  // Without a tsconfig, only declaration files are taken to be meant for all the others.
  const hasTsconfig = projects.some(({ fileNames }) => fileNames.size > 0);
  const isGlobal = (file: string, text = ""): boolean =>
    (hasTsconfig || isDeclarationFile(file)) && text.trim() !== "" && mayAffectGlobals(file, text);
  if (changed.some((file) => isGlobal(file, before.get(file)) || isGlobal(file, context.sources.tryReadText(file))))
    return undefined;

  const { sources, settings } = context;
  const graphs = projects.map((project) => ({ project, importsOf: importReader(project, context) }));
  const formerlyUsed = new Set(
    graphs.flatMap(({ project, importsOf }) => {
      const users = project.targets.filter(({ path }) => mayHaveSites(before.get(path) ?? "", settings));
      const used = new Set(users.flatMap(({ path }) => importsOf(path, IMPORT, before.get(path))));
      for (const file of used) for (const source of importsOf(file, RE_EXPORT)) used.add(source);
      return [...used];
    }),
  );
  return new Set(
    graphs.flatMap(({ project, importsOf }) => {
      const users = new Set<string>();
      const globals: string[] = [];
      for (const file of new Set([...project.fileNames, ...project.targets.map(({ path }) => path)])) {
        const text = sources.tryReadText(file) ?? "";
        if (mayHaveSites(text, settings)) users.add(file);
        if (isGlobal(file, text)) globals.push(file);
      }
      const reached = importersOf(changed, [...users, ...globals], importsOf);
      if (globals.some((file) => reached.has(file))) return project.targets;
      // A comparator that has lost its last use is judged by its own types.
      const isAffected = (file: string): boolean => users.has(file) && (reached.has(file) || formerlyUsed.has(file));
      return project.targets.filter(
        ({ path, realPath }) => changes.paths.has(path) || changes.paths.has(realPath) || isAffected(path),
      );
    }),
  );
}

function isOwnSource(file: string): boolean {
  const isPlainFile = (): boolean => fs.existsSync(file) && fs.lstatSync(file).isFile();
  return isSourceFile(file) && !file.includes("/node_modules/") && isPlainFile();
}

function textOf(bytes: Buffer): string | undefined {
  try {
    return decode(bytes).text;
  } catch {
    // No run could read it, so nothing rested on it.
    return undefined;
  }
}

type ImportReader = (file: string, pattern: RegExp, text?: string) => string[];

/** Packages are left out: they change only with a manifest or a lockfile. */
function importReader(project: Project, { sources }: LintContext): ImportReader {
  const resolve = createResolver(ts, project);
  return (file, pattern, text = sources.tryReadText(file)) =>
    [...(text?.matchAll(pattern) ?? [])]
      .flatMap(([, specifier = ""]) => resolve(specifier, file) ?? resolve(specifier, file, ts.ModuleKind.ESNext) ?? [])
      .map(({ resolvedFileName }) => resolvedFileName)
      .filter((imported) => !imported.includes("/node_modules/"));
}

/** Follows the imports down from `files`, and then back up from those that have changed. */
function importersOf(changed: readonly string[], files: readonly string[], importsOf: ImportReader): Set<string> {
  const importers = new Map(files.map((file): [string, string[]] => [file, []]));
  for (const file of importers.keys()) {
    for (const imported of importsOf(file, IMPORT))
      if (!importers.get(imported)?.push(file)) importers.set(imported, [file]);
  }
  const reached = new Set(changed);
  for (const file of reached) for (const importer of importers.get(file) ?? []) reached.add(importer);
  return reached;
}
