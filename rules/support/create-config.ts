// Makes the shared configs, for a flat config and for `.eslintrc`.
import { PRESETS, RULE_NAMES, type PresetName } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";
import { NAMESPACE } from "./settings.ts";

type Contents = Pick<TSESLint.FlatConfig.Config, "rules" | "settings">;

export function createConfig(preset: PresetName, plugin: TSESLint.FlatConfig.Plugin): TSESLint.FlatConfig.Config {
  return { name: `${NAMESPACE}/${preset}`, plugins: { [NAMESPACE]: plugin }, ...contentsOf(preset) };
}

export function createLegacyConfig(preset: PresetName): Contents & { plugins: string[] } {
  return { plugins: [NAMESPACE], ...contentsOf(preset) };
}

function contentsOf(preset: PresetName): Contents {
  const { levels, always, report } = PRESETS[preset];
  const rules: TSESLint.FlatConfig.Rules = {};
  for (const rule of RULE_NAMES) {
    rules[`${NAMESPACE}/${rule}`] = always.includes(rule) ? [levels[rule], { flag: "always" }] : levels[rule];
  }
  // The default is left unsaid, so that it never overrides a user's setting from an earlier block.
  return { rules, ...(report === "potential" && { settings: { [NAMESPACE]: { report } } }) };
}
