// Finds a sort or collection whose default order is wrong for its items.
import type ts from "typescript";
import { Policy } from "../../evidence/evidence.ts";
import { TIMESTAMP } from "../../evidence/made/made.ts";
import { producersOf } from "../../evidence/made/producers.ts";
import { takesAnyOrder } from "../../evidence/results/equality-tests.ts";
import type { Host, TypeScript } from "../../host.ts";
import type { Variant } from "../../ir/shape.ts";
import { ITEM_SLOT } from "../../ir/slots.ts";
import { atNode } from "../../ir/term.ts";
import { asSortCall } from "../../sites/arrays/array-sorts.ts";
import type { DefaultOrderSite } from "../../sites/site.ts";
import { lastName } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import { lastWordOf } from "../../syntax/words.ts";
import type { Check } from "../check.ts";
import { emptyFactoryAt, returnedComparator } from "./empty-factories.ts";
import { defaultOrderRepairs } from "./repairs.ts";
import type { OwnFault } from "./rule.ts";
import { asDefaultOrder } from "./untyped-items.ts";

const isTimeName = (name: string): boolean => /^(timestamps?|epoch|millis)$/.test(lastWordOf(name));

/** `dates.map((date) => date.getTime())`, perhaps among other numbers. */
function holdsTimestamps(host: Host, items: ts.Expression): boolean {
  const { variants } = producersOf(host, items)(ITEM_SLOT);
  return variants.includes(TIMESTAMP.variants[0] as Variant) || isTimeName(lastName(host.ts, items) ?? "");
}

/** `[change, 0]`: as text too, a negative number comes before 0 and a positive one after it. */
function isPairWithZero(ts: TypeScript, list: ts.Expression): boolean {
  const other = match(ts, list, "[$x, 0]", "[0, $x]")?.x;
  return !!other && !ts.isSpreadElement(other);
}

function isDefaultOrderExcused(host: Host, site: DefaultOrderSite): boolean {
  const { ts } = host;
  const policy = new Policy(host.settings);
  const sort = ts.isCallExpression(site.call) ? asSortCall(ts, site.call) : undefined;
  if (site.mayBeText && policy.holds("mixed-lists-are-text")) return true;
  if (site.itemKind === "number" && sort && isPairWithZero(ts, sort.array)) return true;
  // Objects that all tie get no order at all.
  if (site.itemKind === "object") return false;
  if (takesAnyOrder(host, site.call)) return true;
  return (
    policy.holds("same-width-times") &&
    site.itemKind === "number" &&
    sort !== undefined &&
    holdsTimestamps(host, sort.array)
  );
}

const ITEMS: Readonly<Record<DefaultOrderSite["itemKind"], string>> = {
  number: "numbers",
  numeral: "text that is read as numbers",
  bigint: "bigints",
  date: "dates",
  object: "objects",
  tuple: "tuples",
};

export const check: Check<OwnFault> = {
  atSite(host, given) {
    const site = given.kind === "text-sort" ? asDefaultOrder(host, given) : given;
    if (site?.kind !== "default-order" || isDefaultOrderExcused(host, site)) return undefined;
    const { node, consumer, itemKind, consequence } = site;
    const data = { consumer: consumer.name, items: ITEMS[itemKind], consequence };
    return { messageId: "defaultOrder", data, at: atNode(node), site };
  },
  atSorting: ({ host, sorting }) => emptyFactoryAt(host, sorting),
  repairs(request, { site, forgotten }) {
    if (forgotten) return returnedComparator(request.host, forgotten, request.node);
    return site?.kind === "default-order" ? defaultOrderRepairs(request, site) : [];
  },
};
