import { MESSAGES, type RuleName } from "@comparator-contract/core";
import { RuleCreator } from "@typescript-eslint/utils/eslint-utils";
import { name, version } from "../../package.json";

export const SUGGESTION_MESSAGE_ID = "suggestion";

/** Each rule links to its page in the published package, so the page always matches the installed version. */
export const createRule = RuleCreator((rule) => `https://unpkg.com/${name}@${version}/docs/rules/${rule}.md`);

export function messagesOf(rule: RuleName): Record<string, string> {
  return { ...MESSAGES[rule], [SUGGESTION_MESSAGE_ID]: "{{description}}" };
}
