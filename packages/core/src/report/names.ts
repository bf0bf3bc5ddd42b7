// Names code and keys in a message, as the author wrote them.
import type ts from "typescript";
import { branchesOf, isOneSided, type Term } from "../ir/term.ts";
import { withoutAssumptions } from "../ir/walk.ts";

const MAX_QUOTED = 50;
const MAX_SHOWN = 48;
const FIELD_NAME = /^[\p{ID_Start}_$#][\p{ID_Continue}$]*$/u;

/** Source text on one line. */
export const oneLine = (node: ts.Node): string =>
  node
    .getText()
    .replace(/(?<=[([])\s+|,?\s+(?=[)\]])|\s+(?=\??\.\w)/g, "")
    .replace(/\s+/g, " ");

/** Nothing for code that is too long to take in at a glance. */
export function quoted(node: ts.Node | undefined): string | undefined {
  const text = node && oneLine(node);
  return text !== undefined && text.length <= MAX_QUOTED && !/[`{]/.test(text) ? `\`${text}\`` : undefined;
}

/** `row.name` in `row.name! ?? ""`. */
function pastDefaults(key: Term | undefined): Term | undefined {
  const term = key && withoutAssumptions(key);
  return term?.op === "cond" ? pastDefaults(branchesOf(term).findLast(isOneSided)) : term;
}

/** The field that a key is read from. */
export function fieldName(key: Term | undefined): string | undefined {
  const term = pastDefaults(key);
  return term?.op === "get" && FIELD_NAME.test(term.name) ? `\`${term.name}\`` : undefined;
}

/** A field by its name, anything else as it is written. Nothing for the item itself. */
export function nameOf(key: Term | undefined): string | undefined {
  const term = pastDefaults(key);
  if (!term || term.op === "item") return undefined;
  // A name such as `a` or `i` says nothing.
  return fieldName(term) ?? (term.at.node.getWidth() > 2 ? quoted(term.at.node) : undefined);
}

/** Source text as part of a message. */
export function shown(node: ts.Node): string {
  const line = oneLine(node);
  return `\`${line.length > MAX_SHOWN ? `${line.slice(0, MAX_SHOWN)}…` : line}\``;
}

/** A field by its name, and anything else as it is written. */
export function keyName(term: Term): string {
  if (term.op === "item") return "each item";
  return (term.op === "get" && term.name !== "length" ? fieldName(term) : undefined) ?? shown(term.at.node);
}
