import { hasCandidates, mayHaveSites } from "@comparator-contract/core";
import { describeError } from "../problems.ts";
import { ts } from "../project/compiler.ts";
import { mayAffectGlobals, sideEffectImports } from "../project/globals.ts";
import type { Loader } from "../project/loader.ts";
import type { Project } from "../project/projects.ts";
import type { Resolver } from "../project/resolver.ts";
import type { LintContext } from "./context.ts";
import type { FileResult } from "./result.ts";
import { firstSyntaxError, syntaxErrorResult, unparsableResult } from "./syntax.ts";

/** The few files of a project that its program starts with. */
export interface Roots {
  /** Linted files that may hold a comparator. */
  readonly candidates: string[];
  /** Files whose declarations reach others without an import. */
  readonly globals: string[];
  readonly unparsable: FileResult[];
}

interface Survey {
  readonly project: Project;
  readonly loader: Loader;
  readonly resolve: Resolver;
  readonly checksAllSyntax: boolean;
}

/** The share of a file's progress that is reported here; the analysis reports the rest. */
export const SURVEY_SHARE = 0.5;

/** Reads every file of the project, and parses only those that the text does not rule out. */
export function findRoots({ project, loader, resolve, checksAllSyntax }: Survey, context: LintContext): Roots {
  const roots: Roots = { candidates: [], globals: [], unparsable: [] };
  const linted = new Set(project.targets.map(({ path }) => path));
  const files = new Set([...project.fileNames, ...linted]);

  for (const fileName of files) {
    const text = linted.has(fileName) ? readLinted(fileName, context) : context.sources.tryReadText(fileName);
    if (text === undefined) continue;

    if (linted.has(fileName)) {
      if (checksAllSyntax || mayHaveSites(text, context.settings)) parseLinted(fileName, loader, roots, context);
      context.onProgress?.(SURVEY_SHARE);
    }
    // Without a tsconfig, only declaration files are taken to be meant for all the others.
    const isShared = project.fileNames.size > 0 || /\.d\.[cm]?ts$/.test(fileName);
    if (isShared && mayAffectGlobals(fileName, text) && loader.tryLoad(fileName)) roots.globals.push(fileName);

    for (const specifier of sideEffectImports(text)) {
      const imported = resolve(specifier, fileName);
      if (imported) files.add(imported.resolvedFileName);
    }
  }
  return roots;
}

function readLinted(fileName: string, { sources, problems }: LintContext): string | undefined {
  try {
    const { text, encoding } = sources.read(fileName);
    if (!encoding) problems.warn(fileName, "Not valid UTF-8 or UTF-16, so some of its characters may be misread.");
    return text;
  } catch (error) {
    problems.error(fileName, `Cannot read: ${describeError(error)}.`);
    return undefined;
  }
}

function parseLinted(fileName: string, loader: Loader, roots: Roots, { settings }: LintContext): void {
  try {
    const file = loader.parse(fileName);
    if (!file) return;
    const syntaxError = firstSyntaxError(file);
    if (syntaxError) {
      roots.unparsable.push(syntaxErrorResult(file, syntaxError));
    } else if (!file.isDeclarationFile && hasCandidates(ts, file, settings)) {
      loader.bind(file);
      roots.candidates.push(fileName);
    } else {
      loader.forget(file);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    roots.unparsable.push(unparsableResult(fileName, "The code is nested too deeply."));
  }
}
