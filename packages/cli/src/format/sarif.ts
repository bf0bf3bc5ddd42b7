// Writes a SARIF 2.1.0 log, with what GitHub's code scanning asks for beyond the standard.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { RULES, type Rule, type TextEdit } from "@comparator-contract/core";
import type * as Sarif from "sarif";
import { RULE_PREFIX } from "@comparator-contract/project";
import manifest from "../../../../package.json" with { type: "json" };
import { encode } from "../files/encoding.ts";
import { isInside, topOfCheckout, toPosix } from "../files/paths.ts";
import type { Sources } from "../files/sources.ts";
import { isFatal, type FileResult, type Message, type SuppressedMessage } from "../lint/result.ts";
import type { Problem } from "../problems.ts";
import { toJson } from "./escape.ts";
import { lineHasher } from "./line-hashes.ts";

const SOURCE_ROOT = "%SRCROOT%";
const COMMENT_RULE = "comparator-lint/eslint-comment";

const DESCRIPTORS = [
  ...RULES.map(({ name, help }) => descriptor(RULE_PREFIX + name, help)),
  descriptor(COMMENT_RULE, {
    title: "Comment has no effect",
    symptom: "A comment that disables, enables or configures a comparator-contract rule changes nothing.",
    remedy: "Remove the comment, or merge it with the earlier one.",
  }),
];

interface Extras {
  readonly includesSuppressed: boolean;
  readonly sources: Sources;
}

/** GitHub opens an alert for every result, suppressed or not, so those are left out unless they are asked for. */
export function formatSarif(results: readonly FileResult[], problems: readonly Problem[], extras: Extras): string {
  const root = topOfCheckout(process.env.GITHUB_WORKSPACE);
  const notifications = [
    ...problems.map(({ path: file, level, message }) => ({
      level,
      message: plain(message),
      locations: at(artifact(file, root)),
    })),
    ...results.flatMap((result) => syntaxErrors(result, root)),
  ];
  const run: Sarif.Run = {
    tool: { driver: { name: "comparator-lint", semanticVersion: manifest.version, rules: DESCRIPTORS } },
    invocations: [
      {
        executionSuccessful: notifications.every(({ level }) => level !== "error"),
        toolExecutionNotifications: notifications,
      },
    ],
    originalUriBaseIds: { [SOURCE_ROOT]: { uri: fileUri(path.join(root, "/")) } },
    columnKind: "utf16CodeUnits",
    newlineSequences: ["\r\n", "\n", "\r", "\u2028", "\u2029"],
    results: results.flatMap((result) => fileResults(result, root, extras)),
  };
  const log: Sarif.Log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return toJson(log);
}

function descriptor(id: string, { title, symptom, remedy }: Rule["help"]): Sarif.ReportingDescriptor {
  return {
    id,
    name: path.posix.basename(id),
    shortDescription: { text: title },
    fullDescription: { text: symptom },
    help: { text: `${symptom} ${remedy}` },
  };
}

function syntaxErrors({ path: file, messages }: FileResult, root: string): Sarif.Notification[] {
  return messages
    .filter(isFatal)
    .map((message) => ({ level: "error", message: plain(message.text), locations: at(artifact(file, root), message) }));
}

function fileResults(result: FileResult, root: string, { includesSuppressed, sources }: Extras): Sarif.Result[] {
  const shown = [...result.messages.filter((each) => !isFatal(each)), ...(includesSuppressed ? result.suppressed : [])];
  if (shown.length === 0) return [];
  const artifactLocation = artifact(result.path, root);
  const hashAt = lineHasher(encode(result.source ?? "", sources.encodingOf(result.path)).toString());

  return shown.map((message) => {
    const { rule, level, text, grounds, fix, suggestions } = message;
    const ruleId = rule === undefined ? COMMENT_RULE : RULE_PREFIX + rule;
    const description = rule === undefined ? "Remove it." : "Repair the comparator.";
    const repairs = [...(fix ? [{ description, edit: fix }] : []), ...suggestions];
    return {
      ruleId,
      ruleIndex: DESCRIPTORS.findIndex(({ id }) => id === ruleId),
      level: level === "error" ? "error" : "warning",
      message: plain(text),
      locations: at(artifactLocation, message),
      partialFingerprints: { primaryLocationLineHash: hashAt(message.line) },
      properties: grounds && { grounds },
      fixes: repairs.map(({ description, edit }) => ({
        description: plain(description),
        artifactChanges: [{ artifactLocation, replacements: [replacement(edit)] }],
      })),
      // The standard wants the property on all results of a run, or on none.
      suppressions: includesSuppressed ? suppressionsOf(message) : undefined,
    };
  });
}

function suppressionsOf(message: Message | SuppressedMessage): Sarif.Suppression[] {
  if (!("justifications" in message)) return [];
  const justification = message.justifications.at(-1);
  return [justification === undefined ? { kind: "external" } : { kind: "inSource", justification }];
}

function replacement({ start, end, text }: TextEdit): Sarif.Replacement {
  return { deletedRegion: { charOffset: start, charLength: end - start }, insertedContent: { text } };
}

/** In a SARIF message, `[text](target)` is a link and `{0}` is a placeholder. */
function plain(text: string): Sarif.Message {
  return { text: text.replace(/\](?=\()/g, "\\]").replace(/[{}]/g, "$&$&") };
}

function at(artifactLocation: Sarif.ArtifactLocation, message?: Message): Sarif.Location[] {
  const region = message && {
    startLine: message.line,
    startColumn: message.column,
    endLine: message.endLine,
    endColumn: message.endColumn,
  };
  return [{ physicalLocation: { artifactLocation, region } }];
}

function artifact(file: string, root: string): Sarif.ArtifactLocation {
  if (!isInside(root, file)) return { uri: fileUri(file) };
  const relative = toPosix(path.relative(root, file)) || ".";
  return { uri: relative.split("/").map(encodeURIComponent).join("/"), uriBaseId: SOURCE_ROOT };
}

function fileUri(file: string): string {
  return pathToFileURL(file).href.replace(/[[\]]/g, encodeURIComponent);
}
