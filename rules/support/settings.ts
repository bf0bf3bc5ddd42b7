// Reads the plugin's shared settings from ESLint's config.
import { parseSettings, SettingsError, type Settings } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";
import { SetupError } from "./setup-error.ts";

export const NAMESPACE = "comparator-contract";

const byConfig = new WeakMap<object, Settings>();
const byContent = new Map<string, Settings>();

/** Equal settings come back as one object, so files under different config blocks can share an analyzer. */
export function settingsOf({ settings }: { readonly settings: TSESLint.SharedConfigurationSettings }): Settings {
  let parsed = byConfig.get(settings);
  if (!parsed) {
    parsed = intern(settings[NAMESPACE]);
    byConfig.set(settings, parsed);
  }
  return parsed;
}

function intern(raw: unknown): Settings {
  const parsed = parse(raw);
  const content = JSON.stringify(parsed);
  const interned = byContent.get(content) ?? parsed;
  byContent.set(content, interned);
  return interned;
}

function parse(raw: unknown): Settings {
  try {
    return parseSettings(raw);
  } catch (error) {
    throw error instanceof SettingsError ? new SetupError(error.message) : error;
  }
}
