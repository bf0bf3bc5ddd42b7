// What is taken on trust about the items of a default sort or a sorted set.
import type { Settings } from "../../settings.ts";
import type { DefaultOrderSite } from "../../sites/site.ts";
import { Policy } from "../policy.ts";

/** A list of `number | string` is taken to hold text, or too few numbers to misorder. */
export function isTakenForText(settings: Settings, { mayBeText = false }: DefaultOrderSite): boolean {
  return mayBeText && !new Policy(settings).isPotential;
}

/** Where a key has no `equals` and no id, the fields that its order compares are taken to tell it from others. */
export function comparedFieldsIdentify(policy: Policy): boolean {
  return !policy.isPotential;
}
