// The level and option of each rule.
import { PRESETS, RULE_NAMES, type PresetName, type RuleName } from "@comparator-contract/core";
import { RULE_PREFIX } from "@comparator-contract/project";
import { UsageError } from "./problems.ts";

export type Level = "off" | "warn" | "error";

export interface RuleConfig {
  readonly level: Level;
  /** The option `{ flag: "always" }`. */
  readonly always: boolean;
}

export type RuleConfigs = Readonly<Record<RuleName, RuleConfig>>;

const LEVELS: readonly Level[] = ["off", "warn", "error"];

export function presetRules(name: PresetName): RuleConfigs {
  const { levels, always } = PRESETS[name];
  const entries = RULE_NAMES.map((rule) => [rule, { level: levels[rule], always: always.includes(rule) }]);
  return Object.fromEntries(entries) as RuleConfigs;
}

/** The prefix is optional. */
export function ruleNamed(name: string): RuleName {
  const rule = RULE_NAMES.find((known) => name === known || name === RULE_PREFIX + known);
  if (!rule) throw new UsageError(`There is no rule "${name}". The rules are ${RULE_NAMES.join(", ")}.`);
  return rule;
}

/** `entry` is a level or `[level, option]`. As in ESLint, a bare level keeps the option that the rule had. */
export function configureRule(rules: RuleConfigs, name: string, entry: unknown): RuleConfigs {
  const rule = ruleNamed(name);
  const [severity, option] = (Array.isArray(entry) ? entry : [entry]) as unknown[];
  const level = LEVELS.find((known, number) => [known, number, String(number)].includes(severity as string));
  if (!level) throw new UsageError(`The level of ${rule} must be off, warn or error, not ${JSON.stringify(severity)}.`);

  return { ...rules, [rule]: { level, always: option === undefined ? rules[rule].always : readOption(rule, option) } };
}

function readOption(rule: RuleName, option: unknown): boolean {
  if (!PRESETS.all.always.includes(rule)) throw new UsageError(`${rule} takes no option.`);
  const json = JSON.stringify(option);
  if (json === '{"flag":"always"}') return true;
  if (json === '{"flag":"unsafe"}' || json === "{}") return false;
  throw new UsageError(`The option of ${rule} must be {"flag": "always"} or {"flag": "unsafe"}, not ${json}.`);
}
