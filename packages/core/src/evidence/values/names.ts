// What the name of a field, a key or a file suggests about the values in it.
import type ts from "typescript";
import { lastWordOf, wordsOf } from "../../syntax/words.ts";

/** Values of such a field are small whole numbers. */
export const isCountName = (name: string): boolean =>
  /^(index|idx|count|length|line|column|col|row|depth|level|year|month|day)$/.test(lastWordOf(name));

export const isIdName = (name: string): boolean => /id/i.test(name) && lastWordOf(name) === "id";

/** `MAX_SIZE`, `Kind.Folder` or `FIELD_TYPES.real`. */
export const isConstantName = (path: string): boolean => /(^|\.)[A-Z]/.test(path);

/** Many items share each value of such a field. Typed as plain text, only the clearest of these names count. */
export const isCategoryName = (name: string, isTyped: boolean): boolean =>
  /^(type|kind|status|state)$/.test(lastWordOf(name)) ||
  (!isTyped && /^(role|category|group|level|severity|priority|mode)$/.test(lastWordOf(name)));

/** Such a field names its item. `parentPath` and `imageUrl` name something else. */
export const isAddressName = (name: string): boolean =>
  /^((file|full|relative|absolute|rel|abs)? ?path|file ?name|slug|url|uri|href|guid|version|user ?name|e?mail( address)?)$/.test(
    wordsOf(name).join(" "),
  );

/** Words for a time, or a part of one, whose values are all about as large. */
export const TIME_WORD =
  /^(year|date|time|timestamp|ts|at|created|updated|modified|published|[cm]time|epoch|unix|now)$/;

export const isTextName = (name: string): boolean =>
  /^(\w*name|title|label|description|text|email|slug|path|url)$/.test(lastWordOf(name));

const TEST_FILE = /([._-](test|spec)|Test)\.[cm]?[jt]sx?$/;

export const isInTest = (node: ts.Node): boolean => TEST_FILE.test(node.getSourceFile().fileName);
