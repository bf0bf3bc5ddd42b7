// Names code and keys in a message, as the author wrote them.
import type ts from "typescript";
import { isOneSided, type Term } from "../ir/term.ts";
import { withoutAssumptions } from "../ir/walk.ts";

const MAX_QUOTED = 50;

/** Nothing for code that is too long to take in at a glance. */
export function quoted(node: ts.Node | undefined): string | undefined {
  const text = node
    ?.getText()
    .replace(/(?<=[([])\s+|,?\s+(?=[)\]])|\s+(?=\??\.\w)/g, "")
    .replace(/\s+/g, " ");
  return text !== undefined && text.length <= MAX_QUOTED && !/[`{]/.test(text) ? `\`${text}\`` : undefined;
}

/** The field that a key is read from, seen through a default. */
export function fieldOf(key: Term | undefined): string | undefined {
  const term = key && withoutAssumptions(key);
  if (term?.op === "cond") return fieldOf(term.args.slice(1).findLast(isOneSided));
  return term?.op === "get" && /^[\p{ID_Start}_$#][\p{ID_Continue}$]*$/u.test(term.name)
    ? `\`${term.name}\``
    : undefined;
}

/** A field by its name, anything else as it is written. Nothing for the item itself. */
export function nameOf(key: Term | undefined): string | undefined {
  const term = key && withoutAssumptions(key);
  if (!term || term.op === "item") return undefined;
  if (term.op === "cond") return nameOf(term.args.slice(1).findLast(isOneSided));
  // A name such as `a` or `i` says nothing.
  return fieldOf(term) ?? (term.at.node.getWidth() > 2 ? quoted(term.at.node) : undefined);
}

const MAX_SHOWN = 48;

/** Source text as part of a message. */
export function shown(node: ts.Node): string {
  const line = node
    .getText()
    .replace(/\s*\n\s*(?=\.)/g, "")
    .replace(/\s+/g, " ");
  return `\`${line.length > MAX_SHOWN ? `${line.slice(0, MAX_SHOWN)}…` : line}\``;
}

/** A field by its name, and anything else as it is written. */
export function keyName(term: Term): string {
  if (term.op === "item") return "each item";
  return term.op === "get" && /^[\p{ID_Start}_$]/u.test(term.name) && term.name !== "length"
    ? `\`${term.name}\``
    : shown(term.at.node);
}
