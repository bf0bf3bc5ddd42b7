// Breaks ties on the keys themselves, in a set of text or numbers that is ordered by a table.
import { isOnly } from "../../ir/shape.ts";
import type { Generator } from "../../edits/scene.ts";
import { atom } from "../../edits/source/code.ts";
import { appending } from "../../edits/causes/keys/tiebreaks.ts";

export const keysThemselves: Generator = (scene) => {
  const { shapes, operands, site } = scene;
  const { items } = operands;
  if (!items || site.consumer.protocol === "less-than") return [];
  const shape = shapes.ofNode(items.declaration);
  if (!isOnly(shape, "string") && !isOnly(shape, "number")) return [];
  const [left, right] = items.names;
  const key = { name: left, left: atom(left), right: atom(right), shape };
  return [{ ...appending(scene, [key]), description: "Break ties on the keys themselves, ascending" }];
};
