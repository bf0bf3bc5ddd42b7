// Declares one of the engine's rules to ESLint.
import type { RULES } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";
import { name as packageName, version } from "../../package.json";
import { type FlagOptions, flagSchema } from "./flag-option.ts";

export const SUGGESTION_MESSAGE_ID = "suggestion";

type RuleModule = TSESLint.RuleModule<string, FlagOptions>;

export function createRule(rule: (typeof RULES)[number], create: RuleModule["create"]): RuleModule {
  const { name, description, hasAutofix, flagOption, messages } = rule;
  // The page in the published package always matches the installed version.
  const url = `https://unpkg.com/${packageName}@${version}/docs/rules/${name}.md`;
  return {
    name,
    meta: {
      type: "problem",
      docs: { description, url },
      ...(hasAutofix && { fixable: "code" }),
      hasSuggestions: true,
      schema: flagOption ? flagSchema(flagOption) : [],
      ...(flagOption && { defaultOptions: [{ flag: "unsafe" }] }),
      messages: { ...messages, [SUGGESTION_MESSAGE_ID]: "{{description}}" },
    },
    create,
  };
}
