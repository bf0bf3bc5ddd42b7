// Finds a comparator that returns an item, another object or a function.
import { isReadAsObject } from "../../evidence/comparator/untyped-objects.ts";
import { isOnly, kindOf, type Variant } from "../../ir/shape.ts";
import { atNode, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { atUse } from "../../report/blame.ts";
import { consumerName } from "../../report/wording.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import type { OwnFault } from "./rule.ts";

/** The left side of `a && …` is the result only when it is missing. */
const returnedParts = ({ op, args: [test, ...branches] }: Term): readonly Term[] =>
  op === "cond" ? branches.filter((branch, index) => index === 0 || branch.key !== test?.key) : [];

function describe(leaf: Term, root: Term): string | undefined {
  if (leaf.op === "function") return "a function";
  if (leaf.op === "record" && leaf.name === "object") return "an object";
  if (leaf.op === "list" && leaf.args.length > 1) return "an array";
  const isPlain = (variant: Variant): boolean =>
    kindOf(variant) === "missing" || (variant.kind === "object" && variant.isPlain());
  const isObject = isOnly(leaf.shape, "object") && leaf.shape.variants.every(isPlain);
  return leaf.op === "item" && (isObject || isReadAsObject(root, leaf)) ? "one of the items" : undefined;
}

export function objectResultIn(root: Term, { consumer, comparator }: ComparatorSite): OwnFault | undefined {
  const parts = reachable(root, returnedParts);
  for (const leaf of parts) {
    const value = describe(leaf, root);
    if (value === undefined) continue;
    // An operand or a named function has no place of its own, so the choice that leads to it is blamed.
    const term = parts.find((it) => returnedParts(it).some(({ key }) => key === leaf.key));
    const data = { value, consumer: consumerName(consumer) };
    return { messageId: "object", data, at: term ? atUse(term.at) : atNode(comparator), term };
  }
  return undefined;
}
