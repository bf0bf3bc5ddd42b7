// What the comments of one file say about our rules.
import type { RuleName } from "@comparator-contract/core";
import { contentOf, DisableComments, RULE_PREFIX } from "@comparator-contract/project";
import { ConfigCommentParser } from "@eslint/plugin-kit";
import { UsageError } from "../problems.ts";
import { configureRule, type RuleConfigs } from "../rule-config.ts";
import type { Comment } from "./comments.ts";
import type { Message } from "./result.ts";
import { unusedMessages } from "./unused-directives.ts";

const parser = new ConfigCommentParser();

export class Directives {
  /** The run's rules, after the file's own configuration comments. */
  rules: RuleConfigs;
  /** What is wrong with the values in those comments. */
  readonly errors: string[] = [];
  /** On the comments that ESLint reports and then ignores. */
  readonly messages: Message[] = [];
  readonly #configured = new Set<string>();
  /** Apart, since `eslint-enable` does not end a `comparator-lint-disable` in the plugin either. */
  readonly #byTool: readonly DisableComments<Comment>[];

  constructor(comments: readonly Comment[], rules: RuleConfigs) {
    this.rules = rules;
    const eslints = new DisableComments("eslint", comments);
    this.#byTool = [eslints, new DisableComments("comparator-lint", comments)];
    for (const { comment, list } of eslints.ignored) {
      if (list.includes(RULE_PREFIX))
        this.#report(comment, "eslint-disable-line comment should not span multiple lines.");
    }
    for (const comment of comments) {
      const parsed = comment.text.startsWith("//") ? undefined : parser.parseDirective(contentOf(comment));
      if (parsed?.label === "eslint" && parsed.value.includes(RULE_PREFIX)) this.#configure(comment, parsed.value);
    }
  }

  /** The reason given by each comment that silences a report starting there. Empty when none does. */
  suppress(rule: RuleName, place: { start: number; line: number }): string[] {
    return this.#byTool.flatMap((comments) => comments.suppress(rule, place));
  }

  /** Ask once every report has been through `suppress`. */
  unused(source: string): Message[] {
    return this.#byTool
      .flatMap((comments) => [...comments.unused()])
      .flatMap(([directive, names]) => unusedMessages(directive, names, source));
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
