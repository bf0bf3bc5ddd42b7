// Collates text in a named locale, and never in the machine's own.
import { getOrAdd } from "../memo.ts";

export const DEFAULT_LOCALE = "en";

const collators = new Map<string, Intl.Collator>();

/** `options` is JSON. A locale that the engine lacks would fall back on the machine's, so the default follows it. */
export function collatorFor(locale: string, options = "{}"): Intl.Collator {
  const make = (): Intl.Collator =>
    new Intl.Collator([locale, DEFAULT_LOCALE], JSON.parse(options) as Intl.CollatorOptions);
  return getOrAdd(collators, locale + options, make);
}

export function isLanguageTag(text: string): boolean {
  try {
    return Intl.getCanonicalLocales(text).length > 0;
  } catch {
    return false;
  }
}
