// A fault in what an order means, with the places that a repair would need.
import type ts from "typescript";
import type { Origin, Term } from "../ir/term.ts";
import type { Fault } from "./fault.ts";

export type IntentFault = Fault & {
  /** The key, and the number or date that it stands for. The comparison is the fault's `term`. */
  readonly stands?: { readonly key: Term; readonly value: Term };
  /** The code to change, where that is not what is underlined. */
  readonly culprit?: ts.Node;
};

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
export function nameOf(term: Term): string {
  if (term.op === "item") return "each item";
  return term.op === "get" && /^[\p{ID_Start}_$]/u.test(term.name) && term.name !== "length"
    ? `\`${term.name}\``
    : shown(term.at.node);
}

export const atNode = (node: ts.Node): Origin => ({ node, frame: undefined });
