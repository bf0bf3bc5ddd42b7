// The plugin: its rules and configs.
import { type RuleName, RULES } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";
import { name, version } from "../package.json";
import { createConfig, createLegacyConfig } from "./support/create-config.ts";
import { createRule } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";
import { NAMESPACE } from "./support/settings.ts";

const rules = Object.fromEntries(
  RULES.map((rule) => [
    rule.name,
    createRule(rule, (context) => reportFindings(context, rule.name, context.options[0]?.flag)),
  ]),
) as Record<RuleName, TSESLint.AnyRuleModule>;

const plugin = { meta: { name, version, namespace: NAMESPACE }, rules };

const configs = {
  recommended: createConfig("recommended", plugin),
  strict: createConfig("strict", plugin),
  all: createConfig("all", plugin),
  "recommended-legacy": createLegacyConfig("recommended"),
  "strict-legacy": createLegacyConfig("strict"),
  "all-legacy": createLegacyConfig("all"),
};

// Not a copy: ESLint refuses two different objects under one plugin name.
export default Object.assign(plugin, { configs });
