// The rules and levels of `recommended`, `strict` and `all`.
import type { Rule } from "../report/rule.ts";
import { type RuleName, RULES } from "./index.ts";

export type PresetName = "recommended" | "strict" | "all";

export interface Preset {
  readonly report: "certain" | "potential";
  readonly levels: Readonly<Record<RuleName, Rule["level"]>>;
  /** The rules that run with `{ flag: "always" }`. */
  readonly always: readonly RuleName[];
}

const levelsBy = (levelOf: (rule: Rule) => Rule["level"]): Preset["levels"] =>
  Object.fromEntries(RULES.map((rule) => [rule.name, levelOf(rule)])) as Preset["levels"];

const allErrors = levelsBy(() => "error");

export const PRESETS: Readonly<Record<PresetName, Preset>> = {
  recommended: { report: "certain", levels: levelsBy(({ level }) => level), always: [] },
  strict: { report: "potential", levels: allErrors, always: [] },
  all: { report: "potential", levels: allErrors, always: RULES.filter((it) => it.flagOption).map((it) => it.name) },
};
