// Repairs files in memory, pass after pass.
import type { TextEdit } from "@comparator-contract/core";
import type { Target } from "../files/discover.ts";
import type { Encoding } from "../files/encoding.ts";
import type { LintContext } from "../lint/context.ts";
import type { FileResult, Message } from "../lint/result.ts";
import { stillParses } from "../lint/syntax.ts";
import { applyEdits } from "./edits.ts";

/** The repairs of one file, made in memory. */
export interface Change {
  readonly target: Target;
  readonly encoding: Encoding;
  readonly before: string;
  readonly after: string;
  readonly repairs: number;
}

export interface Outcome {
  readonly results: readonly FileResult[];
  readonly changes: readonly Change[];
}

export interface Relinter {
  readonly targets: readonly Target[];
  lint(): readonly FileResult[];
  /** Outdates the results of each project that has reported on one of these files. */
  invalidate(changed: ReadonlySet<Target>): void;
}

const MAX_PASSES = 10;

/** Repairs and lints again until nothing changes. The results are those of the repaired text. */
export function repairInPasses(linter: Relinter, takesSuggestions: boolean, context: LintContext): Outcome {
  const targets = new Map(linter.targets.map((target) => [target.path, target]));
  const changes = new Map<Target, Change>();
  const pickEdit = (message: Message): TextEdit | undefined =>
    message.fix ?? (takesSuggestions ? firstSuggestion(message, context) : undefined);

  let results = linter.lint();
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const changed = new Set<Target>();
    for (const { path, source, messages } of results) {
      const target = targets.get(path);
      const edits = messages.flatMap((message) => pickEdit(message) ?? []);
      if (!target || source === undefined || edits.length === 0) continue;

      const change = repairFile(target, source, edits, changes.get(target), context);
      if (!change) continue;
      context.sources.replace(target, { text: change.after, encoding: change.encoding });
      changes.set(target, change);
      changed.add(target);
    }
    if (changed.size === 0) break;
    linter.invalidate(changed);
    results = linter.lint();
  }
  return { results, changes: [...changes.values()] };
}

/** When both forms of a lawful comparator are reported, each one's suggestion is the other, and neither ends it. */
function firstSuggestion({ isAboutForm, suggestions }: Message, { rules }: LintContext): TextEdit | undefined {
  const formRules = [rules["no-unsafe-subtraction"], rules["no-unsafe-constants"]];
  const reportsBothForms = formRules.every(({ level, always }) => always && level !== "off");
  return isAboutForm && reportsBothForms ? undefined : suggestions[0]?.edit;
}

function repairFile(
  target: Target,
  source: string,
  edits: readonly TextEdit[],
  earlier: Change | undefined,
  { sources, problems }: LintContext,
): Change | undefined {
  const { encoding, isLossy } = sources.read(target.path);
  if (isLossy) {
    problems.warn(target.path, "Not repaired, because writing it would lose characters. Save it as UTF-8.");
    return undefined;
  }
  const { text: after, applied } = applyEdits(source, edits);
  const before = earlier?.before ?? source;
  if (after === source || after === before) return undefined;
  if (!stillParses(target.path, source, after)) {
    problems.warn(target.path, "A repair was left out, because the file would no longer parse.");
    return undefined;
  }
  return { target, encoding, before, after, repairs: (earlier?.repairs ?? 0) + applied };
}
