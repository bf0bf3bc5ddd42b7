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

/** Many items share each value of such a field. Typed as plain text, only the clearest of these names count. */
export function isCategoryName(name: string, isTyped: boolean): boolean {
  const last = wordsOf(name).at(-1) ?? "";
  return (
    /^(type|kind|status|state)$/.test(last) ||
    (!isTyped && /^(role|category|group|level|severity|priority|mode)$/.test(last))
  );
}

/** Such a field names its item. `parentPath` and `imageUrl` name something else. */
export const isAddressName = (name: string): boolean =>
  /^((file|full|relative|absolute|rel|abs)? ?path|file ?name|slug|url|uri|href|guid|version|user ?name|e?mail( address)?)$/.test(
    wordsOf(name).join(" "),
  );
