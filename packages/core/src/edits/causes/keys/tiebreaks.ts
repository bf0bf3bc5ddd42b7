// Orders by the keys that identify an item, after the other keys or in their place.
import { isFunctionLiteral, unwrap } from "../../../syntax/nodes.ts";
import { goesFirst, inTurn } from "../../parts/comparisons.ts";
import { identifyingKeys, listed, type NamedKey } from "../../parts/identity.ts";
import { returnedBy } from "../../parts/returned.ts";
import { dropsTies } from "../../safety/reach.ts";
import type { Generator, Scene } from "../../scene.ts";
import { arrow } from "../../source/code.ts";
import { isRepeatable } from "../../source/purity.ts";
import { overwrite, replace } from "../../source/text-edits.ts";
import { asInequality, keyFor } from "../results/three-way.ts";

export function identityIn({ host, shapes, operands: { items }, code }: Scene): NamedKey[] {
  return items ? identifyingKeys(host, shapes, shapes.ofNode(items.declaration), items.names, code) : [];
}

/** `a.cost < b.cost` in a set that takes a less-than function. */
export const lessThanTiebreaks: Generator = (scene) => {
  const { ts, host, site } = scene;
  const [result, other] = site.consumer.protocol === "less-than" && dropsTies(scene.request) ? returnedBy(scene) : [];
  const inequality = result && !other ? asInequality(scene, result) : undefined;
  const keys = inequality && isRepeatable(host, inequality) ? identityIn(scene) : [];
  if (!inequality || keys.length === 0) return [];
  const spellings = [[replace(ts, inequality, goesFirst([keyFor(scene, inequality, -1), ...keys]))]];
  return [
    { description: `Return false for equal items, and break ties on ${listed(keys)}`, spellings, standing: "choice" },
  ];
};

/** Gives up the order as written, where no added key can make it agree with `equals`. */
export const identityOnly: Generator = (scene) => {
  const { ts, host, shapes, code, site, onlySigns } = scene;
  const names = ["a", "b"] as const;
  const takesNothing = isFunctionLiteral(ts, code) && code.parameters.length === 0;
  const keys =
    takesNothing && site.itemType
      ? identifyingKeys(host, shapes, shapes.ofType(site.itemType), names, code)
      : identityIn(scene);
  const [result, other] = returnedBy(scene);
  if (keys.length === 0 || !result || other || site.consumer.protocol === "less-than") return [];
  const order = inTurn(keys, onlySigns);
  const edit = takesNothing ? overwrite(code, arrow(names, order).text) : replace(ts, unwrap(ts, result), order);
  return [{ description: `Order by ${listed(keys)} alone, ascending`, spellings: [[edit]], standing: "choice" }];
};
