// Refuses wrong arguments with a clear error.
import { isObject, show } from "./values.ts";

/** The table of every pair takes 8 bytes for each, so this many items take 200 MB. */
const HIGHEST_LIMIT = 5000;

export function demand(isMet: boolean, name: string, expected: string, value: unknown): void {
  if (!isMet) throw new TypeError(`${name} must be ${expected}, but is ${show(value)}.`);
}

export function limitOf(options: { limit?: number | undefined }): number {
  demand(isObject(options), "options", "an object", options);
  const { limit = 100 } = options;
  demand(Number.isInteger(limit) && limit >= 0 && limit <= HIGHEST_LIMIT, "limit", `0 to ${HIGHEST_LIMIT}`, limit);
  return limit;
}
