// A component as one script that the compiler can parse, and the way back from that script to the component's text.
import type { FileReport, Finding, Range, Repairs, TextEdit, TypeScript } from "@comparator-contract/core";
import type { CreateSourceFileOptions, ScriptTarget, SourceFile } from "typescript";
import { draftAstro } from "./astro.ts";
import { Draft, type Excerpt, type Part } from "./draft.ts";
import { frameworkOf } from "./kinds.ts";
import { draftSvelte } from "./svelte.ts";
import { draftVue } from "./vue.ts";

interface PlacedExcerpt extends Excerpt {
  /** Added to a position in the script, to give the one in the component. */
  readonly shift: number;
}

const DRAFTERS = { vue: draftVue, svelte: draftSvelte, astro: draftAstro };

const components = new WeakMap<SourceFile, Component>();

export function componentOf(file: SourceFile): Component | undefined {
  return components.get(file);
}

/** Parses a script or a component. A component that its framework's parser refuses is empty, and has a `failure`. */
export function parseSource(
  ts: TypeScript,
  fileName: string,
  text: string,
  options: CreateSourceFileOptions | ScriptTarget,
): SourceFile {
  const framework = frameworkOf(fileName);
  if (!framework) return ts.createSourceFile(fileName, text, options);
  const draft = new Draft(ts, text);
  const component = new Component(draft, DRAFTERS[framework]);
  const file = ts.createSourceFile(fileName, component.script, options, false, draft.scriptKind);
  components.set(file, component);
  return file;
}

export class Component {
  readonly source: string;
  readonly script: string;
  readonly failure: string | undefined;
  readonly comments: readonly Range[];
  readonly unread: readonly Range[];
  readonly #excerpts: PlacedExcerpt[] = [];

  constructor(draft: Draft, write: (draft: Draft) => Part[]) {
    let parts: Part[] = [];
    try {
      parts = write(draft);
    } catch (error) {
      this.failure = (error instanceof Error ? error.message : String(error)).split("\n")[0];
    }
    let script = "";
    for (const part of parts) {
      if (typeof part !== "string") this.#excerpts.push({ ...part, shift: part.start - script.length });
      script += draft.textOf([part]);
    }
    this.source = draft.source;
    // A module, so that its names are never taken for globals.
    this.script = `${script}${draft.lineEnd}export {};`;
    this.comments = draft.comments;
    this.unread = draft.unread;
  }

  /** Undefined if it starts or ends in scaffolding. */
  toSource({ start, end }: Range): Range | undefined {
    const [first, last] = [start, end].map((position) => this.#excerptHolding({ start: position, end: position }));
    return first && last && { start: start + first.shift, end: end + last.shift };
  }

  /** For a syntax error, which an open bracket can put far into the scaffolding. */
  nearestInSource(position: number): number {
    const excerpt = this.#excerpts.findLast(({ start, shift, isScript }) => isScript && start <= position + shift);
    return excerpt ? Math.min(position + excerpt.shift, excerpt.end) : 0;
  }

  /** The report on the script, told of the component's text. Repairs that cannot be written there are left out. */
  translate(report: FileReport): FileReport {
    const moved = <Item extends Range>(item: Item): Item | [] => {
      const range = this.toSource(item);
      return range ? { ...item, ...range } : [];
    };
    const withRepairs = (finding: Finding): Finding => ({
      ...finding,
      repairs: () => this.#repairs(finding.repairs()),
    });
    const byStart = (one: Range, other: Range): number => one.start - other.start;
    return {
      ...report,
      findings: report.findings.map(withRepairs).flatMap(moved).sort(byStart),
      comparators: report.comparators
        .flatMap((entry) => (entry.internalError ? { ...entry, ...this.toSource(entry) } : moved(entry)))
        .sort(byStart),
    };
  }

  #repairs({ fix, suggestions }: Repairs): Repairs {
    return {
      fix: fix && this.#edits(fix),
      suggestions: suggestions.flatMap((suggestion) => {
        const edits = this.#edits(suggestion.edits);
        return edits ? { ...suggestion, edits } : [];
      }),
    };
  }

  #edits(edits: readonly TextEdit[]): TextEdit[] | undefined {
    const moved: TextEdit[] = [];
    for (const edit of edits) {
      const excerpt = this.#excerptHolding(edit);
      if (!excerpt) return undefined;
      const { closer, shift } = excerpt;
      const [start, end] = [edit.start + shift, edit.end + shift];
      // With its neighbours, since one new brace beside an old one also ends an interpolation.
      const before = this.source.slice(Math.max(excerpt.start, start - 1), start);
      const after = this.source.slice(end, Math.min(excerpt.end, end + 1));
      const text = [edit.text, requoted(edit.text, '"', "'"), requoted(edit.text, "'", '"')].find(
        (each) => !closer?.test(before + each + after),
      );
      if (text === undefined) return undefined;
      moved.push({ start, end, text });
    }
    return this.#harmsUnread(moved) ? undefined : moved;
  }

  /** A repair removes an import that it takes to be unused, but code that was left out may use it. */
  #harmsUnread(edits: readonly TextEdit[]): boolean {
    const unread = this.unread.map(({ start, end }) => this.source.slice(start, end)).join("\n");
    const removed = edits.filter(({ text }) => text === "").map(({ start, end }) => this.source.slice(start, end));
    const names = new Set(unread.match(/[\w$]+/g));
    return removed.some((text) => text.match(/[\w$]+/g)?.some((name) => names.has(name)));
  }

  #excerptHolding({ start, end }: Range): PlacedExcerpt | undefined {
    return this.#excerpts.find(
      (excerpt) => excerpt.start <= start + excerpt.shift && end + excerpt.shift <= excerpt.end,
    );
  }
}

/** With its plain string literals in the other kind of quotes. */
function requoted(code: string, from: string, to: string): string {
  return code.replace(/(["'])([^"'\\\n]*)\1/g, (literal, quote, value: string) =>
    quote === from ? to + value + to : literal,
  );
}
