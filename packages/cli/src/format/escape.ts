// Keeps source text from acting on a terminal or a CI runner.
/** Control characters, line separators, and the marks that reorder the text around them. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\p{Bidi_Control}]/gu;

/** CI runners obey `##[command]` and `##vso[command]` anywhere in a line. */
const HASH_COMMAND = /#(?=#(?:vso)?\[)/g;

/** GitHub's runner obeys `::command::` at the start of a line, even an indented one. `::before` is none that it knows. */
const COLON_COMMAND =
  /(?<=^\s*):(?=:(?:debug|notice|warning|error|echo|(?:end)?group|(?:add|remove|set|save|stop|internal)-[\w-]+)(?![\w-]))/i;

function toEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Makes text from the linted project safe to print as part of one line. The escapes are also valid in JSON. */
export function escapeText(text: string): string {
  return text.replace(UNPRINTABLE, toEscape).replace(HASH_COMMAND, toEscape).replace(COLON_COMMAND, toEscape);
}

/** Parses to the same value as `JSON.stringify` gives, which leaves some unprintable characters as they are. */
export function toJson(value: unknown): string {
  return `${escapeText(JSON.stringify(value))}\n`;
}
