// Puts together the settings, rules and ignores of a run, from the preset, the config file and the flags.
import path from "node:path";
import { parseSettings, PRESETS, SettingsError, type RuleName, type Settings } from "@comparator-contract/core";
import { readBytes } from "./files/disk.ts";
import { decode } from "./files/encoding.ts";
import type { IgnorePatterns } from "./files/ignore-patterns.ts";
import { findUpwards, realPath } from "./files/paths.ts";
import { isObject, parseJson, type JsonObject } from "./json.ts";
import type { Options } from "./options.ts";
import { describeError, UsageError } from "./problems.ts";
import { configureRule, presetRules, type RuleConfigs } from "./rule-config.ts";

export interface Config {
  readonly settings: Settings;
  readonly rules: RuleConfigs;
  readonly ignores: readonly IgnorePatterns[];
  /** The config file, if one was read. */
  readonly file?: string;
}

type ConfigOptions = Pick<Options, "preset" | "config" | "configLookup" | "rule" | "ignorePattern" | "only">;

const CONFIG_NAME = "comparator-lint.json";
const SETTINGS_KEY = "comparator-contract";

/** The preset, then the config file, then the flags: the later one wins. */
export function loadConfig(options: ConfigOptions): Config {
  const { preset, config, configLookup, rule = [], ignorePattern = [], only = [] } = options;
  const base = { settings: parseSettings({ report: PRESETS[preset].report }), rules: presetRules(preset), ignores: [] };
  const file = config ?? (configLookup === false ? undefined : findUpwards(CONFIG_NAME)[0]);
  const loaded: Config = file === undefined ? base : applyConfigFile(base, file);
  return {
    ...loaded,
    rules: only.reduce(turnOn, rule.reduce(applyRuleFlag, loaded.rules)),
    ignores: [...loaded.ignores, { basePath: process.cwd(), ignores: ignorePattern }],
  };
}

function turnOn(rules: RuleConfigs, name: RuleName): RuleConfigs {
  return rules[name].level === "off" ? configureRule(rules, name, "error") : rules;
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
    const { ignores = [], ...root } = asObject(json, "The config");
    const hasEslintShape = "settings" in root || "rules" in root;
    const stray = Object.keys(root).find((key) => key !== "settings" && key !== "rules");
    if (hasEslintShape && stray !== undefined) throw new UsageError(`"${stray}" belongs inside "settings".`);

    const outer = hasEslintShape ? asObject(root.settings ?? {}, '"settings"') : root;
    const settings = SETTINGS_KEY in outer ? asObject(outer[SETTINGS_KEY], `"${SETTINGS_KEY}"`) : outer;
    const entries = Object.entries(asObject(root.rules ?? {}, '"rules"'));
    return {
      settings: parseSettings({ report: base.settings.report, ...settings }),
      rules: entries.reduce((rules, [name, entry]) => configureRule(rules, name, entry), base.rules),
      ignores: [{ basePath: realPath(path.resolve(file, "..")), ignores: asPatterns(ignores) }],
      file: realPath(path.resolve(file)),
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
    return decode(readBytes(file)).text;
  } catch (error) {
    throw new UsageError(`${file}: Cannot read the config: ${describeError(error)}.`);
  }
}

function asObject(value: unknown, name: string): JsonObject {
  if (isObject(value)) return value;
  throw new UsageError(`${name} must be an object.`);
}

function asPatterns(value: unknown): string[] {
  if (Array.isArray(value) && value.every((pattern) => typeof pattern === "string")) return value;
  throw new UsageError('"ignores" must be an array of strings.');
}
