// Collects the evidence for one site.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { childSlot, ITEM_SLOT, type Slot } from "../ir/slots.ts";
import { memoize, once } from "../memo.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { unwrap, walk } from "../syntax/nodes.ts";
import { isInScript } from "../syntax/types.ts";
import { factsOfConsumer } from "./consumers/unique-keys.ts";
import type { Evidence } from "./evidence.ts";
import { factsOfList, factsOfListType } from "./items/item-facts.ts";
import type { ItemFacts } from "./items/list-facts.ts";
import { producersOf } from "./made/producers.ts";
import { Policy } from "./policy.ts";
import type { ShapeReader } from "./types/shape-reader.ts";

function wasFiltered(ts: TypeScript, filters: readonly ts.Expression[], field: string): boolean {
  return filters.some((filter) => {
    // A predicate that is written elsewhere, or calls one, may look at anything.
    let mayLook = !ts.isArrowFunction(unwrap(ts, filter)) || field === ITEM_SLOT || field.startsWith("#");
    walk(ts, filter, (node) => {
      const callee = ts.isCallExpression(node) && ts.isIdentifier(node.expression) ? node.expression.text : undefined;
      const isField = (ts.isMemberName(node) || ts.isLiteralExpression(node)) && node.text === field;
      return !(mayLook ||= isField || (callee !== undefined && callee !== "Boolean"));
    });
    return mayLook;
  });
}

const identitySlots = memoize((fields: readonly string[]): ReadonlySet<Slot> => {
  const spellings = fields.flatMap((field) => [field, `_${field}`, `#${field}`]);
  return new Set(spellings.map((field) => childSlot(ITEM_SLOT, field)));
});

/** More may be added to a collection later, so its first entries show only which table its keys come from. */
function factsOfFirstEntries(host: Host, { handover }: ComparatorSite): ItemFacts {
  const entries = handover && host.ts.isNewExpression(handover) ? handover.arguments?.[0] : undefined;
  const keysOf = entries && factsOfList(host, entries).keysOf;
  return keysOf ? { keysOf } : {};
}

function uniqueSlots({ unique, uniqueFields = [] }: ItemFacts): Slot[] {
  const fields = uniqueFields.map((field) => childSlot(ITEM_SLOT, field));
  return unique ? [...fields, unique === "item" ? ITEM_SLOT : childSlot(ITEM_SLOT, "0")] : fields;
}

export function gatherEvidence(host: Host, site: ComparatorSite, shapes: ShapeReader): Evidence {
  const { settings } = host;
  const policy = new Policy(settings);
  const items = once(() =>
    site.items
      ? factsOfList(host, site.items, { within: site.within })
      : { ...factsOfFirstEntries(host, site), ...factsOfConsumer(host, site) },
  );
  const identifiers = identitySlots(settings.identityFields);
  const unique = once(() => uniqueSlots(items()));
  return {
    policy,
    tracksMissing: shapes.tracksMissing,
    vouchesForReceiver: (term) => shapes.vouchesForReceiver(term.at.node),
    isScript: isInScript(site.comparator),
    skipsUndefined: site.consumer.skipsUndefined,
    listType: site.items ? factsOfListType(host, site.items) : {},
    items,
    made: producersOf(host, shapes, site.items, site.within),
    uniqueness: (slot) =>
      unique().includes(slot) || (identifiers.has(slot) && policy.holds("unique-ids") && "unique-ids"),
    wasFiltered: (field) => wasFiltered(host.ts, items().filters ?? [], field),
  };
}
