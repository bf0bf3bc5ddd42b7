// Reads names as words: those that a name is made of, and those that some code contains.
import type ts from "typescript";

export function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);
}

/** Whether a name, or a path such as `row.due`, is written in some code. */
export function occursIn(code: ts.Node, name: string): boolean {
  const text = code.getText();
  const isNamePart = (character: string): boolean => /[\p{ID_Continue}$]/u.test(character);
  for (let at = text.indexOf(name); at >= 0 && name !== ""; at = text.indexOf(name, at + 1)) {
    if (!isNamePart(text.charAt(at - 1)) && !isNamePart(text.charAt(at + name.length))) return true;
  }
  return false;
}
