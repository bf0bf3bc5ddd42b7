// What the name of a field suggests about its values.
import { wordsOf } from "../../syntax/words.ts";

/** Values of such a field are small whole numbers. */
export function isCountName(name: string): boolean {
  const last = wordsOf(name).at(-1) ?? "";
  return /^(index|idx|count|length|line|column|col|row|depth|level|year|month|day)$/.test(last);
}

export const isIdName = (name: string): boolean => /id/i.test(name) && wordsOf(name).at(-1) === "id";

/** `MAX_SIZE`, `Kind.Folder` or `FIELD_TYPES.real`. */
export const isConstantName = (path: string): boolean => /(^|\.)[A-Z]/.test(path);
