// Finds a column comparator that flips its result although the table does so too.
import type { Consumer } from "../../consumers.ts";
import type { Trace } from "../../ir/scenes/runs.ts";
import { isOnly } from "../../ir/shape.ts";
import { areMirrors, type Term } from "../../ir/term.ts";
import { comparedPair } from "../../ir/walk.ts";
import type { LoweredSite, Variation } from "../../lower/lowered-site.ts";
import { atUse } from "../../report/blame.ts";
import { trace } from "../../search/explore/trace.ts";
import { findPair } from "../../search/find-pair.ts";
import { Search } from "../../search/search.ts";
import type { OwnFault } from "./rule.ts";

function weighsValues(term: Term | undefined): boolean {
  const pair = term && comparedPair(term);
  const isFlag = (key: Term): boolean =>
    isOnly(key.shape, "boolean") || (key.name === "Number" && key.args.every(isFlag));
  return pair !== undefined && areMirrors(...pair) && !isFlag(pair[0]);
}

/** A table negates the result for descending order. Flipping only the place of empty or pinned values is right. */
export function negatedTwiceIn(lowered: LoweredSite, consumer: Consumer, variation: Variation): OwnFault | undefined {
  const { terms, evidence } = lowered;
  if (!consumer.direction) return undefined;
  const ascending = lowered.read({ ...variation, direction: consumer.direction.ascending }).result;
  const descending = lowered.read({ ...variation, direction: consumer.direction.descending }).result;
  if (ascending.key === descending.key) return undefined;
  const isFlipped = terms.binary("<", terms.binary("*", ascending, descending), terms.constant(0));
  const search = new Search(lowered, isFlipped, evidence);
  const accepts = (found: Trace): boolean =>
    trace(search, descending, found).runs.some(({ leaf, path }) => {
      const lastTest = path.at(-1)?.cond.args[0];
      return weighsValues(leaf) || (leaf.op === "const" && lastTest?.name !== "===" && weighsValues(lastTest));
    });
  if (!findPair(search, { test: isFlipped, accepts })) return undefined;
  const { result } = lowered.read(variation);
  return {
    rule: "valid-ordering",
    messageId: "negatedTwice",
    data: { consumer: consumer.name },
    at: atUse(result.at),
    term: result,
  };
}
