// The form of a file's result.
import type { Grounds, InventoryEntry, Range, RuleName, TextEdit, Witness } from "@comparator-contract/core";
import type { SourceMapSource } from "typescript";

/** Lines and columns count from 1, in UTF-16 code units, as in ESLint. */
export interface Location extends Range {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Message extends Location {
  /** Absent when the file cannot be parsed, or the message is about a comment. */
  readonly rule?: RuleName;
  readonly about?: "unused comment" | "ignored comment";
  readonly level: "warn" | "error";
  readonly messageId?: string;
  readonly text: string;
  readonly grounds?: Grounds;
  readonly witness?: Witness;
  readonly fix?: TextEdit;
  readonly suggestions: readonly { readonly description: string; readonly edit: TextEdit }[];
  /** The comparator is lawful, and only its form is reported. */
  readonly isAboutForm?: boolean;
}

export interface SuppressedMessage extends Message {
  /** One for each comment that silences it; empty where the comment gives no reason. None if the baseline does. */
  readonly justifications: readonly string[];
}

export interface FileResult {
  readonly path: string;
  /** The text that the locations refer to. Kept only where there is a message. */
  readonly source?: string;
  readonly messages: readonly Message[];
  readonly suppressed: readonly SuppressedMessage[];
  readonly comparators: readonly (InventoryEntry & Location)[];
  /** `incomplete`: some or all of it could not be checked. */
  readonly coverage: "whole" | "background" | "incomplete";
}

/** The consumer of an inventory entry that stands for a file which could not be analysed. */
export const WHOLE_FILE = "the file";

export function isChecked({ coverage }: FileResult): boolean {
  return coverage !== "incomplete";
}

export function emptyResult(path: string, coverage: FileResult["coverage"] = "whole"): FileResult {
  return { path, messages: [], suppressed: [], comparators: [], coverage };
}

export function isFatal({ rule, about }: Message): boolean {
  return rule === undefined && about === undefined;
}

export function withoutWarnings(result: FileResult): FileResult {
  const isError = ({ level }: Message): boolean => level === "error";
  return { ...result, messages: result.messages.filter(isError), suppressed: result.suppressed.filter(isError) };
}

export function locate(file: SourceMapSource, { start, end }: Range): Location {
  const from = file.getLineAndCharacterOfPosition(start);
  const to = file.getLineAndCharacterOfPosition(end);
  return {
    start,
    end,
    line: from.line + 1,
    column: from.character + 1,
    endLine: to.line + 1,
    endColumn: to.character + 1,
  };
}

export function countLevel(results: readonly FileResult[], level: Message["level"]): number {
  return results.flatMap(({ messages }) => messages).filter((message) => message.level === level).length;
}

/** Adds the faults that another project's uses of a comparator have shown in the file that `own` is about. */
export function mergeResults(own: FileResult, foreign: FileResult): FileResult {
  const known = [...own.messages, ...own.suppressed];
  const isNew = ({ start, end }: Message): boolean => !known.some((other) => other.start < end && start < other.end);
  // A comment is unused only if no project's finding needs it.
  const stands = ({ about, start, text }: Message): boolean =>
    about !== "unused comment" || foreign.messages.some((other) => other.start === start && other.text === text);
  const added = foreign.messages
    .filter((message) => message.rule !== undefined && isNew(message))
    .map((message) => (own.coverage === "background" ? { ...message, fix: undefined, suggestions: [] } : message));
  return {
    ...own,
    source: own.source ?? foreign.source,
    messages: [...own.messages.filter(stands), ...added].sort((a, b) => a.start - b.start),
    suppressed: [...own.suppressed, ...foreign.suppressed.filter(isNew)],
  };
}
