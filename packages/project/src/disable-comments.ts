// Reads the comments that silence findings, for the plugin and the command alike.
import type { RuleName } from "@comparator-contract/core";

/** What a comment starts with. ESLint applies its own comments to the plugin, so only the command reads those. */
export type Tool = "comparator-lint" | "eslint";

export interface SourceComment {
  readonly start: number;
  readonly line: number;
  readonly endLine: number;
  /** With its delimiters. */
  readonly text: string;
}

export interface Directive<Comment> {
  readonly comment: Comment;
  readonly tool: Tool;
  /** The list of rules, as it is written. */
  readonly list: string;
  readonly names: readonly string[];
  readonly justification: string;
  readonly enables: boolean;
}

/** What a directive says of one rule, or with no name, of all. */
interface Entry<Comment> {
  readonly directive: Directive<Comment>;
  readonly name: string | undefined;
}

export const RULE_PREFIX = "comparator-contract/";
const DIRECTIVE = /^(comparator-lint|eslint)-(enable|disable(?:-line|-next-line)?)(?:\s+|$)(.*)/s;
const JUSTIFICATION_MARK = /\s-{2,}\s/;

export function contentOf({ text }: SourceComment): string {
  return text.startsWith("<!--") ? text.slice(4, -3) : text.slice(2, text.startsWith("//") ? undefined : -2);
}

/** The comments of one tool in one file, which mean what ESLint's of the same form mean. */
export class DisableComments<Comment extends SourceComment> {
  /** ESLint reports and then ignores a `-line` comment that spans several lines. */
  readonly ignored: Directive<Comment>[] = [];
  readonly #tool: Tool;
  /** These hold from their place on. */
  readonly #switches: Entry<Comment>[] = [];
  readonly #disabledLines: (Entry<Comment> & { readonly line: number })[] = [];
  readonly #used = new Set<Entry<Comment>>();

  /** `comments` are in source order. */
  constructor(tool: Tool, comments: readonly Comment[]) {
    this.#tool = tool;
    for (const comment of comments) this.#read(comment);
  }

  /** The reason given by each comment that silences a report starting there. Empty when none does. */
  suppress(rule: RuleName, { start, line }: { start: number; line: number }): string[] {
    const inForce = this.#inForce(RULE_PREFIX + rule, start + 1);
    const onLine = this.#disabledLines.filter(
      (entry) => entry.line === line && this.#covers(entry, RULE_PREFIX + rule),
    );
    const decisive = inForce.at(-1) ?? onLine.at(-1);
    if (decisive) this.#used.add(decisive);
    return [...inForce, ...onLine].map(({ directive }) => directive.justification);
  }

  /** The names in each directive that had no effect. Ask once every report has been through `suppress`. */
  unused(): Map<Directive<Comment>, string[]> {
    const unused = new Map<Directive<Comment>, string[]>();
    for (const entry of [...this.#switches, ...this.#disabledLines]) {
      const { directive, name } = entry;
      // Any other comment of ESLint's may be meant for its own rules.
      if (this.#tool === "eslint" && !name?.startsWith(RULE_PREFIX)) continue;
      const hasEffect = directive.enables
        ? name === undefined || this.#inForce(this.#idOf(name), directive.comment.start).length > 0
        : this.#used.has(entry);
      if (!hasEffect) unused.set(directive, [...(unused.get(directive) ?? []), ...(name === undefined ? [] : [name])]);
    }
    return unused;
  }

  #idOf(name: string): string {
    return this.#tool === "eslint" || name.startsWith(RULE_PREFIX) ? name : RULE_PREFIX + name;
  }

  #covers({ name }: Entry<Comment>, id: string): boolean {
    return name === undefined || this.#idOf(name) === id;
  }

  #inForce(id: string, before: number): Entry<Comment>[] {
    const earlier = this.#switches.filter((entry) => entry.directive.comment.start < before && this.#covers(entry, id));
    return earlier.slice(earlier.findLastIndex(({ directive }) => directive.enables) + 1);
  }

  #read(comment: Comment): void {
    const { line, endLine } = comment;
    const value = contentOf(comment);
    const mark = JUSTIFICATION_MARK.exec(value);
    const [, tool, kind, list = ""] = DIRECTIVE.exec(value.slice(0, mark?.index).trim()) ?? [];
    if (tool !== this.#tool) return;
    const justification = mark ? value.slice(mark.index + mark[0].length).trim() : "";
    const written = list.split(",").map((name) => name.trim().replace(/^(["'])(.*)\1$/s, "$2"));
    const names = [...new Set(written.filter(Boolean))];
    const directive = { comment, tool: this.#tool, list, names, justification, enables: kind === "enable" };
    const entries = (names.length > 0 ? names : [undefined]).map((name) => ({ directive, name }));

    if (kind === "disable-line" && line !== endLine) {
      this.ignored.push(directive);
    } else if (kind === "disable-line" || kind === "disable-next-line") {
      const disabled = kind === "disable-line" ? line : endLine + 1;
      this.#disabledLines.push(...entries.map((entry) => ({ ...entry, line: disabled })));
    } else if (!comment.text.startsWith("//") || tool !== "eslint") {
      this.#switches.push(...entries);
    }
  }
}
