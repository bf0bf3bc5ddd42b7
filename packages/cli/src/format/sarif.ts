import path from "node:path";
import { pathToFileURL } from "node:url";
import { RULE_NAMES, type TextEdit } from "@comparator-contract/core";
import type * as Sarif from "sarif";
import manifest from "../../package.json" with { type: "json" };
import { displayPath, isInside } from "../files/paths.ts";
import type { FileResult, Message } from "../lint/result.ts";
import type { Problem } from "../problems.ts";
import { RULE_PREFIX } from "../rule-config.ts";
import { toJson } from "./escape.ts";

const SOURCE_ROOT = "%SRCROOT%";

export function formatSarif(results: readonly FileResult[], problems: readonly Problem[]): string {
  const notifications = [
    ...problems.map(({ path: file, level, message }) => ({ level, message: plain(message), locations: at(file) })),
    ...results.flatMap(syntaxErrors),
  ];
  const rules = RULE_NAMES.map((name) => ({ id: RULE_PREFIX + name, name }));
  const run: Sarif.Run = {
    tool: { driver: { name: manifest.name, semanticVersion: manifest.version, rules } },
    invocations: [
      {
        executionSuccessful: notifications.every(({ level }) => level !== "error"),
        toolExecutionNotifications: notifications,
      },
    ],
    originalUriBaseIds: { [SOURCE_ROOT]: { uri: pathToFileURL(path.join(process.cwd(), "/")).href } },
    columnKind: "utf16CodeUnits",
    results: results.flatMap(fileResults),
  };
  const log: Sarif.Log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return toJson(log);
}

function syntaxErrors({ path: file, messages }: FileResult): Sarif.Notification[] {
  return messages
    .filter(({ rule }) => rule === undefined)
    .map((message) => ({ level: "error", message: plain(message.text), locations: at(file, message) }));
}

function fileResults({ path: file, messages, suppressed }: FileResult): Sarif.Result[] {
  const toResults = (message: Message, justifications?: readonly string[]): Sarif.Result[] => {
    const { rule, level, text, fix, suggestions } = message;
    if (rule === undefined) return [];
    const repairs = [...(fix ? [{ description: "Repair the comparator.", edit: fix }] : []), ...suggestions];
    const result: Sarif.Result = {
      ruleId: RULE_PREFIX + rule,
      ruleIndex: RULE_NAMES.indexOf(rule),
      level: level === "error" ? "error" : "warning",
      message: plain(text),
      locations: at(file, message),
      fixes: repairs.map(({ description, edit }) => ({
        description: plain(description),
        artifactChanges: [{ artifactLocation: artifact(file), replacements: [replacement(edit)] }],
      })),
      suppressions: justifications?.slice(-1).map((justification) => ({ kind: "inSource", justification })),
    };
    return [result];
  };
  return [
    ...messages.flatMap((message) => toResults(message)),
    ...suppressed.flatMap((message) => toResults(message, message.justifications)),
  ];
}

function replacement({ start, end, text }: TextEdit): Sarif.Replacement {
  return { deletedRegion: { charOffset: start, charLength: end - start }, insertedContent: { text } };
}

/** In a SARIF message, `[text](target)` is a link. */
function plain(text: string): Sarif.Message {
  return { text: text.replace(/\](?=\()/g, "\\]") };
}

function at(file: string, message?: Message): Sarif.Location[] {
  const region = message && {
    startLine: message.line,
    startColumn: message.column,
    endLine: message.endLine,
    endColumn: message.endColumn,
  };
  return [{ physicalLocation: { artifactLocation: artifact(file), region } }];
}

function artifact(file: string): Sarif.ArtifactLocation {
  if (!isInside(process.cwd(), file)) return { uri: pathToFileURL(file).href.replace(/[[\]]/g, encodeURIComponent) };
  return { uri: displayPath(file).split("/").map(encodeURIComponent).join("/"), uriBaseId: SOURCE_ROOT };
}
