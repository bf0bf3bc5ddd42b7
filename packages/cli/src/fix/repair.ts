// Repairs the files of a run, and lints their projects again after each pass.
import type { Target } from "../files/discover.ts";
import type { LintContext, RunSetup } from "../lint/context.ts";
import { gather, type Spellings } from "../lint/gather.ts";
import { lintProject, wholeShare } from "../lint/lint-project.ts";
import type { Job, ProjectRun } from "../lint/plan.ts";
import type { FileResult } from "../lint/result.ts";
import type { Options } from "../options.ts";
import { repairInPasses, type Outcome, type Relinter } from "./passes.ts";
import { writeChange } from "./write.ts";

export interface FirstPass {
  readonly runs: ReadonlyMap<Job, ProjectRun>;
  readonly spellings: Spellings;
  readonly setup: RunSetup;
}

/** The results are about the files as they are on disk when the run ends. */
export function repair(first: FirstPass, { fixSuggestions = false, diff }: Options, context: LintContext): Outcome {
  const linter = relinterAfter(first, context);
  const original = linter.lint();
  const { results, changes } = repairInPasses(linter, fixSuggestions, context);
  if (diff) return { results: original, changes };

  const written = changes.filter((change) => writeChange(change, context.problems));
  const unwritten = new Set(changes.filter((change) => !written.includes(change)).map(({ target }) => target.path));
  const asItWas = (result: FileResult): FileResult => original.find(({ path }) => path === result.path) ?? result;
  return {
    results: results.map((result) => (unwritten.has(result.path) ? asItWas(result) : result)),
    changes: written,
  };
}

function relinterAfter({ runs, spellings, setup }: FirstPass, { sources, problems }: LintContext): Relinter {
  const latest = new Map(runs);
  return {
    targets: [...runs.keys()].flatMap(({ targets }) => targets.flatMap((path) => spellings.get(path) ?? [])),
    lint: () => gather(latest, spellings, problems),
    invalidate(changed: ReadonlySet<Target | undefined>): void {
      for (const [job, { batches }] of latest) {
        if (batches.some(({ results }) => results.some(({ path }) => changed.has(spellings.get(path)))))
          latest.set(job, lintProject(job, { ...setup, isCached: false }, wholeShare(sources)));
      }
    },
  };
}
