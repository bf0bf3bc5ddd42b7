import { PRESETS, RULE_NAMES, type PresetName } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";
import { NAMESPACE } from "./settings.ts";

export function createConfig(preset: PresetName, plugin: TSESLint.FlatConfig.Plugin): TSESLint.FlatConfig.Config {
  const { levels, always, report } = PRESETS[preset];
  const rules: TSESLint.FlatConfig.Rules = {};
  for (const rule of RULE_NAMES) {
    rules[`${NAMESPACE}/${rule}`] = always.includes(rule) ? [levels[rule], { flag: "always" }] : levels[rule];
  }
  return {
    name: `${NAMESPACE}/${preset}`,
    plugins: { [NAMESPACE]: plugin },
    rules,
    // The default is left unsaid, so that it never overrides a user's setting from an earlier block.
    ...(report === "potential" && { settings: { [NAMESPACE]: { report } } }),
  };
}
