// Turns the engine's report on a file into the command's result.
import { mayHaveSites, type FileReport, type Finding, type RuleName } from "@comparator-contract/core";
import { componentOf, RULE_PREFIX } from "@comparator-contract/project";
import type { SourceFile, SourceMapSource } from "typescript";
import { joinEdits } from "../fix/edits.ts";
import { describeError } from "../problems.ts";
import { ts } from "../project/compiler.ts";
import { directiveComments } from "./comments.ts";
import type { LintContext, LintOptions } from "./context.ts";
import { Directives } from "./directives.ts";
import { mayHaveDirectives } from "./outline.ts";
import { emptyResult, locate, type FileResult, type Message, type SuppressedMessage, WHOLE_FILE } from "./result.ts";

/** Applies the rules' levels and the file's comments. The result holds on to nothing of the program. */
export function toFileResult(script: SourceFile, analysis: FileReport, context: LintContext): FileResult {
  const component = componentOf(script);
  const file = component ? ts.createSourceMapSource(script.fileName, component.source) : script;
  const report = component?.translate(analysis) ?? analysis;
  const unread = component?.unread.filter(({ start, end }) =>
    mayHaveSites(file.text.slice(start, end), context.settings),
  );
  for (const range of unread ?? []) {
    const { line } = locate(file, range);
    context.problems.warn(file.fileName, `Skipped the markup from line ${line}, which cannot be read.`);
  }
  const comparators = report.comparators.map((entry) => ({ ...entry, ...locate(file, entry) }));
  const failures = comparators.filter(({ internalError, consumer }) => internalError ?? consumer === WHOLE_FILE);
  for (const { internalError, consumer, reason = "", line } of failures) {
    const skipped = consumer === WHOLE_FILE ? "Not checked" : `Skipped the comparator on line ${line}`;
    const cause = internalError ? ` after an internal error: ${describeError(internalError)}` : `: ${reason}.`;
    context.problems.warn(file.fileName, skipped + cause);
  }
  const isWhole = failures.length === 0 && !unread?.length;
  const blank = { ...emptyResult(file.fileName, isWhole ? "whole" : "incomplete"), comparators };
  if (report.findings.length === 0 && !mayHaveDirectives(file.text)) return blank;

  const directives = new Directives(directiveComments(script, file), context.rules);
  for (const error of directives.errors) context.problems.error(file.fileName, error);

  const messages = [...directives.messages];
  const suppressed: SuppressedMessage[] = [];
  for (const finding of report.findings) {
    const { rule, messageId, message: text, grounds, witness, onlyIfAlways } = finding;
    const { level, always } = directives.rules[rule];
    if (level === "off" || (onlyIfAlways && !always) || context.only?.includes(rule) === false) continue;

    const message = {
      ...locate(file, finding),
      rule,
      level,
      messageId,
      text,
      grounds,
      witness,
      isAboutForm: onlyIfAlways,
    };
    const justifications = directives.suppress(rule, message);
    if (justifications.length > 0) suppressed.push({ ...message, suggestions: [], justifications });
    else if (isRepaired(file.fileName, rule, level, context))
      messages.push({ ...message, ...repairsOf(finding, file, context) });
    else messages.push({ ...message, suggestions: [] });
  }
  // A comment may be for a finding that was missed.
  if (context.reportsUnusedComments && isWhole) messages.push(...directives.unused(file.text));
  messages.sort((a, b) => a.start - b.start);
  const source = messages.length + suppressed.length > 0 ? file.text : undefined;
  return { ...blank, source, messages, suppressed };
}

function isRepaired(file: string, rule: RuleName, level: Message["level"], options: LintOptions): boolean {
  const isBaselined = options.baselined[file]?.includes(RULE_PREFIX + rule) === true;
  return options.wantsRepairs && (level === "error" || options.repairsWarnings) && !isBaselined;
}

function repairsOf(
  finding: Finding,
  file: SourceMapSource,
  { problems }: LintContext,
): Pick<Message, "fix" | "suggestions"> {
  try {
    const { fix, suggestions } = finding.repairs();
    return {
      fix: fix && joinEdits(file.text, fix),
      suggestions: suggestions.map(({ description, edits }) => ({ description, edit: joinEdits(file.text, edits) })),
    };
  } catch (error) {
    const { line } = locate(file, finding);
    problems.warn(file.fileName, `Skipped the repair on line ${line} after an internal error: ${describeError(error)}`);
    return { suggestions: [] };
  }
}
