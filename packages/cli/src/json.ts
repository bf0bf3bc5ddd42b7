// Reads JSON that the user wrote.
import { describeError, UsageError } from "./problems.ts";

export type JsonObject = Readonly<Record<string, unknown>>;

export function parseJson(text: string, source: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${source}: Not valid JSON: ${describeError(error)}.`);
  }
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
