// The makings of the one script that stands for a component: excerpts of its code, and scaffolding between them.
import type { Range, TypeScript } from "@comparator-contract/core";
import type { ScriptKind } from "typescript";
import { parseErrorsOf } from "../internals.ts";

export interface Excerpt extends Range {
  /** Matches what a repair must not write here, because it would end the element, attribute or interpolation. */
  readonly closer?: RegExp;
  readonly isScript?: boolean;
}

export type Part = string | Excerpt;

/**
 * The scaffolding keeps what matters to an analysis: which names are in scope, what is assigned, and that a value is
 * used. `$show` and `$input` are never declared, so nothing is assumed of them.
 */
export class Draft {
  readonly ts: TypeScript;
  readonly source: string;
  readonly lineEnd: string;
  scriptKind: ScriptKind;
  /** `<!-- -->` comments, with their delimiters. */
  readonly comments: Range[] = [];
  /** Code that had to be left out. */
  readonly unread: Range[] = [];

  constructor(ts: TypeScript, source: string) {
    this.ts = ts;
    this.source = source;
    this.lineEnd = /\r?\n/.exec(source)?.[0] ?? "\n";
    this.scriptKind = ts.ScriptKind.JS;
  }

  get isTyped(): boolean {
    return this.scriptKind !== this.ts.ScriptKind.JS;
  }

  /** Takes note of a script's `lang`. Throws if that is not JavaScript or TypeScript. */
  useLanguage(lang: string | undefined): void {
    const { ScriptKind } = this.ts;
    if (lang === "tsx") this.scriptKind = ScriptKind.TSX;
    else if (lang === "ts" || lang === "typescript") this.scriptKind = this.isTyped ? this.scriptKind : ScriptKind.TS;
    else if (lang && !/^(?:jsx?|javascript|babel)$/.test(lang)) throw new Error(`its script is in ${lang}`);
  }

  /** A script may end in a line comment or an open statement, which must not run on into what follows. */
  script({ start, end }: Range): Part[] {
    return [{ start, end, isScript: true, closer: /<\/script/i }, `${this.lineEnd};${this.lineEnd}`];
  }

  /** Code from the markup, indented as it is there, since a repair lays out new lines by that. */
  code({ start, end }: Range, closer?: RegExp): Part[] {
    const line = this.source.slice(this.source.lastIndexOf("\n", start - 1) + 1, start);
    return [this.lineEnd + (/^[ \t]*/.exec(line)?.[0] ?? ""), { start, end, closer }, this.lineEnd];
  }

  textOf(parts: readonly Part[]): string {
    return parts.map((part) => (typeof part === "string" ? part : this.source.slice(part.start, part.end))).join("");
  }

  parse(parts: readonly Part[]): ReturnType<TypeScript["createSourceFile"]> {
    const { ts } = this;
    return ts.createSourceFile("draft", this.textOf(parts), ts.ScriptTarget.Latest, false, this.scriptKind);
  }

  parses(statement: readonly Part[]): boolean {
    return parseErrorsOf(this.parse(["async () => {", ...statement, "}"])).length === 0;
  }

  /** `head` and `tail` around `body`, or nothing if they do not parse: one odd expression must not cost the whole file. */
  statement(range: Range, head: readonly Part[], body: readonly Part[] = [], tail = ""): Part[] {
    if (this.parses([...head, tail])) return [...head, ...body, tail];
    this.unread.push(range);
    return [];
  }

  show(range: Range, code: readonly Part[]): Part[] {
    return this.statement(range, ["$show(", ...code, ");"]);
  }

  assign(range: Range, target: readonly Part[]): Part[] {
    return this.statement(range, ["(", ...target, ") = $input;"]);
  }

  loop(range: Range, list: readonly Part[], parameters: readonly Part[], body: readonly Part[]): Part[] {
    return this.statement(range, ["$show((", ...list, ").map((", ...parameters, ") => {"], body, "}));");
  }

  scope(range: Range, parameters: readonly Part[], body: readonly Part[]): Part[] {
    return this.statement(range, ["$show((", ...parameters, ") => {"], body, "});");
  }

  /** The start of an `if`, up to its opening brace. */
  condition(range: Range, test: readonly Part[]): Part[] {
    const head = this.statement(range, ["if (", ...test, ") {"], [], "}");
    return head.length > 0 ? head.slice(0, -1) : ["if ($input) {"];
  }
}

export function withCommas(items: readonly (readonly Part[])[]): Part[] {
  return items.flatMap((item, index) => (index === 0 ? item : [",", ...item]));
}
