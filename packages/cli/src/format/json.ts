// The output in the form of ESLint's JSON.
import path from "node:path";
import type { TextEdit } from "@comparator-contract/core";
import type { ESLint, Linter, Rule } from "eslint";
import { RULE_PREFIX } from "@comparator-contract/project";
import { isFatal, type FileResult, type Message } from "../lint/result.ts";
import { toJson } from "./escape.ts";

/** ESLint's result shape. `repaired` holds the new text of the files that were written. */
export function formatJson(results: readonly FileResult[], repaired: ReadonlyMap<string, string>): string {
  return toJson(results.map((result) => toLintResult(result, repaired.get(result.path))));
}

function toLintResult({ path: file, source, messages, suppressed }: FileResult, output?: string): ESLint.LintResult {
  const errors = messages.filter(({ level }) => level === "error");
  const warnings = messages.filter(({ level }) => level === "warn");
  return {
    filePath: path.normalize(file),
    messages: messages.map(toLintMessage),
    suppressedMessages: suppressed.map((message) => ({
      ...toLintMessage(message),
      suppressions:
        message.justifications.length > 0
          ? message.justifications.map((justification) => ({ kind: "directive", justification }))
          : [{ kind: "file", justification: "" }],
    })),
    errorCount: errors.length,
    fatalErrorCount: errors.filter(isFatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
    source: output === undefined && messages.length > 0 ? source : undefined,
    output,
    usedDeprecatedRules: [],
  };
}

function toLintMessage(message: Message): Linter.LintMessage {
  const { rule, level, text, line, column, endLine, endColumn, messageId, fix } = message;
  if (isFatal(message)) return { ruleId: null, fatal: true, severity: 2, message: text, line, column };

  const suggestions = message.suggestions.map(({ description, edit }) => ({ desc: description, fix: toFix(edit) }));
  return {
    ruleId: rule === undefined ? null : RULE_PREFIX + rule,
    severity: level === "error" ? 2 : 1,
    message: text,
    line,
    column,
    messageId,
    endLine,
    endColumn,
    fix: fix && toFix(fix),
    suggestions: suggestions.length > 0 ? suggestions : undefined,
  };
}

function toFix({ start, end, text }: TextEdit): Rule.Fix {
  return { range: [start, end], text };
}
