// Collects the evidence for one site.
import type ts from "typescript";
import { isSameReference, pathReadBy } from "../flow/access-paths.ts";
import type { Use } from "../flow/direct-uses.ts";
import { valueOf } from "../flow/names.ts";
import { usesOf } from "../flow/uses.ts";
import type { Host } from "../host.ts";
import { childSlot, ITEM_SLOT, lastStep, type Slot } from "../ir/slots.ts";
import { memoize, once } from "../memo.ts";
import { optionBeside } from "../sites/libraries/columns.ts";
import { signatureOf } from "../sites/libraries/handed-over.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { isInProgram } from "../syntax/bindings.ts";
import { isFunctionLiteral, lastName, unwrap } from "../syntax/nodes.ts";
import { isInScript } from "../syntax/types.ts";
import { type Evidence, Policy } from "./evidence.ts";
import { keyAt, slotsOfKeys } from "./items/distinct-fields.ts";
import { factsOfList, type ItemFacts } from "./items/item-facts.ts";
import { producersOf } from "./made/producers.ts";
import { shapesOf } from "./types/shape-reader.ts";

function factsOfConsumer(host: Host, { entry, handover }: ComparatorSite): ItemFacts {
  const { ts } = host;
  if (!entry || !handover || !ts.isCallOrNewExpression(handover)) return {};
  const { uniqueBy } = entry;
  if (uniqueBy === undefined) return {};
  const keys = (handover.arguments ?? []).flatMap((argument) => {
    const options = valueOf(host, argument);
    const member = ts.isObjectLiteralExpression(options) ? options.properties[0] : undefined;
    const selector = member && optionBeside(ts, member, uniqueBy);
    return keyAt(pathReadBy(host, selector && signatureOf(host, selector)));
  });
  return { keys };
}

/** A predicate that is written elsewhere, or hands its item to a function, may look at any field. */
function mayLookAt(host: Host, filter: ts.Expression, field: string): boolean {
  const { ts } = host;
  const code = unwrap(ts, filter);
  if (!isFunctionLiteral(ts, code) || field === ITEM_SLOT || field.startsWith("#")) return true;
  const namesField = (node: ts.Node): boolean => ts.isLiteralExpression(node) && node.text === field;
  const looks = (use: Use): boolean => {
    if (use.kind === "member") return use.name === field || use.name === undefined;
    if (use.kind === "operand") return use.operator === "in" && !!use.other && namesField(use.other);
    if (use.kind === "list") return !!use.call.callback || use.call.rest.some(namesField);
    if (use.kind === "method") return use.name === field || use.call.arguments.some(namesField);
    if (use.kind !== "argument" || lastName(ts, use.call.expression) === "Boolean") return false;
    return ts.isIdentifier(use.call.expression) || use.via.every(({ kind }) => kind === "alias");
  };
  const isPart = (use: Use): boolean => use.kind === "member" || use.kind === "spread" || use.kind === "stored";
  return code.parameters
    .slice(0, 1)
    .some((item) => usesOf(host, item, (use) => isPart(use) && !looks(use)).some(looks));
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

export function gatherEvidence(host: Host, site: ComparatorSite): Evidence {
  const shapes = shapesOf(host);
  const { settings } = host;
  const policy = new Policy(settings);
  const items = once(() =>
    site.items
      ? factsOfList(host, site.items, { within: site.within })
      : { ...factsOfFirstEntries(host, site), ...factsOfConsumer(host, site) },
  );
  const identifiers = identitySlots(settings.identityFields);
  const unique = once(() => slotsOfKeys(items().keys?.filter(({ isWritten }) => !isWritten)));
  return {
    policy,
    tracksMissing: shapes.tracksMissing,
    vouchesForReceiver: (term) => shapes.vouchesForReceiver(term.at.node),
    isScript: isInScript(site.comparator),
    skipsUndefined: site.consumer.skipsUndefined,
    items,
    isKeyedByItems: ({ at: { node } }) => {
      const { keysOf } = items();
      // The text of a repair has no symbols.
      const isNamedAlike = !!keysOf && lastName(host.ts, node) === lastName(host.ts, keysOf);
      return isNamedAlike && (!isInProgram(host, node) || isSameReference(host, node, keysOf));
    },
    made: producersOf(host, site.items, site.within),
    uniqueness: (slot) =>
      unique().includes(slot) || (identifiers.has(slot) && policy.holds("unique-ids") && "unique-ids"),
    wasFiltered: (slot) => items().filters?.some((filter) => mayLookAt(host, filter, lastStep(slot))) ?? false,
  };
}
