import type { RuleName } from "@comparator-contract/core";
import { ConfigCommentParser } from "@eslint/plugin-kit";
import type { SourceFile } from "typescript";
import { UsageError } from "../problems.ts";
import { configureRule, RULE_PREFIX, type RuleConfigs } from "../rule-config.ts";
import { eslintComments, type Comment } from "./comments.ts";
import { locate } from "./result.ts";

/** From `position` on, the rules are disabled or enabled again. */
interface Switch {
  readonly position: number;
  readonly disables: boolean;
  /** Empty for all rules. */
  readonly ruleIds: readonly string[];
  readonly justification: string;
}

interface DisabledLine extends Pick<Switch, "ruleIds" | "justification"> {
  readonly line: number;
}

const parser = new ConfigCommentParser();

/** What the `eslint` comments of one file say about our rules, read as ESLint reads them. */
export class Directives {
  /** The run's rules, after the file's own configuration comments. */
  rules: RuleConfigs;
  /** What is wrong with those comments. */
  readonly errors: string[] = [];
  readonly #switches: Switch[] = [];
  readonly #disabledLines: DisabledLine[] = [];

  constructor(file: SourceFile, rules: RuleConfigs) {
    this.rules = rules;
    for (const comment of eslintComments(file)) this.#read(file, comment);
  }

  /** The reason given by each comment that silences a report starting there. Empty when none does. */
  justificationsFor(rule: RuleName, { start, line }: { start: number; line: number }): string[] {
    const covers = ({ ruleIds }: Switch | DisabledLine): boolean =>
      ruleIds.length === 0 || ruleIds.includes(RULE_PREFIX + rule);
    const switches = this.#switches.filter((each) => each.position <= start && covers(each));
    const inForce = switches.slice(switches.findLastIndex(({ disables }) => !disables) + 1);
    const onLine = this.#disabledLines.filter((each) => each.line === line && covers(each));
    return [...inForce, ...onLine].map(({ justification }) => justification);
  }

  #read(file: SourceFile, comment: Comment): void {
    const directive = parser.parseDirective(comment.value);
    if (!directive) return;
    const { label, value, justification } = directive;
    const { line, endLine } = locate(file, comment);
    const ruleIds = Object.keys(parser.parseListConfig(value));

    if (label === "eslint-disable-next-line") {
      this.#disabledLines.push({ line: endLine + 1, ruleIds, justification });
    } else if (label === "eslint-disable-line" && line === endLine) {
      this.#disabledLines.push({ line, ruleIds, justification });
    } else if (comment.isBlock && (label === "eslint-disable" || label === "eslint-enable")) {
      this.#switches.push({ position: comment.start, disables: label === "eslint-disable", ruleIds, justification });
    } else if (comment.isBlock && label === "eslint" && value.includes(RULE_PREFIX)) {
      this.#configure(value, line);
    }
  }

  #configure(value: string, line: number): void {
    try {
      const parsed = parser.parseJSONLikeConfig(value);
      if (!parsed.ok) throw new UsageError(parsed.error.message);
      for (const [name, entry] of Object.entries(parsed.config)) {
        if (name.startsWith(RULE_PREFIX)) this.rules = configureRule(this.rules, name, entry);
      }
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.errors.push(`Wrong eslint comment on line ${line}: ${error.message}`);
    }
  }
}
