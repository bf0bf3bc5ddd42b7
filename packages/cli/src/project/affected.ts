// Finds the files in which a change can make or mend a finding.
import path from "node:path";
import { mayHaveSites } from "@comparator-contract/core";
import { createResolver, mayAffectGlobals } from "@comparator-contract/project";
import type { Target } from "../files/discover.ts";
import type { LintContext } from "../lint/context.ts";
import { ts } from "./compiler.ts";
import type { Project } from "./projects.ts";

/** By text, so that components are covered too. A match in a comment only adds a file to the run. */
const SPECIFIER = /\b(?:from|import|require)\s*(?:\(\s*)?["']([^"'\n]+)["']/g;
const COMPILER_CONFIG = /^[jt]sconfig\b.*\.json$/;

/** The changed targets, and those with a comparator that import a changed file, directly or not. */
export function affectedTargets(
  projects: readonly Project[],
  changed: ReadonlySet<string>,
  context: LintContext,
): Set<Target> {
  const { sources, settings, file: configFile } = context;
  const isConfigChanged = [...changed].some((file) => file === configFile || COMPILER_CONFIG.test(path.basename(file)));
  return new Set(
    projects.flatMap((project) => {
      const users = project.targets.filter(({ path }) => mayHaveSites(sources.tryReadText(path) ?? "", settings));
      const files = users.map(({ path }) => path);
      const affectsAll = isConfigChanged || changesGlobals(project, changed, context);
      const reached = affectsAll ? new Set(files) : importersOf(changed, files, project, context);
      const isChanged = (target: Target): boolean => changed.has(target.path) || changed.has(target.realPath);
      return [...project.targets.filter(isChanged), ...users.filter(({ path }) => reached.has(path))];
    }),
  );
}

function changesGlobals({ fileNames, targets }: Project, changed: ReadonlySet<string>, context: LintContext): boolean {
  const declarations = new Set(targets.map(({ path }) => path).filter((file) => /\.d\.[cm]?ts$/.test(file)));
  return [...changed]
    .filter((file) => fileNames.has(file) || declarations.has(file))
    .some((file) => mayAffectGlobals(file, context.sources.tryReadText(file) ?? ""));
}

/** Follows the imports down from `files`, and then back up from those that have changed. */
function importersOf(
  changed: ReadonlySet<string>,
  files: readonly string[],
  project: Project,
  { sources }: LintContext,
): Set<string> {
  const resolve = createResolver(ts, project);
  const importers = new Map(files.map((file): [string, string[]] => [file, []]));
  for (const file of importers.keys()) {
    for (const [, specifier = ""] of sources.tryReadText(file)?.matchAll(SPECIFIER) ?? []) {
      const resolved = resolve(specifier, file) ?? resolve(specifier, file, ts.ModuleKind.ESNext);
      const imported = resolved?.resolvedFileName;
      if (imported === undefined || imported.includes("/node_modules/")) continue;
      if (!importers.get(imported)?.push(file)) importers.set(imported, [file]);
    }
  }
  const reached = new Set(changed);
  for (const file of reached) for (const importer of importers.get(file) ?? []) reached.add(importer);
  return reached;
}
