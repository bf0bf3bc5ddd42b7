// Keeps the input for as long as the tab is open, so that a reload brings back even what no link can hold.
import { type Input, LANGUAGES, PRESET_NAMES } from "../protocol.ts";

const KEY = "comparator-contract-playground";

interface Memory {
  readonly input: Input;
  /** The address's fragment at the time. Another one is a link that the visitor has opened since. */
  readonly fragment: string;
}

/** Says whether it worked: storage may be full, or forbidden. */
export function remember(input: Input): boolean {
  try {
    // Older code must not come back in place of code that did not fit.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify({ ...input, fragment: location.hash }));
    return true;
  } catch {
    return false;
  }
}

export function recall(): Memory | undefined {
  try {
    const stored = JSON.parse(sessionStorage.getItem(KEY) ?? "{}") as Record<string, unknown>;
    const { code, fragment } = stored;
    const language = LANGUAGES.find((name) => name === stored.language);
    const preset = PRESET_NAMES.find((name) => name === stored.preset);
    if (typeof code !== "string" || typeof fragment !== "string" || !language || !preset) return undefined;
    return { input: { code, language, preset }, fragment };
  } catch {
    return undefined;
  }
}
