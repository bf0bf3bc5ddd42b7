// Turns the engine's findings and repairs into ESLint's reports.
import type { Finding, RuleName, TextEdit } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";
import { SUGGESTION_MESSAGE_ID } from "./create-rule.ts";
import type { Context } from "./context.ts";
import { withoutDisabled } from "./disable-comments.ts";
import { askForForms, findingsIn } from "./findings.ts";
import type { Flag } from "./flag-option.ts";
import { warnOfInternalError } from "./internal-error.ts";
import { settingsOf } from "./settings.ts";
import { harmsMarkup } from "./vue.ts";

/** The whole body of a rule: it reports its own share of the file's findings. */
export function reportFindings(context: Context, rule: RuleName, flag: Flag = "unsafe"): TSESLint.RuleListener {
  const settings = settingsOf(context);
  if (flag === "always") askForForms(context);
  return {
    Program(): void {
      const { findings, offset } = findingsIn(context, settings);
      const own = findings.filter((finding) => finding.rule === rule && (flag === "always" || !finding.onlyIfAlways));
      for (const finding of withoutDisabled(own, offset, context.sourceCode)) report(context, finding, offset);
    },
  };
}

function report(context: Context, finding: Finding, offset: number): void {
  const { sourceCode } = context;
  const problem = {
    loc: {
      start: sourceCode.getLocFromIndex(finding.start + offset),
      end: sourceCode.getLocFromIndex(finding.end + offset),
    },
    messageId: finding.messageId,
    data: finding.data,
  };
  try {
    const { fix, suggestions } = finding.repairs();
    const suggest = suggestions.map(({ description, edits }) => ({
      messageId: SUGGESTION_MESSAGE_ID,
      data: { description },
      fix: toFixFunction(sourceCode, edits, offset),
    }));
    context.report({ ...problem, fix: fix && toFixFunction(sourceCode, fix, offset), suggest });
  } catch (error) {
    // The finding stands even if its repair fails, or ESLint rejects the edits.
    warnOfInternalError(`a repair in ${context.filename}`, error);
    context.report(problem);
  }
}

/** ESLint drops a fix or suggestion whose function returns null. */
function toFixFunction(
  sourceCode: TSESLint.SourceCode,
  edits: readonly TextEdit[],
  offset: number,
): TSESLint.ReportFixFunction {
  const shifted = edits.map(({ start, end, text }) => ({ start: start + offset, end: end + offset, text }));
  // Only a script that the parser cut out of a component has an offset, and was analysed without its markup.
  if (offset > 0 && harmsMarkup(sourceCode, shifted)) return () => null;
  return (fixer) => shifted.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
}
