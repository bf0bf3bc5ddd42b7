// Finds the places where a comparator weighs one key of its two operands.
import { RELATIONAL } from "./operators.ts";
import { isOnly } from "./shape.ts";
import { areMirrors, BOTH, FIRST, type Term } from "./term.ts";
import { comparedPair, reachable, withoutAssumptions } from "./walk.ts";

export interface KeyComparison {
  readonly term: Term;
  /** As read of the first operand. */
  readonly key: Term;
  readonly by: "difference" | "collation" | "inequality";
  /** The first operand is on the left. */
  readonly isForward: boolean;
}

export function asKeyComparison(term: Term): KeyComparison | undefined {
  const pair = term.sides === BOTH ? comparedPair(term) : undefined;
  if (!pair || !areMirrors(...pair)) return undefined;
  const by =
    term.name === "-"
      ? "difference"
      : term.name === "collate"
        ? "collation"
        : RELATIONAL.has(term.name)
          ? "inequality"
          : undefined;
  const isForward = pair[0].sides === FIRST;
  return by && { term, key: pair[isForward ? 0 : 1], by, isForward };
}

/** In the order in which they are made. */
export function keyComparisonsIn(root: Term): KeyComparison[] {
  return reachable(root, (term) => (term.sides === BOTH ? term.args : [])).flatMap(
    (term) => asKeyComparison(term) ?? [],
  );
}

/** The text and the place in `text.charAt(0)`, `text.at(0)` or `text[0]`. */
export function characterIn(key: Term): { text: Term; place: Term | undefined } | undefined {
  const { op, name, args } = withoutAssumptions(key);
  const [text, place] = args;
  const isIndexed = (op === "get" && name !== "length") || name === "seq.at";
  return text && (name === "text.charAt" || (isIndexed && isOnly(text.shape, "string"))) ? { text, place } : undefined;
}
