// What a consumer itself guarantees to be unique among its items.
import { pathReadBy } from "../../flow/access-paths.ts";
import { valueOf } from "../../flow/names.ts";
import type { Host } from "../../host.ts";
import { optionBeside } from "../../sites/libraries/columns.ts";
import { signatureOf } from "../../sites/libraries/handed-over.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import type { ItemFacts } from "../items/list-facts.ts";

export function factsOfConsumer(host: Host, { entry, handover }: ComparatorSite): ItemFacts {
  const { ts } = host;
  if (!entry || !handover || !(ts.isCallExpression(handover) || ts.isNewExpression(handover))) return {};
  const { uniqueBy } = entry;
  if (uniqueBy === undefined) return {};
  const uniqueFields = (handover.arguments ?? []).flatMap((argument) => {
    const options = valueOf(host, argument);
    const member = ts.isObjectLiteralExpression(options) ? options.properties[0] : undefined;
    const selector = member && optionBeside(ts, member, uniqueBy);
    return pathReadBy(host, selector && signatureOf(host, selector))?.join(".") ?? [];
  });
  return uniqueFields.length > 0 ? { uniqueFields } : {};
}
