// What the `eslint` comments of one file say about our rules, read as ESLint reads them.
import type { RuleName } from "@comparator-contract/core";
import { ConfigCommentParser } from "@eslint/plugin-kit";
import { UsageError } from "../problems.ts";
import { configureRule, RULE_PREFIX, type RuleConfigs } from "../rule-config.ts";
import type { Comment } from "./comments.ts";
import type { Message } from "./result.ts";
import { unusedMessages, type Directive } from "./unused-directives.ts";

/** What a directive says of one rule, or with no id, of all. */
interface Entry {
  readonly directive: Directive;
  readonly ruleId: string | undefined;
}

const parser = new ConfigCommentParser();

export class Directives {
  /** The run's rules, after the file's own configuration comments. */
  rules: RuleConfigs;
  /** What is wrong with the values in those comments. */
  readonly errors: string[] = [];
  /** On the comments that ESLint reports and then ignores. */
  readonly messages: Message[] = [];
  readonly #configured = new Set<string>();
  /** These hold from their place on. */
  readonly #switches: Entry[] = [];
  readonly #disabledLines: (Entry & { readonly line: number })[] = [];
  readonly #used = new Set<Entry>();

  constructor(comments: readonly Comment[], rules: RuleConfigs) {
    this.rules = rules;
    for (const comment of comments) this.#read(comment);
  }

  /** The reason given by each comment that silences a report starting there. Empty when none does. */
  suppress(rule: RuleName, { start, line }: { start: number; line: number }): string[] {
    const inForce = this.#inForce(RULE_PREFIX + rule, start + 1);
    const onLine = this.#disabledLines.filter((entry) => entry.line === line && covers(entry, RULE_PREFIX + rule));
    const decisive = inForce.at(-1) ?? onLine.at(-1);
    if (decisive) this.#used.add(decisive);
    return [...inForce, ...onLine].map(({ directive }) => directive.justification);
  }

  /** Ask once every report has been through `suppress`. A comment that names no rule may be meant for ESLint's. */
  unused(source: string): Message[] {
    const isUnused = (entry: Entry, ruleId: string): boolean =>
      entry.directive.enables
        ? this.#inForce(ruleId, entry.directive.comment.start).length === 0
        : !this.#used.has(entry);
    const idsByDirective = new Map<Directive, string[]>();
    for (const entry of [...this.#switches, ...this.#disabledLines]) {
      const { directive, ruleId } = entry;
      if (!ruleId?.startsWith(RULE_PREFIX) || !isUnused(entry, ruleId)) continue;
      idsByDirective.set(directive, [...(idsByDirective.get(directive) ?? []), ruleId]);
    }
    return [...idsByDirective].flatMap(([directive, ids]) => unusedMessages(directive, ids, source));
  }

  #inForce(ruleId: string, before: number): Entry[] {
    const earlier = this.#switches.filter((entry) => entry.directive.comment.start < before && covers(entry, ruleId));
    return earlier.slice(earlier.findLastIndex(({ directive }) => directive.enables) + 1);
  }

  #read(comment: Comment): void {
    const parsed = parser.parseDirective(comment.value);
    if (!parsed) return;
    const { label, value, justification } = parsed;
    const { line, endLine, isBlock } = comment;
    const ruleIds = Object.keys(parser.parseListConfig(value));
    const directive = { comment, value, ruleIds, justification, enables: label === "eslint-enable" };
    const entries = (ruleIds.length > 0 ? ruleIds : [undefined]).map((ruleId) => ({ directive, ruleId }));

    if (label === "eslint-disable-line" && line !== endLine) {
      if (value.includes(RULE_PREFIX)) this.#report(comment, `${label} comment should not span multiple lines.`);
    } else if (label === "eslint-disable-line" || label === "eslint-disable-next-line") {
      const disabled = label === "eslint-disable-line" ? line : endLine + 1;
      this.#disabledLines.push(...entries.map((entry) => ({ ...entry, line: disabled })));
    } else if (isBlock && (label === "eslint-disable" || label === "eslint-enable")) {
      this.#switches.push(...entries);
    } else if (isBlock && label === "eslint" && value.includes(RULE_PREFIX)) {
      this.#configure(comment, value);
    }
  }

  #configure(comment: Comment, value: string): void {
    try {
      const parsed = parser.parseJSONLikeConfig(value);
      if (!parsed.ok) throw new UsageError(parsed.error.message);
      for (const [name, entry] of Object.entries(parsed.config)) {
        if (!name.startsWith(RULE_PREFIX)) continue;
        if (this.#configured.has(name)) {
          this.#report(comment, `An earlier comment configures ${name}, so this one is ignored.`);
        } else {
          this.rules = configureRule(this.rules, name, entry);
          this.#configured.add(name);
        }
      }
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.errors.push(`Wrong eslint comment on line ${comment.line}: ${error.message}`);
    }
  }

  #report(comment: Comment, text: string): void {
    this.messages.push({ ...comment, level: "error", text, suggestions: [], about: "ignored comment" });
  }
}

function covers(entry: Entry, ruleId: string): boolean {
  return entry.ruleId === undefined || entry.ruleId === ruleId;
}
