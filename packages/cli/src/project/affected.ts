// Finds the files in which a change can make or mend a finding.
import fs from "node:fs";
import { mayHaveSites } from "@comparator-contract/core";
import { createResolver, mayAffectGlobals, type Project } from "@comparator-contract/project";
import type { Config } from "../config.ts";
import { kindOf } from "../files/disk.ts";
import { tryDecode } from "../files/encoding.ts";
import type { Changes } from "../files/git.ts";
import { isDeclarationFile, isSourceFile } from "../files/names.ts";
import { realPath } from "../files/paths.ts";
import { parseProbe } from "../files/probes.ts";
import { Sources } from "../files/sources.ts";
import type { Layout } from "../lint/plan.ts";
import { ts } from "./compiler.ts";
import { globalCodeOf } from "./global-code.ts";
import { projectOf } from "./projects.ts";

/** By text, so that components are covered too. A match in a comment only adds a file to the run. */
const IMPORT = /\b(?:from|import|require)\s*(?:\(\s*(?:\/\*.*?\*\/\s*)?)?["'`]([^"'`\n]+)["'`]/g;
const RE_EXPORT = /\bexport\s*(?:\*(?:\s*as\s+[\w$]+)?|\{[^{}]*\})\s*from\s*["']([^"'\n]+)["']/g;

/** Prose, styles and pictures, which hold no types and steer no import. */
const INERT_FILE = /\.(?:mdx?|txt|rst|html?|css|s[ac]ss|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|otf|snap)$/i;

/**
 * The changed files, and those with a comparator that a changed source file can bear on. Undefined where in doubt:
 * a config, a manifest, a lockfile, a submodule or a deleted file can change what any import means.
 */
export function affectedFiles({ groups, probes }: Layout, changes: Changes, config: Config): Set<string> | undefined {
  const configs = Object.keys(probes)
    .map(parseProbe)
    .filter(([question]) => question === "config");
  const read = new Set([config.file, ...configs.map(([, file]) => realPath(file))]);
  const changed = [...changes.paths].filter((file) => read.has(file) || !INERT_FILE.test(file));
  if (!changed.every(isOwnSource)) return undefined;
  if (changed.length === 0) return new Set();

  const sources = new Sources();
  const projects = groups.map(({ files }) => {
    const project = projectOf(files[0] ?? "");
    return { files, listed: project.fileNames, importsOf: importReader(project, sources) };
  });
  const before = new Map([...changes.before(changed)].map(([file, bytes]) => [file, tryDecode(bytes)]));
  // Without a tsconfig, only declaration files are taken to be meant for all the others.
  const hasTsconfig = projects.some(({ listed }) => listed.size > 0);
  const isGlobal = (file: string, text = ""): boolean =>
    (hasTsconfig || isDeclarationFile(file)) && text.trim() !== "" && mayAffectGlobals(file, text);
  if (changed.some((file) => isGlobal(file, before.get(file)) || isGlobal(file, sources.tryReadText(file))))
    return undefined;

  // A comparator that has lost its last use is judged by its own types.
  const formerlyUsed = new Set(
    projects.flatMap(({ files, importsOf }) => {
      const users = files.filter((file) => before.has(file) && mayHaveSites(before.get(file) ?? "", config.settings));
      const used = new Set(users.flatMap((file) => importsOf(file, IMPORT, before.get(file))));
      for (const file of used) for (const source of importsOf(file, RE_EXPORT)) used.add(source);
      return [...used];
    }),
  );
  const others = projects.flatMap(({ files, listed, importsOf }) => {
    const users = new Set<string>();
    const feedGlobals: string[] = [];
    for (const file of new Set([...listed, ...files])) {
      const text = sources.tryReadText(file) ?? "";
      if (mayHaveSites(text, config.settings)) users.add(file);
      if (isGlobal(file, text)) feedGlobals.push(...importsOf(file, IMPORT, globalCodeOf(file, text)));
    }
    const reached = importersOf(changed, [...users, ...feedGlobals], importsOf);
    if (feedGlobals.some((file) => reached.has(file))) return files;
    return files.filter((file) => users.has(file) && (reached.has(file) || formerlyUsed.has(file)));
  });
  return new Set([...changed, ...others]);
}

function isOwnSource(file: string): boolean {
  const isLink = fs.existsSync(file) && fs.lstatSync(file).isSymbolicLink();
  return isSourceFile(file) && !file.includes("/node_modules/") && kindOf(file) === "file" && !isLink;
}

type ImportReader = (file: string, pattern: RegExp, text?: string) => string[];

/** Packages are left out: they change only with a manifest or a lockfile. */
function importReader(project: Project, sources: Sources): ImportReader {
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
