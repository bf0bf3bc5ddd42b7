import fs from "node:fs";
import { parseSettings, PRESETS, SettingsError, type Settings } from "@comparator-contract/core";
import { decode } from "./files/encoding.ts";
import type { Options } from "./options.ts";
import { describeError, UsageError } from "./problems.ts";
import { configureRule, presetRules, type RuleConfigs } from "./rule-config.ts";

export interface Config {
  readonly settings: Settings;
  readonly rules: RuleConfigs;
}

type JsonObject = Readonly<Record<string, unknown>>;

const SETTINGS_KEY = "comparator-contract";

/** The preset, then the config file, then each `--rule`: the later one wins. */
export function loadConfig({ preset, config, rule = [] }: Pick<Options, "preset" | "config" | "rule">): Config {
  const base = { settings: parseSettings({ report: PRESETS[preset].report }), rules: presetRules(preset) };
  const { settings, rules } = config === undefined ? base : applyConfigFile(base, config);
  return { settings, rules: rule.reduce(applyRuleFlag, rules) };
}

function applyRuleFlag(rules: RuleConfigs, flag: string): RuleConfigs {
  const [, name, value] = /^([^=]+)=(.+)$/s.exec(flag) ?? [];
  if (name === undefined || value === undefined) {
    throw new UsageError(`--rule takes name=level, such as valid-ordering=warn, not "${flag}".`);
  }
  return configureRule(rules, name.trim(), value.startsWith("[") ? parseJson(value, `--rule ${name}`) : value.trim());
}

function applyConfigFile(base: Config, file: string): Config {
  const json = parseJson(readConfigFile(file), file);
  try {
    const root = asObject(json, "The config");
    const hasEslintShape = "settings" in root || "rules" in root;
    const stray = Object.keys(root).find((key) => key !== "settings" && key !== "rules");
    if (hasEslintShape && stray !== undefined) throw new UsageError(`"${stray}" belongs inside "settings".`);

    const outer = hasEslintShape ? asObject(root.settings ?? {}, '"settings"') : root;
    const settings = SETTINGS_KEY in outer ? asObject(outer[SETTINGS_KEY], `"${SETTINGS_KEY}"`) : outer;
    const entries = Object.entries(asObject(root.rules ?? {}, '"rules"'));
    return {
      settings: parseSettings({ report: base.settings.report, ...settings }),
      rules: entries.reduce((rules, [name, entry]) => configureRule(rules, name, entry), base.rules),
    };
  } catch (error) {
    if (error instanceof SettingsError || error instanceof UsageError)
      throw new UsageError(`${file}: ${error.message}`);
    throw error;
  }
}

function readConfigFile(file: string): string {
  if (/\.[cm]?[jt]s$/.test(file)) throw new UsageError(`${file}: The config must be a JSON file; no code is run.`);
  try {
    return decode(fs.readFileSync(file)).text;
  } catch (error) {
    throw new UsageError(`${file}: Cannot read the config: ${describeError(error)}.`);
  }
}

function parseJson(text: string, source: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${source}: Not valid JSON: ${describeError(error)}.`);
  }
}

function asObject(value: unknown, name: string): JsonObject {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as JsonObject;
  throw new UsageError(`${name} must be an object.`);
}
