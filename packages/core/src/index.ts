// What the plugin, the command and the playground may use of the engine.
export type * from "./analysis/analyzer.ts";
export { type ExampleCalls, type InspectedFile, inspectFile } from "./inspection/inspect-file.ts";
export { createAnalyzer } from "./analysis/program-analyzer.ts";
export { RULE_NAMES, type RuleName, ruleCalled, RULES } from "./checks/index.ts";
export { type Rule, templatesOf } from "./report/rule.ts";
export * from "./host.ts";
export { LIMITS } from "./limits.ts";
export type { Explanation } from "./inspection/explanation.ts";
export * from "./inspection/words.ts";
export type { SortKey } from "./inspection/sort-keys.ts";
export { type Signs, sortedByV8 } from "./report/short-sort.ts";
export { AS_TEXT } from "./sites/arrays/default-order.ts";
export * from "./checks/presets.ts";
export * from "./results.ts";
export { parseSettings, type Settings, SettingsError } from "./settings.ts";
export { hasCandidates } from "./sites/candidates.ts";
export { usersOf } from "./sites/users.ts";
export { mayHaveSites } from "./sites/text-filter.ts";
