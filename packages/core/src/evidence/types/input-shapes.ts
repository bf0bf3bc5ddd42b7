// How far a declared type describes the values in one sort.
import { ANY, asUniform, isMixed, mayBe, type Shape, withVariants } from "../../ir/shape.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import type { Evidence } from "../evidence.ts";
import { ShapeReader } from "./shape-reader.ts";

/** `declared` gives the type of the comparator's own parameter. */
export function itemShape(
  site: ComparatorSite,
  { items, policy }: Evidence,
  shapes: ShapeReader,
  declared: () => Shape,
): Shape {
  const { itemType, consumer } = site;
  if (items.wholeNumbers) return { variants: [{ kind: "number", isWhole: true }] };
  const held = itemType ? shapes.ofType(itemType) : ANY;
  const known = mayBe(held, "any") ? declared() : held;
  // `string | number` on a parameter says what the function accepts, not that one sort mixes the two.
  const isUpperBound = (site.knownBy !== "use" || known !== held) && !policy.isPotential;
  const shape = isUpperBound || items.isHomogeneous ? asUniform(known) : known;
  const variants = shape.variants.filter(
    (variant) => !consumer.skipsUndefined || variant.kind !== "literal" || variant.value !== undefined,
  );
  if (variants.length === 0) return ANY;
  return variants.length === shape.variants.length ? shape : withVariants(shape, variants);
}

/** `cell(row): string | number` reads one column, which has one type. */
export function answerShape(declared: Shape, { policy }: Evidence): Shape {
  return isMixed(declared) && !policy.isPotential ? asUniform(declared) : declared;
}
