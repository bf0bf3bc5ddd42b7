// The rules and levels of `recommended`, `strict` and `all`.
import { INTENT_RULES, RULE_NAMES, type RuleName } from "../results.ts";

export type PresetName = "recommended" | "strict" | "all";

export interface Preset {
  readonly report: "certain" | "potential";
  readonly levels: Readonly<Record<RuleName, "warn" | "error">>;
  /** The rules that run with `{ flag: "always" }`. */
  readonly always: readonly RuleName[];
}

const allErrors = Object.fromEntries(RULE_NAMES.map((rule) => [rule, "error"])) as Preset["levels"];
const warnings = Object.fromEntries(["require-zero-on-ties", ...INTENT_RULES].map((rule) => [rule, "warn" as const]));

export const PRESETS: Readonly<Record<PresetName, Preset>> = {
  recommended: { report: "certain", levels: { ...allErrors, ...warnings }, always: [] },
  strict: { report: "potential", levels: allErrors, always: [] },
  all: { report: "potential", levels: allErrors, always: ["no-unsafe-subtraction", "no-unsafe-constants"] },
};
