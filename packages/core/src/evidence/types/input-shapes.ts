// How far a declared type describes the values in one sort.
import {
  ANY,
  asUniform,
  isMixed,
  kindOf,
  literalShape,
  mayBe,
  NUMBER,
  type Shape,
  unionOf,
  withoutMissing,
  withVariants,
} from "../../ir/shape.ts";
import { ITEM_SLOT, type Slot } from "../../ir/slots.ts";
import { distinct } from "../../memo.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import type { Evidence } from "../evidence.ts";
import { isAll, SOME_TEXT, WORDS } from "../made/made.ts";
import { isTypedArray, type ShapeReader } from "./shape-reader.ts";

/** `declared` gives the type of the comparator's own parameter. */
export function itemShape(site: ComparatorSite, evidence: Evidence, shapes: ShapeReader, declared: () => Shape): Shape {
  const { itemType, consumer } = site;
  const list = site.items ? withoutMissing(shapes.ofNode(site.items)) : ANY;
  // The differences of such numbers cannot wrap.
  if (isTypedArray(list, /^(Int|Uint)(8|16)/))
    return { variants: [{ kind: "number", isWhole: true, isSmallInteger: true }] };
  const held = itemType ? shapes.ofType(itemType) : ANY;
  const known = asMade(mayBe(held, "any") ? declared() : held, ITEM_SLOT, evidence);
  // `string | number` on a parameter says what the function accepts, not that one sort mixes the two.
  const isUpperBound = (site.knownBy !== "use" || mayBe(held, "any")) && !evidence.policy.isPotential;
  // Of a union of array types, one sort holds one.
  const shape = isUpperBound || list.variants.length > 1 ? asUniform(known) : known;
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

/** The kinds that an input is made with, where its type leaves them open. Its missing values stay as declared. */
export function asMade(declared: Shape, slot: Slot | undefined, { made }: Evidence): Shape {
  const isUntyped = mayBe(declared, "any");
  if (slot === undefined || !(isUntyped || isMixed(declared))) return declared;
  const { variants } = made(slot);
  const [kind, other] = distinct(variants.map(kindOf));
  if (kind === undefined || kind === "any" || other !== undefined) return declared;
  const kept = declared.variants.filter((variant) => [kind, "missing"].includes(kindOf(variant)));
  if (!isUntyped) return mayBe({ variants: kept }, kind) ? withVariants(declared, kept) : declared;
  // Text that reaches untyped code may hold numbers, unless it is seen not to.
  if (kind === "string")
    return withVariants(declared, [
      ...(isAll(made(slot), (it) => it === WORDS.variants[0]) ? WORDS : SOME_TEXT).variants,
      ...kept,
    ]);
  return withVariants(declared, [...(kind === "number" ? NUMBER.variants : variants), ...kept]);
}

const ANY_OR_NOTHING = unionOf([ANY, literalShape(undefined)]);

/** The end of a path that is not known, as in `get(row, path)`. */
export const pathShape = ({ policy }: Evidence): Shape => (policy.isPotential ? ANY_OR_NOTHING : ANY);

/** Whether all items of a sort have one kind of value here. A column of a `Record<string, string | number>` need not. */
export function isOfOneKind(shape: Shape, { policy }: Evidence): boolean {
  if (!shape.uniform) return false;
  return !(policy.isPotential && shape.mayBeAbsent && isMixed(shape) && !mayBe(shape, "any"));
}
