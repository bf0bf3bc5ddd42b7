// oxlint hands over each script of a component by itself, and does not say what language it is in.
import type { Context } from "./context.ts";
import { readSaved } from "./unsaved-texts.ts";

const COMPONENT = /\.(?:vue|svelte|astro)$/;
const SCRIPT_LANGUAGE = /<script\s(?:[^>"']|"[^"]*"|'[^']*')*?\blang\s*=\s*["']?(tsx?)\b/;

/** The name of the linted file, which for such a script gets the extension of its language. */
export function scriptNameOf({ filename, languageOptions }: Context): string {
  if (!COMPONENT.test(filename)) return filename;
  const parser = (languageOptions as { parser?: { name?: unknown } } | undefined)?.parser;
  if (parser?.name !== "oxlint") return filename;
  const language = filename.endsWith(".astro") ? "ts" : SCRIPT_LANGUAGE.exec(readSaved(filename) ?? "")?.[1];
  return `${filename}.${language ?? "js"}`;
}
