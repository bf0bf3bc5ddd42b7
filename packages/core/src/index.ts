// What the plugin, the command and the playground may use of the engine.
export type * from "./analyzer.ts";
export { type IllustratedFile, illustrateFile } from "./check/pictures/illustrate-file.ts";
export { createAnalyzer } from "./check/program-analyzer.ts";
export { ASSUMPTIONS } from "./evidence/assumptions.ts";
export { MESSAGES } from "./explain/messages.ts";
export * from "./host.ts";
export { LIMITS } from "./limits.ts";
export type * from "./picture.ts";
export * from "./presets.ts";
export * from "./report.ts";
export { parseSettings, type Settings, SettingsError } from "./settings.ts";
export { hasCandidates } from "./sites/candidates.ts";
export { mayHaveSites } from "./sites/text-filter.ts";
