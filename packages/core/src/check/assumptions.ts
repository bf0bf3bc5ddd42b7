import type ts from "typescript";
import type { Host } from "../host.ts";
import { childSlot, ITEM_SLOT, type Slot } from "../ir/slots.ts";
import type { ShapeReader } from "../lower/shapes.ts";
import { memoize } from "../memo.ts";
import type { Assumptions } from "../search/assumptions.ts";
import type { ComparatorSite } from "../sites/site.ts";

function wasFiltered(filters: readonly ts.Expression[], field: string): boolean {
  return filters.some((filter) => {
    const text = filter.getText();
    // A predicate that is written elsewhere, or calls one, may look at anything.
    const isOpaque = !text.includes("=>") || /(?<![\w$.])(?!Boolean\b)[\w$]+\(/.test(text);
    return (
      isOpaque || field === ITEM_SLOT || field.startsWith("#") || text.split(/[^\p{ID_Continue}$]+/u).includes(field)
    );
  });
}

const identitySlots = memoize((fields: readonly string[]): ReadonlySet<Slot> => {
  const spellings = fields.flatMap((field) => [field, `_${field}`, `#${field}`]);
  return new Set(spellings.map((field) => childSlot(ITEM_SLOT, field)));
});

export function assumptionsAt(
  { settings }: Host,
  { items, consumer, comparator }: ComparatorSite,
  shapes: ShapeReader,
): Assumptions {
  const potential = settings.report === "potential";
  const identifiers = identitySlots(settings.identityFields);
  const unique = (items.uniqueFields ?? []).map((field) => childSlot(ITEM_SLOT, field));
  if (items.unique) unique.push(items.unique === "item" ? ITEM_SLOT : childSlot(ITEM_SLOT, "0"));
  return {
    potential,
    tracksMissing: shapes.tracksMissing,
    isPresent: (term) => !potential && shapes.vouchesForReceiver(term.at.node),
    isScript: /\.[cm]?jsx?$/.test(comparator.getSourceFile().fileName),
    skipsUndefined: consumer.skipsUndefined,
    numericText: items.numericText ?? false,
    isFromCollection: items.unique !== undefined,
    keysOf: items.keysOf?.getText(),
    unique: potential ? new Set() : unique.length > 0 ? new Set([...identifiers, ...unique]) : identifiers,
    filtered: (field) => !potential && wasFiltered(items.filters ?? [], field),
  };
}
