// Declares one of the engine's rules to ESLint.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { type RULES, templatesOf } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";
import { name as packageName } from "../../package.json";
import { type FlagOptions, flagSchema } from "./flag-option.ts";

export const SUGGESTION_MESSAGE_ID = "suggestion";

const MANIFEST = pathToFileURL(createRequire(import.meta.filename).resolve(`${packageName}/package.json`));

type RuleModule = TSESLint.RuleModule<string, FlagOptions>;

export function createRule(rule: (typeof RULES)[number], create: RuleModule["create"]): RuleModule {
  const { name, description, hasAutofix, flagOption } = rule;
  // The installed page matches the installed version, and needs no network.
  const url = new URL(`docs/rules/${name}.md`, MANIFEST).href;
  return {
    name,
    meta: {
      type: "problem",
      docs: { description, url },
      ...(hasAutofix && { fixable: "code" }),
      hasSuggestions: true,
      schema: flagOption ? flagSchema(flagOption) : [],
      ...(flagOption && { defaultOptions: [{ flag: "unsafe" }] }),
      messages: { ...templatesOf(rule), [SUGGESTION_MESSAGE_ID]: "{{description}}" },
    },
    create,
  };
}
