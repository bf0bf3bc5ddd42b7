// What a consumer itself guarantees to be unique among its items.
import { fixedVariable } from "../../flow/names.ts";
import type { Host } from "../../host.ts";
import { optionBeside, pathReadBy } from "../../sites/libraries/columns.ts";
import { signatureOf } from "../../sites/libraries/handed-over.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { unwrap } from "../../syntax/nodes.ts";
import type { ItemFacts } from "../items/list-facts.ts";

export function factsOfConsumer(host: Host, { entry, handover }: ComparatorSite): ItemFacts {
  const { ts } = host;
  if (!entry || !handover || !(ts.isCallExpression(handover) || ts.isNewExpression(handover))) return {};
  const { uniqueBy } = entry;
  if (uniqueBy === undefined) return {};
  const uniqueFields = (handover.arguments ?? []).flatMap((argument) => {
    const options = unwrap(ts, fixedVariable(host, argument)?.initializer ?? argument);
    const member = ts.isObjectLiteralExpression(options) ? options.properties[0] : undefined;
    const selector = member && optionBeside(ts, member, uniqueBy);
    return pathReadBy(ts, selector && signatureOf(host, selector))?.join(".") ?? [];
  });
  return uniqueFields.length > 0 ? { uniqueFields } : {};
}
